package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func newRenderbuffer(name gl.Name) *model.Renderbuffer {
	return model.Retain(&model.Renderbuffer{Object: model.Object{Name: name}})
}

// sampleCountOf returns the least multisample count of a format that is as many as wanted, or zero.
func sampleCountOf(device *icd.Device, f *format.Format, wanted int) int {
	counts := device.SampleCounts(f.Texel)
	for count := 2; count <= 64; count *= 2 {
		if count >= wanted && int(counts)&count != 0 {
			return count
		}
	}
	return 0
}

// sampleCount is sampleCountOf within the limits that the context reports.
func (c *Context) sampleCount(f *format.Format, wanted int) int {
	count := sampleCountOf(c.Device, f, wanted)
	return pick(count <= c.Limits.Samples, count, 0)
}

func (c *Context) glGenRenderbuffers(count int, out []gl.Name) {
	generateNames(c, &c.Share.Renderbuffers, count, out, nil)
}

func (c *Context) glCreateRenderbuffers(count int, out []gl.Name) {
	generateNames(c, &c.Share.Renderbuffers, count, out, newRenderbuffer)
}

func (c *Context) glIsRenderbuffer(name gl.Name) bool { return c.Share.Renderbuffers.Get(name) != nil }

func (c *Context) glDeleteRenderbuffers(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if r := c.Share.Renderbuffers.Remove(name); r != nil {
			if c.Framebuffers.Renderbuffer == r {
				model.Assign(&c.Framebuffers.Renderbuffer, nil)
			}
			c.detach(func(a *model.Attachment) bool { return a.Renderbuffer == r })
			r.Deleted = true
			model.Release(r)
		}
	}
}

func (c *Context) glBindRenderbuffer(target gl.Enum, name gl.Name) {
	if name != 0 && !c.API.HasLegacy() && !c.Share.Renderbuffers.Used(name) {
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenRenderbuffers", name)
		return
	}
	c.glBindRenderbufferEXT(target, name)
}

func (c *Context) glBindRenderbufferEXT(target gl.Enum, name gl.Name) {
	if target != gl.RENDERBUFFER {
		c.failEnum("target", target)
		return
	}
	names := &c.Share.Renderbuffers
	if name != 0 && names.Get(name) == nil {
		names.Set(name, newRenderbuffer(name))
	}
	model.Assign(&c.Framebuffers.Renderbuffer, names.Get(name))
}

func (c *Context) boundRenderbuffer(target gl.Enum) *model.Renderbuffer {
	if target != gl.RENDERBUFFER {
		c.failEnum("target", target)
		return nil
	}
	if c.Framebuffers.Renderbuffer == nil {
		c.fail(gl.INVALID_OPERATION, "no renderbuffer is bound")
	}
	return c.Framebuffers.Renderbuffer
}

func (c *Context) namedRenderbuffer(name gl.Name) *model.Renderbuffer {
	r := c.Share.Renderbuffers.Get(name)
	if r == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a renderbuffer", name)
	}
	return r
}

func (c *Context) renderbufferStorage(r *model.Renderbuffer, samples int, internal gl.Enum, width, height int) {
	if r == nil {
		return
	}
	f, side := c.internalFormat(internal), c.limit(gl.MAX_RENDERBUFFER_SIZE)
	if f == nil || !f.Renderable || f.Generic || internal <= 4 {
		c.failEnum("renderable format", internal)
		return
	}
	if !c.inRange("width", width, side+1) || !c.inRange("height", height, side+1) || !c.checkCount("sample count", samples) {
		return
	}
	if fastest := c.Device.FastestTarget(f.Texel); fastest != f.Texel {
		f = f.StoredAs(fastest)
	}
	stored := model.Renderbuffer{Object: r.Object, Format: f, Width: width, Height: height}
	if samples > 0 {
		if stored.Samples = c.sampleCount(f, samples); stored.Samples == 0 {
			c.fail(gl.INVALID_OPERATION, "%v cannot have %d samples", internal, samples)
			return
		}
	}
	c.AllocateRenderbuffer(r, stored)
}

func (c *Context) glRenderbufferStorage(target, internal gl.Enum, width, height int) {
	c.renderbufferStorage(c.boundRenderbuffer(target), 0, internal, width, height)
}

func (c *Context) glRenderbufferStorageMultisample(target gl.Enum, samples int, internal gl.Enum, width, height int) {
	c.renderbufferStorage(c.boundRenderbuffer(target), samples, internal, width, height)
}

func (c *Context) glNamedRenderbufferStorage(name gl.Name, internal gl.Enum, width, height int) {
	c.renderbufferStorage(c.namedRenderbuffer(name), 0, internal, width, height)
}

func (c *Context) glNamedRenderbufferStorageMultisample(name gl.Name, samples int, internal gl.Enum, width, height int) {
	c.renderbufferStorage(c.namedRenderbuffer(name), samples, internal, width, height)
}

func (c *Context) renderbufferProperty(r *model.Renderbuffer, name gl.Enum) value {
	switch {
	case r == nil:
	case name == gl.RENDERBUFFER_WIDTH:
		return ints(r.Width)
	case name == gl.RENDERBUFFER_HEIGHT:
		return ints(r.Height)
	case name == gl.RENDERBUFFER_SAMPLES:
		return ints(r.Samples)
	case name == gl.RENDERBUFFER_INTERNAL_FORMAT && r.Format == nil:
		return ints(gl.RGBA)
	case name == gl.RENDERBUFFER_INTERNAL_FORMAT:
		return ints(r.Format.Enum)
	case name >= gl.RENDERBUFFER_RED_SIZE && name <= gl.RENDERBUFFER_STENCIL_SIZE:
		return ints(model.ComponentBits(r.Format)[name-gl.RENDERBUFFER_RED_SIZE])
	default:
		c.failEnum("name", name)
	}
	return value{}
}

func (c *Context) glGetRenderbufferParameteriv(target, name gl.Enum, out []int32) {
	putValue(c, out, c.renderbufferProperty(c.boundRenderbuffer(target), name))
}

func (c *Context) glGetNamedRenderbufferParameteriv(renderbuffer gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.renderbufferProperty(c.namedRenderbuffer(renderbuffer), name))
}
