package state

import "github.com/galvan-gl/galvan/internal/gl"

// pipelineState is the state that Galvan sets aside when it draws something of its own, such as a bitmap.
type pipelineState struct {
	viewport          viewportState
	clip              clipState
	rasterizerDiscard bool
	polygon           polygonState
	polygonStipple    polygonStipple
	multisample       multisampleState
	colorClamp        colorClampState
	alphaTest         alphaTestState
	stencil           stencilState
	depth             depthState
	blend             blendState
}

// An Override is the one way in which the renderer changes GL's state: for a while, and unseen by the program.
//
// Between Save and Restore, the pipelineState, the active stages, the bound transform feedback and the draw
// framebuffer's draw buffers may be assigned freely, until the next draw. Overrides may be nested.
type Override struct {
	pipeline    pipelineState
	active      stageSet
	primitives  stagePrimitives
	xfb         *xfbObject
	drawBuffers [maxDrawBuffers]gl.Enum
}

// dirtyOverride covers all that an Override may change, but for the draw buffers.
const dirtyOverride = dirtyViewport | dirtyRaster | dirtyMultisample | dirtyDepthStencil | dirtyBlend | dirtyXfb |
	dirtyStages | dirtyVariant | dirtyTextures | dirtyDriverValues

// Save remembers the state in o.
func (c *modelContext) Save(o *Override) {
	o.pipeline, o.active, o.primitives = c.pipelineState, c.programs.active, c.programs.primitives
	o.xfb, o.drawBuffers = c.xfb.bound, c.framebuffers.draw.drawBuffers
	c.dirty |= dirtyOverride
}

// OverrideDrawBuffer makes one buffer the only one that is drawn to, until Restore.
func (c *modelContext) OverrideDrawBuffer(buffer gl.Enum) {
	c.framebuffers.draw.drawBuffers = [maxDrawBuffers]gl.Enum{buffer}
	c.dirty |= dirtyFramebuffer
}

// Restore puts back what Save remembered.
func (c *modelContext) Restore(o *Override) {
	c.pipelineState, c.programs.active, c.programs.primitives, c.xfb.bound = o.pipeline, o.active, o.primitives, o.xfb
	c.dirty |= dirtyOverride
	if f := c.framebuffers.draw; f.drawBuffers != o.drawBuffers {
		f.drawBuffers = o.drawBuffers
		c.dirty |= dirtyFramebuffer
	}
}
