package constant

import (
	"math"
	"math/bits"

	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Call computes a built-in function (GLSL 4.60 chapter 8). It returns nil for one that never gives a constant.
func Call(name string, result *types.Type, args []*Value) *Value {
	if len(args) == 0 {
		return nil
	}
	if f := ofOne(name); f != nil && len(args) == 1 {
		return generate(result, func(i int) float64 { return f(args[0].at(i)) })
	}
	if f := ofTwo(name, result.Kind); f != nil {
		return generate(result, func(i int) float64 { return f(args[0].at(i), args[1].at(i)) })
	}
	if f := ofThree(name, args); f != nil {
		return generate(result, func(i int) float64 { return f(args[0].at(i), args[1].at(i), args[2].at(i)) })
	}
	if f := geometric(name, args); f != nil {
		return generate(result, f)
	}
	if f := ofBits(name, args); f != nil {
		return generate(result, f)
	}
	return nil
}

var mathFunctions = map[string]func(float64) float64{
	"sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "asin": math.Asin, "acos": math.Acos, "atan": math.Atan,
	"sinh": math.Sinh, "cosh": math.Cosh, "tanh": math.Tanh, "asinh": math.Asinh, "acosh": math.Acosh, "atanh": math.Atanh,
	"exp": math.Exp, "log": math.Log, "exp2": math.Exp2, "log2": math.Log2, "sqrt": math.Sqrt, "abs": math.Abs,
	"floor": math.Floor, "ceil": math.Ceil, "trunc": math.Trunc, "truncate": math.Trunc,
	"round": math.RoundToEven, "roundEven": math.RoundToEven,
}

// ofOne returns the built-in function of a name that works on each component of one argument.
func ofOne(name string) func(x float64) float64 {
	switch name {
	case "radians":
		return func(x float64) float64 { return x * math.Pi / 180 }
	case "degrees":
		return func(x float64) float64 { return x * 180 / math.Pi }
	case "inversesqrt":
		return func(x float64) float64 { return 1 / math.Sqrt(x) }
	case "sign":
		return func(x float64) float64 { return truth(x > 0) - truth(x < 0) }
	case "fract":
		return func(x float64) float64 { return x - math.Floor(x) }
	case "isnan":
		return func(x float64) float64 { return truth(math.IsNaN(x)) }
	case "isinf":
		return func(x float64) float64 { return truth(math.IsInf(x, 0)) }
	case "not":
		return func(x float64) float64 { return 1 - x }
	case "dFdx", "dFdy", "fwidth", "dFdxFine", "dFdyFine", "fwidthFine", "dFdxCoarse", "dFdyCoarse", "fwidthCoarse":
		return func(float64) float64 { return 0 }
	case "floatBitsToInt", "floatBitsToUint":
		return func(x float64) float64 { return float64(math.Float32bits(float32(x))) }
	case "intBitsToFloat", "uintBitsToFloat":
		return func(x float64) float64 { return float64(math.Float32frombits(wrap(x))) }
	case "bitfieldReverse":
		return func(x float64) float64 { return float64(bits.Reverse32(wrap(x))) }
	case "bitCount":
		return func(x float64) float64 { return float64(bits.OnesCount32(wrap(x))) }
	case "findLSB":
		return func(x float64) float64 { return float64(bits.Len32(wrap(x)&-wrap(x)) - 1) }
	case "findMSB":
		return func(x float64) float64 { return float64(bits.Len32(wrap(max(x, -x-1))) - 1) }
	}
	return mathFunctions[name]
}

// ofTwo is ofOne for two arguments.
func ofTwo(name string, kind types.Kind) func(x, y float64) float64 {
	switch name {
	case "atan":
		return math.Atan2
	case "pow":
		return math.Pow
	case "min":
		return minimum
	case "max":
		return maximum
	case "mod":
		return func(x, y float64) float64 { return x - y*math.Floor(x/y) }
	case "step":
		return func(edge, x float64) float64 { return truth(!(x < edge)) }
	case "ldexp":
		return func(x, exponent float64) float64 { return flush(math.Ldexp(x, int(exponent)), kind) }
	case "matrixCompMult":
		return func(x, y float64) float64 { return x * y }
	case "lessThan":
		return func(x, y float64) float64 { return truth(x < y) }
	case "lessThanEqual":
		return func(x, y float64) float64 { return truth(x <= y) }
	case "greaterThan":
		return func(x, y float64) float64 { return truth(x > y) }
	case "greaterThanEqual":
		return func(x, y float64) float64 { return truth(x >= y) }
	case "equal":
		return func(x, y float64) float64 { return truth(x == y) }
	case "notEqual":
		return func(x, y float64) float64 { return truth(x != y) }
	}
	return nil
}

// ofThree is ofOne for three arguments.
func ofThree(name string, args []*Value) func(x, y, z float64) float64 {
	switch {
	case name == "clamp":
		return clamp
	case name == "fma":
		return math.FMA
	case name == "mix" && args[2].Type.Kind == types.KindBool:
		return func(x, y, a float64) float64 { return [2]float64{x, y}[int(a)] }
	case name == "mix":
		return func(x, y, a float64) float64 { return x*(1-a) + y*a }
	case name == "smoothstep":
		return func(low, high, x float64) float64 {
			t := clamp((x-low)/(high-low), 0, 1)
			return t * t * (3 - 2*t)
		}
	}
	return nil
}

// flush turns a subnormal float into zero, as GPUs do.
func flush(x float64, kind types.Kind) float64 {
	if kind == types.KindFloat && math.Abs(x) < 0x1p-126 {
		return math.Copysign(0, x)
	}
	return x
}

// minimum and maximum prefer a number to NaN, as GPUs do.
func minimum(x, y float64) float64 {
	if y < x || math.IsNaN(x) {
		return y
	}
	return x
}

// maximum returns the larger number, or the other if one is NaN.
func maximum(x, y float64) float64 {
	if y > x || math.IsNaN(x) {
		return y
	}
	return x
}

func clamp(x, low, high float64) float64 { return minimum(maximum(x, low), high) }
