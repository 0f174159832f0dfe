package model

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A AttachedImage describes the image at an attachment point. Its format is nil if there is none.
type AttachedImage struct {
	Format                         *format.Format
	Width, Height, Layers, Samples int
	fixedSampleLocations           bool
}

// DrawableBuffer returns which of its drawable's buffers a default framebuffer has at a point.
func (f *Framebuffer) DrawableBuffer(point AttachmentPoint) (int, bool) {
	switch {
	case f.Drawable == nil || point == NoAttachment:
		return 0, false
	case point == DepthAttachment:
		return DepthStencilBuffer, f.Drawable.Config.Depth > 0
	case point == StencilAttachment:
		return DepthStencilBuffer, f.Drawable.Config.Stencil > 0
	case point == AccumulationPoint:
		return AccumulationBuffer, f.Drawable.Config.Accumulation > 0
	}
	return int(point), point == FrontBuffer || point == BackBuffer && f.Drawable.Config.DoubleBuffered
}

// AccumulationPoint is the colour attachment by which glAccum reaches a default framebuffer's accumulation buffer.
const AccumulationPoint AttachmentPoint = AccumulationBuffer

// ImageAt describes what is attached at a point. Its Format is nil if nothing is, or the image is undefined.
func (f *Framebuffer) ImageAt(point AttachmentPoint) AttachedImage {
	if buffer, ok := f.DrawableBuffer(point); ok {
		d := f.Drawable
		d.Lock.Lock()
		defer d.Lock.Unlock()
		return AttachedImage{d.Buffers[buffer].Format, d.Width, d.Height, 1, d.Buffers[buffer].Samples, true}
	}
	if point == NoAttachment {
		return AttachedImage{}
	}
	switch a := &f.Attachments[point]; {
	case a.Renderbuffer != nil:
		r := a.Renderbuffer
		return AttachedImage{r.Format, r.Width, r.Height, 1, r.Samples, true}
	case a.Texture != nil:
		face := pick(a.Texture.Target == TextureCube, a.Layer, 0)
		image := a.Texture.Image(face, a.Level)
		s := AttachedImage{Format: image.Format, Samples: image.Samples, fixedSampleLocations: image.FixedSampleLocations || image.Samples == 0}
		s.Width, s.Height, s.Layers = a.Texture.Extent(face, a.Level)
		return s
	}
	return AttachedImage{}
}

// isComplete applies 9.4.1.
func (a *Attachment) isComplete(point AttachmentPoint, s AttachedImage) bool {
	if s.Format == nil || !s.Format.Renderable || s.Width == 0 || s.Height == 0 || a.Layer >= s.Layers {
		return false
	}
	if a.Layered && a.Texture.Target == TextureCube {
		for _, face := range a.Texture.ImagesOf(a.Level) {
			if !face.matches(&a.Texture.Image(0, a.Level).ImageLayout, TextureCube, 0) {
				return false
			}
		}
	}
	switch point {
	case DepthAttachment:
		return s.Format.HasDepth()
	case StencilAttachment:
		return s.Format.HasStencil()
	}
	return s.Format.IsColor()
}

// FramebufferStatus applies 9.4.2. For a complete framebuffer it also returns the size that its images have in common.
func (c *Context) FramebufferStatus(f *Framebuffer) (gl.Enum, AttachedImage) {
	if f.IsDefault() {
		return pick[gl.Enum](f.Drawable != nil, gl.FRAMEBUFFER_COMPLETE, gl.FRAMEBUFFER_UNDEFINED), f.ImageAt(f.FirstColorBuffer())
	}
	var whole AttachedImage
	var first, firstColor *Attachment
	status := gl.Enum(gl.FRAMEBUFFER_COMPLETE)
	for point := range AttachmentPoints {
		a := &f.Attachments[point]
		if a.isEmpty() {
			continue
		}
		s := f.ImageAt(point)
		if !a.isComplete(point, s) {
			return gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT, AttachedImage{}
		}
		if first == nil {
			first, whole = a, s
		}
		if firstColor == nil && point < DepthAttachment {
			firstColor = a
		}
		whole.Width, whole.Height, whole.Layers = min(whole.Width, s.Width), min(whole.Height, s.Height), pick(a.Layered, min(whole.Layers, s.Layers), 1)
		if s.Samples != whole.Samples || s.fixedSampleLocations != whole.fixedSampleLocations {
			status = gl.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
		} else if a.Layered != first.Layered || a.Layered && point < DepthAttachment && a.Texture.Target != firstColor.Texture.Target {
			status = gl.FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS
		}
	}
	depth, stencil := &f.Attachments[DepthAttachment], &f.Attachments[StencilAttachment]
	switch {
	case first == nil:
		return c.emptyStatus(&f.Empty)
	case status != gl.FRAMEBUFFER_COMPLETE:
		return status, AttachedImage{}
	case !depth.isEmpty() && !stencil.isEmpty() && *depth != *stencil:
		// Vulkan keeps depth and stencil in one image.
		return gl.FRAMEBUFFER_UNSUPPORTED, AttachedImage{}
	}
	return status, whole
}

// FirstColorBuffer is the buffer that gives a default framebuffer its size and samples.
func (f *Framebuffer) FirstColorBuffer() AttachmentPoint {
	return pick(f.DrawBuffers[0] == gl.ACCUM, AccumulationPoint, FrontBuffer)
}

func (c *Context) emptyStatus(e *EmptyFramebuffer) (gl.Enum, AttachedImage) {
	if e.width == 0 || e.height == 0 {
		return gl.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, AttachedImage{}
	}
	s := AttachedImage{Width: e.width, Height: e.height, Layers: max(e.layers, 1)}
	for count := 64; count > 1 && e.samples > 0; count /= 2 {
		if count >= e.samples && int(c.Limits.EmptyTargetSamples)&count != 0 {
			s.Samples = count
		}
	}
	return gl.FRAMEBUFFER_COMPLETE, s
}
