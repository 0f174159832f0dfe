package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// The queries that came before the program interface queries, in terms of those (7.6, 11.1.1, 11.1.2.1, 15.2.3).

// The older names of properties: tables 7.6, 7.7 and 7.8.
var (
	uniformProperties = map[gl.Enum]gl.Enum{
		gl.UNIFORM_TYPE:                        gl.TYPE,
		gl.UNIFORM_SIZE:                        gl.ARRAY_SIZE,
		gl.UNIFORM_NAME_LENGTH:                 gl.NAME_LENGTH,
		gl.UNIFORM_BLOCK_INDEX:                 gl.BLOCK_INDEX,
		gl.UNIFORM_OFFSET:                      gl.OFFSET,
		gl.UNIFORM_ARRAY_STRIDE:                gl.ARRAY_STRIDE,
		gl.UNIFORM_MATRIX_STRIDE:               gl.MATRIX_STRIDE,
		gl.UNIFORM_IS_ROW_MAJOR:                gl.IS_ROW_MAJOR,
		gl.UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX: gl.ATOMIC_COUNTER_BUFFER_INDEX,
	}
	uniformBlockProperties = map[gl.Enum]gl.Enum{
		gl.UNIFORM_BLOCK_BINDING:                              gl.BUFFER_BINDING,
		gl.UNIFORM_BLOCK_DATA_SIZE:                            gl.BUFFER_DATA_SIZE,
		gl.UNIFORM_BLOCK_NAME_LENGTH:                          gl.NAME_LENGTH,
		gl.UNIFORM_BLOCK_ACTIVE_UNIFORMS:                      gl.NUM_ACTIVE_VARIABLES,
		gl.UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES:               gl.ACTIVE_VARIABLES,
		gl.UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER:          gl.REFERENCED_BY_VERTEX_SHADER,
		gl.UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER:    gl.REFERENCED_BY_TESS_CONTROL_SHADER,
		gl.UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER: gl.REFERENCED_BY_TESS_EVALUATION_SHADER,
		gl.UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER:        gl.REFERENCED_BY_GEOMETRY_SHADER,
		gl.UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER:        gl.REFERENCED_BY_FRAGMENT_SHADER,
		gl.UNIFORM_BLOCK_REFERENCED_BY_COMPUTE_SHADER:         gl.REFERENCED_BY_COMPUTE_SHADER,
	}
	atomicBufferProperties = map[gl.Enum]gl.Enum{
		gl.ATOMIC_COUNTER_BUFFER_BINDING:                              gl.BUFFER_BINDING,
		gl.ATOMIC_COUNTER_BUFFER_DATA_SIZE:                            gl.BUFFER_DATA_SIZE,
		gl.ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS:               gl.NUM_ACTIVE_VARIABLES,
		gl.ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES:        gl.ACTIVE_VARIABLES,
		gl.ATOMIC_COUNTER_BUFFER_REFERENCED_BY_VERTEX_SHADER:          gl.REFERENCED_BY_VERTEX_SHADER,
		gl.ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_CONTROL_SHADER:    gl.REFERENCED_BY_TESS_CONTROL_SHADER,
		gl.ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_EVALUATION_SHADER: gl.REFERENCED_BY_TESS_EVALUATION_SHADER,
		gl.ATOMIC_COUNTER_BUFFER_REFERENCED_BY_GEOMETRY_SHADER:        gl.REFERENCED_BY_GEOMETRY_SHADER,
		gl.ATOMIC_COUNTER_BUFFER_REFERENCED_BY_FRAGMENT_SHADER:        gl.REFERENCED_BY_FRAGMENT_SHADER,
		gl.ATOMIC_COUNTER_BUFFER_REFERENCED_BY_COMPUTE_SHADER:         gl.REFERENCED_BY_COMPUTE_SHADER,
	}
)

// getOlderProperty writes one property of each of the indexed resources, or nothing if any is refused.
func (c *Context) getOlderProperty(program gl.Name, programInterface gl.Enum, indices []uint32,
	name gl.Enum, properties map[gl.Enum]gl.Enum, out []int32,
) {
	l := c.queried(program, programInterface, interfacesAll)
	if l == nil {
		return
	}
	property, known := properties[name]
	if !known {
		c.failEnum("name", name)
		return
	}
	var answers []int64
	for _, index := range indices {
		if !c.inRange("index", int(index), len(l.Lists[programInterface])) {
			return
		}
		v, _ := c.property(l, programInterface, int(index), property)
		answers = append(answers, v.words()...)
	}
	putValue(c, out, ints(answers...))
}

