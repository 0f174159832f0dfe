package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// Loading uniforms of the default block (7.6.1).

// A uniformKind is the type that a glUniform command's name ends in.
type uniformKind = glsl.Kind

const (
	uniformFloat  = glsl.Float
	uniformInt    = glsl.Int
	uniformUint   = glsl.Uint
	uniformDouble = glsl.Double
)

// A uniformCall is any glUniform or glProgramUniform command, less its values. A vector has one column.
type uniformCall struct {
	program           gl.Name
	direct, transpose bool
	location, count   int32
	kind              uniformKind
	columns, rows     uint8
}

// A uniform is a scalar, a vector, a matrix, a sampler or an image, or an array of them.
type uniform struct {
	*glsl.Uniform
	// places are where it starts in the block of each stage that has it.
	places [][]uint32
	stages glsl.Stages
	// The sizes and strides are in words.
	componentSize, columnSize, elementSize int
	columnStride, elementStride            int
}

func (l *linkedProgram) addUniform(declared *glsl.Uniform) {
	u := uniform{
		Uniform: declared, componentSize: pick(declared.Kind == glsl.Double, 2, 1),
		columnStride: declared.ColumnStride / 4, elementStride: declared.ArrayStride / 4,
	}
	u.columnSize = u.Rows * u.componentSize
	u.elementSize = u.Columns * u.columnSize
	if u.Kind == glsl.Sampler {
		for i := range u.Count {
			l.targets[u.Unit+i], _ = textureTargetOf(u.Texture.Target)
			l.loaded[u.Unit+i] = u.HasBinding
		}
	}
	for stage, offset := range u.Offsets {
		if offset >= 0 && !u.opaque() {
			u.places = append(u.places, l.stages[stage].uniforms[offset/4:])
			u.stages |= 1 << stage
		}
	}
	for element := 0; (element+1)*u.elementSize <= len(u.Initial); element++ {
		u.store(element, u.Initial[element*u.elementSize:])
	}
	l.uniforms = append(l.uniforms, u)
}

func (u *uniform) opaque() bool { return u.Kind == glsl.Sampler || u.Kind == glsl.Image }

// store sets one element from packed columns, and reports whether that changed it.
func (u *uniform) store(element int, words []uint32) bool {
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

// accepts reports whether the command's size and type suit the uniform.
func (u *uniform) accepts(call uniformCall) bool {
	switch {
	case int(call.columns) != u.Columns || int(call.rows) != u.Rows:
		return false
	case u.Kind == glsl.Bool:
		return call.kind != uniformDouble
	case u.opaque():
		return call.kind == uniformInt
	}
	return call.kind == u.Kind
}

// uniformProgram returns the program that the command changes, or raises an error and returns nil.
func (c *Context) uniformProgram(call uniformCall) *program {
	switch s := &c.programs; {
	case call.direct:
		return c.usableProgram(call.program)
	case s.current != nil:
		return s.current
	case s.pipeline != nil && s.pipeline.edited != nil:
		return s.pipeline.edited
	}
	c.fail(gl.INVALID_OPERATION, "no program is active")
	return nil
}

// locate returns the uniform at a location and which element that is, or raises an error and returns nil.
// With lenient set, the locations whose loading is ignored give nil and no error.
func (c *Context) locate(l *linkedProgram, location int, lenient bool) (*uniform, int) {
	at := glsl.Location{Uniform: glsl.Unused}
	if uint(location) < uint(len(l.locations)) {
		at = l.locations[location]
	}
	if at.Uniform >= 0 {
		return &l.uniforms[at.Uniform], int(at.Element)
	}
	if !lenient || location != -1 && at.Uniform != glsl.Inactive {
		c.fail(gl.INVALID_OPERATION, "the program has no uniform at location %d", location)
	}
	return nil, 0
}

func (c *Context) setUniform(call uniformCall, words []uint32) {
	p := c.uniformProgram(call)
	if p == nil || !c.checkCount("count", int(call.count)) {
		return
	}
	u, first := c.locate(p.linked, int(call.location), true)
	if u == nil {
		return
	}
	count := min(int(call.count), u.Count-first)
	switch {
	case !u.accepts(call):
		declared := &p.linked.lists[gl.UNIFORM][u.Resource]
		c.fail(gl.INVALID_OPERATION, "the command does not suit %q, which is a %v", declared.Name, declared.Type)
	case call.count > 1 && !u.Array:
		c.fail(gl.INVALID_OPERATION, "%q is not an array", p.linked.lists[gl.UNIFORM][u.Resource].Name)
	case !c.fits(len(words), count*u.elementSize):
	case u.opaque():
		c.setUnits(p.linked, u, first, words[:count])
	default:
		changed := false
		for i := range count {
			element := words[i*u.elementSize:]
			if call.transpose || u.Kind == glsl.Bool {
				changed = u.storeConverted(first+i, element, call) || changed
			} else {
				changed = u.store(first+i, element) || changed
			}
		}
		if changed {
			c.staleUniforms |= u.stages
			c.dirty |= dirtyUniforms
		}
	}
}

// storeConverted is store for booleans, and for a matrix that is given by rows.
func (u *uniform) storeConverted(element int, words []uint32, call uniformCall) bool {
	var converted [2 * 4 * 4]uint32
	for column := range u.Columns {
		for row := range u.Rows {
			from := words[(row*u.Columns+column)*u.componentSize:][:u.componentSize]
			to := converted[column*u.columnSize+row*u.componentSize:]
			switch {
			case u.Kind != glsl.Bool:
				copy(to, from)
			case call.kind == uniformFloat && math.Float32frombits(from[0]) != 0, call.kind != uniformFloat && from[0] != 0:
				to[0] = 1
			}
		}
	}
	return u.store(element, converted[:])
}

// setUnits points samplers or images at units (7.11, 7.12).
func (c *Context) setUnits(l *linkedProgram, u *uniform, first int, units []uint32) {
	sampler := u.Kind == glsl.Sampler
	for _, unit := range units {
		if !c.inRange("unit", int(int32(unit)), pick(sampler, c.limits.combinedTextures, maxImageUnits)) {
			return
		}
	}
	for i, unit := range units {
		if at := u.Unit + first + i; l.units[at] != int(unit) || !l.loaded[at] {
			l.units[at], l.loaded[at] = int(unit), true
			l.samplersAgree, c.programs.checked = false, false
			c.dirty |= pick(sampler, dirtyTextures|dirtyVariant, dirtyImages)
		}
	}
}
