package check

import (
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// conversion returns the feature under which one type converts implicitly to another (section 4.1.10).
func conversion(from, to *types.Type) (feature dialect.Feature, exists bool) {
	if !from.IsNumeric() || !to.IsNumeric() || from.Kind >= to.Kind || from.Rows != to.Rows || from.Columns != to.Columns {
		return feature, false
	}
	if to.Kind == types.KindUint {
		return dialect.SignedToUnsigned, true
	}
	return dialect.ImplicitConversions, true
}

// convert returns x as a value of type to. It reports nothing if there is no conversion.
func (c *checker) convert(x operand, to *types.Type) (converted operand, ok bool) {
	if types.Identical(x.typ, to) || x.isInvalid() || to == types.Invalid {
		return x, true
	}
	feature, exists := conversion(x.typ, to)
	if !exists {
		return x, false
	}
	if !c.Has(feature) {
		c.require(x, feature, fmt.Sprintf("converting %s to %s implicitly", x.typ, to))
	}
	return c.construct(x.At, to, x), true
}

// assignable converts x to the type of what it is stored in, or reports why it cannot.
func (c *checker) assignable(x operand, to *types.Type, context string) operand {
	converted, ok := c.convert(x, to)
	if !ok {
		return c.fail(x, "cannot use %s as %s in %s", x.typ, to, context)
	}
	return converted
}

// balance converts the operand of the lower numeric kind to that of the other.
func (c *checker) balance(a, b operand) (operand, operand) {
	if a.typ.IsNumeric() && b.typ.IsNumeric() && a.typ.Kind != b.typ.Kind {
		kind := max(a.typ.Kind, b.typ.Kind)
		a, _ = c.convert(a, a.typ.WithKind(kind))
		b, _ = c.convert(b, b.typ.WithKind(kind))
	}
	return a, b
}

// construct returns a constructor of accepted arguments, folded if they are constant.
func (c *checker) construct(at syntax.At, t *types.Type, args ...operand) operand {
	if slices.ContainsFunc(args, func(x operand) bool { return x.isInvalid() }) {
		return invalid(at)
	}
	if values := c.constantValues(at, args...); values != nil {
		return folded(at, constant.Construct(t, values))
	}
	return computed(at, &tree.Construct{Result: t, Args: expressions(args)}, t)
}
