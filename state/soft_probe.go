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
	if !c.usesFixedVertexStage() && c.limits.hasXfb && c.device.Features().GeometryShader && !c.xfbRecording() {
		c.checkFramebuffer() // the probe is a draw, with the error of one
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
	var packed packedVertices
	s.pack(&packed)
	data := c.runVertexStage(&packed, s.count(), int(unsafe.Sizeof(softVertex{})))
	if data == nil {
		return nil
	}
	shaded := unsafe.Slice((*softVertex)(unsafe.Pointer(unsafe.SliceData(data))), s.count())
	if !c.programTwoSide {
		for i := range shaded {
			shaded[i].colors[1] = shaded[i].colors[0]
		}
	}
	return shaded
}

// runVertexStage draws count vertices unseen, and returns what the program's vertex stage gave for each, in records of a
// stride with the layout of translate.FixedProbe. It waits for the device, and returns nil on failure.
func (c *Context) runVertexStage(packed *packedVertices, count, stride int) []byte {
	shader := c.programmedStage(glsl.Vertex)
	key := fixedkey.Probe{ClipVertex: shader.LegacyOutputs&glsl.LegacyClipVertex != 0, ClipDistances: uint8(shader.ClipDistances)}
	probe := c.caches.generated.probe.find(c, glsl.Geometry, key, translate.FixedProbe)
	results, err := c.device.NewBuffer(count*stride, icd.ReadbackMemory)
	if !c.ok(err) {
		return nil
	}
	defer results.Release()
	probing := xfbObject{primitive: gl.POINTS, layout: xfbLayout{strides: [maxXfbBuffers]int{stride}}}
	defer probing.destroy()
	if !c.restartXfb(&probing, [maxXfbBuffers]icd.BufferRange{results.Whole()}) {
		return nil
	}
	c.drawProbed(packed, count, probe, &probing)
	if data := c.encoder.ReadBuffer(results.Whole()); len(data) == count*stride {
		return heap.Append(nil, data...)
	}
	return nil
}

// drawProbed draws every vertex as a point, with the probe as the only stage between the vertex stage and transform feedback.
func (c *Context) drawProbed(packed *packedVertices, count int, probe *shaderStage, probing *xfbObject) {
	var saved Override
	c.Save(&saved)
	c.programs.active = stageSet{glsl.Vertex: c.programs.active[glsl.Vertex], glsl.Geometry: probe}
	c.programs.primitives, c.rasterizerDiscard = c.programs.active.primitives(), true
	c.xfb.bound, probing.active = probing, true
	c.sendXfb()
	if c.prepareFramebuffer() == gl.FRAMEBUFFER_COMPLETE {
		c.drawRuns(packed, []primitiveRun{{gl.POINTS, 0, count}}, noOutline)
	}
	c.Restore(&saved)
	c.sendXfb()
}
