package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// attachmentPointsOf returns the points from first up to end that a name covers. A bad name covers none.
func (c *Context) attachmentPointsOf(name gl.Enum) (first, end model.AttachmentPoint) {
	switch number := model.AttachmentPoint(name - gl.COLOR_ATTACHMENT0); {
	case name == gl.DEPTH_ATTACHMENT:
		return model.DepthAttachment, model.StencilAttachment
	case name == gl.STENCIL_ATTACHMENT:
		return model.StencilAttachment, model.AttachmentPoints
	case name == gl.DEPTH_STENCIL_ATTACHMENT:
		return model.DepthAttachment, model.AttachmentPoints
	case !model.IsColorAttachment(name):
		c.failEnum("attachment", name)
	case int(number) >= c.Limits.DrawBuffers:
		c.fail(gl.INVALID_OPERATION, "there are only %d colour attachments", c.Limits.DrawBuffers)
	default:
		return number, number + 1
	}
	return 0, 0
}

func (c *Context) attach(f *model.Framebuffer, name gl.Enum, a model.Attachment) {
	for point, end := c.attachmentPointsOf(name); point < end; point++ {
		f.Attachments[point].Set(a)
		c.Dirty |= model.DirtyFramebuffer
	}
}

// detach takes a deleted object from the bound framebuffers (5.1.2).
func (c *Context) detach(holds func(*model.Attachment) bool) {
	for _, f := range [...]*model.Framebuffer{c.Framebuffers.Draw, c.Framebuffers.Read} {
		for i := range f.Attachments {
			if holds(&f.Attachments[i]) {
				f.Attachments[i].Set(model.Attachment{})
				c.Dirty |= model.DirtyFramebuffer
			}
		}
	}
}

func (c *Context) detachTexture(t *model.Texture) {
	c.detach(func(a *model.Attachment) bool { return a.Texture == t })
}

func (c *Context) attachRenderbuffer(f *model.Framebuffer, point, target gl.Enum, name gl.Name) {
	switch {
	case !c.isObject(f):
	case target != gl.RENDERBUFFER:
		c.failEnum("renderbuffer target", target)
	case name == 0:
		c.attach(f, point, model.Attachment{})
	default:
		if r := c.namedRenderbuffer(name); r != nil {
			c.attach(f, point, model.Attachment{Renderbuffer: r})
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
func (c *Context) textureToAttach(f *model.Framebuffer, point gl.Enum, name gl.Name, unknown gl.Enum) *model.Texture {
	if !c.isObject(f) {
		return nil
	}
	t := c.Share.Textures.Get(name)
	if name == 0 {
		c.attach(f, point, model.Attachment{})
	} else if t == nil {
		c.fail(unknown, "%d is not a texture", name)
	}
	return t
}

func (c *Context) attachTexture(f *model.Framebuffer, point gl.Enum, a model.Attachment) {
	levels := c.MaxLevels(a.Texture.Target)
	if a.Texture.ImmutableLevels > 0 {
		levels = a.Texture.ImmutableLevels
	}
	if c.inRange("level", a.Level, levels) {
		c.attach(f, point, a)
	}
}

func (c *Context) attachWholeLevel(f *model.Framebuffer, point gl.Enum, name gl.Name, level int) {
	switch t := c.textureToAttach(f, point, name, gl.INVALID_VALUE); {
	case t == nil:
	case t.Target == model.TextureBuffer:
		c.fail(gl.INVALID_OPERATION, "a buffer texture cannot be attached")
	default:
		c.attachTexture(f, point, model.Attachment{Texture: t, Level: level, Layered: t.Target.HasLayers()})
	}
}

func (c *Context) glFramebufferTexture(target, point gl.Enum, name gl.Name, level int) {
	c.attachWholeLevel(c.boundFramebuffer(target), point, name, level)
}

func (c *Context) glNamedFramebufferTexture(framebuffer gl.Name, point gl.Enum, name gl.Name, level int) {
	c.attachWholeLevel(c.namedFramebuffer(framebuffer), point, name, level)
}

func (c *Context) layerLimit(target model.TextureTarget) int {
	switch target {
	case model.Texture3D:
		return c.Limits.ImageSize3D
	case model.TextureCube:
		return model.CubeFaces
	}
	return c.Limits.ImageLayers
}

func (c *Context) attachLayer(f *model.Framebuffer, point gl.Enum, name gl.Name, level, layer int) {
	switch t := c.textureToAttach(f, point, name, gl.INVALID_OPERATION); {
	case t == nil:
	case !t.Target.HasLayers():
		c.fail(gl.INVALID_OPERATION, "a %v has no layers", t.Target.Enum())
	case c.inRange("layer", layer, c.layerLimit(t.Target)):
		c.attachTexture(f, point, model.Attachment{Texture: t, Level: level, Layer: layer})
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
	wanted := t.Target.Enum()
	if face := int(imageTarget - gl.TEXTURE_CUBE_MAP_POSITIVE_X); t.Target == model.TextureCube {
		wanted, layer = pick(face < model.CubeFaces, imageTarget, gl.TEXTURE_CUBE_MAP_POSITIVE_X), face
	}
	if imageTarget != wanted || t.Target.Axes() != axes || t.Target.IsArray() || t.Target == model.TextureBuffer {
		c.fail(gl.INVALID_OPERATION, "a %v cannot be attached as %v by this command", t.Target.Enum(), imageTarget)
	} else if c.inRange("layer", layer, c.layerLimit(t.Target)) {
		c.attachTexture(f, point, model.Attachment{Texture: t, Level: level, Layer: layer})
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
