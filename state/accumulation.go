package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// The accumulation buffer (17.4.5) is a floating-point colour buffer, and its operations are blending.

// drawToAccumulation makes the accumulation buffer the only one that is drawn to, unmasked, and returns what undoes that.
func (c *Context) drawToAccumulation() (restore func()) {
	f, masks := c.framebuffers.draw, c.blend.masks
	buffers := f.drawBuffers
	set(c, &f.drawBuffers, [maxDrawBuffers]gl.Enum{gl.ACCUM}, dirtyFramebuffer)
	c.glColorMask(true, true, true, true)
	return func() {
		set(c, &f.drawBuffers, buffers, dirtyFramebuffer)
		set(c, &c.blend.masks, masks, dirtyBlend)
	}
}

func (c *Context) clearAccumulation() {
	if _, has := c.framebuffers.draw.drawableBuffer(accumulationPoint); has {
		defer c.drawToAccumulation()()
		c.clear(icd.AspectColor, everyDrawBuffer, icd.ClearValue{Color: floatBits(c.clearValues.accumulation)})
	}
}

func (c *Context) glAccum(operation gl.Enum, x float32) {
	draw, read := c.framebuffers.draw, c.framebuffers.read
	switch _, has := draw.drawableBuffer(accumulationPoint); {
	case operation < gl.ACCUM || operation > gl.ADD:
		c.failEnum("operation", operation)
	case !has || draw.drawable != read.drawable:
		c.fail(gl.INVALID_OPERATION, "there is no accumulation buffer, or the read framebuffer is another one")
	case read.readBuffer == gl.NONE && (operation == gl.ACCUM || operation == gl.LOAD):
		c.fail(gl.INVALID_OPERATION, "there is no colour buffer to read")
	case c.renders():
		c.accumulate(operation, matrix.Vector{x, x, x, x})
	}
}

func (c *Context) accumulate(operation gl.Enum, x matrix.Vector) {
	f := c.framebuffers.read
	size := f.surface(accumulationPoint)
	r := rectangle{corners: matrix.Vector{0, 0, float32(size.width), float32(size.height)}, fragment: scaledFragment}
	r.data.color, r.data.texCoords[0] = opaqueWhite, x
	if operation != gl.ADD && operation != gl.MULT {
		point := pick(operation == gl.RETURN, accumulationPoint, f.readPoint())
		view := c.singleSampled(c.view(f, point, true))
		if view == nil {
			return
		}
		r.source, r.pixels, r.placement = glsl.ColorPixels, swizzled(view, f.surface(point).format.Swizzle()), matrix.Vector{0, 0, 1, 1}
	}
	defer c.bypassFragmentState()()
	if operation != gl.RETURN {
		defer c.drawToAccumulation()()
		c.blend.enabled[0] = operation != gl.LOAD
		c.glBlendEquation(gl.FUNC_ADD)
		c.glBlendFunc(pick[gl.Enum](operation == gl.MULT, gl.DST_COLOR, gl.ONE), pick[gl.Enum](operation == gl.MULT, gl.ZERO, gl.ONE))
	}
	c.drawRectangle(&r)
}
