package vertex

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Conversion has the device do to an array what Floats, Integers or Doubles does to one attribute.
func (f Format) Conversion(stride int) icd.VertexConversion {
	c := icd.VertexConversion{Packing: icd.Packing{Bytes: f.Size(), Numeric: f.numeric()}, Stride: stride}
	if f.Type == gl.FIXED {
		c.FractionBits = 16
	}
	step := uint8(8 * f.ComponentSize())
	if f.Type == gl.UNSIGNED_INT_10F_11F_11F_REV {
		step = 11
	} else if f.Packed() {
		step = 10
	}
	for i := range f.Components {
		c.Fields[i] = icd.Field{Start: i * step, Bits: step}
		if f.Packed() {
			c.Fields[i].Bits = min(step, 32-i*step)
		}
	}
	if f.BGRA {
		c.Fields[0], c.Fields[2] = c.Fields[2], c.Fields[0]
	}
	return c
}

func (f Format) numeric() icd.Numeric {
	unsigned, signed := icd.Uscaled, icd.Sscaled
	switch {
	case f.Class != Float:
		unsigned, signed = icd.Uint, icd.Sint
	case f.Type == gl.FLOAT || f.Type == gl.DOUBLE || f.Type == gl.HALF_FLOAT || f.Type == gl.UNSIGNED_INT_10F_11F_11F_REV:
		return icd.Float
	case f.Type == gl.FIXED:
		return icd.Sscaled
	case f.Normalized:
		unsigned, signed = icd.Unorm, icd.Snorm
	}
	if f.Signed() {
		return signed
	}
	return unsigned
}
