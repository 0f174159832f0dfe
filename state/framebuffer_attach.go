package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
)

// An attachmentPoint is a colour attachment's number, or one of the two that follow them.
type attachmentPoint int

const (
	depthAttachment attachmentPoint = maxDrawBuffers + iota
	stencilAttachment
	attachmentPoints
	// noAttachment is where a draw or read buffer of GL_NONE points.
	noAttachment attachmentPoint = -1
)

// An attachment has a texture, a renderbuffer or neither (9.2.2).
type attachment struct {
	texture      *texture
	renderbuffer *renderbuffer
	level        int
	// layer is also a cube map's face.
	layer   int
	layered bool
}

func (a *attachment) isEmpty() bool { return a.texture == nil && a.renderbuffer == nil }

func (a *attachment) set(to attachment) {
	assign(&a.texture, to.texture)
	assign(&a.renderbuffer, to.renderbuffer)
	*a = to
}

// isColorAttachment is true of all 32 enums, also of those past the limit.
func isColorAttachment(name gl.Enum) bool {
	return name >= gl.COLOR_ATTACHMENT0 && name <= gl.COLOR_ATTACHMENT31
}

// attachmentPointsOf returns the points from first up to end that a name covers. A bad name covers none.
func (c *Context) attachmentPointsOf(name gl.Enum) (first, end attachmentPoint) {
	switch number := attachmentPoint(name - gl.COLOR_ATTACHMENT0); {
	case name == gl.DEPTH_ATTACHMENT:
		return depthAttachment, stencilAttachment
	case name == gl.STENCIL_ATTACHMENT:
		return stencilAttachment, attachmentPoints
	case name == gl.DEPTH_STENCIL_ATTACHMENT:
		return depthAttachment, attachmentPoints
	case !isColorAttachment(name):
		c.failEnum("attachment", name)
	case int(number) >= c.limits.drawBuffers:
		c.fail(gl.INVALID_OPERATION, "there are only %d colour attachments", c.limits.drawBuffers)
	default:
		return number, number + 1
	}
	return 0, 0
}

func (c *Context) attach(f *framebuffer, name gl.Enum, a attachment) {
	for point, end := c.attachmentPointsOf(name); point < end; point++ {
		f.attachments[point].set(a)
		c.dirty |= dirtyFramebuffer
	}
}

// detach takes a deleted object from the bound framebuffers (5.1.2).
func (c *Context) detach(holds func(*attachment) bool) {
	for _, f := range [...]*framebuffer{c.framebuffers.draw, c.framebuffers.read} {
		for i := range f.attachments {
			if holds(&f.attachments[i]) {
				f.attachments[i].set(attachment{})
				c.dirty |= dirtyFramebuffer
			}
		}
	}
}

func (c *Context) detachTexture(t *texture) {
	c.detach(func(a *attachment) bool { return a.texture == t })
}

func (c *Context) attachRenderbuffer(f *framebuffer, point, target gl.Enum, name gl.Name) {
	switch {
	case !c.isObject(f):
	case target != gl.RENDERBUFFER:
		c.failEnum("renderbuffer target", target)
	case name == 0:
		c.attach(f, point, attachment{})
	default:
		if r := c.namedRenderbuffer(name); r != nil {
			c.attach(f, point, attachment{renderbuffer: r})
		}
	}
}

func (c *Context) glFramebufferRenderbuffer(target, point, renderbufferTarget gl.Enum, name gl.Name) {
	c.attachRenderbuffer(c.boundFramebuffer(target), point, renderbufferTarget, name)
}

func (c *Context) glNamedFramebufferRenderbuffer(framebuffer gl.Name, point, renderbufferTarget gl.Enum, name gl.Name) {
	c.attachRenderbuffer(c.namedFramebuffer(framebuffer), point, renderbufferTarget, name)
}

// textureToAttach starts every glFramebufferTexture* command. It returns nil if there is no more to do:
// after an error, or after detaching for name zero.
func (c *Context) textureToAttach(f *framebuffer, point gl.Enum, name gl.Name, unknown gl.Enum) *texture {
	if !c.isObject(f) {
		return nil
	}
	t := c.share.textures.get(name)
	if name == 0 {
		c.attach(f, point, attachment{})
	} else if t == nil {
		c.fail(unknown, "%d is not a texture", name)
	}
	return t
}

