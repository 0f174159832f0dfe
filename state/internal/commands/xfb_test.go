package commands

import (
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
)

const (
	numberingVertex = "#version 460\nout int number; void main() { number = 100 * gl_DrawID + 10 * gl_InstanceID + gl_VertexID; gl_Position = vec4(0, 0, 0, 1); }"
	untouched       = -1
)

// onBothCaptures runs a test with the device's transform feedback, and with the capture pass and the log.
func onBothCaptures(t *testing.T, test func(t *testing.T, c *Context)) {
	withAndWithout(t, []string{"optional"}, func(t *testing.T, c *Context) { test(t, withOnePixel(c)) })
}

func useCapturing(t *testing.T, c *Context, sources map[gl.Enum]string, varyings ...string) {
	p := c.glCreateProgram()
	for stage, source := range sources {
		c.glAttachShader(p, compiledShader(c, stage, source))
	}
	c.glTransformFeedbackVaryings(p, len(varyings), varyings, gl.INTERLEAVED_ATTRIBS)
	if c.glLinkProgram(p); programValue(c, p, gl.LINK_STATUS) == gl.FALSE {
		t.Fatal(c.namedProgram(p).Log)
	}
	c.glUseProgram(p)
}

// captureWords returns what draw leaves in a buffer of so many words at binding 0.
func captureWords(c *Context, primitive gl.Enum, words int, draw func()) []int32 {
	buffer := bufferOf(c, slices.Repeat([]int32{untouched}, words))
	c.glBindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, buffer)
	c.glBeginTransformFeedback(primitive)
	draw()
	c.glEndTransformFeedback()
	return wordsOf(c, buffer, words)
}

func queried(c *Context, target gl.Enum, stream int, draw func()) int {
	name := make([]gl.Name, 1)
	c.glGenQueries(1, name)
	c.glBeginQueryIndexed(target, stream, name[0])
	draw()
	c.glEndQueryIndexed(target, stream)
	result, _ := c.QueryResult(c.Queries.Names.Get(name[0]), true)
	return int(result)
}

func TestCapturedVerticesKeepTheirOrder(t *testing.T) {
	onBothCaptures(t, func(t *testing.T, c *Context) {
		useCapturing(t, c, map[gl.Enum]string{gl.VERTEX_SHADER: numberingVertex}, "number")
		wantEqual(t, "two instances of a strip", captureWords(c, gl.TRIANGLES, 13, func() { c.glDrawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, 2) }),
			[]int32{0, 1, 2, 2, 1, 3, 10, 11, 12, 12, 11, 13, untouched})
		wantEqual(t, "two draws, a pause, and too little room", captureWords(c, gl.LINES, 7, func() {
			c.glMultiDrawArrays(gl.LINES, []int32{4, 0}, []int32{2, 2}, 2)
			c.glPauseTransformFeedback()
			c.glDrawArrays(gl.LINES, 50, 2)
			c.glResumeTransformFeedback()
			c.glDrawArrays(gl.LINE_STRIP, 7, 3)
		}), []int32{4, 5, 100, 101, 7, 8, untouched})
	})
}

func TestPrimitivesAreCounted(t *testing.T) {
	onBothCaptures(t, func(t *testing.T, c *Context) {
		useCapturing(t, c, map[gl.Enum]string{gl.VERTEX_SHADER: numberingVertex}, "number")
		draw := func() { c.glDrawArrays(gl.TRIANGLE_FAN, 0, 7) }
		capture := func() { captureWords(c, gl.TRIANGLES, 8, draw) }
		got := []int{
			queried(c, gl.PRIMITIVES_GENERATED, 0, draw), queried(c, gl.PRIMITIVES_GENERATED, 0, capture),
			queried(c, gl.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 0, capture), queried(c, gl.TRANSFORM_FEEDBACK_OVERFLOW, 0, capture),
		}
		wantEqual(t, "generated, generated while capturing, written and overflow", got, []int{5, 5, 2, 1})
	})
}

func TestStreamsAndSkippedComponents(t *testing.T) {
	onBothCaptures(t, func(t *testing.T, c *Context) {
		useCapturing(t, c, map[gl.Enum]string{gl.VERTEX_SHADER: numberingVertex, gl.GEOMETRY_SHADER: `#version 460
			layout(points) in; layout(points, max_vertices = 3) out;
			in int number[]; out int plain; layout(stream = 2) out ivec2 pair;
			void main() {
				pair = ivec2(number[0], 7); EmitStreamVertex(2);
				plain = 1; EmitStreamVertex(0);
				pair = ivec2(number[0], 8); EmitStreamVertex(2);
			}`}, "gl_SkipComponents1", "pair")
		wantEqual(t, "the stream", captureWords(c, gl.POINTS, 12, func() { c.glDrawArrays(gl.POINTS, 1, 2) }),
			[]int32{untouched, 1, 7, untouched, 1, 8, untouched, 2, 7, untouched, 2, 8})
	})
}

// The log's first size is too small for these.
func TestCapturingManyTessellatedVertices(t *testing.T) {
	onBothCaptures(t, func(t *testing.T, c *Context) {
		useCapturing(t, c, map[gl.Enum]string{
			gl.VERTEX_SHADER: numberingVertex,
			gl.TESS_CONTROL_SHADER: `#version 460
				layout(vertices = 1) out; in int number[]; patch out int ofPatch;
				void main() { ofPatch = number[0]; gl_TessLevelOuter = float[](64, 64, 1, 1); }`,
			gl.TESS_EVALUATION_SHADER: "#version 460\nlayout(isolines) in; patch in int ofPatch; out int seen; void main() { seen = ofPatch; }",
		}, "seen")
		c.glPatchParameteri(gl.PATCH_VERTICES, 1)
		got := captureWords(c, gl.LINES, 6*2*64*64+1, func() { c.glDrawArraysInstanced(gl.PATCHES, 0, 3, 2) })
		wantEqual(t, "the runs", slices.Compact(got), []int32{0, 1, 2, 10, 11, 12, untouched})
	})
}

func TestDrawingWhatWasCapturedAsQuads(t *testing.T) {
	onBothCaptures(t, func(t *testing.T, c *Context) {
		useCapturing(t, c, map[gl.Enum]string{gl.VERTEX_SHADER: numberingVertex}, "number")
		captureWords(c, gl.POINTS, 100, func() { c.glDrawArrays(gl.POINTS, 0, 8) })
		wantEqual(t, "the triangles", queried(c, gl.PRIMITIVES_GENERATED, 0, func() { c.glDrawTransformFeedback(gl.QUADS, 0) }), 4)
	})
}
