package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/pixel"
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
	case c.renders():
		c.accumulate(operation, matrix.Vector{x, x, x, x})
	}
}

func (c *Context) accumulate(operation gl.Enum, x matrix.Vector) {
	f := c.framebuffers.read
	point := pick(operation == gl.RETURN, accumulationPoint, f.readPoint())
	source := f.surface(pick(point == noAttachment, frontBuffer, point))
	width, height := float32(source.width), float32(source.height)
	var at rasterPosition
	if operation == gl.ADD || operation == gl.MULT {
		at.texCoords[1] = x
	} else {
		at.texCoords[0] = x
		transfer := c.transfer
		c.transfer = pixel.Transfer{Scale: [4]float32{1, 1, 1, 1}, DepthScale: 1}
		c.copyToRectangle(copyOrigin{view: c.singleSampled(c.view(f, point, true)), format: source.format}, sizeOf(source.width, source.height, 1))
		c.transfer = transfer
	}
	defer c.bypassFragmentState()()
	if operation != gl.RETURN {
		defer c.drawToAccumulation()()
		c.blend.enabled[0] = operation != gl.LOAD
		c.glBlendEquation(gl.FUNC_ADD)
		c.glBlendFunc(pick[gl.Enum](operation == gl.MULT, gl.DST_COLOR, gl.ONE), pick[gl.Enum](operation == gl.MULT, gl.ZERO, gl.ONE))
	}
	c.addQuad([4]float32{0, 0, width, height}, [4]float32{0, 0, width, height})
	c.drawQuads(rasterVertex, scaledFragment, &at)
}