func (c *Context) attachTexture(f *framebuffer, point gl.Enum, a attachment) {
	levels := c.maxLevels(a.texture.target)
	if a.texture.immutableLevels > 0 {
		levels = a.texture.immutableLevels
	}
	if c.inRange("level", a.level, levels) {
		c.attach(f, point, a)
	}
}

func (c *Context) attachWholeLevel(f *framebuffer, point gl.Enum, name gl.Name, level int) {
	switch t := c.textureToAttach(f, point, name, gl.INVALID_VALUE); {
	case t == nil:
	case t.target == textureBuffer:
		c.fail(gl.INVALID_OPERATION, "a buffer texture cannot be attached")
	default:
		c.attachTexture(f, point, attachment{texture: t, level: level, layered: t.target.hasLayers()})
	}
}

func (c *Context) glFramebufferTexture(target, point gl.Enum, name gl.Name, level int) {
	c.attachWholeLevel(c.boundFramebuffer(target), point, name, level)
}

func (c *Context) glNamedFramebufferTexture(framebuffer gl.Name, point gl.Enum, name gl.Name, level int) {
	c.attachWholeLevel(c.namedFramebuffer(framebuffer), point, name, level)
}

func (c *Context) layerLimit(target textureTarget) int {
	switch target {
	case texture3D:
		return c.limits.ImageSize3D
	case textureCube:
		return cubeFaces
	}
	return c.limits.ImageLayers
}

func (c *Context) attachLayer(f *framebuffer, point gl.Enum, name gl.Name, level, layer int) {
	switch t := c.textureToAttach(f, point, name, gl.INVALID_OPERATION); {
	case t == nil:
	case !t.target.hasLayers():
		c.fail(gl.INVALID_OPERATION, "a %v has no layers", t.target.enum())
	case c.inRange("layer", layer, c.layerLimit(t.target)):
		c.attachTexture(f, point, attachment{texture: t, level: level, layer: layer})
	}
}

func (c *Context) glFramebufferTextureLayer(target, point gl.Enum, name gl.Name, level, layer int) {
	c.attachLayer(c.boundFramebuffer(target), point, name, level, layer)
}

func (c *Context) glNamedFramebufferTextureLayer(framebuffer gl.Name, point gl.Enum, name gl.Name, level, layer int) {
	c.attachLayer(c.namedFramebuffer(framebuffer), point, name, level, layer)
}

// attachImage is the forms that name the texture's target, which must have so many axes and no layers.
func (c *Context) attachImage(target, point, imageTarget gl.Enum, name gl.Name, level, layer, axes int) {
	f := c.boundFramebuffer(target)
	t := c.textureToAttach(f, point, name, gl.INVALID_OPERATION)
	if t == nil {
		return
	}
	wanted := t.target.enum()
	if face := int(imageTarget - gl.TEXTURE_CUBE_MAP_POSITIVE_X); t.target == textureCube {
		wanted, layer = pick(face < cubeFaces, imageTarget, gl.TEXTURE_CUBE_MAP_POSITIVE_X), face
	}
	if imageTarget != wanted || t.target.axes() != axes || t.target.isArray() || t.target == textureBuffer {
		c.fail(gl.INVALID_OPERATION, "a %v cannot be attached as %v by this command", t.target.enum(), imageTarget)
	} else if c.inRange("layer", layer, c.layerLimit(t.target)) {
		c.attachTexture(f, point, attachment{texture: t, level: level, layer: layer})
	}
}

func (c *Context) glFramebufferTexture1D(target, point, imageTarget gl.Enum, name gl.Name, level int) {
	c.attachImage(target, point, imageTarget, name, level, 0, 1)
}

func (c *Context) glFramebufferTexture2D(target, point, imageTarget gl.Enum, name gl.Name, level int) {
	c.attachImage(target, point, imageTarget, name, level, 0, 2)
}

func (c *Context) glFramebufferTexture3D(target, point, imageTarget gl.Enum, name gl.Name, level, layer int) {
	c.attachImage(target, point, imageTarget, name, level, layer, 3)
}
