package state

import (
	"iter"
	"math/bits"

	"github.com/galvan-gl/galvan/internal/gl"
)

// Choosing the colour buffers that are drawn to and read from (17.4.1, 18.2.1).

// colorBuffers has a bit for each colour attachment point.
type colorBuffers uint64

// buffersNamed applies tables 17.4 and 17.5. Buffers that no framebuffer here has, such as the right ones, have no bit.
func buffersNamed(name gl.Enum) colorBuffers {
	switch name {
	case gl.FRONT, gl.FRONT_LEFT:
		return 1 << frontBuffer
	case gl.BACK, gl.BACK_LEFT:
		return 1 << backBuffer
	case gl.LEFT, gl.FRONT_AND_BACK:
		return 1<<frontBuffer | 1<<backBuffer
	case gl.ACCUM:
		return 1 << accumulationPoint
	}
	return pick(isColorAttachment(name), colorBuffers(1)<<((name-gl.COLOR_ATTACHMENT0)&31), 0)
}

func (b colorBuffers) all() iter.Seq[attachmentPoint] {
	return func(yield func(attachmentPoint) bool) {
		for rest := b; rest != 0 && yield(attachmentPoint(bits.TrailingZeros64(uint64(rest)))); rest &= rest - 1 {
		}
	}
}

func (f *framebuffer) readPoint() attachmentPoint {
	for point := range buffersNamed(f.readBuffer).all() {
		return point
	}
	return noAttachment
}

// checkColorBuffer checks that a name is GL_NONE or stands for a buffer that the framebuffer can have.
func (c *Context) checkColorBuffer(f *framebuffer, name gl.Enum) bool {
	possible := colorBuffers(1)<<c.limits.drawBuffers - 1
	if f.isDefault() {
		possible = buffersNamed(pick[gl.Enum](f.drawable != nil && !f.drawable.config.DoubleBuffered, gl.FRONT, gl.FRONT_AND_BACK))
	}
	switch {
	case name == gl.NONE:
		return true
	case !isColorAttachment(name) && (name < gl.FRONT_LEFT || name > pick[gl.Enum](c.api.HasLegacy(), gl.AUX3, gl.FRONT_AND_BACK)):
		c.failEnum("buffer", name)
	case isColorAttachment(name) == f.isDefault() || buffersNamed(name)&possible == 0:
		c.fail(gl.INVALID_OPERATION, "the framebuffer has no %v", name)
	default:
		return true
	}
	return false
}

func (c *Context) setDrawBuffer(f *framebuffer, name gl.Enum) {
	if f != nil && c.checkColorBuffer(f, name) {
		set(c, &f.drawBuffers, [maxDrawBuffers]gl.Enum{name}, dirtyFramebuffer)
	}
}

func (c *Context) setDrawBuffers(f *framebuffer, count int, list []gl.Enum) {
	if f == nil || !c.inRange("count", count, c.limits.drawBuffers+1) || !c.fits(len(list), count) {
		return
	}
	var chosen [maxDrawBuffers]gl.Enum
	var used colorBuffers
	for i, name := range list[:count] {
		switch {
		case name == gl.FRONT || name == gl.LEFT || name == gl.RIGHT || name == gl.FRONT_AND_BACK:
			c.failEnum("single buffer", name)
			return
		case name == gl.BACK && count > 1:
			c.fail(gl.INVALID_OPERATION, "GL_BACK must be the only buffer")
			return
		case name == gl.BACK && f.drawable != nil && !f.drawable.config.DoubleBuffered:
			name = gl.FRONT_LEFT
		case !c.checkColorBuffer(f, name):
			return
		case used&buffersNamed(name) != 0:
			c.fail(gl.INVALID_OPERATION, "%v is named twice", name)
			return
		}
		chosen[i], used = name, used|buffersNamed(name)
	}
	set(c, &f.drawBuffers, chosen, dirtyFramebuffer)
}

func (c *Context) setReadBuffer(f *framebuffer, name gl.Enum) {
	if f != nil && c.checkColorBuffer(f, name) {
		f.readBuffer = name
	}
}

func (c *Context) glDrawBuffer(name gl.Enum) { c.setDrawBuffer(c.framebuffers.draw, name) }
func (c *Context) glReadBuffer(name gl.Enum) { c.setReadBuffer(c.framebuffers.read, name) }

func (c *Context) glDrawBuffers(count int, list []gl.Enum) {
	c.setDrawBuffers(c.framebuffers.draw, count, list)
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
