package icd

// SetTargets sets what draws and clears write to.
func (e *Encoder) SetTargets(t *Targets) {
	if e.state.targets != *t {
		e.endPass()
		e.state.targets = *t
	}
}

// SetProgram sets the program of draws and dispatches alike, and drops any specialization.
func (e *Encoder) SetProgram(p *Program) {
	if update(&e.state.program, p) {
		e.dirty |= dirtyPipeline | dirtySelection | dirtyBindings | dirtyConstants | dirtyBlend
	}
	for stage := range StageCount {
		e.Specialize(stage, nil)
	}
}

// Specialize offers values for a stage's specialization constants, indexed by
// id; nil withdraws them. Draws must give the same result with or without: a
// specialized pipeline is used only once it has been earned and built.
func (e *Encoder) Specialize(stage Stage, values []uint32) {
	if updateAll(&e.state.specialization[stage], values) {
		e.dirty |= dirtySelection
	}
}

// SetAssembly sets how vertices make primitives.
func (e *Encoder) SetAssembly(a Assembly) {
	if update(&e.state.assembly, a) {
		e.dirty |= dirtyAssembly | dirtyPipeline
	}
}

// SetRaster sets the rasterizer's state.
func (e *Encoder) SetRaster(r Raster) {
	if d := e.device; r.ProvokingLast != e.state.raster.ProvokingLast && d.features.ProvokingLast && !d.fast.provokingPerPipeline {
		// The mode holds for a whole pass, and the pipeline that is still bound when the next begins counts too.
		if !d.fast.dynamicRaster && e.batch.main.begun {
			e.Flush()
		} else if e.pass.begun {
			e.endPass()
		}
	}
	if r.DepthClamp != e.state.raster.DepthClamp {
		e.dirty |= dirtyPipeline
	}
	if update(&e.state.raster, r) {
		e.dirty |= dirtyRaster | pipelineUnless(e.device.fast.dynamicRaster)
	}
}

func pipelineUnless(dynamic bool) dirtyBits {
	if dynamic {
		return 0
	}
	return dirtyPipeline
}

// SetMultisample sets the state of coverage.
func (e *Encoder) SetMultisample(m Multisample) {
	if update(&e.state.multisample, m) && e.pass.formats.samples > 1 { // a new pass looks again anyway
		e.dirty |= dirtyPipeline | dirtyRaster
	}
}

// SetDepthStencil sets the depth and stencil tests.
func (e *Encoder) SetDepthStencil(s DepthStencil) {
	if update(&e.state.depthStencil, s) {
		e.dirty |= dirtyDepthStencil
	}
}

// SetBlend sets the state of colour output.
func (e *Encoder) SetBlend(b *Blend) {
	if e.state.blend != *b {
		e.state.blend = *b
		e.dirty |= dirtyBlend | pipelineUnless(e.device.fast.dynamicBlend)
	}
}

// SetViewports sets the viewports, each with its scissor. Scissors are cut to
// the targets, and a viewport past the end of scissors has none.
func (e *Encoder) SetViewports(viewports []Viewport, scissors []Rect) {
	movedViewports := updateAll(&e.state.viewports, viewports)
	if movedScissors := updateAll(&e.state.scissors, scissors); movedScissors || movedViewports {
		e.dirty |= dirtyViewports
	}
}
