package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// The accumulation buffer (17.4.5) is a floating-point colour buffer, and its operations are blending.

// drawToAccumulation makes the accumulation buffer the only one that is drawn to, unmasked, under an Override.
func (c *Context) drawToAccumulation() {
	c.OverrideDrawBuffer(gl.ACCUM)
	c.blend.masks[0] = colorMask{true, true, true, true}
}

// clearAccumulation clears the accumulation buffer, if the draw framebuffer has one.
func (c *Context) clearAccumulation(color [4]uint32) {
	if _, has := c.framebuffers.draw.drawableBuffer(accumulationPoint); has {
		var saved Override
		c.Save(&saved)
		c.drawToAccumulation()
		c.clearTargets(icd.AspectColor, everyDrawBuffer, icd.ClearValue{Color: color})
		c.Restore(&saved)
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

// accumulate is glAccum, with its value in each component of x.
func (c *Context) accumulate(operation gl.Enum, x matrix.Vector) {
	f := c.framebuffers.read
	size := f.imageAt(accumulationPoint)
	rect := rectangle{corners: matrix.Vector{0, 0, float32(size.width), float32(size.height)}, fragment: scaledFragment}
	rect.data.color, rect.data.texCoords[0] = opaqueWhite, x
	if operation != gl.ADD && operation != gl.MULT {
		point := pick(operation == gl.RETURN, accumulationPoint, f.readPoint())
		view := c.singleSampled(c.framebufferView(f, point, true))
		if view == nil {
			return
		}
		rect.pixels = rectanglePixels{source: glsl.ColorPixels, view: swizzled(view, f.imageAt(point).format.Swizzle()), placement: matrix.Vector{0, 0, 1, 1}}
	}
	var saved Override
	c.Save(&saved)
	defer c.Restore(&saved)
	c.bypassFragmentState()
	if operation != gl.RETURN {
		c.drawToAccumulation()
		source, destination := gl.Enum(gl.ONE), gl.Enum(gl.ONE)
		if operation == gl.MULT {
			source, destination = gl.DST_COLOR, gl.ZERO
		}
		c.blend.enabled[0] = operation != gl.LOAD
		c.blend.equations[0] = blendEquation{rgb: gl.FUNC_ADD, alpha: gl.FUNC_ADD}
		c.blend.functions[0] = blendFunction{sourceRGB: source, destinationRGB: destination, sourceAlpha: source, destinationAlpha: destination}
	}
	c.drawRectangle(&rect)
}
