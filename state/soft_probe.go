package state

import (
	"unsafe"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/translate"
)

// shadeVertices runs the vertex stage on a stream, for the raster position, selection or feedback.
func (c *Context) shadeVertices(s *vertexStream) []softVertex {
	if !c.usesFixedVertexStage() && c.limits.captures && c.device.Features().GeometryShader && !c.capturing() {
		if shaded := c.probeVertices(s); shaded != nil {
			return shaded
		}
	}
	before := c.current.values
	shaded := heap.Make[softVertex](s.count())
	for i := range shaded {
		s.load(s.vertices, i, &c.current.attributeValues)
		shaded[i] = c.transformVertex(c.current.values[attributePosition])
	}
	c.current.values = before
	return shaded
}

// probeVertices runs the user's vertex shader on the device, and waits for the results. It returns nil on failure.
func (c *Context) probeVertices(s *vertexStream) []softVertex {
	shader := c.programmedStage(glsl.Vertex)
	key := fixedkey.Probe{ClipVertex: shader.LegacyOutputs&glsl.LegacyClipVertex != 0, ClipDistances: uint8(shader.ClipDistances)}
	probe := c.share.generated.probe.find(c, glsl.Geometry, key, translate.FixedProbe)
	size := s.count() * int(unsafe.Sizeof(softVertex{}))
	results, err := c.device.NewBuffer(size, icd.ReadbackMemory)
	if !c.succeeded(err) {
		return nil
	}
	defer results.Release()
	var probing transformFeedback
	defer probing.destroy()
	layout := captureLayout{strides: [maxFeedbackBuffers]int{int(unsafe.Sizeof(softVertex{}))}}
	if !c.restartCapture(&probing, gl.POINTS, layout, [maxFeedbackBuffers]icd.BufferRange{results.Whole()}) {
		return nil
	}
	c.drawProbed(s, probe, &probing)

	data := c.encoder.ReadBuffer(results.Whole())
	if len(data) != size {
		return nil
	}
	shaded := heap.Append(nil, unsafe.Slice((*softVertex)(unsafe.Pointer(unsafe.SliceData(data))), s.count())...)
	if !c.programTwoSide {
		for i := range shaded {
			shaded[i].colors[1] = shaded[i].colors[0]
		}
	}
	return shaded
}

// drawProbed draws every vertex as a point, with the probe as the only stage between the vertex stage and capture.
func (c *Context) drawProbed(s *vertexStream, probe *shaderStage, probing *transformFeedback) {
	const changes = dirtyStages | dirtyRaster
	active, feedback, discard := c.programs.active, c.feedback.bound, c.rasterizerDiscard
	c.programs.active = stageSet{glsl.Vertex: active[glsl.Vertex], glsl.Geometry: probe}
	c.drawing.stages, c.rasterizerDiscard = c.programs.active.primitives(), true
	c.feedback.bound = probing
	c.setCapturing(true, false)
	c.dirty |= changes

	if c.prepareFramebuffer() {
		var packed packedVertices
		s.pack(&packed)
		c.drawRuns(&packed, []primitiveRun{{gl.POINTS, 0, s.count()}}, noOutline)
	}

	c.setCapturing(false, false)
	c.programs.active, c.feedback.bound, c.rasterizerDiscard = active, feedback, discard
	c.dirty |= changes
}
