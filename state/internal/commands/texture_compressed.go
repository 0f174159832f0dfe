package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// Compressed texture images (8.7).

// generalCompressedFormats leaves out those with restrictions that a program must know of (8.5).
var generalCompressedFormats = []gl.Enum{
	gl.COMPRESSED_RGB_S3TC_DXT1_EXT, gl.COMPRESSED_RGBA_S3TC_DXT3_EXT, gl.COMPRESSED_RGBA_S3TC_DXT5_EXT,
	gl.COMPRESSED_RGB8_ETC2, gl.COMPRESSED_SRGB8_ETC2, gl.COMPRESSED_RGBA8_ETC2_EAC, gl.COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,
	gl.COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, gl.COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2,
	gl.COMPRESSED_R11_EAC, gl.COMPRESSED_SIGNED_R11_EAC, gl.COMPRESSED_RG11_EAC, gl.COMPRESSED_SIGNED_RG11_EAC,
}

func (t *stateTable) addCompressedFormats() {
	t.value(gl.NUM_COMPRESSED_TEXTURE_FORMATS, func(*Context) value { return ints(len(generalCompressedFormats)) })
	t.value(gl.COMPRESSED_TEXTURE_FORMATS, func(*Context) value { return ints(generalCompressedFormats...) })
}

// compressedFormat finds a specific compressed format, or raises an error and returns nil.
func (c *Context) compressedFormat(name gl.Enum) *format.Format {
	f := c.internalFormat(name)
	if f == nil || !f.Compressed() {
		c.failEnum("compressed format", name)
		return nil
	}
	return f
}

// blocksIn lays out the blocks of a box as pixel storage modes say, or raises an error.
func (c *Context) blocksIn(store *pixel.Store, f *format.Format, size pixel.Size, dimensions int) (pixel.Image, bool) {
	cuts := func(skip, block int) bool { return store.BlockSize > 0 && block > 0 && skip%block != 0 }
	if cuts(store.SkipPixels, store.BlockWidth) || dimensions > 1 && cuts(store.SkipRows, store.BlockHeight) ||
		dimensions > 2 && cuts(store.SkipImages, store.BlockDepth) {
		c.fail(gl.INVALID_OPERATION, "the skipped pixels are not whole blocks")
		return pixel.Image{}, false
	}
	return store.Blocks(f.Scheme.BlockBytes(), size, dimensions), true
}

// findBlocks checks the size and the place of a command's compressed data.
func (c *Context) findBlocks(s model.ImageSet, f *format.Format, size pixel.Size, bytes int, p model.Pointer) (render.PixelSource, bool) {
	tight := model.BlockLayout(f, size, nil)
	layout, ok := c.blocksIn(&c.unpack, f, size, s.Dimensions())
	if ok && bytes != tight.Span() {
		c.fail(gl.INVALID_VALUE, "the image takes %d bytes, not %d", tight.Span(), bytes)
		ok = false
	}
	if !ok || s.Proxy {
		return render.PixelSource{}, ok
	}
	return c.findPixels(layout, p)
}

func (c *Context) compressedTexImage(s model.ImageSet, level int, internal gl.Enum, size pixel.Size, border, bytes int, p model.Pointer) {
	if s.Texture == nil || !c.checkLevel(s.Texture, level) {
		return
	}
	if s.Target == model.TextureRectangle {
		c.failEnum("target", gl.TEXTURE_RECTANGLE)
		return
	}
	l := model.ImageLayout{Format: c.compressedFormat(internal), Size: size, Border: border, FixedSampleLocations: true}
	if l.Format == nil || !c.checkLayout(s.Texture, &l) {
		return
	}
	if source, ok := c.findBlocks(s, l.Format, size, bytes, p); ok && c.defineImage(s, level, l) {
		c.StoreBlocks(s, level, s.Bounds(level), source)
	}
}

func (c *Context) compressedTexSubImage(s model.ImageSet, level int, box model.TexelBox, internal gl.Enum, bytes int, p model.Pointer) {
	if s.Texture == nil {
		return
	}
	f := c.compressedFormat(internal)
	if f == nil {
		return
	}
	if code := targetError(s.Target, f); code != gl.NO_ERROR {
		c.fail(code, "a %v cannot be %v", s.Target.Enum(), internal)
		return
	}
	switch m := c.changedImage(s, level, box); {
	case m == nil:
	case m.Format != f:
		c.fail(gl.INVALID_OPERATION, "the image is %v", m.Format.Enum)
	default:
		if source, ok := c.findBlocks(s, f, box.Size, bytes, p); ok {
			c.StoreBlocks(s, level, box, source)
		}
	}
}

func (c *Context) glCompressedTexImage1D(target gl.Enum, level int, internal gl.Enum, width, border, bytes int, p model.Pointer) {
	c.compressedTexImage(c.definedImages(target, 1), level, internal, model.SizeOf(width, 1, 1), border, bytes, p)
}

func (c *Context) glCompressedTexImage2D(target gl.Enum, level int, internal gl.Enum, width, height, border, bytes int, p model.Pointer) {
	c.compressedTexImage(c.definedImages(target, 2), level, internal, model.SizeOf(width, height, 1), border, bytes, p)
}

func (c *Context) glCompressedTexImage3D(target gl.Enum, level int, internal gl.Enum, width, height, depth, border, bytes int, p model.Pointer) {
	c.compressedTexImage(c.definedImages(target, 3), level, internal, model.SizeOf(width, height, depth), border, bytes, p)
}

func (c *Context) glCompressedTexSubImage1D(target gl.Enum, level, x, width int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compressedTexSubImage(c.boundImages(target, 1), level, model.BoxOf(x, 0, 0, width, 1, 1), internal, bytes, p)
}

func (c *Context) glCompressedTexSubImage2D(target gl.Enum, level, x, y, width, height int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compressedTexSubImage(c.boundImages(target, 2), level, model.BoxOf(x, y, 0, width, height, 1), internal, bytes, p)
}

func (c *Context) glCompressedTexSubImage3D(target gl.Enum, level, x, y, z, width, height, depth int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compressedTexSubImage(c.boundImages(target, 3), level, model.BoxOf(x, y, z, width, height, depth), internal, bytes, p)
}

func (c *Context) glCompressedTextureSubImage1D(name gl.Name, level, x, width int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compressedTexSubImage(c.namedImages(name, 1), level, model.BoxOf(x, 0, 0, width, 1, 1), internal, bytes, p)
}

func (c *Context) glCompressedTextureSubImage2D(name gl.Name, level, x, y, width, height int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compressedTexSubImage(c.namedImages(name, 2), level, model.BoxOf(x, y, 0, width, height, 1), internal, bytes, p)
}

func (c *Context) glCompressedTextureSubImage3D(name gl.Name, level, x, y, z, width, height, depth int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compressedTexSubImage(c.namedImages(name, 3), level, model.BoxOf(x, y, z, width, height, depth), internal, bytes, p)
}
