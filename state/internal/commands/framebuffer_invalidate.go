package commands

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// wholeFramebuffer is the area of the commands that name none.
var wholeFramebuffer = icd.Rect{Width: math.MaxInt32, Height: math.MaxInt32}

// invalidate lets the contents of an area of some buffers go (17.4.4).
func (c *Context) invalidate(f *model.Framebuffer, count int, buffers []gl.Enum, area icd.Rect) {
	if f == nil || !c.checkCount("count", count) || !c.checkCount("width", area.Width) || !c.checkCount("height", area.Height) || !c.fits(len(buffers), count) {
		return
	}
	var named [model.AttachmentPoints]bool
	for _, buffer := range buffers[:count] {
		first, end, ok := c.invalidatedPoints(f, buffer)
		if !ok {
			return
		}
		for point := first; point < end; point++ {
			named[point] = true
		}
	}
	if status, _ := c.FramebufferStatus(f); status != gl.FRAMEBUFFER_COMPLETE {
		return
	}
	for point := range model.AttachmentPoints {
		if named[point] {
			c.InvalidateImage(f, point, area)
		}
	}
}

// invalidatedPoints leaves out the buffers of a window that may be on the screen.
func (c *Context) invalidatedPoints(f *model.Framebuffer, buffer gl.Enum) (first, end model.AttachmentPoint, ok bool) {
	switch {
	case !f.IsDefault():
		first, end = c.attachmentPointsOf(buffer)
		return first, end, first < end
	case buffer == gl.DEPTH:
		return model.DepthAttachment, model.DepthAttachment + 1, true
	case buffer == gl.STENCIL:
		return model.StencilAttachment, model.StencilAttachment + 1, true
	case buffer == gl.COLOR, buffer == gl.BACK_LEFT:
		return model.BackBuffer, model.BackBuffer + 1, true
	case buffer >= gl.FRONT_LEFT && buffer <= gl.BACK_RIGHT, c.API.HasLegacy() && (buffer == gl.ACCUM || buffer >= gl.AUX0 && buffer <= gl.AUX3):
		return 0, 0, true
	}
	c.failEnum("buffer", buffer)
	return 0, 0, false
}

func (c *Context) glInvalidateFramebuffer(target gl.Enum, count int, buffers []gl.Enum) {
	c.invalidate(c.boundFramebuffer(target), count, buffers, wholeFramebuffer)
}

func (c *Context) glInvalidateSubFramebuffer(target gl.Enum, count int, buffers []gl.Enum, x, y, width, height int) {
	c.invalidate(c.boundFramebuffer(target), count, buffers, icd.Rect{X: x, Y: y, Width: width, Height: height})
}

func (c *Context) glInvalidateNamedFramebufferData(name gl.Name, count int, buffers []gl.Enum) {
	c.invalidate(c.namedFramebuffer(name), count, buffers, wholeFramebuffer)
}

func (c *Context) glInvalidateNamedFramebufferSubData(name gl.Name, count int, buffers []gl.Enum, x, y, width, height int) {
	c.invalidate(c.namedFramebuffer(name), count, buffers, icd.Rect{X: x, Y: y, Width: width, Height: height})
}
