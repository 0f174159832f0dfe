package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initFramebuffers() {
	frames := &c.Framebuffers
	frames.Names = pick(c.API.HasLegacy(), &c.Share.Framebuffers, &model.Names[model.Framebuffer]{})
	frames.Draw, frames.Read = model.Retain(&frames.WindowDraw), model.Retain(&frames.WindowRead)
	c.clearValues.depth = 1
	c.PixelZoom = [2]float32{1, 1}
}

func (c *Context) releaseFramebuffers() {
	c.glBindFramebufferEXT(gl.FRAMEBUFFER, 0)
	if !c.API.HasLegacy() {
		for f := range c.Framebuffers.Names.All() {
			model.Release(f)
		}
	}
	model.Assign(&c.Framebuffers.Renderbuffer, nil)
}

func (c *Context) releaseSharedFramebuffers() {
	for f := range c.Share.Framebuffers.All() {
		model.Release(f)
	}
	for r := range c.Share.Renderbuffers.All() {
		model.Release(r)
	}
}

// framebufferObject finds a GL_FRAMEBUFFER or GL_RENDERBUFFER for labels, or returns nil with no error.
func (c *Context) framebufferObject(identifier gl.Enum, name gl.Name) *model.Object {
	if identifier == gl.RENDERBUFFER {
		return headerOf(c.Share.Renderbuffers.Get(name))
	}
	return headerOf(c.Framebuffers.Names.Get(name))
}

func newFramebuffer(name gl.Name) *model.Framebuffer {
	return model.Retain(&model.Framebuffer{
		Object: model.Object{Name: name}, DrawBuffers: [model.MaxDrawBuffers]gl.Enum{gl.COLOR_ATTACHMENT0}, ReadBuffer: gl.COLOR_ATTACHMENT0,
	})
}

func (c *Context) glGenFramebuffers(count int, out []gl.Name) {
	generateNames(c, c.Framebuffers.Names, count, out, nil)
}

func (c *Context) glCreateFramebuffers(count int, out []gl.Name) {
	generateNames(c, c.Framebuffers.Names, count, out, newFramebuffer)
}

func (c *Context) glIsFramebuffer(name gl.Name) bool { return c.Framebuffers.Names.Get(name) != nil }

func (c *Context) glDeleteFramebuffers(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		f := c.Framebuffers.Names.Remove(name)
		if f == nil {
			continue
		}
		if f == c.Framebuffers.Draw {
			c.glBindFramebufferEXT(gl.DRAW_FRAMEBUFFER, 0)
		}
		if f == c.Framebuffers.Read {
			c.glBindFramebufferEXT(gl.READ_FRAMEBUFFER, 0)
		}
		f.Deleted = true
		model.Release(f)
	}
}

func (c *Context) glBindFramebuffer(target gl.Enum, name gl.Name) {
	if name != 0 && !c.API.HasLegacy() && !c.Framebuffers.Names.Used(name) {
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenFramebuffers", name)
		return
	}
	c.glBindFramebufferEXT(target, name)
}

func (c *Context) glBindFramebufferEXT(target gl.Enum, name gl.Name) {
	if c.boundFramebuffer(target) == nil {
		return
	}
	frames := &c.Framebuffers
	draw, read := &frames.WindowDraw, &frames.WindowRead
	if name != 0 {
		if draw = frames.Names.Get(name); draw == nil {
			draw = newFramebuffer(name)
			frames.Names.Set(name, draw)
		}
		read = draw
	}
	if target != gl.READ_FRAMEBUFFER && draw != frames.Draw {
		model.Assign(&frames.Draw, draw)
		c.Dirty |= model.DirtyFramebuffer
	}
	if target != gl.DRAW_FRAMEBUFFER {
		model.Assign(&frames.Read, read)
	}
}

// boundFramebuffer returns the framebuffer of a target, or raises an error and returns nil.
func (c *Context) boundFramebuffer(target gl.Enum) *model.Framebuffer {
	switch target {
	case gl.FRAMEBUFFER, gl.DRAW_FRAMEBUFFER:
		return c.Framebuffers.Draw
	case gl.READ_FRAMEBUFFER:
		return c.Framebuffers.Read
	}
	c.failEnum("target", target)
	return nil
}

// namedFramebuffer is boundFramebuffer for direct state access, where zero is the default draw framebuffer.
func (c *Context) namedFramebuffer(name gl.Name) *model.Framebuffer {
	if name == 0 {
		return &c.Framebuffers.WindowDraw
	}
	f := c.Framebuffers.Names.Get(name)
	if f == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a framebuffer", name)
	}
	return f
}

func (c *Context) namedReadFramebuffer(name gl.Name) *model.Framebuffer {
	if name == 0 {
		return &c.Framebuffers.WindowRead
	}
	return c.namedFramebuffer(name)
}

// isObject reports whether f is a framebuffer object, and raises an error if it is a default framebuffer.
func (c *Context) isObject(f *model.Framebuffer) bool {
	if f != nil && f.IsDefault() {
		c.fail(gl.INVALID_OPERATION, "the default framebuffer cannot be used here")
	}
	return f != nil && !f.IsDefault()
}
