package render

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Dispatch runs the active compute stage on so many work groups.
func (r *Renderer) Dispatch(x, y, z int) {
	if r.prepareCompute() {
		r.encoder.Dispatch(x, y, z)
	}
}

// DispatchIndirect is dispatch with the numbers at an offset in a buffer.
func (r *Renderer) DispatchIndirect(b *model.Buffer, offset int) {
	if r.prepareCompute() {
		r.encoder.DispatchIndirect(b.Storage, offset)
	}
}

func (r *Renderer) prepareCompute() bool {
	e := r.executableFor(&model.StageSet{glsl.Compute: r.UserStage(glsl.Compute)}, glsl.Variant{})
	if e == nil {
		return false
	}
	r.encoder.SetProgram(e.program)
	r.uploadShaderData(e, model.DirtyAll, model.AllStages)
	r.Dirty |= model.DirtyExecutable
	return true
}
