package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A renderbuffer is a renderbuffer object (9.2.4).
type renderbuffer struct {
	object
	// format is nil until there is storage, and image while that is empty.
	format                 *format.Format
	image                  *icd.Image
	width, height, samples int
	// adopted is set while the image is a Vulkan renderer's own.
	adopted bool
}

func newRenderbuffer(name gl.Name) *renderbuffer {
	return retain(&renderbuffer{object: object{name: name}})
}

func (r *renderbuffer) destroy() {
	if r.image != nil {
		r.image.Release()
		r.image = nil
	}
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
	count := sampleCountOf(c.device, f, wanted)
	return pick(count <= c.limits.samples, count, 0)
}

func (c *Context) glGenRenderbuffers(count int, out []gl.Name) {
	generateNames(c, &c.share.renderbuffers, count, out, nil)
}

func (c *Context) glCreateRenderbuffers(count int, out []gl.Name) {
	generateNames(c, &c.share.renderbuffers, count, out, newRenderbuffer)
}

func (c *Context) glIsRenderbuffer(name gl.Name) bool { return c.share.renderbuffers.get(name) != nil }

func (c *Context) glDeleteRenderbuffers(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if r := c.share.renderbuffers.remove(name); r != nil {
			if c.framebuffers.renderbuffer == r {
				assign(&c.framebuffers.renderbuffer, nil)
			}
			c.detach(func(a *attachment) bool { return a.renderbuffer == r })
			r.deleted = true
			release(r)
		}
	}
}

func (c *Context) glBindRenderbuffer(target gl.Enum, name gl.Name) {
	if name != 0 && !c.api.HasLegacy() && !c.share.renderbuffers.used(name) {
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
	names := &c.share.renderbuffers
	if name != 0 && names.get(name) == nil {
		names.set(name, newRenderbuffer(name))
	}
	assign(&c.framebuffers.renderbuffer, names.get(name))
}

func (c *Context) boundRenderbuffer(target gl.Enum) *renderbuffer {
	if target != gl.RENDERBUFFER {
		c.failEnum("target", target)
		return nil
	}
	if c.framebuffers.renderbuffer == nil {
		c.fail(gl.INVALID_OPERATION, "no renderbuffer is bound")
	}
	return c.framebuffers.renderbuffer
}

func (c *Context) namedRenderbuffer(name gl.Name) *renderbuffer {
	r := c.share.renderbuffers.get(name)
	if r == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a renderbuffer", name)
	}
	return r
}

func (c *Context) renderbufferStorage(r *renderbuffer, samples int, internal gl.Enum, width, height int) {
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
	if fastest := c.device.FastestTarget(f.Texel); fastest != f.Texel {
		f = f.StoredAs(fastest)
	}
	stored := renderbuffer{object: r.object, format: f, width: width, height: height}
	if samples > 0 {
		if stored.samples = c.sampleCount(f, samples); stored.samples == 0 {
			c.fail(gl.INVALID_OPERATION, "%v cannot have %d samples", internal, samples)
			return
		}
	}
	c.allocateRenderbuffer(r, stored)
}

// allocateRenderbuffer gives a renderbuffer the description of another, and an image to match. On failure it is unchanged.
func (c *Context) allocateRenderbuffer(buffer *renderbuffer, wanted renderbuffer) {
	if wanted.width > 0 && wanted.height > 0 {
		desc := icd.ImageDesc{Shape: icd.Shape2D, Format: wanted.format.Texel, Width: wanted.width, Height: wanted.height, Samples: wanted.samples}
		image, err := c.device.NewImage(desc)
		if !c.ok(err) {
			return
		}
		wanted.image = image
	}
	buffer.destroy()
	*buffer = wanted
	c.dirty |= dirtyFramebuffer
}

// storeLikeTextures puts a renderbuffer's channels in the order that a texture's have, so that bits can pass between them.
func (c *Context) storeLikeTextures(buffer *renderbuffer) bool {
	usual, desc := c.formats.Lookup(buffer.format.Enum), buffer.image.Desc()
	if buffer.adopted || desc.Format == usual.Texel {
		return true
	}
	desc.Format = usual.Texel
	image, err := c.device.NewImage(desc)
	if !c.ok(err) {
		return false
	}
	flat, whole := icd.ViewDesc{Shape: icd.Shape2D}, icd.Corners{X1: buffer.width, Y1: buffer.height}
	c.encoder.Blit(icd.Blit{Src: buffer.image.View(flat), Dst: image.View(flat), From: whole, To: whole})
	buffer.destroy()
	buffer.format, buffer.image = usual, image
	c.dirty |= dirtyFramebuffer
	return true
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

// componentBits returns the red, green, blue, alpha, depth and stencil bits of a buffer, which may have no format.
func componentBits(f *format.Format) (sizes [6]int) {
	if f == nil {
		return sizes
	}
	b := f.Bits()
	return [6]int{b.Red + b.Luminance + b.Intensity, b.Green, b.Blue, b.Alpha, b.Depth, b.Stencil}
}

func (c *Context) renderbufferProperty(r *renderbuffer, name gl.Enum) value {
	switch {
	case r == nil:
	case name == gl.RENDERBUFFER_WIDTH:
		return ints(r.width)
	case name == gl.RENDERBUFFER_HEIGHT:
		return ints(r.height)
	case name == gl.RENDERBUFFER_SAMPLES:
		return ints(r.samples)
	case name == gl.RENDERBUFFER_INTERNAL_FORMAT && r.format == nil:
		return ints(gl.RGBA)
	case name == gl.RENDERBUFFER_INTERNAL_FORMAT:
		return ints(r.format.Enum)
	case name >= gl.RENDERBUFFER_RED_SIZE && name <= gl.RENDERBUFFER_STENCIL_SIZE:
		return ints(componentBits(r.format)[name-gl.RENDERBUFFER_RED_SIZE])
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
