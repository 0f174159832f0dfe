package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// uploadPlan says where an executable's data comes from. It is worked out once, so that a draw looks nothing up.
type uploadPlan struct {
	blocks                    []blockUpload
	textures, images, buffers []bindingUpload
	pixels                    *icd.Binding
	logBinding                int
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
	changes dirty
}

// A bindingUpload is a texture, an image or an array of buffers.
type bindingUpload struct {
	*icd.Binding
	kind    glsl.BindingKind
	index   int
	program *linkedProgram
	border  borderRole
}

func uploadPlanOf(emitted *glsl.Emitted, stages *stageSet, bindings []icd.Binding) (f uploadPlan) {
	for number, binding := range emitted.Bindings {
		stage := stages[binding.Stage]
		if binding.Kind == glsl.InternalBlock {
			f.blocks = append(f.blocks, blockUploadOf(binding.Stage, emitted.Modules[binding.Stage], stage))
			continue
		}
		if binding.Kind == glsl.LogBinding {
			f.logBinding = number
			continue
		}
		plan := bindingUpload{&bindings[number], binding.Kind, binding.Index, stage.program, borderRoleOf(binding, emitted.Bindings)}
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
func blockUploadOf(stage glsl.Stage, module *glsl.Module, source *shaderStage) blockUpload {
	plan := blockUpload{stage: stage, size: module.BlockSize, selections: -1}
	if source != nil {
		plan.uniforms = bytesOf(source.uniforms)[:source.UniformBytes]
		if len(source.Subroutines) > 0 {
			plan.selections, plan.changes = module.Selections, dirtySubroutines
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
func (c *Context) uploadShaderData(e *executable, changed dirty, staleUniforms glsl.Stages) {
	for i := range e.blocks {
		if block := &e.blocks[i]; changed&block.changes != 0 || staleUniforms.Has(block.stage) {
			c.uploadBlock(block, changed, staleUniforms.Has(block.stage))
		}
	}
	if changed&dirtyTextures != 0 {
		if e.pixels != nil {
			c.bindRectanglePixels(e.pixels)
		}
		for i := range e.textures {
			b := &e.textures[i]
			c.bindSampled(b.Binding, b.program.units[b.index], b.program.targets[b.index], b.border)
		}
	}
	if changed&(dirtyImages|dirtyTextures) != 0 {
		for i := range e.images {
			b := &e.images[i]
			c.bindImageUnit(b.Binding, b.program.units[b.index], b.kind == glsl.ImageBitsBinding)
		}
	}
	if changed&dirtyBuffers != 0 {
		for i := range e.buffers {
			c.bindShaderBuffers(&e.buffers[i])
		}
	}
}

func (c *Context) uploadBlock(plan *blockUpload, changed dirty, staleUniforms bool) {
	if plan.whole {
		c.encoder.SetConstants(icd.Stage(plan.stage), plan.uniforms[:plan.size])
		return
	}
	if len(c.shading.blocks[plan.stage]) < plan.size {
		c.shading.blocks[plan.stage] = make([]byte, plan.size)
	}
	block := c.shading.blocks[plan.stage][:plan.size]
	if staleUniforms {
		copy(block, plan.uniforms)
	}
	if plan.selections >= 0 && changed&dirtySubroutines != 0 {
		selections := c.programs.selections[plan.stage]
		copy(block[plan.selections:], bytesOf(selections))
		c.encoder.Specialize(icd.Stage(plan.stage), selections)
	}
	for i := range plan.values {
		if value := &plan.values[i]; changed&value.changes != 0 {
			value.write(c, block)
		}
	}
	c.encoder.SetConstants(icd.Stage(plan.stage), block)
}

func (c *Context) bindShaderBuffers(b *bindingUpload) {
	for element := range max(b.Count, 1) {
		var span icd.BufferRange
		switch index := b.index + element; b.kind {
		case glsl.UniformBlock:
			span = c.buffers.uniform[b.program.uniformBindings[index]].span()
		case glsl.StorageBlock:
			span = c.buffers.storage[b.program.storageBindings[index]].span()
		default:
			span, _ = c.atomicSpan(index)
		}
		c.encoder.BindBuffer(b.Number, element, span)
	}
}

// atomicSpan returns an atomic counter buffer's range, grown down to the device's alignment, and by how many bytes.
func (c *Context) atomicSpan(binding int) (icd.BufferRange, int) {
	span := c.buffers.atomic[binding].span()
	slack := span.Offset % c.limits.StorageBufferAlignment
	return icd.BufferRange{Buffer: span.Buffer, Offset: span.Offset - slack, Size: span.Size + slack}, slack
}
