package check

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/builtin"
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// builtinName resolves a use of a name with the prefix gl_ (chapter 7).
func (c *checker) builtinName(e *syntax.Name) operand {
	if v := c.builtins[e.Text]; v != nil {
		return reference(e.At, v)
	}
	if e.Text == "gl_WorkGroupSize" && c.Stage == dialect.Compute {
		size := c.unit.Layout.LocalSize
		if size[0] == 0 {
			return c.fail(e, "`gl_WorkGroupSize' is used before the local size is declared")
		}
		return folded(e.At, constant.Of(types.Vector(types.KindUint, 3), float64(size[0]), float64(size[1]), float64(size[2])))
	}
	if value, feature := builtin.ConstantNamed(e.Text, c.limits); value != nil {
		c.require(e, feature, "`"+e.Text+"'")
		return folded(e.At, value)
	}
	if v := c.builtinVariable(e, e.Text); v != nil {
		return reference(e.At, v)
	}
	return c.fail(e, "`%s' is undeclared in a %s shader", e.Text, c.Stage)
}

// builtinVariable returns the built-in variable of that name, or nil. It joins the unit when first asked for.
func (c *checker) builtinVariable(at syntax.Node, name string) *tree.Variable {
	if v := c.builtins[name]; v != nil {
		return v
	}
	v := &tree.Variable{Name: name, Pos: at.Pos(), Builtin: true}
	if storage, ok := c.vertexArrayStorage(name); ok {
		fields := builtin.BlockMembers("gl_PerVertex", c.Language, c.limits)
		for i := range fields {
			fields[i].Storage = storage
		}
		v.Storage, v.Members = storage, make([]tree.Use, len(fields))
		v.Type = types.ArrayOf(types.NewBlock("gl_PerVertex", fields), types.Unsized)
		c.checkVertexArray(at, v)
	} else if found, ok := builtin.VariableNamed(name, c.Stage, c.limits); ok {
		c.require(at, found.Feature, "`"+name+"'")
		v.Type, v.Storage, v.Patch = found.Type, found.Storage, found.Patch
		if block := c.redeclared[v.Storage]; block != nil && c.isBlockMember(block.Name, name) {
			c.errorf(at, "`%s' is missing from the redeclaration of %s", name, block.Name)
		}
	} else {
		return nil
	}
	c.addBuiltin(v)
	return v
}

func (c *checker) addBuiltin(v *tree.Variable) {
	c.builtins[v.Name] = v
	c.unit.Globals = append(c.unit.Globals, v)
}

// vertexArrayStorage recognizes gl_in and gl_out in the stages that have them.
func (c *checker) vertexArrayStorage(name string) (types.Storage, bool) {
	if name == "gl_in" {
		return types.In, (dialect.InTessellation | dialect.InGeometry).Has(c.Stage)
	}
	return types.Out, name == "gl_out" && c.Stage == dialect.TessControl
}

func (c *checker) isBlockMember(block, name string) bool {
	return slices.ContainsFunc(builtin.BlockMembers(block, c.Language, c.limits), func(f types.Field) bool { return f.Name == name })
}

// builtinArrayLimit returns the greatest length of a built-in array that is declared without one.
func (c *checker) builtinArrayLimit(name string) (int, bool) {
	switch name {
	case "gl_TexCoord":
		return c.limits.TextureCoords, true
	case "gl_ClipDistance":
		return c.limits.ClipDistances, true
	case "gl_CullDistance":
		return c.limits.CullDistances, true
	}
	return 0, false
}

// checkBuiltinUse applies the rules of section 7.1 that concern the shader as a whole.
func (c *checker) checkBuiltinUse() {
	clip, cull := c.builtins["gl_ClipDistance"], c.builtins["gl_CullDistance"]
	if clip != nil && cull != nil &&
		max(clip.Type.Length, clip.MinLength)+max(cull.Type.Length, cull.MinLength) > c.limits.CombinedClipAndCull {
		c.errorf(syntax.At(cull.Pos), "clip and cull distances together exceed the limit of %d", c.limits.CombinedClipAndCull)
	}
	if c.Stage != dialect.Fragment {
		return
	}
	var first *tree.Variable
	for _, v := range c.unit.Globals {
		if v.Storage != types.Out || !v.Written || v.Builtin && v.Name != "gl_FragColor" && v.Name != "gl_FragData" {
			continue
		}
		first = cmp.Or(first, v)
		if first != v && (first.Builtin || v.Builtin) {
			c.errorf(syntax.At(v.Pos), "a shader cannot write both `%s' and `%s'", first.Name, v.Name)
		}
	}
}
