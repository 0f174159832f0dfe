package check

import (
	"github.com/galvan-gl/galvan/translate/internal/builtin"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// redeclareBuiltin applies a declaration to the built-in variable of its name.
func (c *checker) redeclareBuiltin(v, stated *tree.Variable, q *qualifiers) {
	at := syntax.At(stated.Pos)
	if block := c.redeclared[v.Storage]; block != nil && block.FieldIndex(v.Name) >= 0 {
		c.errorf(at, "`%s' is already redeclared in %s", v.Name, block.Name)
	}
	if stated.Storage != v.Storage || stated.Init != nil {
		c.errorf(at, "the redeclaration of `%s' must be `%s', with no initializer", v.Name, v.Storage)
		return
	}
	resizable := v.Type.IsUnsized()
	if !c.resizeBuiltin(at, v, stated.Type) {
		return
	}
	switch v.Name {
	case "gl_FragCoord":
		c.redeclareFragCoord(at, v, q)
	case "gl_FragDepth":
		c.redeclareFragDepth(at, v, q)
	case "gl_FrontColor", "gl_BackColor", "gl_FrontSecondaryColor", "gl_BackSecondaryColor", "gl_Color", "gl_SecondaryColor":
		c.require(at, dialect.Interpolation, "redeclaring `"+v.Name+"'")
	default:
		if !resizable && !stated.Layout.XfbOffset.Set && (v.Name != "gl_Position" && v.Name != "gl_PointSize" || !c.Has(dialect.VaryingLocations)) {
			c.toleratef(at, "`%s' cannot be redeclared", v.Name)
		}
	}
	c.adoptQualifiers(at, v, stated.Qualifiers)
}

// resizeBuiltin gives v the stated type, which may only add a size, and reports whether it could.
func (c *checker) resizeBuiltin(at syntax.Node, v *tree.Variable, stated *types.Type) bool {
	limit, _ := c.builtinArrayLimit(v.Name)
	switch {
	case types.Identical(v.Type, stated) || stated.IsUnsized() && v.Type.Element == stated.Element:
		return true
	case stated == types.Invalid:
	case !v.Type.IsUnsized() || v.Type.Element != stated.Element:
		c.errorf(at, "`%s' has type %s, not %s", v.Name, v.Type, stated)
	case stated.Length > limit:
		c.errorf(at, "`%s' can have at most %d elements", v.Name, limit)
	case stated.Length < v.MinLength:
		c.errorf(at, "`%s' is already used with index %d", v.Name, v.MinLength-1)
	default:
		v.Type = stated
		return true
	}
	return false
}

// adoptQualifiers gives a built-in variable the qualifiers of its redeclaration. It stays invariant or precise if it
// was.
func (c *checker) adoptQualifiers(at syntax.Node, v *tree.Variable, stated types.Qualifiers) {
	if stated.Layout.Location.Set || stated.Layout.Component.Set {
		c.errorf(at, "built-in `%s' cannot have a location", v.Name)
	}
	stated.Layout.Stream = types.Optional{} // built-in outputs always belong to stream zero
	stated.Invariant, stated.Precise, stated.Patch = stated.Invariant || v.Invariant, stated.Precise || v.Precise, v.Patch
	v.Qualifiers, v.Redeclared = stated, true
}

// redeclareFragCoord applies section 4.4.1.3.
func (c *checker) redeclareFragCoord(at syntax.Node, v *tree.Variable, q *qualifiers) {
	c.require(at, dialect.FragCoordLayout.Lenient(), "redeclaring `gl_FragCoord'")
	l := &c.unit.Layout
	upperLeft, integer := takeWord(q, "origin_upper_left") != "", takeWord(q, "pixel_center_integer") != ""
	c.checkRedeclaredAlike(at, v, upperLeft == l.OriginUpperLeft && integer == l.PixelCenterInteger)
	l.OriginUpperLeft, l.PixelCenterInteger = upperLeft, integer
}

// redeclareFragDepth applies section 4.4.2.4.
func (c *checker) redeclareFragDepth(at syntax.Node, v *tree.Variable, q *qualifiers) {
	c.require(at, dialect.ConservativeDepth.Lenient(), "redeclaring `gl_FragDepth'")
	depth := takeWord(q, tree.DepthAny, tree.DepthGreater, tree.DepthLess, tree.DepthUnchanged)
	c.checkRedeclaredAlike(at, v, depth == c.unit.Layout.Depth)
	c.unit.Layout.Depth = depth
}

// checkRedeclaredAlike reports a first redeclaration that follows a use, or a later one that differs from the first.
func (c *checker) checkRedeclaredAlike(at syntax.Node, v *tree.Variable, alike bool) {
	switch {
	case v.Redeclared && !alike:
		c.errorf(at, "the redeclarations of `%s' differ", v.Name)
	case !v.Redeclared && v.Used():
		c.errorf(at, "`%s' is redeclared after its use", v.Name)
	}
}

// redeclareBuiltinBlock applies section 7.5.
func (c *checker) redeclareBuiltinBlock(d *syntax.Interface, v *tree.Variable) {
	block := v.Type.Innermost()
	instance := ""
	if c.isPerVertex(v) {
		instance = "gl_" + v.Storage.String()
	}
	switch {
	case !c.isBetweenStages(v.Storage) || (block.Name == "gl_PerFragment") != (c.Stage == dialect.Fragment):
		c.errorf(d, "a %s shader has no `%s' block %s", c.Stage, v.Storage, block.Name)
		return
	case v.Name != instance || v.Type.IsArray() && v.Type.Element != block:
		c.errorf(d.Instance, "the redeclaration of %s must keep its instance name and dimensions", block.Name)
		return
	case c.redeclared[v.Storage] != nil || c.builtins[instance] != nil:
		c.errorf(d, "%s is redeclared twice or after its use", block.Name)
		return
	case v.Layout.Location.Set:
		c.errorf(d, "%s cannot have a location", block.Name)
	}
	members := c.redeclaredMembers(d, block, instance == "")
	c.redeclared[v.Storage] = block
	if instance != "" {
		v.Redeclared = true
		c.addBuiltin(v)
	} else {
		for _, member := range members {
			c.addBuiltin(member)
		}
	}
	switch {
	case v.Storage == types.Out:
		c.unit.PerVertexOut = block
	case c.Stage != dialect.Fragment:
		c.unit.PerVertexIn = block
	}
}

// redeclaredMembers checks a block's members against the built-in ones, and returns them as variables.
func (c *checker) redeclaredMembers(d *syntax.Interface, block *types.Type, nameless bool) (members []*tree.Variable) {
	fields := builtin.BlockMembers(block.Name, c.Language, c.limits)
	for _, name := range []string{"gl_Layer", "gl_ViewportIndex"} {
		// The extensions that let a vertex shader write these let it list them.
		if found, ok := builtin.VariableNamed(name, c.Stage, c.limits); ok && c.Stage == dialect.Vertex && c.Has(found.Feature) {
			fields = append(fields, types.Field{Name: name, Type: found.Type})
		}
	}
	original := types.NewBlock(block.Name, fields)
	for _, field := range original.Fields {
		if nameless && c.builtins[field.Name] != nil {
			c.errorf(d, "%s is redeclared after the use or redeclaration of `%s'", block.Name, field.Name)
		}
	}
	for _, field := range block.Fields {
		at, i := syntax.At(field.Pos), original.FieldIndex(field.Name)
		if i < 0 {
			c.errorf(at, "%s has no member `%s'", block.Name, field.Name)
			continue
		}
		member := &tree.Variable{Name: field.Name, Type: original.Fields[i].Type, Pos: field.Pos, Builtin: true}
		c.resizeBuiltin(at, member, field.Type)
		c.adoptQualifiers(at, member, field.Qualifiers)
		c.checkXfbOffset(at, member.Type, member.Layout)
		members = append(members, member)
	}
	return members
}
