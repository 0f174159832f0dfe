package render

import (
	"cmp"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// EveryDrawBuffer stands for all of them in a clear.
const EveryDrawBuffer = -1

// ClearTargets clears the aspects of the draw framebuffer as the masks and the scissor allow.
func (r *Renderer) ClearTargets(aspects icd.Aspect, buffer int, to icd.ClearValue) {
	t := r.CurrentTargets()
	clear := icd.Clear{Value: to, Scissored: r.Scissor.Enabled[0], Scissor: r.Scissor.Boxes[0].Rect()}
	for i := 0; aspects&icd.AspectColor != 0 && i < t.Shape.colors; i++ {
		if buffer == EveryDrawBuffer || buffer == t.drawBuffers[i] {
			clear.Color[i] = writtenChannels(t.Formats[i], r.Blend.Masks[t.drawBuffers[i]].Channels())
		}
	}
	clear.Depth = aspects&icd.AspectDepth != 0 && r.Depth.Write && t.Depth != nil
	if aspects&icd.AspectStencil != 0 && t.Stencil != nil {
		clear.StencilMask = uint8(r.Stencil.Faces[0].WriteMask)
	}
	r.encoder.Clear(clear)
	r.clearSurplusLayers(clear)
}

// clearSurplusLayers reaches the layers that an attachment has beyond the others', which only a clear does (9.8).
func (r *Renderer) clearSurplusLayers(clear icd.Clear) {
	t := &r.targets
	clearAlone := func(view *icd.View, alone icd.Targets) {
		if view != nil && view.Desc().Layers > t.Layers {
			alone.Width, alone.Height, alone.Layers = t.Width, t.Height, view.Desc().Layers
			r.encoder.SetTargets(&alone)
			r.encoder.Clear(clear)
			r.encoder.SetTargets(&t.Targets)
		}
	}
	for i, view := range t.Color {
		var alone icd.Targets
		alone.Color[i] = view
		clearAlone(view, alone)
	}
	clearAlone(cmp.Or(t.Depth, t.Stencil), icd.Targets{Depth: t.Depth, Stencil: t.Stencil})
}

// InvalidateImage lets the contents at a point of a complete framebuffer go, if the area covers them.
func (r *Renderer) InvalidateImage(f *model.Framebuffer, point model.AttachmentPoint, area icd.Rect) {
	image := f.ImageAt(point)
	if image.Format == nil || area.X > 0 || area.Y > 0 || area.X+area.Width < image.Width || area.Y+area.Height < image.Height {
		return
	}
	aspect := pick(point == model.DepthAttachment, icd.AspectDepth, icd.AspectStencil)
	if point < model.DepthAttachment {
		aspect = icd.AspectColor
	}
	r.encoder.Invalidate(r.FramebufferView(f, point, true), aspect)
}
