package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// bufferFormat finds a format of table 8.24, or raises an error and returns nil.
func (c *Context) bufferFormat(name gl.Enum) *format.Format {
	f := c.internalFormat(name)
	if f == nil || f.BufferTexel == icd.NoFormat {
		c.failEnum("internal format", name)
		return nil
	}
	return f
}

func (c *Context) texBuffer(t *model.Texture, internal gl.Enum, name gl.Name, offset, size int) {
	if t == nil {
		return
	}
	if t.Target != model.TextureBuffer {
		c.failTarget(t)
		return
	}
	f := c.bufferFormat(internal)
	if f == nil {
		return
	}
	b, ok := c.bufferOrNone(name)
	switch {
	case !ok:
		return
	case b == nil:
		offset, size = 0, 0
	case size == unbounded:
	case !c.checkSpan(b, offset, size):
		return
	case size == 0 || offset%c.Limits.TexelBufferAlignment != 0:
		c.fail(gl.INVALID_VALUE, "the range is empty, or its offset is not a multiple of %d", c.Limits.TexelBufferAlignment)
		return
	}
	model.Assign(&t.Buffer.Buffer, b)
	t.Buffer.Format, t.Buffer.Offset, t.Buffer.Size = f, offset, size
	c.SamplingChanged(t)
}

func (c *Context) boundBufferTexture(target gl.Enum) *model.Texture {
	if target != gl.TEXTURE_BUFFER {
		c.failEnum("target", target)
		return nil
	}
	return c.Units[c.ActiveUnit].Bound[model.TextureBuffer]
}

func (c *Context) glTexBuffer(target, internal gl.Enum, name gl.Name) {
	c.texBuffer(c.boundBufferTexture(target), internal, name, 0, unbounded)
}

func (c *Context) glTexBufferRange(target, internal gl.Enum, name gl.Name, offset, size int) {
	c.texBuffer(c.boundBufferTexture(target), internal, name, offset, min(size, unbounded-1))
}

func (c *Context) glTextureBuffer(textureName gl.Name, internal gl.Enum, name gl.Name) {
	c.texBuffer(c.namedTexture(textureName), internal, name, 0, unbounded)
}

func (c *Context) glTextureBufferRange(textureName gl.Name, internal gl.Enum, name gl.Name, offset, size int) {
	c.texBuffer(c.namedTexture(textureName), internal, name, offset, min(size, unbounded-1))
}

// bufferTexel converts glClearBufferData's value (zeros if data is null) to one texel, or raises an error and returns nil.
func (c *Context) bufferTexel(internal, pixelFormat, dataType gl.Enum, data model.Pointer) []byte {
	f := c.bufferFormat(internal)
	if f == nil {
		return nil
	}
	e, code := pixel.Client(pixelFormat, dataType)
	if code != gl.NO_ERROR || e.Kind > pixel.Integer {
		c.fail(gl.INVALID_VALUE, "there are no colours of format %v and type %v", pixelFormat, dataType)
		return nil
	}
	one, ok := c.clearPixel(e, data)
	if !ok || !c.checkPixelKind(f, e) {
		return nil
	}
	texel := pixel.New(pixel.Texel(f.BufferTexel, icd.AspectColor), one.Size)
	switch f.Base {
	case gl.ALPHA:
		texel.Encoding = texel.WithChannels(3)
	case gl.LUMINANCE_ALPHA:
		texel.Encoding = texel.WithChannels(0, 3)
	}
	if !data.IsNull() {
		pixel.Convert(texel, one, pixel.Options{})
	}
	return texel.Data
}
