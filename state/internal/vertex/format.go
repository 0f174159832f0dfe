// Package vertex reads vertex attributes on the CPU: for formats that the device cannot fetch, and for
// commands such as glArrayElement that need the values themselves.
package vertex

import (
	"encoding/binary"
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
)

// Class says what a shader sees of an attribute: glVertexAttribPointer, its I form or its L form.
type Class uint8

// The classes of attribute.
const (
	Float Class = iota
	Integer
	Double
)

// A Format describes one attribute in memory (10.3.1).
type Format struct {
	Type       gl.Enum
	Components uint8
	Class      Class
	Normalized bool
	BGRA       bool
}

// Packed reports whether all components share one 32-bit word.
func (f Format) Packed() bool {
	return f.Type == gl.INT_2_10_10_10_REV || f.Type == gl.UNSIGNED_INT_2_10_10_10_REV ||
		f.Type == gl.UNSIGNED_INT_10F_11F_11F_REV
}

// Signed reports whether the components are signed integers.
func (f Format) Signed() bool {
	return f.Type == gl.BYTE || f.Type == gl.SHORT || f.Type == gl.INT || f.Type == gl.INT_2_10_10_10_REV
}

// ComponentSize returns the bytes of one component, or of the word that packs them.
func (f Format) ComponentSize() int {
	switch f.Type {
	case gl.BYTE, gl.UNSIGNED_BYTE:
		return 1
	case gl.SHORT, gl.UNSIGNED_SHORT, gl.HALF_FLOAT:
		return 2
	case gl.DOUBLE:
		return 8
	}
	return 4
}

// Size returns the bytes of one attribute.
func (f Format) Size() int {
	if f.Packed() {
		return 4
	}
	return f.ComponentSize() * int(f.Components)
}

// Floats converts one attribute, filling in missing components from 0, 0, 0, 1.
func (f Format) Floats(data []byte) [4]float32 {
	out := [4]float32{3: 1}
	for i := range int(f.Components) {
		out[i] = f.float(data, i)
	}
	if f.BGRA {
		out[0], out[2] = out[2], out[0]
	}
	return out
}

// Integers reads one attribute of the Integer class, sign-extended if its type is signed.
func (f Format) Integers(data []byte) [4]uint32 {
	out := [4]uint32{3: 1}
	for i := range int(f.Components) {
		x, _ := f.integer(data, i)
		out[i] = uint32(x)
	}
	return out
}

// Doubles reads one attribute of the Double class.
func (f Format) Doubles(data []byte) [4]float64 {
	out := [4]float64{3: 1}
	for i := range int(f.Components) {
		out[i] = math.Float64frombits(binary.NativeEndian.Uint64(data[8*i:]))
	}
	return out
}

func (f Format) float(data []byte, i int) float32 {
	switch f.Type {
	case gl.FLOAT:
		return math.Float32frombits(binary.NativeEndian.Uint32(data[4*i:]))
	case gl.DOUBLE:
		return float32(math.Float64frombits(binary.NativeEndian.Uint64(data[8*i:])))
	case gl.FIXED:
		return float32(int32(binary.NativeEndian.Uint32(data[4*i:]))) / (1 << 16)
	case gl.HALF_FLOAT:
		half := uint32(binary.NativeEndian.Uint16(data[2*i:]))
		return math.Float32frombits(math.Float32bits(smallFloat(half, 10)) | half>>15<<31)
	case gl.UNSIGNED_INT_10F_11F_11F_REV:
		return smallFloat(binary.NativeEndian.Uint32(data)>>(11*i), 6-i/2)
	}
	x, bits := f.integer(data, i)
	if !f.Normalized {
		return float32(x)
	}
	if f.Signed() {
		bits--
	}
	return max(float32(float64(x)/float64(int64(1)<<bits-1)), -1)
}

// integer returns component i and its width in bits.
func (f Format) integer(data []byte, i int) (x int64, bits int) {
	switch bits = 8 * f.ComponentSize(); {
	case f.Packed():
		bits = min(10, 32-10*i)
		x = int64(binary.NativeEndian.Uint32(data)>>(10*i)) & (1<<bits - 1)
	case bits == 8:
		x = int64(data[i])
	case bits == 16:
		x = int64(binary.NativeEndian.Uint16(data[2*i:]))
	default:
		x = int64(binary.NativeEndian.Uint32(data[4*i:]))
	}
	if f.Signed() {
		x = x << (64 - bits) >> (64 - bits)
	}
	return x, bits
}

// smallFloat decodes the low bits of word as an unsigned float with a 5-bit exponent (2.3.4).
func smallFloat(word uint32, mantissaBits int) float32 {
	mantissa := word & (1<<mantissaBits - 1)
	switch exponent := word >> mantissaBits & 31; exponent {
	case 0:
		return float32(math.Ldexp(float64(mantissa), -14-mantissaBits))
	case 31:
		return math.Float32frombits(255<<23 | mantissa<<(23-mantissaBits))
	default:
		return math.Float32frombits((exponent+112)<<23 | mantissa<<(23-mantissaBits))
	}
}
