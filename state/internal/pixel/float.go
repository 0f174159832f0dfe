package pixel

import "math"

// FromHalf decodes a 16-bit floating-point number (2.3.4.2).
func FromHalf(half uint16) float32 {
	x := fromSmallFloat(uint32(half&0x7fff), 10)
	if half&0x8000 != 0 {
		return -x
	}
	return x
}

// ToHalf gives the nearest 16-bit floating-point number.
func ToHalf(x float32) uint16 {
	bits := math.Float32bits(x)
	return uint16(bits>>16&0x8000 | toSmallFloat(bits&^(1<<31), 10))
}

// fromSmallFloat decodes an unsigned number with a 5-bit exponent.
func fromSmallFloat(bits uint32, mantissaBits uint) float32 {
	switch bits >> mantissaBits {
	case 0:
		return float32(bits) / float32(uint32(1)<<(14+mantissaBits))
	case 31:
		return math.Float32frombits(0xff<<23 | bits<<(23-mantissaBits))
	}
	return math.Float32frombits(bits<<(23-mantissaBits) + (127-15)<<23)
}

// toSmallFloat rounds the bits of a positive float32 to a number with a 5-bit exponent, ties to even.
func toSmallFloat(bits uint32, mantissaBits uint) uint32 {
	infinity := uint32(31) << mantissaBits
	switch {
	case bits > 0xff<<23:
		return infinity | 1<<(mantissaBits-1)
	case bits < (127-14)<<23:
		return uint32(math.RoundToEven(float64(math.Float32frombits(bits)) * float64(uint32(1)<<(14+mantissaBits))))
	}
	dropped := 23 - mantissaBits
	bits -= (127 - 15) << 23
	return min((bits+1<<(dropped-1)-1+bits>>dropped&1)>>dropped, infinity)
}

// toUnsignedFloat gives an 11- or 10-bit number, to which only infinity converts as infinity (2.3.4.3).
func toUnsignedFloat(x float64, mantissaBits uint) uint32 {
	if x <= 0 {
		return 0
	}
	bits := toSmallFloat(math.Float32bits(float32(x))&^(1<<31), mantissaBits)
	if bits == 31<<mantissaBits && !math.IsInf(x, 1) {
		bits--
	}
	return bits
}

// FromPackedFloats decodes UNSIGNED_INT_10F_11F_11F_REV.
func FromPackedFloats(word uint32) (r, g, b float32) {
	return fromSmallFloat(word&0x7ff, 6), fromSmallFloat(word>>11&0x7ff, 6), fromSmallFloat(word>>22, 5)
}

func toPackedFloats(g *Group) uint32 {
	return toUnsignedFloat(g[0], 6) | toUnsignedFloat(g[1], 6)<<11 | toUnsignedFloat(g[2], 5)<<22
}

const sharedBias, sharedMantissaBits = 15, 9

func fromSharedExponent(word uint32) (r, g, b float64) {
	scale := math.Ldexp(1, int(word>>27)-sharedBias-sharedMantissaBits)
	return float64(word&511) * scale, float64(word>>9&511) * scale, float64(word>>18&511) * scale
}

// toSharedExponent follows 8.5.2.
func toSharedExponent(group *Group) uint32 {
	const largest = 511.0 / 512 * 65536
	r, g, b := clamp(group[0], 0, largest), clamp(group[1], 0, largest), clamp(group[2], 0, largest)
	brightest := max(r, g, b)
	exponent := max(-sharedBias-1, math.Ilogb(brightest)) + 1 + sharedBias
	scale := math.Ldexp(1, sharedBias+sharedMantissaBits-exponent)
	if brightest*scale+0.5 >= 512 {
		exponent++
		scale /= 2
	}
	return uint32(r*scale+0.5) | uint32(g*scale+0.5)<<9 | uint32(b*scale+0.5)<<18 | uint32(exponent)<<27
}

// clamp limits x to [low, high], which holds 0, and turns a NaN into 0.
func clamp(x, low, high float64) float64 {
	switch {
	case x > high:
		return high
	case x >= low:
		return x
	case x < low:
		return low
	}
	return 0
}

// FromSRGB converts an sRGB component to linear (8.24).
func FromSRGB(x float64) float64 {
	if x <= 0.04045 {
		return x / 12.92
	}
	return math.Pow((x+0.055)/1.055, 2.4)
}

// ToSRGB converts a linear component to sRGB (17.3.7).
func ToSRGB(x float64) float64 {
	if x < 0.0031308 {
		return max(x, 0) * 12.92
	}
	return 1.055*math.Pow(min(x, 1), 1/2.4) - 0.055
}
