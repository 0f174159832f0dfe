package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Texture image queries (8.11.4).

// queriedImage checks the level and the box of a query, and returns the box; nil stands for the whole image.
// The image may be undefined.
func (c *Context) queriedImage(s imageSet, level int, part *texelBox) (*textureImage, texelBox, bool) {
	if s.texture == nil || !c.checkLevel(s.texture, level) {
		return nil, texelBox{}, false
	}
	m, box := s.image(s.face, level), s.bounds(level)
	if s.wholeCube && !s.facesMatch(level) {
		c.fail(gl.INVALID_OPERATION, "the faces of level %d differ", level)
		return nil, box, false
	}
	if part == nil {
		return m, box, true
	}
	if s.dimensions() < 2 && part.Height != 1 || s.dimensions() < 3 && part.Depth != 1 {
		c.fail(gl.INVALID_VALUE, "a %v has no box of size %v", s.target.enum(), part.Size)
		return nil, box, false
	}
	box.Height, box.Depth = max(box.Height, pick(s.dimensions() < 2, 1, 0)), max(box.Depth, pick(s.dimensions() < 3, 1, 0))
	return m, *part, c.checkBox(*part, box, gl.INVALID_VALUE)
}

// holds reports whether an image of a format can be read as pixels of a kind.
func holds(f *format.Format, kind pixel.Kind) bool {
	switch kind {
	case pixel.Depth:
		return f.HasDepth()
	case pixel.Stencil:
		return f.HasStencil()
	case pixel.DepthStencil:
		return f.Base == gl.DEPTH_STENCIL
	}
	return f.IsColor() && f.Integer() == (kind == pixel.Integer)
}

func (c *Context) getTexImage(s imageSet, level int, part *texelBox, pixelFormat, dataType gl.Enum, bufferSize int, p pointer) {
	m, box, ok := c.queriedImage(s, level, part)
	if !ok {
		return
	}
	switch e, ok := c.clientEncoding(pixelFormat, dataType); {
	case !ok:
	case e.Kind == pixel.Index:
		c.failEnum("format", pixelFormat)
	case m.format == nil:
	case !holds(m.format, e.Kind):
		c.fail(gl.INVALID_OPERATION, "an image of %v has no %v", m.format.Enum, pixelFormat)
	default:
		c.packTexels(s, level, box, c.pack.Image(e, box.Size, s.dimensions()), bufferSize, p)
	}
}

func (c *Context) packTexels(s imageSet, level int, box texelBox, layout pixel.Image, bufferSize int, p pointer) {
	if b := c.buffers.bound[pixelPackBuffer]; b != nil && !box.Empty() {
		if !c.checkPixelBuffer(b, p.offset(), layout.Span(), layout.ElementBytes()) {
			return
		}
		if c.copyTexelsToBuffer(s, level, box, &layout, b, p.offset()) {
			return
		}
	}
	c.packLayout(layout, bufferSize, p, func(dst pixel.Image) {
		for part := range s.parts(box) {
			c.readTexels(dst.Crop(0, 0, part.slice, part.Size), s.texture, part.face, level, part.texelBox)
		}
	})
}

func (c *Context) getCompressedTexImage(s imageSet, level int, part *texelBox, bufferSize int, p pointer) {
	m, box, ok := c.queriedImage(s, level, part)
	if !ok {
		return
	}
	if m.format == nil || !m.format.Compressed() {
		c.fail(gl.INVALID_OPERATION, "level %d is not compressed", level)
		return
	}
	layout, ok := c.blocksIn(&c.pack, m.format, box.Size, s.dimensions())
	if !ok || !c.checkBlockAlignment(&m.imageLayout, box, gl.INVALID_VALUE) {
		return
	}
	c.packLayout(layout, bufferSize, p, func(dst pixel.Image) {
		for part := range s.parts(box) {
			if c.placeImage(s.texture, part.face, level) {
				src := s.image(part.face, level).texels(s.target, part.texelBox)
				c.readBlocks(dst.Crop(0, 0, part.slice, sizeOf(dst.Width, dst.Height, part.Depth)), src)
			}
		}
	})
}

func (c *Context) glGetTexImage(target gl.Enum, level int, pixelFormat, dataType gl.Enum, p pointer) {
	c.glGetnTexImage(target, level, pixelFormat, dataType, unbounded, p)
}

func (c *Context) glGetnTexImage(target gl.Enum, level int, pixelFormat, dataType gl.Enum, bufferSize int, p pointer) {
	c.getTexImage(c.boundImages(target, anyDimensions), level, nil, pixelFormat, dataType, bufferSize, p)
}

func (c *Context) glGetTextureImage(name gl.Name, level int, pixelFormat, dataType gl.Enum, bufferSize int, p pointer) {
	c.getTexImage(c.namedImages(name, anyDimensions), level, nil, pixelFormat, dataType, bufferSize, p)
}

func (c *Context) glGetTextureSubImage(name gl.Name, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, bufferSize int, p pointer) {
	box := boxOf(x, y, z, width, height, depth)
	c.getTexImage(c.namedImages(name, anyDimensions), level, &box, pixelFormat, dataType, bufferSize, p)
}

func (c *Context) glGetCompressedTexImage(target gl.Enum, level int, p pointer) {
	c.glGetnCompressedTexImage(target, level, unbounded, p)
}

func (c *Context) glGetnCompressedTexImage(target gl.Enum, level, bufferSize int, p pointer) {
	c.getCompressedTexImage(c.boundImages(target, anyDimensions), level, nil, bufferSize, p)
}

func (c *Context) glGetCompressedTextureImage(name gl.Name, level, bufferSize int, p pointer) {
	c.getCompressedTexImage(c.namedImages(name, anyDimensions), level, nil, bufferSize, p)
}

func (c *Context) glGetCompressedTextureSubImage(name gl.Name, level, x, y, z, width, height, depth, bufferSize int, p pointer) {
	box := boxOf(x, y, z, width, height, depth)
	c.getCompressedTexImage(c.namedImages(name, anyDimensions), level, &box, bufferSize, p)
}
