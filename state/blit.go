package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// Copying between framebuffers (18.3.2).

type blitCall struct {
	read, draw *framebuffer
	from, to   icd.Corners
	mask       gl.Bitfield
	filter     gl.Enum
}

func (c *Context) glBlitFramebuffer(x0, y0, x1, y1, toX0, toY0, toX1, toY1 int, mask gl.Bitfield, filter gl.Enum) {
	c.blit(blitCall{
		c.framebuffers.read, c.framebuffers.draw,
		icd.Corners{X0: x0, Y0: y0, X1: x1, Y1: y1}, icd.Corners{X0: toX0, Y0: toY0, X1: toX1, Y1: toY1}, mask, filter,
	})
}

func (c *Context) glBlitNamedFramebuffer(read, draw gl.Name, x0, y0, x1, y1, toX0, toY0, toX1, toY1 int, mask gl.Bitfield, filter gl.Enum) {
	c.blit(blitCall{
		c.namedReadFramebuffer(read), c.namedFramebuffer(draw),
		icd.Corners{X0: x0, Y0: y0, X1: x1, Y1: y1}, icd.Corners{X0: toX0, Y0: toY0, X1: toX1, Y1: toY1}, mask, filter,
	})
}

func sameExtent(a, b icd.Corners) bool {
	span := func(from, to int) int { return max(from, to) - min(from, to) }
	return span(a.X0, a.X1) == span(b.X0, b.X1) && span(a.Y0, a.Y1) == span(b.Y0, b.Y1)
}

func (c *Context) checkBlit(b *blitCall) bool {
	read, ok := c.completeSize(b.read)
	if !ok {
		return false
	}
	switch draw, ok := c.completeSize(b.draw); {
	case !ok:
	case b.filter != gl.NEAREST && b.filter != gl.LINEAR:
		c.failEnum("filter", b.filter)
	case b.mask&^allBufferBits != 0:
		c.fail(gl.INVALID_VALUE, "the mask %#x has unknown bits", b.mask)
	case b.filter == gl.LINEAR && b.mask&^gl.COLOR_BUFFER_BIT != 0:
		c.fail(gl.INVALID_OPERATION, "depth and stencil cannot be filtered")
	case read.samples > 0 && draw.samples > 0 && read.samples != draw.samples:
		c.fail(gl.INVALID_OPERATION, "the framebuffers have %d and %d samples", read.samples, draw.samples)
	case read.samples+draw.samples > 0 && !sameExtent(b.from, b.to):
		c.fail(gl.INVALID_OPERATION, "a multisampled copy cannot be scaled")
	default:
		ok = true
		b.eachPair(func(from, to attachmentPoint) { ok = ok && c.checkBlitFormats(b, from, to) })
		return ok
	}
	return false
}

// eachPair calls f with the buffers that are copied. One that either framebuffer lacks is left out.
func (b *blitCall) eachPair(f func(from, to attachmentPoint)) {
	pair := func(bit gl.Bitfield, from, to attachmentPoint) {
		if b.mask&bit != 0 && b.read.imageAt(from).format != nil && b.draw.imageAt(to).format != nil {
			f(from, to)
		}
	}
	for _, name := range b.draw.drawBuffers {
		for point := range buffersNamed(name).all() {
			pair(gl.COLOR_BUFFER_BIT, b.read.readPoint(), point)
		}
	}
	pair(gl.DEPTH_BUFFER_BIT, depthAttachment, depthAttachment)
	pair(gl.STENCIL_BUFFER_BIT, stencilAttachment, stencilAttachment)
}

func (c *Context) checkBlitFormats(b *blitCall, from, to attachmentPoint) bool {
	source, target := b.read.imageAt(from).format, b.draw.imageAt(to).format
	depthsDiffer := source.HasDepth() && target.HasDepth() && (source.Bits().Depth != target.Bits().Depth || source.Numeric != target.Numeric)
	switch {
	case depthsDiffer || (source.Integer() || target.Integer()) && source.Numeric != target.Numeric:
		c.fail(gl.INVALID_OPERATION, "%v cannot be copied to %v", source.Enum, target.Enum)
	case source.Integer() && b.filter == gl.LINEAR:
		c.fail(gl.INVALID_OPERATION, "integers cannot be filtered")
	default:
		return true
	}
	return false
}

func (c *Context) blit(b blitCall) {
	if c.checkBlit(&b) {
		c.renderBlit(&b)
	}
}

// renderBlit copies between two complete framebuffers whose formats agree.
func (c *Context) renderBlit(b *blitCall) {
	b.eachPair(func(from, to attachmentPoint) {
		source, target := c.framebufferView(b.read, from, !c.framebuffers.srgb), c.framebufferView(b.draw, to, !c.framebuffers.srgb)
		if source == nil || target == nil {
			return
		}
		aspect := pick(to == depthAttachment, icd.AspectDepth, icd.AspectStencil)
		if to < depthAttachment {
			aspect, source = icd.AspectColor, withChannelsFor(source, b.read.imageAt(from).format, b.draw.imageAt(to).format)
		}
		c.encoder.Blit(icd.Blit{
			Src: source, Dst: target, From: b.from, To: b.to, Aspect: aspect, Linear: b.filter == gl.LINEAR,
			Scissored: c.scissor.enabled[0], Scissor: c.scissor.boxes[0].rect(), Conditional: true,
		})
		if b.draw.isDefault() && to == frontBuffer {
			b.draw.drawable.frontChanged.Store(true)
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
