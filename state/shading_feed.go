package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// feeds says where an executable's data comes from. It is worked out once, so that a draw looks nothing up.
type feeds struct {
	blocks                    []blockFeed
	textures, images, buffers []bindingFeed
	pixels                    *icd.Binding
	logBinding                int
}

// A blockFeed fills the internal block of a stage: its uniforms, its subroutine selections and its values.
type blockFeed struct {
	stage glsl.Stage
	size  int
	// uniforms is the stage's own store. With whole set, that is all of the block.
	uniforms []byte
	whole    bool
	// selections is the offset of the selection table, or -1.
	selections int
	values     []valueFeed
	// changes holds the dirty bits of the selections and the values.
	changes dirty
}

// A bindingFeed is a texture, an image or an array of buffers.
type bindingFeed struct {
	*icd.Binding
	kind    glsl.BindingKind
	index   int
	program *linkedProgram
	border  borderRole
}

func feedsOf(emitted *glsl.Emitted, stages *stageSet, bindings []icd.Binding) (f feeds) {
	for number, binding := range emitted.Bindings {
		stage := stages[binding.Stage]
		if binding.Kind == glsl.InternalBlock {
			f.blocks = append(f.blocks, blockFeedOf(binding.Stage, emitted.Modules[binding.Stage], stage))
			continue
		}
		if binding.Kind == glsl.LogBinding {
			f.logBinding = number
			continue
		}
		feed := bindingFeed{&bindings[number], binding.Kind, binding.Index, stage.program, borderRoleOf(binding, emitted.Bindings)}
		switch binding.Kind {
		case glsl.SamplerBinding, glsl.BorderBinding:
			f.textures = append(f.textures, feed)
		case glsl.PixelsBinding:
			f.pixels = feed.Binding
		case glsl.ImageBinding, glsl.ImageBitsBinding:
			f.images = append(f.images, feed)
		default:
			f.buffers = append(f.buffers, feed)
		}
	}
	return f
}

// blockFeedOf takes a nil source for a stage that translation added.
func blockFeedOf(stage glsl.Stage, module *glsl.Module, source *shaderStage) blockFeed {
	feed := blockFeed{stage: stage, size: module.BlockSize, selections: -1}
	if source != nil {
		feed.uniforms = bytesOf(source.uniforms)[:source.UniformBytes]
		if len(source.Subroutines) > 0 {
			feed.selections, feed.changes = module.Selections, dirtySubroutines
		}
	}
	for _, v := range module.Values {
		value := valueFeedOf(v, source)
		feed.values = append(feed.values, value)
		feed.changes |= value.changes
	}
	feed.whole = feed.selections < 0 && feed.values == nil && feed.size <= cap(feed.uniforms)
	return feed
}

// feed sends the encoder what has changed of an executable's data.
func (c *Context) feed(e *executable, changed dirty, staleUniforms glsl.Stages) {
	for i := range e.blocks {
		if block := &e.blocks[i]; changed&block.changes != 0 || staleUniforms.Has(block.stage) {
			c.feedBlock(block, changed, staleUniforms.Has(block.stage))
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
			c.feedBuffers(&e.buffers[i])
		}
	}
}

func (c *Context) feedBlock(feed *blockFeed, changed dirty, staleUniforms bool) {
	if feed.whole {
		c.encoder.SetConstants(icd.Stage(feed.stage), feed.uniforms[:feed.size])
		return
	}
	if len(c.shading.blocks[feed.stage]) < feed.size {
		c.shading.blocks[feed.stage] = make([]byte, feed.size)
	}
	block := c.shading.blocks[feed.stage][:feed.size]
	if staleUniforms {
		copy(block, feed.uniforms)
	}
	if feed.selections >= 0 && changed&dirtySubroutines != 0 {
		selections := c.programs.selections[feed.stage]
		copy(block[feed.selections:], bytesOf(selections))
		c.encoder.Specialize(icd.Stage(feed.stage), selections)
	}
	for i := range feed.values {
		if value := &feed.values[i]; changed&value.changes != 0 {
			value.write(c, block)
		}
	}
	c.encoder.SetConstants(icd.Stage(feed.stage), block)
}

func (c *Context) feedBuffers(b *bindingFeed) {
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

// reportSpecialization tells debug output when draws have begun to use specialized pipelines.
func (c *Context) reportSpecialization() {
	if !c.debug.enabled {
		return
	}
	s, total := &c.shading, c.encoder.Counters().SpecializedDraws
	if total > s.specializedDraws && !s.specializing {
		c.report(DebugMessage{
			Source: gl.DEBUG_SOURCE_API, Type: gl.DEBUG_TYPE_PERFORMANCE, Severity: gl.DEBUG_SEVERITY_NOTIFICATION,
			Text: "a subroutine selection now has a specialized pipeline",
		})
	}
	s.specializedDraws, s.specializing = total, total > s.specializedDraws
}
