package commands

import (
	"math"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// capturingContext returns a context whose draws record attribute 0, and a function that gives what a draw recorded.
func capturingContext(t *testing.T) (*Context, func(primitive gl.Enum, draw func()) []float32) {
	c, _ := frameContext(t, 1, 1, 0)
	program := c.glCreateProgram()
	c.glAttachShader(program, compiledShader(c, gl.VERTEX_SHADER,
		"#version 330\nlayout(location = 0) in float x; out float seen; void main() { seen = x; gl_Position = vec4(0, 0, 0, 1); }"))
	c.glTransformFeedbackVaryings(program, 1, []string{"seen"}, gl.INTERLEAVED_ATTRIBS)
	c.glLinkProgram(program)
	c.glUseProgram(program)
	c.glEnableVertexAttribArray(0)
	return c, func(primitive gl.Enum, draw func()) []float32 {
		buffer, seen := c.Share.Buffers.Reserve(), make([]float32, 32)
		for i := range seen {
			seen[i] = math.MaxFloat32
		}
		c.glBindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, buffer)
		c.glBufferData(gl.TRANSFORM_FEEDBACK_BUFFER, 4*len(seen), lend(t, seen...), gl.STREAM_READ)
		c.glBeginTransformFeedback(primitive)
		draw()
		c.glEndTransformFeedback()
		c.glGetBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, 4*len(seen), lend(t, seen...))
		for len(seen) > 0 && seen[len(seen)-1] == math.MaxFloat32 {
			seen = seen[:len(seen)-1]
		}
		return seen
	}
}

func fillBuffer(c *Context, target gl.Enum, data model.Pointer) {
	c.glBindBuffer(target, c.Share.Buffers.Reserve())
	c.glBufferData(target, data.Limit, data, gl.STATIC_DRAW)
}

func TestPrimitivesThatVulkanLacks(t *testing.T) {
	c, captured := capturingContext(t)
	c.glVertexAttribPointer(0, 1, gl.FLOAT, false, 0, lend[float32](t, 0, 1, 2, 3, 4, 5))
	wantEqual(t, "quads", captured(gl.TRIANGLES, func() { c.glDrawArrays(gl.QUADS, 1, 5) }), []float32{1, 2, 4, 2, 3, 4})
	wantEqual(t, "a loop", captured(gl.LINES, func() { c.glDrawArrays(gl.LINE_LOOP, 2, 3) }), []float32{2, 3, 3, 4, 4, 2})
	c.glEnable(gl.PRIMITIVE_RESTART)
	c.glPrimitiveRestartIndex(9)
	wantEqual(t, "strips with a restart index of their own", captured(gl.LINES, func() {
		c.glDrawElementsBaseVertex(gl.LINE_STRIP, 6, gl.UNSIGNED_BYTE, lend[uint8](t, 0, 1, 9, 4, 3, 2), 1)
	}), []float32{1, 2, 5, 4, 4, 3})
}

func TestArraysThatTheDeviceCannotReadInPlace(t *testing.T) {
	c, captured := capturingContext(t)
	points := func() []float32 { return captured(gl.POINTS, func() { c.glDrawArrays(gl.POINTS, 1, 2) }) }
	fillBuffer(c, gl.ARRAY_BUFFER, lend[float64](t, 0.5, 1.5, 2.5))
	c.glVertexAttribPointer(0, 1, gl.DOUBLE, false, 0, model.Pointer{})
	wantEqual(t, "doubles", points(), []float32{1.5, 2.5})
	fillBuffer(c, gl.ARRAY_BUFFER, lend[uint8](t, 9, 1, 0, 9, 2, 0, 9, 3, 1))
	c.glVertexAttribPointer(0, 1, gl.SHORT, false, 3, model.Pointer{Address: 1})
	wantEqual(t, "unaligned shorts", points(), []float32{2, 259})
	c.glVertexAttribDivisor(0, 2)
	wantEqual(t, "instances", captured(gl.POINTS, func() { c.glDrawArraysInstancedBaseInstance(gl.POINTS, 0, 1, 3, 1) }), []float32{2, 2, 259})
}

func TestIndirectDrawsOfClientArrays(t *testing.T) {
	c, captured := capturingContext(t)
	c.glVertexAttribPointer(0, 1, gl.FLOAT, false, 0, lend[float32](t, 0, 1, 2, 3))
	fillBuffer(c, gl.DRAW_INDIRECT_BUFFER, lend[uint32](t, 1, 2, 3, 0, 2, 1, 1, 0))
	wantEqual(t, "points", captured(gl.POINTS, func() { c.glMultiDrawArraysIndirect(gl.POINTS, model.Pointer{}, 2, 0) }), []float32{3, 3, 1, 2})
	c.glMultiDrawArraysIndirect(gl.POINTS, model.Pointer{}, 3, 0)
	wantError(t, c, gl.INVALID_OPERATION)
}

