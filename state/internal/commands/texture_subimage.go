package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Changing a part of a texture image (8.6).

// existingImage returns the defined image that a command is about, or raises an error and returns nil.
func (c *Context) existingImage(s model.ImageSet, level int) *model.TextureImage {
	if s.Texture == nil || !c.checkLevel(s.Texture, level) {
		return nil
	}
	switch m := s.Image(s.Face, level); {
	case m.Format == nil:
		c.fail(gl.INVALID_OPERATION, "level %d has no image", level)
	case s.WholeCube && !s.FacesMatch(level):
		c.fail(gl.INVALID_OPERATION, "the faces of level %d differ", level)
	default:
		return m
	}
	return nil
}

// checkBox reports whether a box lies within bounds, and raises the error outside if it does not.
func (c *Context) checkBox(box, bounds model.TexelBox, outside gl.Enum) bool {
	switch {
	case min(box.Width, box.Height, box.Depth) < 0:
		c.fail(gl.INVALID_VALUE, "the size %v is negative", box.Size)
	case !box.Within(bounds):
		c.fail(outside, "%v texels at (%d, %d, %d) are not within the image's %v", box.Size, box.X, box.Y, box.Z, bounds.Size)
	default:
		return true
	}
	return false
}

// checkBlockAlignment reports whether a box cuts no block of an image, and raises the error code if it does.
func (c *Context) checkBlockAlignment(l *model.ImageLayout, box model.TexelBox, code gl.Enum) bool {
	aligned := func(offset, size, whole int) bool { return offset%4 == 0 && (size%4 == 0 || offset+size == whole) }
	if l.Format.Compressed() && (!aligned(box.X, box.Width, l.Size.Width) || !aligned(box.Y, box.Height, l.Size.Height)) {
		c.fail(code, "%v texels at (%d, %d) are not whole blocks", box.Size, box.X, box.Y)
		return false
	}
	return true
}

// changedImage is existingImage for a command that changes a box.
func (c *Context) changedImage(s model.ImageSet, level int, box model.TexelBox) *model.TextureImage {
	m := c.existingImage(s, level)
	if m == nil || !c.checkBox(box, s.Bounds(level), gl.INVALID_VALUE) || !c.checkBlockAlignment(&m.ImageLayout, box, gl.INVALID_OPERATION) {
		return nil
	}
	return m
}

func (c *Context) texSubImage(s model.ImageSet, level int, box model.TexelBox, pixelFormat, dataType gl.Enum, p model.Pointer) {
	if s.Texture == nil {
		return
	}
	e, ok := c.clientEncoding(pixelFormat, dataType)
	if !ok {
		return
	}
	m := c.changedImage(s, level, box)
	if m == nil || !c.checkPixelKind(m.Format, e) || !c.checkEncodable(m.Format) {
		return
	}
	if source, ok := c.findPixels(c.unpack.Image(e, box.Size, s.Dimensions()), p); ok {
		c.StorePixels(s, level, box, source)
	}
}

func (c *Context) glTexSubImage1D(target gl.Enum, level, x, width int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texSubImage(c.boundImages(target, 1), level, model.BoxOf(x, 0, 0, width, 1, 1), pixelFormat, dataType, p)
}

func (c *Context) glTexSubImage2D(target gl.Enum, level, x, y, width, height int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texSubImage(c.boundImages(target, 2), level, model.BoxOf(x, y, 0, width, height, 1), pixelFormat, dataType, p)
}

func (c *Context) glTexSubImage3D(target gl.Enum, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texSubImage(c.boundImages(target, 3), level, model.BoxOf(x, y, z, width, height, depth), pixelFormat, dataType, p)
}

func (c *Context) glTextureSubImage1D(name gl.Name, level, x, width int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texSubImage(c.namedImages(name, 1), level, model.BoxOf(x, 0, 0, width, 1, 1), pixelFormat, dataType, p)
}

func (c *Context) glTextureSubImage2D(name gl.Name, level, x, y, width, height int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texSubImage(c.namedImages(name, 2), level, model.BoxOf(x, y, 0, width, height, 1), pixelFormat, dataType, p)
}

func (c *Context) glTextureSubImage3D(name gl.Name, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.texSubImage(c.namedImages(name, 3), level, model.BoxOf(x, y, z, width, height, depth), pixelFormat, dataType, p)
}
