package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// uploadPlan says where an executable's data comes from. It is worked out once, so that a draw looks nothing up.
type uploadPlan struct {
	blocks                    []blockUpload
	textures, images, buffers []bindingUpload
	pixels                    *icd.Binding
	// These serve the fallbacks of transform feedback.
	logBinding, planBinding int
	captured                []bindingUpload
}

// A blockUpload fills the internal block of a stage: its uniforms, its subroutine selections and its values.
type blockUpload struct {
	stage glsl.Stage
	size  int
	// uniforms is the stage's own store. With whole set, that is all of the block.
	uniforms []byte
	whole    bool
	// selections is the offset of the selection table, or -1.
	selections int
	values     []valueUpload
	// changes holds the dirty bits of the selections and the values.
	changes model.Dirty
}

// A bindingUpload is a texture, an image or an array of buffers.
type bindingUpload struct {
	*icd.Binding
	kind    glsl.BindingKind
	index   int
	program *model.LinkedProgram
	border  model.BorderRole
}

// uploadPlanOf sorts an executable's bindings by the state that fills them, so that a draw visits only the dirty ones.
func uploadPlanOf(emitted *glsl.Emitted, stages *model.StageSet, bindings []icd.Binding) (f uploadPlan) {
	for number, binding := range emitted.Bindings {
		stage := stages[binding.Stage]
		switch binding.Kind { // these may belong to a stage that translation added
		case glsl.InternalBlock:
			f.blocks = append(f.blocks, blockUploadOf(binding.Stage, emitted.Modules[binding.Stage], stage))
			continue
		case glsl.UniformTables, glsl.StorageTables:
			continue
		case glsl.LogBinding:
			f.logBinding = number
			continue
		case glsl.CapturePlanBinding:
			f.planBinding = number
			continue
		case glsl.CaptureBinding:
			f.captured = append(f.captured, bindingUpload{Binding: &bindings[number], index: binding.Index})
			continue
		}
		plan := bindingUpload{&bindings[number], binding.Kind, binding.Index, stage.Program, borderRoleOf(binding, emitted.Bindings)}
		switch binding.Kind {
		case glsl.SamplerBinding, glsl.BorderBinding:
			f.textures = append(f.textures, plan)
		case glsl.PixelsBinding:
			f.pixels = plan.Binding
		case glsl.ImageBinding, glsl.ImageBitsBinding:
			f.images = append(f.images, plan)
		default:
			f.buffers = append(f.buffers, plan)
		}
	}
	return f
}

// blockUploadOf takes a nil source for a stage that translation added.
func blockUploadOf(stage glsl.Stage, module *glsl.Module, source *model.ShaderStage) blockUpload {
	plan := blockUpload{stage: stage, size: module.BlockSize, selections: -1}
	if source != nil {
		plan.uniforms = model.BytesOf(source.Uniforms)[:source.UniformBytes]
		if len(source.Subroutines) > 0 {
			plan.selections, plan.changes = module.Selections, model.DirtySubroutines
		}
	}
	for _, v := range module.Values {
		value := valueUploadOf(v, source)
		plan.values = append(plan.values, value)
		plan.changes |= value.changes
	}
	plan.whole = plan.selections < 0 && plan.values == nil && plan.size <= cap(plan.uniforms)
	return plan
}

// uploadShaderData sends the encoder what has changed of an executable's data.
func (r *Renderer) uploadShaderData(e *Executable, changed model.Dirty, staleUniforms glsl.Stages) {
	for i := range e.blocks {
		if block := &e.blocks[i]; changed&block.changes != 0 || staleUniforms.Has(block.stage) {
			r.uploadBlock(block, changed, staleUniforms.Has(block.stage))
		}
	}
	if changed&model.DirtyTextures != 0 {
		if e.pixels != nil {
			r.bindRectanglePixels(e.pixels)
		}
		for i := range e.textures {
			b := &e.textures[i]
			r.BindSampled(b.Binding, b.program.Units[b.index], b.program.Targets[b.index], b.border)
		}
	}
	if changed&(model.DirtyImages|model.DirtyTextures) != 0 {
		for i := range e.images {
			b := &e.images[i]
			r.bindImageUnit(b.Binding, b.program.Units[b.index], b.kind == glsl.ImageBitsBinding)
		}
	}
	if changed&model.DirtyBuffers != 0 {
		for i := range e.buffers {
			r.bindShaderBuffers(&e.buffers[i])
		}
		for _, table := range e.tables {
			r.encoder.BindBuffer(table.binding, 0, table.buffer.Whole())
		}
	}
}

// uploadBlock rewrites the changed parts of a stage's internal block, and hands all of it to the encoder.
func (r *Renderer) uploadBlock(plan *blockUpload, changed model.Dirty, staleUniforms bool) {
	if plan.whole {
		r.encoder.SetConstants(icd.Stage(plan.stage), plan.uniforms[:plan.size])
		return
	}
	if len(r.shading.blocks[plan.stage]) < plan.size {
		r.shading.blocks[plan.stage] = make([]byte, plan.size)
	}
	block := r.shading.blocks[plan.stage][:plan.size]
	if staleUniforms {
		copy(block, plan.uniforms)
	}
	if plan.selections >= 0 && changed&model.DirtySubroutines != 0 {
		selections := r.Programs.Selections[plan.stage]
		copy(block[plan.selections:], model.BytesOf(selections))
		r.encoder.Specialize(icd.Stage(plan.stage), selections)
	}
	for i := range plan.values {
		if value := &plan.values[i]; changed&value.changes != 0 {
			value.write(r, block)
		}
	}
	r.encoder.SetConstants(icd.Stage(plan.stage), block)
}

func (r *Renderer) bindShaderBuffers(b *bindingUpload) {
	for element := range max(b.Count, 1) {
		var span icd.BufferRange
		switch index := b.index + element; b.kind {
		case glsl.UniformBlock:
			span = r.Buffers.Uniform[b.program.UniformBindings[index]].Span()
		case glsl.StorageBlock:
			span = r.Buffers.Storage[b.program.StorageBindings[index]].Span()
		default:
			span, _ = r.atomicSpan(index)
		}
		r.encoder.BindBuffer(b.Number, element, span)
	}
}

// atomicSpan returns an atomic counter buffer's range, grown down to the device's alignment, and by how many bytes.
func (r *Renderer) atomicSpan(binding int) (icd.BufferRange, int) {
	span := r.Buffers.Atomic[binding].Span()
	slack := span.Offset % r.Limits.StorageBufferAlignment
	return icd.BufferRange{Buffer: span.Buffer, Offset: span.Offset - slack, Size: span.Size + slack}, slack
}
