package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

func (c *Context) glBlitFramebuffer(x0, y0, x1, y1, toX0, toY0, toX1, toY1 int, mask gl.Bitfield, filter gl.Enum) {
	c.blit(render.BlitCall{
		Read: c.Framebuffers.Read, Draw: c.Framebuffers.Draw,
		From: icd.Corners{X0: x0, Y0: y0, X1: x1, Y1: y1}, To: icd.Corners{X0: toX0, Y0: toY0, X1: toX1, Y1: toY1}, Mask: mask, Filter: filter,
	})
}

func (c *Context) glBlitNamedFramebuffer(read, draw gl.Name, x0, y0, x1, y1, toX0, toY0, toX1, toY1 int, mask gl.Bitfield, filter gl.Enum) {
	c.blit(render.BlitCall{
		Read: c.namedReadFramebuffer(read), Draw: c.namedFramebuffer(draw),
		From: icd.Corners{X0: x0, Y0: y0, X1: x1, Y1: y1}, To: icd.Corners{X0: toX0, Y0: toY0, X1: toX1, Y1: toY1}, Mask: mask, Filter: filter,
	})
}

func sameExtent(a, b icd.Corners) bool {
	span := func(from, to int) int { return max(from, to) - min(from, to) }
	return span(a.X0, a.X1) == span(b.X0, b.X1) && span(a.Y0, a.Y1) == span(b.Y0, b.Y1)
}

func (c *Context) checkBlit(b *render.BlitCall) bool {
	read, ok := c.completeSize(b.Read)
	if !ok {
		return false
	}
	switch draw, ok := c.completeSize(b.Draw); {
	case !ok:
	case b.Filter != gl.NEAREST && b.Filter != gl.LINEAR:
		c.failEnum("filter", b.Filter)
	case b.Mask&^allBufferBits != 0:
		c.fail(gl.INVALID_VALUE, "the mask %#x has unknown bits", b.Mask)
	case b.Filter == gl.LINEAR && b.Mask&^gl.COLOR_BUFFER_BIT != 0:
		c.fail(gl.INVALID_OPERATION, "depth and stencil cannot be filtered")
	case read.Samples > 0 && draw.Samples > 0 && read.Samples != draw.Samples:
		c.fail(gl.INVALID_OPERATION, "the framebuffers have %d and %d samples", read.Samples, draw.Samples)
	case read.Samples+draw.Samples > 0 && !sameExtent(b.From, b.To):
		c.fail(gl.INVALID_OPERATION, "a multisampled copy cannot be scaled")
	default:
		ok = true
		b.EachPair(func(from, to model.AttachmentPoint) { ok = ok && c.checkBlitFormats(b, from, to) })
		return ok
	}
	return false
}

func (c *Context) checkBlitFormats(b *render.BlitCall, from, to model.AttachmentPoint) bool {
	source, target := b.Read.ImageAt(from).Format, b.Draw.ImageAt(to).Format
	depthsDiffer := source.HasDepth() && target.HasDepth() && (source.Bits().Depth != target.Bits().Depth || source.Numeric != target.Numeric)
	switch {
	case depthsDiffer || (source.Integer() || target.Integer()) && source.Numeric != target.Numeric:
		c.fail(gl.INVALID_OPERATION, "%v cannot be copied to %v", source.Enum, target.Enum)
	case source.Integer() && b.Filter == gl.LINEAR:
		c.fail(gl.INVALID_OPERATION, "integers cannot be filtered")
	default:
		return true
	}
	return false
}

func (c *Context) blit(b render.BlitCall) {
	if c.checkBlit(&b) {
		c.RenderBlit(&b)
	}
}
