package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// A textureBufferRange is where a buffer texture's texels lie (8.9).
type textureBufferRange struct {
	buffer *buffer
	// format is nil until one is given.
	format *format.Format
	// size is unbounded for the whole of the buffer, however that changes.
	offset, size int
}

// bufferImage describes a buffer texture's one image.
func (c *Context) bufferImage(t *texture) imageLayout {
	l := imageLayout{format: t.buffer.format, fixedSampleLocations: true}
	if l.format == nil {
		l.format = c.formats.Lookup(pick[gl.Enum](c.api.HasLegacy(), gl.LUMINANCE8, gl.R8))
	}
	if t.buffer.buffer != nil {
		l.size = sizeOf(c.bufferTexels(t, l.format.BufferTexel).Size/l.format.BufferTexel.Bytes(), 1, 1)
	}
	return l
}

// bufferTexels gives as many whole texels of a buffer texture as can be read.
func (c *Context) bufferTexels(t *texture, texel icd.Format) icd.BufferRange {
	texels := t.buffer.buffer.span(t.buffer.offset, t.buffer.size)
	texels.Size = min(texels.Size/texel.Bytes(), c.limits.TexelBufferElements) * texel.Bytes()
	return texels
}

// bufferFormat finds a format of table 8.24, or raises an error and returns nil.
func (c *Context) bufferFormat(name gl.Enum) *format.Format {
	f := c.internalFormat(name)
	if f == nil || f.BufferTexel == icd.NoFormat {
		c.failEnum("internal format", name)
		return nil
	}
	return f
}

func (c *Context) texBuffer(t *texture, internal gl.Enum, name gl.Name, offset, size int) {
	if t == nil {
		return
	}
	if t.target != textureBuffer {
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
	case size == 0 || offset%c.limits.TexelBufferAlignment != 0:
		c.fail(gl.INVALID_VALUE, "the range is empty, or its offset is not a multiple of %d", c.limits.TexelBufferAlignment)
		return
	}
	assign(&t.buffer.buffer, b)
	t.buffer.format, t.buffer.offset, t.buffer.size = f, offset, size
	c.samplingChanged(t)
}

func (c *Context) boundBufferTexture(target gl.Enum) *texture {
	if target != gl.TEXTURE_BUFFER {
		c.failEnum("target", target)
		return nil
	}
	return c.units[c.activeUnit].bound[textureBuffer]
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
func (c *Context) bufferTexel(internal, pixelFormat, dataType gl.Enum, data pointer) []byte {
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
	if !data.isNull() {
		pixel.Convert(texel, one, pixel.Options{})
	}
	return texel.Data
}
