package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/translate"
)

// RunVertexStage draws count vertices unseen, and returns what the program's vertex stage gave for each, in records of a
// stride with the layout of translate.FixedProbe. It waits for the device, and returns nil on failure.
func (r *Renderer) RunVertexStage(packed *PackedVertices, count, stride int) []byte {
	shader := r.ProgrammedStage(glsl.Vertex)
	key := fixedkey.Probe{ClipVertex: shader.LegacyOutputs&glsl.LegacyClipVertex != 0, ClipDistances: uint8(shader.ClipDistances)}
	probe := r.Caches.generated.probe.find(r, glsl.Geometry, key, translate.FixedProbe)
	results, err := r.Device.NewBuffer(count*stride, icd.ReadbackMemory)
	if !r.ok(err) {
		return nil
	}
	defer results.Release()
	probing := model.XFBObject{Primitive: gl.POINTS, Layout: model.XFBLayout{Strides: [model.MaxXFBBuffers]int{stride}}}
	defer probing.Destroy()
	if !r.RestartXFB(&probing, [model.MaxXFBBuffers]icd.BufferRange{results.Whole()}) {
		return nil
	}
	r.drawProbed(packed, count, probe, &probing)
	if data := r.encoder.ReadBuffer(results.Whole()); len(data) == count*stride {
		return heap.Append(nil, data...)
	}
	return nil
}

// drawProbed draws every vertex as a point, with the probe as the only stage between the vertex stage and transform feedback.
func (r *Renderer) drawProbed(packed *PackedVertices, count int, probe *model.ShaderStage, probing *model.XFBObject) {
	var saved model.Override
	r.Save(&saved)
	r.Programs.Active = model.StageSet{glsl.Vertex: r.Programs.Active[glsl.Vertex], glsl.Geometry: probe}
	r.Programs.Primitives, r.RasterizerDiscard = r.Programs.Active.Primitives(), true
	r.XFB.Bound, probing.Active = probing, true
	r.SendXFB()
	if r.PrepareFramebuffer() == gl.FRAMEBUFFER_COMPLETE {
		r.drawRuns(packed, []PrimitiveRun{{gl.POINTS, 0, count}}, noOutline)
	}
	r.Restore(&saved)
	r.SendXFB()
}
