package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// invalidate only checks its arguments: keeping the contents is always allowed (17.4.4).
func (c *Context) invalidate(f *model.Framebuffer, count int, buffers []gl.Enum, width, height int) {
	if f == nil || !c.checkCount("count", count) || !c.checkCount("width", width) || !c.checkCount("height", height) || !c.fits(len(buffers), count) {
		return
	}
	for _, buffer := range buffers[:count] {
		switch {
		case !f.IsDefault():
			c.attachmentPointsOf(buffer)
		case buffer >= gl.COLOR && buffer <= gl.STENCIL, buffer >= gl.FRONT_LEFT && buffer <= gl.BACK_RIGHT:
		case !c.API.HasLegacy() || buffer != gl.ACCUM && (buffer < gl.AUX0 || buffer > gl.AUX3):
			c.failEnum("buffer", buffer)
		}
	}
}

func (c *Context) glInvalidateFramebuffer(target gl.Enum, count int, buffers []gl.Enum) {
	c.invalidate(c.boundFramebuffer(target), count, buffers, 0, 0)
}

func (c *Context) glInvalidateSubFramebuffer(target gl.Enum, count int, buffers []gl.Enum, _, _, width, height int) {
	c.invalidate(c.boundFramebuffer(target), count, buffers, width, height)
}

func (c *Context) glInvalidateNamedFramebufferData(name gl.Name, count int, buffers []gl.Enum) {
	c.invalidate(c.namedFramebuffer(name), count, buffers, 0, 0)
}

func (c *Context) glInvalidateNamedFramebufferSubData(name gl.Name, count int, buffers []gl.Enum, _, _, width, height int) {
	c.invalidate(c.namedFramebuffer(name), count, buffers, width, height)
}
