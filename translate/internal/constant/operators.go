package constant

import "github.com/galvan-gl/galvan/translate/internal/types"

// at returns component i, or the only one of a scalar.
func (v *Value) at(i int) float64 {
	if len(v.Components) == 1 {
		return v.Components[0]
	}
	return v.Components[i]
}

// generate returns the value of type t whose component i is f(i).
func generate(t *types.Type, f func(i int) float64) *Value {
	components := make([]float64, t.Components())
	for i := range components {
		components[i] = f(i)
	}
	return Of(t, components...)
}

// Unary applies an operator that does not modify its operand.
func Unary(op types.Operator, v *Value) *Value {
	return generate(v.Type, func(i int) float64 {
		switch x := v.Components[i]; op {
		case types.Negate:
			return -x
		case types.Not:
			return 1 - x
		case types.Complement:
			return float64(^wrap(x))
		default:
			return x
		}
	})
}

// Binary applies an operator to operands that the checker has accepted, giving a value of type result.
func Binary(op types.Operator, a, b *Value, result *types.Type) *Value {
	switch {
	case op == types.Comma:
		return b
	case op == types.Equal || op == types.NotEqual:
		return Bool(a.Equal(b) == (op == types.Equal))
	case op == types.Multiply && !a.Type.IsScalar() && !b.Type.IsScalar() && (a.Type.IsMatrix() || b.Type.IsMatrix()):
		return matrixProduct(a, b, result)
	case result.IsInteger():
		return generate(result, func(i int) float64 { return float64(integerOperation(op, int64(a.at(i)), int64(b.at(i)))) })
	}
	return generate(result, func(i int) float64 { return operation(op, a.at(i), b.at(i)) })
}

// integerOperation gives all ones for a division by zero, which GLSL leaves undefined.
func integerOperation(op types.Operator, a, b int64) uint32 {
	switch op {
	case types.Add:
		return uint32(a + b)
	case types.Subtract:
		return uint32(a - b)
	case types.Multiply:
		return uint32(a * b)
	case types.ShiftLeft:
		return uint32(a << (b & 31))
	case types.ShiftRight:
		return uint32(a >> (b & 31))
	case types.BitAnd:
		return uint32(a & b)
	case types.BitOr:
		return uint32(a | b)
	case types.BitXor:
		return uint32(a ^ b)
	}
	switch {
	case b == 0:
		return 1<<32 - 1
	case op == types.Divide:
		return uint32(a / b)
	}
	return uint32(a % b)
}

// operation applies a binary operator to two components. Booleans are 0 and 1.
func operation(op types.Operator, a, b float64) float64 {
	switch op {
	case types.Add:
		return a + b
	case types.Subtract:
		return a - b
	case types.Multiply, types.And:
		return a * b
	case types.Divide:
		return a / b
	case types.Less:
		return truth(a < b)
	case types.Greater:
		return truth(a > b)
	case types.LessEqual:
		return truth(a <= b)
	case types.GreaterEqual:
		return truth(a >= b)
	case types.Or:
		return max(a, b)
	}
	return truth(a != b)
}

func matrixProduct(a, b *Value, result *types.Type) *Value {
	inner := b.Type.Rows
	rows := len(a.Components) / inner
	return generate(result, func(i int) (sum float64) {
		for k := range inner {
			sum += a.Components[k*rows+i%rows] * b.Components[i/rows*inner+k]
		}
		return sum
	})
}

// Swizzle returns the chosen components of a vector or scalar.
func (v *Value) Swizzle(components []uint8) *Value {
	return generate(types.Vector(v.Type.Kind, len(components)), func(i int) float64 { return v.Components[components[i]] })
}

// Construct applies a constructor to arguments that the checker has accepted (GLSL 4.60 section 5.4).
func Construct(t *types.Type, args []*Value) *Value {
	first := args[0]
	switch {
	case t.IsMatrix() && len(args) == 1 && !first.Type.IsVector():
		return generate(t, func(i int) float64 {
			switch column, row := i/t.Rows, i%t.Rows; {
			case first.Type.IsScalar() && column == row:
				return first.Components[0]
			case first.Type.IsMatrix() && column < first.Type.Columns && row < first.Type.Rows:
				return first.Components[column*first.Type.Rows+row]
			default:
				return truth(column == row)
			}
		})
	case t.IsBasic() && len(args) == 1:
		return generate(t, first.at)
	}
	components := make([]float64, 0, t.Components())
	for _, arg := range args {
		components = append(components, arg.Components...)
	}
	return Of(t, components[:t.Components()]...)
}
