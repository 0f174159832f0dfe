package check

import (
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

func (c *checker) unary(e *syntax.Unary) operand {
	x := c.value(e.Operand)
	if x.isInvalid() {
		return x
	}
	accepted := x.typ.IsNumeric()
	switch e.Op {
	case types.Not:
		accepted = x.typ == types.Bool
	case types.Complement:
		c.require(e, dialect.IntegerOperators, "`~'")
		accepted = x.typ.IsInteger()
	}
	switch {
	case !accepted:
		return c.fail(e, "`%s' cannot take %s", e.Op, x.typ)
	case e.Op.Modifies():
		c.write(x)
	case x.value != nil:
		return folded(e.At, constant.Unary(e.Op, x.value))
	}
	return computed(e.At, &tree.Unary{Op: e.Op, Operand: x.expr}, x.typ)
}

func (c *checker) binary(e *syntax.Binary) operand {
	left, right, result := c.operation(e.At, e.Op, c.value(e.Left), c.value(e.Right))
	if result == types.Invalid {
		return invalid(e)
	}
	// Section 4.3.3 has excluded the comma from constant expressions since GLSL 4.30.
	if e.Op != types.Comma || !c.AtLeast(430, 300) {
		if values := c.constantValues(e, left, right); values != nil {
			return folded(e.At, constant.Binary(e.Op, values[0], values[1], result))
		}
	}
	return computed(e.At, &tree.Binary{Op: e.Op, Left: left.expr, Right: right.expr, Result: result}, result)
}

// operation applies section 5.9. It returns the converted operands and the result's type, which is Invalid after an error.
func (c *checker) operation(at syntax.At, op types.Operator, a, b operand) (left, right operand, result *types.Type) {
	if a.isInvalid() || b.isInvalid() {
		return a, b, types.Invalid
	}
	left, right = a, b
	if op != types.Comma && op != types.ShiftLeft && op != types.ShiftRight {
		left, right = c.balance(a, b)
	}
	switch op {
	case types.Remainder, types.BitAnd, types.BitOr, types.BitXor, types.ShiftLeft, types.ShiftRight:
		if !c.Has(dialect.IntegerOperators) {
			c.require(at, dialect.IntegerOperators, "`"+op.String()+"'")
		}
	case types.Equal, types.NotEqual:
		c.checkWhole(left, op.String())
	}
	result = resultType(op, left.typ, right.typ)
	if result == nil {
		c.errorf(at, "`%s' cannot take %s and %s", op, a.typ, b.typ)
		result = types.Invalid
	}
	return left, right, result
}

// resultType returns the type of an operation on balanced operands, or nil if there is no such operation.
func resultType(op types.Operator, a, b *types.Type) *types.Type {
	only := func(accepted bool, result *types.Type) *types.Type {
		if accepted {
			return result
		}
		return nil
	}
	switch op {
	case types.Comma:
		return b
	case types.And, types.Or, types.Xor:
		return only(a == types.Bool && b == types.Bool, types.Bool)
	case types.Equal, types.NotEqual:
		return only(types.Identical(a, b) && a != types.Void, types.Bool)
	case types.Less, types.Greater, types.LessEqual, types.GreaterEqual:
		return only(a == b && a.IsNumeric() && a.IsScalar(), types.Bool)
	case types.ShiftLeft, types.ShiftRight:
		return only(a.IsInteger() && b.IsInteger() && (b.IsScalar() || a.Rows == b.Rows), a)
	case types.Remainder, types.BitAnd, types.BitOr, types.BitXor:
		return only(a.IsInteger(), arithmeticType(op, a, b))
	}
	return arithmeticType(op, a, b)
}

// arithmeticType returns the result of an arithmetic operator on operands of one kind, or nil if their shapes do not
// fit.
func arithmeticType(op types.Operator, a, b *types.Type) *types.Type {
	switch {
	case !a.IsNumeric() || a.Kind != b.Kind:
	case a.IsScalar():
		return b
	case b.IsScalar():
		return a
	case op != types.Multiply || a.IsVector() && b.IsVector():
		if a == b {
			return a
		}
	case a.IsVector():
		if a.Rows == b.Rows {
			return types.Vector(a.Kind, b.Columns)
		}
	case a.Columns == b.Rows:
		return types.Matrix(a.Kind, b.Columns, a.Rows)
	}
	return nil
}
