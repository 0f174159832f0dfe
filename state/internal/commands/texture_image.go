package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/compress"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// Defining texture images (8.5).

// internalFormat finds an internal format of the context's profile, or returns nil with no error.
func (c *Context) internalFormat(name gl.Enum) *format.Format {
	if f := c.Formats.Lookup(name); f != nil && (!f.Legacy || c.API.HasLegacy()) {
		return f
	}
	return nil
}

// targetError gives the error that images of a format raise in a target (8.5, 8.7), or NO_ERROR.
func targetError(target model.TextureTarget, f *format.Format) gl.Enum {
	bptc := f.Scheme >= compress.BPTC && f.Scheme <= compress.BPTCFloatSigned
	switch {
	case f.Compressed() && target == model.Texture1D:
		return gl.INVALID_ENUM
	case f.Compressed() && (target.Axes() == 1 || !target.HasMipmaps()),
		target == model.Texture3D && (!f.IsColor() || f.Compressed() && !bptc):
		return gl.INVALID_OPERATION
	}
	return gl.NO_ERROR
}

func (c *Context) checkLevel(t *model.Texture, level int) bool {
	return c.inRange("level", level, c.MaxLevels(t.Target))
}

// checkLayout raises the errors that the description of a new image can have, but for its being too large.
func (c *Context) checkLayout(t *model.Texture, l *model.ImageLayout) bool {
	target, code := t.Target, targetError(t.Target, l.Format)
	switch {
	case l.Border < 0 || l.Border > 1 || l.Border == 1 && (!c.API.HasLegacy() || target == model.TextureRectangle):
		c.fail(gl.INVALID_VALUE, "the border cannot be %d", l.Border)
	case min(l.Size.Width, l.Size.Height, l.Size.Depth) < 0:
		c.fail(gl.INVALID_VALUE, "the size %v is negative", l.Size)
	case target.IsCube() && l.Size.Width != l.Size.Height, target == model.TextureCubeArray && l.Size.Depth%model.CubeFaces != 0:
		c.fail(gl.INVALID_VALUE, "the size %v is not that of cube map faces", l.Size)
	case code != gl.NO_ERROR:
		c.fail(code, "a %v cannot be %v", target.Enum(), l.Format.Enum)
	case l.Format.Compressed() && l.Border != 0:
		c.fail(gl.INVALID_OPERATION, "a compressed image has no border")
	case t.ImmutableLevels > 0:
		c.fail(gl.INVALID_OPERATION, "the texture's format is immutable")
	default:
		return true
	}
	return false
}

// checkCapacity reports whether the device can hold an image. A proxy raises no error (8.22).
func (c *Context) checkCapacity(t *model.Texture, level int, l *model.ImageLayout) bool {
	limit := t.Target.Minified(c.MaxTextureSize(t.Target), level)
	layout := model.BlockLayout(l.Format, l.Size, nil)
	if !(model.TexelBox{Size: l.Size}).Within(model.TexelBox{Size: limit}) {
		if !t.Proxy {
			c.fail(gl.INVALID_VALUE, "the size %v is more than the %v that level %d can have", l.Size, limit, level)
		}
		return false
	}
	if bytes := layout.Span() * t.Target.Faces() * max(l.Samples, 1); uint64(bytes) > c.Device.Info().MemoryBytes/2 {
		if !t.Proxy {
			c.fail(gl.OUT_OF_MEMORY, "the image needs %d bytes", bytes)
		}
		return false
	}
	return true
}

// defineImage gives a level a checked description, and reports whether the image now takes texels.
func (c *Context) defineImage(s model.ImageSet, level int, l model.ImageLayout) bool {
	if c.checkCapacity(s.Texture, level, &l) {
		c.SetImage(s.Texture, s.Face, level, l)
		return !s.Proxy
	}
	if s.Proxy {
		c.SetImage(s.Texture, s.Face, level, model.ImageLayout{})
	}
	return false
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

func (c *Context) texImage(s model.ImageSet, level int, internal gl.Enum, size pixel.Size, border int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	if s.Texture == nil || !c.checkLevel(s.Texture, level) {
		return
	}
	e, ok := c.clientEncoding(pixelFormat, dataType)
	if !ok {
		return
	}
	l := model.ImageLayout{Format: c.internalFormat(internal), Size: s.Target.Grown(size, -border), Border: border, FixedSampleLocations: true}
	if l.Format == nil {
		c.fail(gl.INVALID_VALUE, "%v is not an internal format", internal)
		return
	}
	if !c.checkLayout(s.Texture, &l) || !c.checkPixelKind(l.Format, e) || !c.checkEncodable(l.Format) {
		return
	}
	var source render.PixelSource
	if !s.Proxy {
		source, ok = c.findPixels(c.unpack.Image(e, size, s.Dimensions()), p)
	}
	if ok && c.defineImage(s, level, l) {
		c.StorePixels(s, level, s.Bounds(level), source)
	}
}

func (c *Context) glTexImage1D(target gl.Enum, level int, internal gl.Enum, width, border int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texImage(c.definedImages(target, 1), level, internal, model.SizeOf(width, 1, 1), border, pixelFormat, dataType, p)
}

func (c *Context) glTexImage2D(target gl.Enum, level int, internal gl.Enum, width, height, border int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texImage(c.definedImages(target, 2), level, internal, model.SizeOf(width, height, 1), border, pixelFormat, dataType, p)
}

func (c *Context) glTexImage3D(target gl.Enum, level int, internal gl.Enum, width, height, depth, border int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texImage(c.definedImages(target, 3), level, internal, model.SizeOf(width, height, depth), border, pixelFormat, dataType, p)
}
