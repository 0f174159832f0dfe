package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Copying between framebuffers (18.3.2).

// A BlitCall is a glBlitFramebuffer that has passed its checks.
type BlitCall struct {
	Read, Draw *model.Framebuffer
	From, To   icd.Corners
	Mask       gl.Bitfield
	Filter     gl.Enum
}

// EachPair calls f with the buffers that are copied. One that either framebuffer lacks is left out.
func (b *BlitCall) EachPair(f func(from, to model.AttachmentPoint)) {
	pair := func(bit gl.Bitfield, from, to model.AttachmentPoint) {
		if b.Mask&bit != 0 && b.Read.ImageAt(from).Format != nil && b.Draw.ImageAt(to).Format != nil {
			f(from, to)
		}
	}
	for _, name := range b.Draw.DrawBuffers {
		for point := range model.BuffersNamed(name).All() {
			pair(gl.COLOR_BUFFER_BIT, b.Read.ReadPoint(), point)
		}
	}
	pair(gl.DEPTH_BUFFER_BIT, model.DepthAttachment, model.DepthAttachment)
	pair(gl.STENCIL_BUFFER_BIT, model.StencilAttachment, model.StencilAttachment)
}

// RenderBlit copies between two complete framebuffers whose formats agree.
func (r *Renderer) RenderBlit(b *BlitCall) {
	b.EachPair(func(from, to model.AttachmentPoint) {
		source, target := r.FramebufferView(b.Read, from, !r.Framebuffers.SRGB), r.FramebufferView(b.Draw, to, !r.Framebuffers.SRGB)
		if source == nil || target == nil {
			return
		}
		aspect := pick(to == model.DepthAttachment, icd.AspectDepth, icd.AspectStencil)
		if to < model.DepthAttachment {
			aspect, source = icd.AspectColor, withChannelsFor(source, b.Read.ImageAt(from).Format, b.Draw.ImageAt(to).Format)
		}
		r.encoder.Blit(icd.Blit{
			Src: source, Dst: target, From: b.From, To: b.To, Aspect: aspect, Linear: b.Filter == gl.LINEAR,
			Scissored: r.Scissor.Enabled[0], Scissor: r.Scissor.Boxes[0].Rect(), Conditional: true,
		})
		if b.Draw.IsDefault() && to == model.FrontBuffer {
			b.Draw.Drawable.FrontChanged.Store(true)
		}
	})
}

// withChannelsFor returns a view of a buffer that shows what a texture of its format would, if the target keeps
// any channel that the buffer lacks.
func withChannelsFor(view *icd.View, source, target *format.Format) *icd.View {
	if target.Channels()&^source.Channels() == 0 {
		return view
	}
	return swizzled(view, source.Swizzle())
}

func swizzled(view *icd.View, swizzle icd.Swizzle) *icd.View {
	desc := view.Desc()
	desc.Swizzle = swizzle
	return view.Image().View(desc)
}
