package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
)

// A framebuffer is a framebuffer object (chapter 9), or with name zero a default framebuffer.
type framebuffer struct {
	object
	// drawable gives a default framebuffer its images. Without one it is undefined.
	drawable    *Drawable
	attachments [attachmentPoints]attachment
	drawBuffers [maxDrawBuffers]gl.Enum
	readBuffer  gl.Enum
	// empty is the size that the framebuffer has when nothing is attached.
	empty emptyFramebuffer
}

func (f *framebuffer) isDefault() bool { return f.name == 0 }

type framebufferState struct {
	// names are the share group's in the compatibility profile, as EXT_framebuffer_object has it, and else the context's.
	names      *names[framebuffer]
	draw, read *framebuffer
	// windowDraw and windowRead are the default framebuffer, whose two roles may have different drawables.
	windowDraw, windowRead framebuffer
	everBound              bool
	renderbuffer           *renderbuffer
	srgb                   bool
}

func (c *Context) initFramebuffers() {
	frames := &c.framebuffers
	frames.names = pick(c.api.HasLegacy(), &c.share.framebuffers, &names[framebuffer]{})
	frames.draw, frames.read = retain(&frames.windowDraw), retain(&frames.windowRead)
	c.clearValues.depth = 1
	c.pixelZoom = [2]float32{1, 1}
}

func (c *Context) releaseFramebuffers() {
	c.glBindFramebufferEXT(gl.FRAMEBUFFER, 0)
	if !c.api.HasLegacy() {
		for f := range c.framebuffers.names.all() {
			release(f)
		}
	}
	assign(&c.framebuffers.renderbuffer, nil)
}

func (c *Context) releaseSharedFramebuffers() {
	for f := range c.share.framebuffers.all() {
		release(f)
	}
	for r := range c.share.renderbuffers.all() {
		release(r)
	}
}

// framebufferObject finds a GL_FRAMEBUFFER or GL_RENDERBUFFER for labels, or returns nil with no error.
func (c *Context) framebufferObject(identifier gl.Enum, name gl.Name) *object {
	if identifier == gl.RENDERBUFFER {
		return headerOf(c.share.renderbuffers.get(name))
	}
	return headerOf(c.framebuffers.names.get(name))
}

func newFramebuffer(name gl.Name) *framebuffer {
	return retain(&framebuffer{
		object: object{name: name}, drawBuffers: [maxDrawBuffers]gl.Enum{gl.COLOR_ATTACHMENT0}, readBuffer: gl.COLOR_ATTACHMENT0,
	})
}

func (f *framebuffer) destroy() {
	for i := range f.attachments {
		f.attachments[i].set(attachment{})
	}
}

func (c *Context) glGenFramebuffers(count int, out []gl.Name) {
	generateNames(c, c.framebuffers.names, count, out, nil)
}

func (c *Context) glCreateFramebuffers(count int, out []gl.Name) {
	generateNames(c, c.framebuffers.names, count, out, newFramebuffer)
}

func (c *Context) glIsFramebuffer(name gl.Name) bool { return c.framebuffers.names.get(name) != nil }

func (c *Context) glDeleteFramebuffers(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		f := c.framebuffers.names.remove(name)
		if f == nil {
			continue
		}
		if f == c.framebuffers.draw {
			c.glBindFramebufferEXT(gl.DRAW_FRAMEBUFFER, 0)
		}
		if f == c.framebuffers.read {
			c.glBindFramebufferEXT(gl.READ_FRAMEBUFFER, 0)
		}
		f.deleted = true
		release(f)
	}
}

func (c *Context) glBindFramebuffer(target gl.Enum, name gl.Name) {
	if name != 0 && !c.api.HasLegacy() && !c.framebuffers.names.used(name) {
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenFramebuffers", name)
		return
	}
	c.glBindFramebufferEXT(target, name)
}

func (c *Context) glBindFramebufferEXT(target gl.Enum, name gl.Name) {
	if c.boundFramebuffer(target) == nil {
		return
	}
	frames := &c.framebuffers
	draw, read := &frames.windowDraw, &frames.windowRead
	if name != 0 {
		if draw = frames.names.get(name); draw == nil {
			draw = newFramebuffer(name)
			frames.names.set(name, draw)
		}
		read = draw
	}
	if target != gl.READ_FRAMEBUFFER && draw != frames.draw {
		assign(&frames.draw, draw)
		c.dirty |= dirtyFramebuffer
	}
	if target != gl.DRAW_FRAMEBUFFER {
		assign(&frames.read, read)
	}
}

// boundFramebuffer returns the framebuffer of a target, or raises an error and returns nil.
func (c *Context) boundFramebuffer(target gl.Enum) *framebuffer {
	switch target {
	case gl.FRAMEBUFFER, gl.DRAW_FRAMEBUFFER:
		return c.framebuffers.draw
	case gl.READ_FRAMEBUFFER:
		return c.framebuffers.read
	}
	c.failEnum("target", target)
	return nil
}

// namedFramebuffer is boundFramebuffer for direct state access, where zero is the default draw framebuffer.
func (c *Context) namedFramebuffer(name gl.Name) *framebuffer {
	if name == 0 {
		return &c.framebuffers.windowDraw
	}
	f := c.framebuffers.names.get(name)
	if f == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a framebuffer", name)
	}
	return f
}

func (c *Context) namedReadFramebuffer(name gl.Name) *framebuffer {
	if name == 0 {
		return &c.framebuffers.windowRead
	}
	return c.namedFramebuffer(name)
}

// isObject reports whether f is a framebuffer object, and raises an error if it is a default framebuffer.
func (c *Context) isObject(f *framebuffer) bool {
	if f != nil && f.isDefault() {
		c.fail(gl.INVALID_OPERATION, "the default framebuffer cannot be used here")
	}
	return f != nil && !f.isDefault()
}
