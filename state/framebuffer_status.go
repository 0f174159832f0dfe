package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A attachedImage describes the image at an attachment point. Its format is nil if there is none.
type attachedImage struct {
	format                         *format.Format
	width, height, layers, samples int
	fixedSampleLocations           bool
}

// drawableBuffer returns which of its drawable's buffers a default framebuffer has at a point.
func (f *framebuffer) drawableBuffer(point attachmentPoint) (int, bool) {
	switch {
	case f.drawable == nil || point == noAttachment:
		return 0, false
	case point == depthAttachment:
		return depthStencilBuffer, f.drawable.config.Depth > 0
	case point == stencilAttachment:
		return depthStencilBuffer, f.drawable.config.Stencil > 0
	case point == accumulationPoint:
		return accumulationBuffer, f.drawable.config.Accumulation > 0
	}
	return int(point), point == frontBuffer || point == backBuffer && f.drawable.config.DoubleBuffered
}

// accumulationPoint is the colour attachment by which glAccum reaches a default framebuffer's accumulation buffer.
const accumulationPoint attachmentPoint = accumulationBuffer

func (f *framebuffer) imageAt(point attachmentPoint) attachedImage {
	if buffer, ok := f.drawableBuffer(point); ok {
		d := f.drawable
		d.lock.Lock()
		defer d.lock.Unlock()
		return attachedImage{d.buffers[buffer].format, d.width, d.height, 1, d.buffers[buffer].samples, true}
	}
	if point == noAttachment {
		return attachedImage{}
	}
	switch a := &f.attachments[point]; {
	case a.renderbuffer != nil:
		r := a.renderbuffer
		return attachedImage{r.format, r.width, r.height, 1, r.samples, true}
	case a.texture != nil:
		face := pick(a.texture.target == textureCube, a.layer, 0)
		image := a.texture.image(face, a.level)
		s := attachedImage{format: image.format, samples: image.samples, fixedSampleLocations: image.fixedSampleLocations || image.samples == 0}
		s.width, s.height, s.layers = a.texture.extent(face, a.level)
		return s
	}
	return attachedImage{}
}

func viewOfImage(image *icd.Image, f *format.Format, linear bool) *icd.View {
	if image == nil {
		return nil
	}
	return image.View(icd.ViewDesc{Shape: icd.Shape2D, Format: pick(linear, f.LinearTexel(), f.Texel)})
}

// framebufferView returns the image at a point of a complete framebuffer, or nil. A linear view has no sRGB conversion.
func (c *Context) framebufferView(f *framebuffer, point attachmentPoint, linear bool) *icd.View {
	if buffer, ok := f.drawableBuffer(point); ok {
		return c.drawableView(f.drawable, buffer, linear)
	}
	if point == noAttachment {
		return nil
	}
	switch a := &f.attachments[point]; {
	case a.renderbuffer != nil:
		return viewOfImage(a.renderbuffer.image, a.renderbuffer.format, linear)
	case a.texture != nil:
		return c.attachmentView(a.texture, a.level, a.layer, a.layered, linear)
	}
	return nil
}

// isComplete applies 9.4.1.
func (a *attachment) isComplete(point attachmentPoint, s attachedImage) bool {
	if s.format == nil || !s.format.Renderable || s.width == 0 || s.height == 0 || a.layer >= s.layers {
		return false
	}
	if a.layered && a.texture.target == textureCube {
		for _, face := range a.texture.imagesOf(a.level) {
			if !face.matches(&a.texture.image(0, a.level).imageLayout, textureCube, 0) {
				return false
			}
		}
	}
	switch point {
	case depthAttachment:
		return s.format.HasDepth()
	case stencilAttachment:
		return s.format.HasStencil()
	}
	return s.format.IsColor()
}

