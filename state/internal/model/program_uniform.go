package model

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// Loading uniforms of the default block (7.6.1).

// A uniformKind is the type that a glUniform command's name ends in.
type uniformKind = glsl.Kind

const (
	UniformFloat  = glsl.Float
	UniformInt    = glsl.Int
	UniformUint   = glsl.Uint
	UniformDouble = glsl.Double
)

// A UniformCall is any glUniform or glProgramUniform command, less its values. A vector has one column.
type UniformCall struct {
	Program           gl.Name
	Direct, Transpose bool
	Location, Count   int32
	Kind              uniformKind
	Columns, Rows     uint8
}

// A Uniform is a scalar, a vector, a matrix, a sampler or an image, or an array of them.
type Uniform struct {
	*glsl.Uniform
	// places are where it starts in the block of each stage that has it.
	places [][]uint32
	Stages glsl.Stages
	// The sizes and strides are in words.
	componentSize, columnSize, ElementSize int
	columnStride, elementStride            int
}

func (l *LinkedProgram) addUniform(declared *glsl.Uniform) {
	u := Uniform{
		Uniform: declared, componentSize: pick(declared.Kind == glsl.Double, 2, 1),
		columnStride: declared.ColumnStride / 4, elementStride: declared.ArrayStride / 4,
	}
	u.columnSize = u.Rows * u.componentSize
	u.ElementSize = u.Columns * u.columnSize
	if u.Kind == glsl.Sampler {
		for i := range u.Count {
			l.Targets[u.Unit+i], _ = TextureTargetOf(u.Texture.Target)
			l.Loaded[u.Unit+i] = u.HasBinding
		}
	}
	for stage, offset := range u.Offsets {
		if offset >= 0 && !u.Opaque() {
			u.places = append(u.places, l.Stages[stage].Uniforms[offset/4:])
			u.Stages |= 1 << stage
		}
	}
	for element := 0; (element+1)*u.ElementSize <= len(u.Initial); element++ {
		u.Store(element, u.Initial[element*u.ElementSize:])
	}
	l.Uniforms = append(l.Uniforms, u)
}

// Opaque reports whether the uniform holds a texture or image unit.
func (u *Uniform) Opaque() bool { return u.Kind == glsl.Sampler || u.Kind == glsl.Image }

// Store sets one element from packed columns, and reports whether that changed it.
func (u *Uniform) Store(element int, words []uint32) bool {
	var difference uint32
	for _, place := range u.places {
		for column := range u.Columns {
			from := words[column*u.columnSize:][:u.columnSize]
			to := place[element*u.elementStride+column*u.columnStride:][:len(from)]
			for i, word := range from {
				difference |= to[i] ^ word
				to[i] = word
			}
		}
	}
	return difference != 0
}

// Accepts reports whether the command's size and type suit the uniform.
func (u *Uniform) Accepts(call UniformCall) bool {
	switch {
	case int(call.Columns) != u.Columns || int(call.Rows) != u.Rows:
		return false
	case u.Kind == glsl.Bool:
		return call.Kind != UniformDouble
	case u.Opaque():
		return call.Kind == UniformInt
	}
	return call.Kind == u.Kind
}

// StoreConverted is store for booleans, and for a matrix that is given by rows.
func (u *Uniform) StoreConverted(element int, words []uint32, call UniformCall) bool {
	var converted [2 * 4 * 4]uint32
	for column := range u.Columns {
		for row := range u.Rows {
			from := words[(row*u.Columns+column)*u.componentSize:][:u.componentSize]
			to := converted[column*u.columnSize+row*u.componentSize:]
			switch {
			case u.Kind != glsl.Bool:
				copy(to, from)
			case call.Kind == UniformFloat && math.Float32frombits(from[0]) != 0, call.Kind != UniformFloat && from[0] != 0:
				to[0] = 1
			}
		}
	}
	return u.Store(element, converted[:])
}

// Reading uniforms of the default block (7.14).

// Component returns a component of an element, counted in column-major order. A float64 holds any of them exactly.
func (l *LinkedProgram) Component(u *Uniform, element, index int) float64 {
	if u.Opaque() {
		return float64(l.Units[u.Unit+element])
	}
	words := u.places[0][element*u.elementStride+index/u.Rows*u.columnStride+index%u.Rows*u.componentSize:]
	switch u.Kind {
	case glsl.Float:
		return float64(math.Float32frombits(words[0]))
	case glsl.Double:
		return math.Float64frombits(uint64(words[1])<<32 | uint64(words[0]))
	case glsl.Int:
		return float64(int32(words[0]))
	}
	return float64(words[0])
}
