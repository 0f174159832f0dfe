package model

import "github.com/galvan-gl/galvan/internal/gl"

// pipelineState is the state that Galvan sets aside when it draws something of its own, such as a bitmap.
type pipelineState struct {
	Viewport          ViewportState
	Clip              ClipState
	RasterizerDiscard bool
	Polygon           PolygonState
	PolygonStipple    PolygonStipple
	Multisample       MultisampleState
	ColorClamp        ColorClampState
	AlphaTest         AlphaTestState
	Stencil           StencilState
	Depth             DepthState
	Blend             BlendState
}

// An Override is the one way in which the renderer changes GL's state: for a while, and unseen by the program.
//
// Between Save and Restore, the pipelineState, the active stages, the bound transform feedback and the draw
// framebuffer's draw buffers may be assigned freely, until the next draw. Overrides may be nested.
type Override struct {
	pipeline    pipelineState
	active      StageSet
	primitives  StagePrimitives
	xfb         *XFBObject
	drawBuffers [MaxDrawBuffers]gl.Enum
}

// dirtyOverride covers all that an Override may change, but for the draw buffers.
const dirtyOverride = DirtyViewport | DirtyRaster | DirtyMultisample | DirtyDepthStencil | DirtyBlend | DirtyXFB |
	DirtyStages | DirtyVariant | DirtyTextures | DirtyDriverValues

// Save remembers the state in o.
func (c *Context) Save(o *Override) {
	o.pipeline, o.active, o.primitives = c.pipelineState, c.Programs.Active, c.Programs.Primitives
	o.xfb, o.drawBuffers = c.XFB.Bound, c.Framebuffers.Draw.DrawBuffers
	c.Dirty |= dirtyOverride
}

// OverrideDrawBuffer makes one buffer the only one that is drawn to, until Restore.
func (c *Context) OverrideDrawBuffer(buffer gl.Enum) {
	c.Framebuffers.Draw.DrawBuffers = [MaxDrawBuffers]gl.Enum{buffer}
	c.Dirty |= DirtyFramebuffer
}

// Restore puts back what Save remembered.
func (c *Context) Restore(o *Override) {
	c.pipelineState, c.Programs.Active, c.Programs.Primitives, c.XFB.Bound = o.pipeline, o.active, o.primitives, o.xfb
	c.Dirty |= dirtyOverride
	if f := c.Framebuffers.Draw; f.DrawBuffers != o.drawBuffers {
		f.DrawBuffers = o.drawBuffers
		c.Dirty |= DirtyFramebuffer
	}
}
