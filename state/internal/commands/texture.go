package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

func (c *Context) newTexture(name gl.Name, target model.TextureTarget) *model.Texture {
	return model.Retain(&model.Texture{Object: model.Object{Name: name}, Target: target, TextureParameters: c.initialTextureParameters(target)})
}

func (c *Context) initTextures() {
	if c.Share.FormatTable == nil {
		c.Share.FormatTable = format.NewTable(c.Device)
	}
	c.Formats = c.Share.FormatTable
	c.pack.Alignment, c.unpack.Alignment = 4, 4
	c.Transfer = pixel.NewTransfer()
	c.initTextureUnits()
	c.initImageUnits()
}

func (c *Context) releaseTextures() {
	c.releaseTextureUnits()
	for i := range c.ImageUnits {
		model.Assign(&c.ImageUnits[i].Texture, nil)
	}
}

func (c *Context) releaseSharedTextures() {
	for t := range c.Share.Textures.All() {
		model.Release(t)
	}
}

func (t *stateTable) addTextures() {
	t.addTextureUnits()
	t.addImageUnits()
	t.addCompressedFormats()
	t.addPixelStore()
	t.addPixelTransfer()
}

// textureObject finds a GL_TEXTURE or GL_SAMPLER for labels, or returns nil with no error.
func (c *Context) textureObject(identifier gl.Enum, name gl.Name) *model.Object {
	if t := c.Share.Textures.Get(name); t != nil && identifier == gl.TEXTURE {
		return &t.Object
	}
	if s := c.Share.Samplers.Get(name); s != nil && identifier == gl.SAMPLER {
		return &s.Object
	}
	return nil
}

// namedTexture returns the texture that a direct-state-access call names, or raises an error and returns nil.
func (c *Context) namedTexture(name gl.Name) *model.Texture {
	t := c.Share.Textures.Get(name)
	if t == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a texture", name)
	}
	return t
}

func (c *Context) glGenTextures(count int, out []gl.Name) {
	generateNames(c, &c.Share.Textures, count, out, nil)
}

func (c *Context) glCreateTextures(targetName gl.Enum, count int, out []gl.Name) {
	target, ok := c.supportedTarget(targetName)
	if !ok {
		c.failEnum("target", targetName)
		return
	}
	generateNames(c, &c.Share.Textures, count, out, func(name gl.Name) *model.Texture { return c.newTexture(name, target) })
}

func (c *Context) glIsTexture(name gl.Name) bool { return c.Share.Textures.Get(name) != nil }

func (c *Context) glDeleteTextures(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if t := c.Share.Textures.Remove(name); t != nil {
			c.detachTexture(t)
			c.unbindTexture(t)
			c.unbindImageTexture(t)
			t.Deleted = true
			model.Release(t)
		}
	}
}

// glAreTexturesResident finds every texture resident: there is no working set.
func (c *Context) glAreTexturesResident(count int, list []gl.Name, _ []uint8) bool {
	list = c.nameList(count, list)
	for _, name := range list {
		if !c.Share.Textures.Used(name) {
			c.fail(gl.INVALID_VALUE, "%d is not a texture", name)
			return false
		}
	}
	return len(list) == count
}

func (c *Context) glPrioritizeTextures(count int, list []gl.Name, priorities []float32) {
	if !c.fits(len(priorities), count) {
		return
	}
	for i, name := range c.nameList(count, list) {
		if t := c.Share.Textures.Get(name); t != nil {
			t.Priority = clamp(priorities[i], 0, 1)
		}
	}
}
