package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// The accumulation buffer (17.4.5) is a floating-point colour buffer, and its operations are blending.

// drawToAccumulation makes the accumulation buffer the only one that is drawn to, unmasked, under an Override.
func (r *Renderer) drawToAccumulation() {
	r.OverrideDrawBuffer(gl.ACCUM)
	r.Blend.Masks[0] = model.ColorMask{true, true, true, true}
}

// ClearAccumulation clears the accumulation buffer, if the draw framebuffer has one.
func (r *Renderer) ClearAccumulation(color [4]uint32) {
	if _, has := r.Framebuffers.Draw.DrawableBuffer(model.AccumulationPoint); has {
		var saved model.Override
		r.Save(&saved)
		r.drawToAccumulation()
		r.ClearTargets(icd.AspectColor, EveryDrawBuffer, icd.ClearValue{Color: color})
		r.Restore(&saved)
	}
}

// Accumulate is glAccum, with its value in each component of x.
func (r *Renderer) Accumulate(operation gl.Enum, x matrix.Vector) {
	f := r.Framebuffers.Read
	size := f.ImageAt(model.AccumulationPoint)
	rect := rectangle{corners: matrix.Vector{0, 0, float32(size.Width), float32(size.Height)}, fragment: scaledFragment}
	rect.data.Color, rect.data.TexCoords[0] = model.OpaqueWhite, x
	if operation != gl.ADD && operation != gl.MULT {
		point := pick(operation == gl.RETURN, model.AccumulationPoint, f.ReadPoint())
		view := r.SingleSampled(r.FramebufferView(f, point, true), icd.Rect{Width: size.Width, Height: size.Height})
		if view == nil {
			return
		}
		rect.pixels = rectanglePixels{source: glsl.ColorPixels, view: swizzled(view, f.ImageAt(point).Format.Swizzle()), placement: matrix.Vector{0, 0, 1, 1}}
	}
	var saved model.Override
	r.Save(&saved)
	defer r.Restore(&saved)
	r.bypassFragmentState()
	if operation != gl.RETURN {
		r.drawToAccumulation()
		source, destination := gl.Enum(gl.ONE), gl.Enum(gl.ONE)
		if operation == gl.MULT {
			source, destination = gl.DST_COLOR, gl.ZERO
		}
		r.Blend.Enabled[0] = operation != gl.LOAD
		r.Blend.Equations[0] = model.BlendEquation{RGB: gl.FUNC_ADD, Alpha: gl.FUNC_ADD}
		r.Blend.Functions[0] = model.BlendFunction{SourceRGB: source, DestinationRGB: destination, SourceAlpha: source, DestinationAlpha: destination}
	}
	r.drawRectangle(&rect)
}