// framebufferStatus applies 9.4.2. For a complete framebuffer it also returns the size that its images have in common.
func (c *Context) framebufferStatus(f *framebuffer) (gl.Enum, attachedImage) {
	if f.isDefault() {
		return pick[gl.Enum](f.drawable != nil, gl.FRAMEBUFFER_COMPLETE, gl.FRAMEBUFFER_UNDEFINED), f.imageAt(f.firstColorBuffer())
	}
	var whole attachedImage
	var first, firstColor *attachment
	status := gl.Enum(gl.FRAMEBUFFER_COMPLETE)
	for point := range attachmentPoints {
		a := &f.attachments[point]
		if a.isEmpty() {
			continue
		}
		s := f.imageAt(point)
		if !a.isComplete(point, s) {
			return gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT, attachedImage{}
		}
		if first == nil {
			first, whole = a, s
		}
		if firstColor == nil && point < depthAttachment {
			firstColor = a
		}
		whole.width, whole.height, whole.layers = min(whole.width, s.width), min(whole.height, s.height), pick(a.layered, min(whole.layers, s.layers), 1)
		if s.samples != whole.samples || s.fixedSampleLocations != whole.fixedSampleLocations {
			status = gl.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
		} else if a.layered != first.layered || a.layered && point < depthAttachment && a.texture.target != firstColor.texture.target {
			status = gl.FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS
		}
	}
	depth, stencil := &f.attachments[depthAttachment], &f.attachments[stencilAttachment]
	switch {
	case first == nil:
		return c.emptyStatus(&f.empty)
	case status != gl.FRAMEBUFFER_COMPLETE:
		return status, attachedImage{}
	case !depth.isEmpty() && !stencil.isEmpty() && *depth != *stencil:
		// Vulkan keeps depth and stencil in one image.
		return gl.FRAMEBUFFER_UNSUPPORTED, attachedImage{}
	}
	return status, whole
}

// firstColorBuffer is the buffer that gives a default framebuffer its size and samples.
func (f *framebuffer) firstColorBuffer() attachmentPoint {
	return pick(f.drawBuffers[0] == gl.ACCUM, accumulationPoint, frontBuffer)
}

func (c *Context) emptyStatus(e *emptyFramebuffer) (gl.Enum, attachedImage) {
	if e.width == 0 || e.height == 0 {
		return gl.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, attachedImage{}
	}
	s := attachedImage{width: e.width, height: e.height, layers: max(e.layers, 1)}
	for count := 64; count > 1 && e.samples > 0; count /= 2 {
		if count >= e.samples && int(c.limits.EmptyTargetSamples)&count != 0 {
			s.samples = count
		}
	}
	return gl.FRAMEBUFFER_COMPLETE, s
}

// completeSize returns a framebuffer's size, or raises the error for one that is not complete.
func (c *Context) completeSize(f *framebuffer) (attachedImage, bool) {
	if f == nil {
		return attachedImage{}, false
	}
	status, whole := c.framebufferStatus(f)
	return whole, c.isComplete(status)
}

func (c *Context) isComplete(status gl.Enum) bool {
	if status != gl.FRAMEBUFFER_COMPLETE {
		c.fail(gl.INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is not complete: %v", status)
	}
	return status == gl.FRAMEBUFFER_COMPLETE
}

func (c *Context) checkStatus(f *framebuffer) gl.Enum {
	if f == nil {
		return 0
	}
	status, _ := c.framebufferStatus(f)
	return status
}

func (c *Context) glCheckFramebufferStatus(target gl.Enum) gl.Enum {
	return c.checkStatus(c.boundFramebuffer(target))
}

func (c *Context) glCheckNamedFramebufferStatus(name gl.Name, target gl.Enum) gl.Enum {
	switch {
	case c.boundFramebuffer(target) == nil:
		return 0
	case target == gl.READ_FRAMEBUFFER:
		return c.checkStatus(c.namedReadFramebuffer(name))
	}
	return c.checkStatus(c.namedFramebuffer(name))
}
