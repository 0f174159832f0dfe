package check

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/builtin"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// typeNamed returns the type that a name means here, or nil.
func (c *checker) typeNamed(at syntax.Node, name string) *types.Type {
	if meaning := c.scopes.visible[name]; meaning != nil {
		return meaning.typ
	}
	t := types.Named(name)
	var feature dialect.Feature
	switch {
	case t != nil && c.functions[name] == nil:
		feature = dialect.TypeFeature(name, t)
	case isBuiltinName(name):
		t, feature = builtin.StructureNamed(name)
	default:
		return nil
	}
	if t != nil && !c.Has(feature) {
		c.require(at, feature, "the type `"+name+"'")
	}
	return t
}

func (c *checker) typeOf(spec *syntax.Type) *types.Type {
	var t *types.Type
	if spec.Members != nil {
		t = c.structure(spec)
	} else if t = c.typeNamed(spec, spec.Name); t == nil {
		c.errorf(spec, "`%s' is not a type", spec.Name)
		return types.Invalid
	}
	if spec.Dimensions != nil && !c.ES {
		c.require(spec, dialect.ArrayValues, "an array type")
	}
	return c.withDimensions(spec, t, spec.Dimensions)
}

// withDimensions forms arrays of t (section 4.1.9).
func (c *checker) withDimensions(at syntax.Node, t *types.Type, dimensions []syntax.Expr) *types.Type {
	for _, dimension := range slices.Backward(dimensions) {
		length, ok := types.Unsized, true
		if sequence, isBinary := dimension.(*syntax.Binary); isBinary && sequence.Op == types.Comma && !c.ES {
			c.errorf(dimension, "an array's size cannot be a sequence")
		}
		if dimension != nil {
			if length, ok = c.integerConstant(dimension, "an array's size"); ok && length <= 0 {
				c.errorf(dimension, "an array's size must be greater than zero")
				ok = false
			}
		}
		if !ok {
			return types.Invalid
		}
		if t.IsArray() {
			c.require(at, dialect.ArraysOfArrays, "an array of arrays")
		}
		t = c.arrayOf(at, t, length)
	}
	return t
}

func (c *checker) arrayOf(at syntax.Node, element *types.Type, length int) *types.Type {
	switch {
	case element == types.Invalid:
	case element == types.Void:
		c.errorf(at, "there are no arrays of void")
	case length > dialect.MaxComponents/max(element.Components(), 1):
		c.errorf(at, "an array exceeds the limit of %d components", dialect.MaxComponents)
	default:
		return types.ArrayOf(element, length)
	}
	return types.Invalid
}

// checkSized requires a size in every dimension of t.
func (c *checker) checkSized(at syntax.Node, t *types.Type, what string) {
	for ; t.IsArray(); t = t.Element {
		if t.IsUnsized() {
			c.errorf(at, "%s needs an array size", what)
			return
		}
	}
}

// checkInnerSized requires a size in every dimension of t but the outermost.
func (c *checker) checkInnerSized(at syntax.Node, t *types.Type) {
	if t.IsArray() {
		c.checkSized(at, t.Element, "an inner dimension")
	}
}

// structure defines a structure (section 4.1.8).
func (c *checker) structure(spec *syntax.Type) *types.Type {
	c.checkName(spec, spec.Name)
	var fields []types.Field
	for _, member := range spec.Members {
		q := c.qualifiers(member.Qualifiers, false)
		c.allow(q, precisionQualifier, "a structure's member")
		c.rejectLayout(q, "a structure's member")
		if member.Type.Members != nil && (c.ES || c.Number > 110) {
			c.toleratef(member, "a structure cannot be defined inside another")
		}
		for _, field := range c.fields(member, q) {
			at := syntax.At(field.Pos)
			c.checkName(at, field.Name)
			c.checkSized(at, field.Type, "a structure's member")
			if field.Type.Contains(types.KindAtomicUint) {
				c.errorf(at, "a structure cannot hold an atomic counter")
			}
			fields = append(fields, field)
		}
	}
	t := c.checkRecord(spec, types.NewStruct(spec.Name, fields))
	if spec.Name != "" {
		if c.hasFunctionNamespace() && c.scopes.isGlobal() && c.functions[spec.Name] != nil {
			c.errorf(spec, "`%s' is already declared", spec.Name)
		}
		c.declare(spec, spec.Name, &symbol{typ: t})
	}
	return t
}

// fields returns the members that one declaration adds to a structure or block.
func (c *checker) fields(d *syntax.Variables, q *qualifiers) []types.Field {
	base := c.typeOf(&d.Type)
	if base.Contains(types.KindVoid, types.KindSubroutine) {
		c.errorf(d, "a member cannot have type %s", base)
	}
	q.Precision = c.precision(d, q, base)
	fields := make([]types.Field, len(d.Declarators))
	for i, name := range d.Declarators {
		t := c.withDimensions(name, base, name.Dimensions)
		fields[i] = types.Field{Name: name.Name, Type: t, Pos: name.Pos(), Qualifiers: q.Qualifiers}
	}
	return fields
}

// checkRecord returns a new structure or block, or Invalid if it passes a limit.
func (c *checker) checkRecord(at syntax.Node, t *types.Type) *types.Type {
	names := make(map[string]bool, len(t.Fields))
	for _, field := range t.Fields {
		if names[field.Name] {
			c.errorf(syntax.At(field.Pos), "member `%s' is already declared", field.Name)
		}
		names[field.Name] = true
	}
	switch {
	case t.Components() > dialect.MaxComponents:
		c.errorf(at, "%s exceeds the limit of %d components", t, dialect.MaxComponents)
	case t.Depth() > dialect.MaxNesting:
		c.errorf(at, "nesting exceeds the limit of %d levels", dialect.MaxNesting)
	case t.Members() > dialect.MaxMembers:
		c.errorf(at, "%s exceeds the limit of %d members", t, dialect.MaxMembers)
	default:
		return t
	}
	return types.Invalid
}
