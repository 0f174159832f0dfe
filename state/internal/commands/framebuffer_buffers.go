package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// checkColorBuffer checks that a name is GL_NONE or stands for a buffer that the framebuffer can have.
func (c *Context) checkColorBuffer(f *model.Framebuffer, name gl.Enum) bool {
	possible := model.ColorBuffers(1)<<c.Limits.DrawBuffers - 1
	if f.IsDefault() {
		possible = model.BuffersNamed(pick[gl.Enum](f.Drawable != nil && !f.Drawable.Config.DoubleBuffered, gl.FRONT, gl.FRONT_AND_BACK))
	}
	switch {
	case name == gl.NONE:
		return true
	case !model.IsColorAttachment(name) && (name < gl.FRONT_LEFT || name > pick[gl.Enum](c.API.HasLegacy(), gl.AUX3, gl.FRONT_AND_BACK)):
		c.failEnum("buffer", name)
	case model.IsColorAttachment(name) == f.IsDefault() || model.BuffersNamed(name)&possible == 0:
		c.fail(gl.INVALID_OPERATION, "the framebuffer has no %v", name)
	default:
		return true
	}
	return false
}

func (c *Context) setDrawBuffer(f *model.Framebuffer, name gl.Enum) {
	if f != nil && c.checkColorBuffer(f, name) {
		set(c, &f.DrawBuffers, [model.MaxDrawBuffers]gl.Enum{name}, model.DirtyFramebuffer)
	}
}

func (c *Context) setDrawBuffers(f *model.Framebuffer, count int, list []gl.Enum) {
	if f == nil || !c.inRange("count", count, c.Limits.DrawBuffers+1) || !c.fits(len(list), count) {
		return
	}
	var chosen [model.MaxDrawBuffers]gl.Enum
	var used model.ColorBuffers
	for i, name := range list[:count] {
		switch {
		case name == gl.FRONT || name == gl.LEFT || name == gl.RIGHT || name == gl.FRONT_AND_BACK:
			c.failEnum("single buffer", name)
			return
		case name == gl.BACK && count > 1:
			c.fail(gl.INVALID_OPERATION, "GL_BACK must be the only buffer")
			return
		case name == gl.BACK && f.Drawable != nil && !f.Drawable.Config.DoubleBuffered:
			name = gl.FRONT_LEFT
		case !c.checkColorBuffer(f, name):
			return
		case used&model.BuffersNamed(name) != 0:
			c.fail(gl.INVALID_OPERATION, "%v is named twice", name)
			return
		}
		chosen[i], used = name, used|model.BuffersNamed(name)
	}
	set(c, &f.DrawBuffers, chosen, model.DirtyFramebuffer)
}

func (c *Context) setReadBuffer(f *model.Framebuffer, name gl.Enum) {
	if f != nil && c.checkColorBuffer(f, name) {
		f.ReadBuffer = name
	}
}

func (c *Context) glDrawBuffer(name gl.Enum) { c.setDrawBuffer(c.Framebuffers.Draw, name) }
func (c *Context) glReadBuffer(name gl.Enum) { c.setReadBuffer(c.Framebuffers.Read, name) }

func (c *Context) glDrawBuffers(count int, list []gl.Enum) {
	c.setDrawBuffers(c.Framebuffers.Draw, count, list)
}

func (c *Context) glNamedFramebufferDrawBuffer(framebuffer gl.Name, name gl.Enum) {
	c.setDrawBuffer(c.namedFramebuffer(framebuffer), name)
}

func (c *Context) glNamedFramebufferDrawBuffers(framebuffer gl.Name, count int, list []gl.Enum) {
	c.setDrawBuffers(c.namedFramebuffer(framebuffer), count, list)
}

func (c *Context) glNamedFramebufferReadBuffer(framebuffer gl.Name, name gl.Enum) {
	c.setReadBuffer(c.namedReadFramebuffer(framebuffer), name)
}