func TestDeletingABufferLeavesNoAddressBehind(t *testing.T) {
	c, captured := capturingContext(t)
	fillBuffer(c, gl.ARRAY_BUFFER, lend[float32](t, 1, 2))
	c.glVertexAttribPointer(0, 1, gl.FLOAT, false, 0, model.Pointer{Address: 1 << 20, Limit: math.MaxInt})
	c.glDeleteBuffers(1, []gl.Name{c.Buffers.Bound[model.ArrayBuffer].Name})
	c.vertexAttrib(0, 0, 0, 0, 1)
	wantEqual(t, "points", captured(gl.POINTS, func() { c.glDrawArrays(gl.POINTS, 0, 1) }), []float32{0})
}

func TestAMappedBufferCannotBeDrawnFrom(t *testing.T) {
	c, _ := capturingContext(t)
	fillBuffer(c, gl.ARRAY_BUFFER, lend[float32](t, 1, 2))
	c.glVertexAttribPointer(0, 1, gl.FLOAT, false, 0, model.Pointer{})
	c.glMapBuffer(gl.ARRAY_BUFFER, gl.READ_ONLY)
	c.glDrawArrays(gl.POINTS, 0, 1)
	wantError(t, c, gl.INVALID_OPERATION)
	c.glUnmapBuffer(gl.ARRAY_BUFFER)
	c.glDrawArrays(gl.POINTS, 0, 1)
}

func TestHugeCountsDoNotExhaustTheHost(t *testing.T) {
	c, _ := frameContext(t, 1, 1, 0)
	fillBuffer(c, gl.ARRAY_BUFFER, lend[float32](t, 0, 0))
	c.glVertexPointer(2, gl.FLOAT, 0, model.Pointer{})
	c.glEnableClientState(gl.VERTEX_ARRAY)
	wantEqual(t, "copying into a list", c.gatherArrays(c.newArrayStream(), gl.POINTS, 0, math.MaxInt32), gl.OUT_OF_MEMORY)
	c.glEvalMesh2(gl.FILL, 0, 1<<20, 0, 1<<20)
	wantError(t, c, gl.OUT_OF_MEMORY)
	c.renderMode = gl.SELECT
	c.glDrawArrays(gl.POINTS, 0, math.MaxInt32)
	wantError(t, c, gl.OUT_OF_MEMORY)
}

func TestVerticesFarApart(t *testing.T) {
	c, captured := capturingContext(t)
	values := make([]float32, 5000)
	for i := range values {
		values[i] = float32(i)
	}
	c.glVertexAttribPointer(0, 1, gl.FLOAT, false, 0, lend(t, values...))
	wantEqual(t, "ranges", captured(gl.POINTS, func() { c.glMultiDrawArrays(gl.POINTS, []int32{4000, 3}, []int32{1, 2}, 2) }), []float32{4000, 3, 4})
	c.glEnable(gl.PRIMITIVE_RESTART)
	c.glPrimitiveRestartIndex(2)
	wantEqual(t, "strips", captured(gl.LINES, func() {
		c.glDrawElementsBaseVertex(gl.LINE_STRIP, 6, gl.UNSIGNED_SHORT, lend[uint16](t, 4000, 0, 9, 2, 4998, 5), 1)
	}), []float32{4001, 1, 1, 10, 4999, 6})
}

func TestLateVerticesKeepTheirNumbers(t *testing.T) {
	c, _ := frameContext(t, 1, 1, 0)
	useCapturing(t, c, map[gl.Enum]string{gl.VERTEX_SHADER: `#version 330
		layout(location = 0) in int plain; layout(location = 1) in float converted; layout(location = 2) in int instanced;
		out ivec4 seen; void main() { seen = ivec4(gl_VertexID, plain, converted, instanced); }`}, "seen")
	const late = 300_000
	integers, doubles := make([]int32, late+2), make([]float64, late+2)
	integers[late], integers[late+1], doubles[late+1] = 5, 6, 7
	c.glVertexAttribIPointer(0, 1, gl.INT, 0, lend(t, integers...))
	c.glVertexAttribPointer(1, 1, gl.DOUBLE, false, 0, lend(t, doubles...))
	c.glVertexAttribIPointer(2, 1, gl.INT, 0, lend(t, integers...))
	c.glVertexAttribDivisor(2, 1)
	for i := range 3 {
		c.glEnableVertexAttribArray(i)
	}
	got := captureWords(c, gl.POINTS, 4, func() { c.glDrawArraysInstancedBaseInstance(gl.POINTS, late+1, 1, 1, late) })
	wantEqual(t, "the vertex", got, []int32{late + 1, 6, 7, 5})
}
