package constant

import (
	"math"

	"github.com/galvan-gl/galvan/translate/internal/types"
)

// ofBits returns the components of a packing or bit-field function (GLSL 4.60 sections 8.4 and 8.8).
func ofBits(name string, args []*Value) func(i int) float64 {
	v := args[0]
	switch name {
	case "packUnorm2x16", "packUnorm4x8":
		return pack(v, func(x float64, width int) uint32 { return scaled(clamp(x, 0, 1), width) })
	case "packSnorm2x16", "packSnorm4x8":
		return pack(v, func(x float64, width int) uint32 { return scaled(clamp(x, -1, 1), width-1) })
	case "packHalf2x16":
		return pack(v, func(x float64, _ int) uint32 { return toHalf(x) })
	case "unpackUnorm2x16":
		return func(i int) float64 { return extract(v.at(0), 16*i, 16, false) / largest(16) }
	case "unpackUnorm4x8":
		return func(i int) float64 { return extract(v.at(0), 8*i, 8, false) / largest(8) }
	case "unpackSnorm2x16":
		return func(i int) float64 { return max(extract(v.at(0), 16*i, 16, true)/largest(15), -1) }
	case "unpackSnorm4x8":
		return func(i int) float64 { return max(extract(v.at(0), 8*i, 8, true)/largest(7), -1) }
	case "unpackHalf2x16":
		return func(i int) float64 { return fromHalf(wrap(v.at(0)) >> (16 * i)) }
	case "packDouble2x32":
		return func(int) float64 { return math.Float64frombits(uint64(v.at(1))<<32 | uint64(v.at(0))) }
	case "unpackDouble2x32":
		return func(i int) float64 { return float64(uint32(math.Float64bits(v.at(0)) >> (32 * i))) }
	case "bitfieldExtract":
		return func(i int) float64 {
			return extract(v.at(i), args[1].Int(), args[2].Int(), v.Type.Kind == types.KindInt)
		}
	case "bitfieldInsert":
		offset := uint(args[2].Int())
		mask := (uint32(1)<<uint(args[3].Int()) - 1) << offset
		return func(i int) float64 { return float64(wrap(v.at(i))&^mask | wrap(args[1].at(i))<<offset&mask) }
	}
	return nil
}

func largest(width int) float64 { return float64(uint64(1)<<width - 1) }

// scaled multiplies in single precision, as a shader would.
func scaled(x float64, bits int) uint32 {
	return wrap(math.RoundToEven(float64(float32(x * largest(bits)))))
}

// pack puts each encoded component in an equal share of a word, the first lowest. It returns a function that gives the
// word.
func pack(v *Value, encode func(x float64, width int) uint32) func(int) float64 {
	width := 32 / len(v.Components)
	var word uint32
	for i, x := range v.Components {
		word |= encode(x, width) & (1<<width - 1) << (i * width)
	}
	return func(int) float64 { return float64(word) }
}

// extract is bitfieldExtract. It returns 0 where GLSL leaves the result undefined.
func extract(x float64, offset, width int, signed bool) float64 {
	if width <= 0 || offset < 0 || offset+width > 32 {
		return 0
	}
	top := wrap(x) << (32 - offset - width)
	if signed {
		return float64(int32(top) >> (32 - width))
	}
	return float64(top >> (32 - width))
}

const (
	halfSign     = 0x8000
	halfInfinity = 0x7c00
	halfNaN      = 0x7e00
)

func toHalf(x float64) uint32 {
	if math.IsNaN(x) {
		return halfNaN
	}
	sign := uint32(truth(math.Signbit(x))) * halfSign
	x = min(math.Abs(x), 1<<16)
	exponent := max(math.Ilogb(x), -14)
	// The rounded significand includes the hidden bit, so it carries into the exponent by addition.
	return sign | (uint32(exponent+14)<<10 + uint32(math.RoundToEven(math.Ldexp(x, 10-exponent))))
}

func fromHalf(half uint32) float64 {
	exponent, significand := int(half>>10&31), float64(half&1023)
	magnitude := math.Ldexp(significand+1024*truth(exponent > 0), max(exponent, 1)-25)
	if half&halfInfinity == halfInfinity {
		magnitude = math.Inf(1)
		if significand != 0 {
			return math.NaN()
		}
	}
	return magnitude * (1 - 2*truth(half&halfSign != 0))
}
