package render

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/xfblog"
)

// On a device without transform feedback, a capture pass follows each draw whose only stage before rasterization is the
// vertex stage (see glsl.CaptureDraw). The host can count such a draw's primitives by itself, so it does not wait.

// capturesByPass reports whether the draw in hand is counted by the host, and captured by a pass if need be.
func (r *Renderer) capturesByPass() bool {
	stages := &r.Programs.Primitives
	return r.Limits.XFBPass && r.logsVertices() && !stages.Geometry && !stages.Tessellated && r.drawing.mode <= gl.POLYGON
}

// captureByPass counts and captures draws that have just been issued. It may change their elements.
func (r *Renderer) captureByPass(draws []icd.Draw) {
	if !r.conditionHolds() {
		return
	}
	device, indices, indexType := r.encoder.Assembled()
	source, plan, rules := IndexSource{Size: int(indexType)}, &r.capturePlan, r.primitiveRules()
	assembly := xfblog.Assembly{
		Assembly: device, LastProvokes: rules.LastProvokes, Turned: rules.LastProvokes != rules.DeviceLast,
		Index: source.At, RestartIndex: source.highest(),
	}
	size := assembly.Size()
	plan.Reset(r.captureRoom(size) * size)
	for i := range draws {
		draw := &draws[i]
		if draw.Indexed && plan.NeedsIndices(&assembly) {
			span := icd.BufferRange{Buffer: indices.Buffer, Offset: indices.Offset + draw.First*source.Size, Size: draw.Count * source.Size}
			source.data = r.encoder.ReadBuffer(span)
			draw.Count = len(source.data) / source.Size
		}
		plan.Add(draw, &assembly)
	}
	generated, written := plan.Corners/size, plan.Written()/size
	if written > 0 && !r.drawCapturePass(draws) {
		written = 0
	}
	r.encoder.CountPrimitives(0, generated, pick(r.XFBRecording(), generated, 0), written)
}

// conditionHolds waits for the query of conditional rendering, if there is one, and reports whether draws run.
func (r *Renderer) conditionHolds() bool {
	if r.Queries.Condition == nil {
		return true
	}
	result, _ := r.QueryResult(r.Queries.Condition, true)
	return (result != 0) != r.Queries.ConditionInverted
}

// captureRoom returns how many more primitives of so many corners every buffer has room for (13.3.2).
func (r *Renderer) captureRoom(corners int) int {
	if !r.XFBRecording() {
		return 0
	}
	f, room := r.XFB.Bound, math.MaxInt
	for i, stride := range f.Layout.Strides {
		if stride != 0 {
			room = min(room, (f.Ranges[i].Size-f.Filled[i])/stride/corners)
		}
	}
	return room
}

// captureExecutable returns the shaders of a capture pass for the chosen vertex stage, or nil.
func (r *Renderer) captureExecutable() *Executable {
	return r.executableFor(&model.StageSet{glsl.Vertex: r.shading.stages[glsl.Vertex]}, glsl.Variant{CapturePass: true})
}

// drawCapturePass draws the vertices of the plan as points, and reports whether it could.
func (r *Renderer) drawCapturePass(draws []icd.Draw) bool {
	e, plan := r.captureExecutable(), &r.capturePlan
	if e == nil {
		return false
	}
	// The vertex arrays stay as they are, since a vertex stage has the same inputs in every variant.
	r.Dirty |= model.DirtyExecutable | model.DirtyDepthStencil
	r.encoder.SetProgram(e.program)
	if !r.bindCapturePlan(e) {
		return false
	}
	r.uploadShaderData(e, model.DirtyAll, model.AllStages)
	r.encoder.SetBlend(&icd.Blend{})
	r.encoder.SetDepthStencil(icd.DepthStencil{})
	r.encoder.SetMultisample(icd.Multisample{})
	r.encoder.SetRaster(icd.Raster{LineWidth: 1, ProvokingLast: r.drawing.raster.ProvokingLast})
	r.encoder.SetViewports([]icd.Viewport{{Width: 1, Height: 1, Far: 1}}, []icd.Rect{{Width: 1, Height: 1}})
	r.setAssembly(gl.POINTS, false)
	if len(plan.Indices) > 0 {
		r.sendIndices(&IndexSource{Size: 4, data: model.BytesOf(plan.Indices)}, false)
	}
	r.encoder.Barrier()
	if r.Compiler.Target.NoDrawParameters {
		r.drawCapturesSingly(e, draws)
	} else {
		r.encoder.MultiDraw(draws)
	}
	r.encoder.Barrier()
	return true
}

// drawCapturesSingly serves a device that tells shaders neither a draw's number nor its first instance.
func (r *Renderer) drawCapturesSingly(e *Executable, draws []icd.Draw) {
	s := &r.shading
	for i, draw := range draws {
		s.drawNumber, s.baseInstance = i, draw.FirstInstance
		r.uploadShaderData(e, model.DirtyDriverValues, 0)
		r.encoder.Draw(draw)
	}
	s.baseInstance = 0
}

// bindCapturePlan binds the plan and the parts of the buffers that it fills, and counts those as filled.
// It reports whether the device can bind so much.
func (r *Renderer) bindCapturePlan(e *Executable) bool {
	f, plan, alignment := r.XFB.Bound, &r.capturePlan, r.Limits.StorageBufferAlignment
	var starts [glsl.CaptureBuffers]uint32
	if max(plan.Size(), plan.Written()*slices.Max(f.Layout.Strides[:])+alignment) > r.Limits.StorageBufferRange {
		r.skip("this device captures at most %d bytes in a draw", r.Limits.StorageBufferRange)
		return false
	}
	for _, b := range e.captured {
		start := f.Ranges[b.index].Offset + f.Filled[b.index]
		slack, length := start%alignment, plan.Written()*f.Layout.Strides[b.index]
		starts[b.index] = uint32(slack / 4)
		r.encoder.BindBuffer(b.Number, 0, icd.BufferRange{Buffer: f.Ranges[b.index].Buffer, Offset: start - slack, Size: slack + length})
	}
	for i, stride := range f.Layout.Strides {
		f.Filled[i] += plan.Written() * stride
	}
	span, room := r.encoder.Stream(plan.Size(), alignment)
	plan.Encode(model.ElementsOf[uint32](room), starts)
	r.encoder.BindBuffer(e.planBinding, 0, span)
	return true
}
