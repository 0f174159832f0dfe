package check

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// part returns a piece of base: the constant value if there is one, else e.
func part(at syntax.At, base operand, e tree.Expr, t *types.Type, value *constant.Value) operand {
	x := computed(at, e, t)
	x.value = value
	if value != nil && (t.IsBasic() || base.variable == nil) {
		x = folded(at, value)
	}
	x.place = base.place
	x.whole = false
	return x
}

func (c *checker) index(e *syntax.Index) operand {
	base := c.operand(e.Base)
	if e.Index == nil {
		return c.fail(e, "an index is missing")
	}
	index := c.value(e.Index)
	element := base.typ.Indexed()
	switch {
	case base.isInvalid() || index.isInvalid():
		return invalid(e)
	case element == types.Invalid:
		return c.fail(e, "cannot index %s", base.typ)
	case !index.typ.IsInteger() || !index.typ.IsScalar():
		return c.fail(index, "an index must be an integer, not %s", index.typ)
	}
	var value *constant.Value
	if index.value == nil {
		c.dynamicIndex(e, base)
	} else if i := index.value.Int(); !c.constantIndex(e, base, i) {
		return invalid(e)
	} else if base.value != nil {
		value = base.value.Index(i)
	}
	x := part(e.At, base, &tree.Index{Base: base.expr, Index: index.expr}, element, value)
	if base.whole && base.field == nil {
		x.vertex = index.expr
	}
	return x
}

// constantIndex checks an index against the bounds (section 4.1.9), and lets it size an unsized array.
func (c *checker) constantIndex(at syntax.Node, base operand, i int) bool {
	length := base.typ.Count()
	if base.typ.IsUnsized() {
		length = c.longestArray(base)
	}
	if i < 0 || i >= length {
		c.errorf(at, "index %d is out of range for %s", i, base.typ)
		return false
	}
	if base.whole && base.typ.IsArray() {
		base.use().MinLength = max(base.use().MinLength, i+1)
	}
	return true
}

// longestArray returns the greatest length that an unsized array can take.
func (c *checker) longestArray(array operand) int {
	if array.variable != nil {
		if limit, ok := c.builtinArrayLimit(array.name()); ok {
			return limit
		}
		if isRuntimeSized(array) {
			return math.MaxInt32
		}
	}
	return dialect.MaxComponents / array.typ.Element.Components()
}

// isRuntimeSized reports whether an unsized array is the last member of a storage block.
func isRuntimeSized(array operand) bool {
	if array.field == nil || array.variable.Storage != types.Buffer {
		return false
	}
	fields := array.variable.Type.Innermost().Fields
	return array.field == &fields[len(fields)-1]
}

// dynamicIndex notes that an array has an index which is not constant, and reports it where that is forbidden.
func (c *checker) dynamicIndex(at syntax.Node, base operand) {
	if base.variable == nil || !base.typ.IsArray() {
		return
	}
	if base.whole {
		base.use().DynamicallyIndexed = true
	}
	switch kind, storage := base.typ.Innermost().Kind, base.variable.Storage; {
	case base.typ.IsUnsized():
		c.dynamicIndexWithoutSize(at, base)
	case kind == types.KindSampler && c.AtLeast(130, 300), kind == types.KindImage && c.ES,
		kind == types.KindBlock && (storage == types.Uniform || storage == types.Buffer && c.ES):
		c.require(at, dialect.DynamicOpaqueIndex, fmt.Sprintf("indexing %s with a variable", base.typ))
	case storage == types.Out && c.Stage == dialect.Fragment && c.AtLeast(dialect.Never, 300):
		c.errorf(at, "a fragment output can only be indexed by a constant")
	}
}

// dynamicIndexWithoutSize checks such an index into an unsized array. When lenient, a built-in array grows to its
// limit.
func (c *checker) dynamicIndexWithoutSize(at syntax.Node, array operand) {
	if isRuntimeSized(array) || array.field == nil && c.Stage == dialect.TessControl && c.isPerVertex(array.variable) {
		return
	}
	report := c.errorf
	if limit, ok := c.builtinArrayLimit(array.name()); ok {
		report, array.use().MinLength = c.toleratef, limit
	}
	report(at, "`%s' needs a size before it is indexed with a variable", array.name())
}

