package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/compress"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Defining texture images (8.5).

// internalFormat finds an internal format of the context's profile, or returns nil with no error.
func (c *Context) internalFormat(name gl.Enum) *format.Format {
	if f := c.formats.Lookup(name); f != nil && (!f.Legacy || c.api.HasLegacy()) {
		return f
	}
	return nil
}

// targetError gives the error that images of a format raise in a target (8.5, 8.7), or NO_ERROR.
func targetError(target textureTarget, f *format.Format) gl.Enum {
	bptc := f.Scheme >= compress.BPTC && f.Scheme <= compress.BPTCFloatSigned
	switch {
	case f.Compressed() && target == texture1D:
		return gl.INVALID_ENUM
	case f.Compressed() && (target.axes() == 1 || !target.hasMipmaps()),
		target == texture3D && (!f.IsColor() || f.Compressed() && !bptc):
		return gl.INVALID_OPERATION
	}
	return gl.NO_ERROR
}

func (c *Context) checkLevel(t *texture, level int) bool {
	return c.inRange("level", level, c.maxLevels(t.target))
}

// checkLayout raises the errors that the description of a new image can have, but for its being too large.
func (c *Context) checkLayout(t *texture, l *imageLayout) bool {
	target, code := t.target, targetError(t.target, l.format)
	switch {
	case l.border < 0 || l.border > 1 || l.border == 1 && (!c.api.HasLegacy() || target == textureRectangle):
		c.fail(gl.INVALID_VALUE, "the border cannot be %d", l.border)
	case min(l.size.Width, l.size.Height, l.size.Depth) < 0:
		c.fail(gl.INVALID_VALUE, "the size %v is negative", l.size)
	case target.isCube() && l.size.Width != l.size.Height, target == textureCubeArray && l.size.Depth%cubeFaces != 0:
		c.fail(gl.INVALID_VALUE, "the size %v is not that of cube map faces", l.size)
	case code != gl.NO_ERROR:
		c.fail(code, "a %v cannot be %v", target.enum(), l.format.Enum)
	case l.format.Compressed() && l.border != 0:
		c.fail(gl.INVALID_OPERATION, "a compressed image has no border")
	case t.immutableLevels > 0:
		c.fail(gl.INVALID_OPERATION, "the texture's format is immutable")
	default:
		return true
	}
	return false
}

// checkCapacity reports whether the device can hold an image. A proxy raises no error (8.22).
func (c *Context) checkCapacity(t *texture, level int, l *imageLayout) bool {
	limit := t.target.minified(c.maxTextureSize(t.target), level)
	layout := blockLayout(l.format, l.size, nil)
	if !(texelBox{Size: l.size}).within(texelBox{Size: limit}) {
		if !t.proxy {
			c.fail(gl.INVALID_VALUE, "the size %v is more than the %v that level %d can have", l.size, limit, level)
		}
		return false
	}
	if bytes := layout.Span() * t.target.faces() * max(l.samples, 1); uint64(bytes) > c.device.Info().MemoryBytes/2 {
		if !t.proxy {
			c.fail(gl.OUT_OF_MEMORY, "the image needs %d bytes", bytes)
		}
		return false
	}
	return true
}

// defineImage gives a level a checked description, and reports whether the image now takes texels.
func (c *Context) defineImage(s imageSet, level int, l imageLayout) bool {
	if c.checkCapacity(s.texture, level, &l) {
		c.setImage(s.texture, s.face, level, l)
		return !s.proxy
	}
	if s.proxy {
		c.setImage(s.texture, s.face, level, imageLayout{})
	}
	return false
}

// setImage describes an image. One that is described as before keeps its place, so that streaming costs no allocation.
func (c *Context) setImage(t *texture, face, level int, l imageLayout) {
	if missing := (level+1)*t.target.faces() - len(t.images); missing > 0 {
		t.images = append(t.images, make([]textureImage, missing)...)
	}
	if m := t.image(face, level); m.imageLayout != l {
		release(m.store)
		*m = textureImage{imageLayout: l}
		c.imagesChanged(t)
	}
}

// checkPixelKind reports whether pixels can go into an image of a format.
func (c *Context) checkPixelKind(f *format.Format, e pixel.Encoding) bool {
	var ok bool
	switch e.Kind {
	case pixel.Color, pixel.Index:
		ok = f.IsColor() && !f.Integer()
	case pixel.Integer:
		ok = f.Integer()
	case pixel.Stencil:
		ok = f.Base == gl.STENCIL_INDEX
	default:
		ok = f.HasDepth()
	}
	if !ok {
		c.fail(gl.INVALID_OPERATION, "the pixels' format does not suit %v", f.Enum)
	}
	return ok
}

// checkEncodable reports whether uncompressed texels can go into an image of a format (table 8.22).
func (c *Context) checkEncodable(f *format.Format) bool {
	if f.Compressed() && !f.Scheme.CanEncode() {
		c.fail(gl.INVALID_OPERATION, "%v takes only compressed data", f.Enum)
		return false
	}
	return true
}

func (c *Context) texImage(s imageSet, level int, internal gl.Enum, size pixel.Size, border int, pixelFormat, dataType gl.Enum, p pointer) {
	if s.texture == nil || !c.checkLevel(s.texture, level) {
		return
	}
	e, ok := c.clientEncoding(pixelFormat, dataType)
	if !ok {
		return
	}
	l := imageLayout{format: c.internalFormat(internal), size: s.target.grown(size, -border), border: border, fixedSampleLocations: true}
	if l.format == nil {
		c.fail(gl.INVALID_VALUE, "%v is not an internal format", internal)
		return
	}
	if !c.checkLayout(s.texture, &l) || !c.checkPixelKind(l.format, e) || !c.checkEncodable(l.format) {
		return
	}
	var source pixelSource
	if !s.proxy {
		source, ok = c.findPixels(c.unpack.Image(e, size, s.dimensions()), p)
	}
	if ok && c.defineImage(s, level, l) {
		c.storePixels(s, level, s.bounds(level), source)
	}
}

func (c *Context) glTexImage1D(target gl.Enum, level int, internal gl.Enum, width, border int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texImage(c.definedImages(target, 1), level, internal, sizeOf(width, 1, 1), border, pixelFormat, dataType, p)
}

func (c *Context) glTexImage2D(target gl.Enum, level int, internal gl.Enum, width, height, border int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texImage(c.definedImages(target, 2), level, internal, sizeOf(width, height, 1), border, pixelFormat, dataType, p)
}

func (c *Context) glTexImage3D(target gl.Enum, level int, internal gl.Enum, width, height, depth, border int, pixelFormat, dataType gl.Enum, p pointer) {
	c.texImage(c.definedImages(target, 3), level, internal, sizeOf(width, height, depth), border, pixelFormat, dataType, p)
}