func (c *Context) glGetActiveUniformsiv(program gl.Name, count int, indices []uint32, name gl.Enum, out []int32) {
	if c.checkCount("count", count) && c.fits(len(indices), count) {
		c.getOlderProperty(program, gl.UNIFORM, indices[:count], name, uniformProperties, out)
	}
}

func (c *Context) glGetActiveUniformBlockiv(program gl.Name, index uint32, name gl.Enum, out []int32) {
	c.getOlderProperty(program, gl.UNIFORM_BLOCK, []uint32{index}, name, uniformBlockProperties, out)
}

func (c *Context) glGetActiveAtomicCounterBufferiv(program gl.Name, index uint32, name gl.Enum, out []int32) {
	c.getOlderProperty(program, gl.ATOMIC_COUNTER_BUFFER, []uint32{index}, name, atomicBufferProperties, out)
}

// describeVariable writes the name, the size and the type of one of list. Any output may be nil.
func (c *Context) describeVariable(list []glsl.Resource, index, size int, length, count []int32, kind []gl.Enum, name []byte) {
	if !c.inRange("index", index, len(list)) || !c.checkCount("buffer size", size) {
		return
	}
	c.putString(list[index].Name, size, length, name)
	putAt(count, 0, int32(list[index].ArraySize))
	putAt(kind, 0, list[index].Type)
}

func (c *Context) glGetActiveUniform(program gl.Name, index, size int, length, count []int32, kind []gl.Enum, name []byte) {
	if p := c.namedProgram(program); p != nil {
		c.describeVariable(p.Reflected().Lists[gl.UNIFORM], index, size, length, count, kind, name)
	}
}

func (c *Context) glGetActiveAttrib(program gl.Name, index, size int, length, count []int32, kind []gl.Enum, name []byte) {
	if p := c.namedProgram(program); p != nil {
		c.describeVariable(p.Reflected().Attributes(), index, size, length, count, kind, name)
	}
}

func (c *Context) glGetTransformFeedbackVarying(program gl.Name, index, size int, length, count []int32, kind []gl.Enum, name []byte) {
	if p := c.namedProgram(program); p != nil {
		c.describeVariable(p.Reflected().Lists[gl.TRANSFORM_FEEDBACK_VARYING], index, size, length, count, kind, name)
	}
}

func (c *Context) glGetActiveUniformName(program gl.Name, index, size int, length []int32, out []byte) {
	c.glGetProgramResourceName(program, gl.UNIFORM, index, size, length, out)
}

func (c *Context) glGetActiveUniformBlockName(program gl.Name, index, size int, length []int32, out []byte) {
	c.glGetProgramResourceName(program, gl.UNIFORM_BLOCK, index, size, length, out)
}

func (c *Context) glGetUniformBlockIndex(program gl.Name, name string) uint32 {
	return c.glGetProgramResourceIndex(program, gl.UNIFORM_BLOCK, name)
}

func (c *Context) glGetUniformIndices(program gl.Name, count int, names []string, out []uint32) {
	if c.namedProgram(program) != nil && c.checkCount("count", count) && c.fits(min(len(names), len(out)), count) {
		for i, name := range names[:count] {
			out[i] = c.glGetProgramResourceIndex(program, gl.UNIFORM, name)
		}
	}
}

func (c *Context) glGetUniformLocation(program gl.Name, name string) int {
	return c.glGetProgramResourceLocation(program, gl.UNIFORM, name)
}

// hasStage reports whether a program has a stage. It raises an error unless the program is linked.
func (c *Context) hasStage(program gl.Name, stage glsl.Stage) bool {
	p := c.usableProgram(program)
	return p != nil && p.Linked.Stages[stage] != nil
}

func (c *Context) glGetAttribLocation(program gl.Name, name string) int {
	if !c.hasStage(program, glsl.Vertex) {
		return -1
	}
	return c.glGetProgramResourceLocation(program, gl.PROGRAM_INPUT, name)
}

func (c *Context) glGetFragDataLocation(program gl.Name, name string) int {
	if !c.hasStage(program, glsl.Fragment) {
		return -1
	}
	return c.glGetProgramResourceLocation(program, gl.PROGRAM_OUTPUT, name)
}

func (c *Context) glGetFragDataIndex(program gl.Name, name string) int {
	return c.glGetProgramResourceLocationIndex(program, gl.PROGRAM_OUTPUT, name)
}