func (c *checker) selection(e *syntax.Select) operand {
	base := c.operand(e.Base)
	switch {
	case base.isInvalid():
		return base
	case base.typ.IsScalar():
		c.require(e, dialect.Pack420, "swizzling a scalar")
		fallthrough
	case base.typ.IsVector():
		return c.swizzle(e, base)
	}
	field := base.typ.FieldIndex(e.Name)
	if field < 0 {
		return c.fail(e, "%s has no member `%s'", base.typ, e.Name)
	}
	return c.member(e.At, base, field)
}

func (c *checker) member(at syntax.At, base operand, i int) operand {
	var value *constant.Value
	if base.value != nil {
		value = base.value.Field(i)
	}
	field := &base.typ.Fields[i]
	x := part(at, base, &tree.Member{Base: base.expr, Field: i}, field.Type, value)
	if base.typ.Kind == types.KindBlock {
		x.field, x.fieldUse, x.whole = field, &base.variable.Members[i], true
	}
	return x
}

// swizzle applies section 5.5. A swizzle of a swizzle becomes one.
func (c *checker) swizzle(e *syntax.Select, base operand) operand {
	components := swizzleComponents(e.Name)
	if components == nil || int(slices.Max(components)) >= base.typ.Rows {
		return c.fail(e, "`%s' is not a swizzle of %s", e.Name, base.typ)
	}
	var value *constant.Value
	if base.value != nil {
		value = base.value.Swizzle(components)
	}
	for i, component := range components {
		base.repeats = base.repeats || slices.Contains(components[:i], component)
	}
	swizzle := &tree.Swizzle{Base: base.expr, Components: components}
	if inner, ok := base.expr.(*tree.Swizzle); ok {
		swizzle.Base = inner.Base
		for i, component := range components {
			components[i] = inner.Components[component]
		}
	}
	return part(e.At, base, swizzle, types.Vector(base.typ.Kind, len(components)), value)
}

func swizzleComponents(letters string) []uint8 {
	for _, set := range [...]string{"xyzw", "rgba", "stpq"} {
		if len(letters) <= 4 && strings.Trim(letters, set) == "" {
			components := make([]uint8, len(letters))
			for i := range components {
				components[i] = uint8(strings.IndexByte(set, letters[i]))
			}
			return components
		}
	}
	return nil
}

// method checks a call of length (sections 4.1.9, 5.5 and 5.6).
func (c *checker) method(e *syntax.Select, args []syntax.Expr) operand {
	base := c.operand(e.Base)
	switch {
	case base.isInvalid():
		return base
	case e.Name != "length" || base.typ.Indexed() == types.Invalid:
		return c.fail(e, "%s has no method `%s'", base.typ, e.Name)
	case len(args) > 0:
		return c.fail(e, "`length' takes no arguments")
	case !base.typ.IsArray():
		c.require(e, dialect.VectorLength, "the length of a vector or matrix")
	default:
		c.require(e, dialect.ArrayValues, "the length of an array")
	}
	if !base.typ.IsUnsized() {
		return c.afterEffects(base, folded(e.At, constant.Int(base.typ.Count())))
	}
	if base.variable == nil || !isRuntimeSized(base) && !c.Has(dialect.StorageBlocks) {
		return c.fail(e, "an array without a size has no length")
	}
	base.variable.Read, base.use().Read = true, true
	return computed(e.At, &tree.Length{Array: base.expr}, types.Int)
}

// afterEffects returns x, preceded by the evaluation of first if that assigns or calls.
func (c *checker) afterEffects(first, x operand) operand {
	effects := false
	tree.Visitor{OnExpr: func(e tree.Expr) bool {
		switch e := e.(type) {
		case *tree.Assign, *tree.Call, *tree.SubroutineCall:
			effects = true
		case *tree.Unary:
			effects = effects || e.Op.Modifies()
		}
		return !effects
	}}.Expr(first.expr)
	if effects && !first.typ.ContainsOpaque() && !first.typ.Contains(types.KindBlock, types.KindSubroutine) {
		c.read(first)
		x.expr = &tree.Binary{Op: types.Comma, Left: first.expr, Right: x.expr, Result: x.typ}
	}
	return x
}
