package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// Texture image queries (8.11.4).

// queriedImage checks the level and the box of a query, and returns the box; nil stands for the whole image.
// The image may be undefined.
func (c *Context) queriedImage(s model.ImageSet, level int, part *model.TexelBox) (*model.TextureImage, model.TexelBox, bool) {
	if s.Texture == nil || !c.checkLevel(s.Texture, level) {
		return nil, model.TexelBox{}, false
	}
	m, box := s.Image(s.Face, level), s.Bounds(level)
	if s.WholeCube && !s.FacesMatch(level) {
		c.fail(gl.INVALID_OPERATION, "the faces of level %d differ", level)
		return nil, box, false
	}
	if part == nil {
		return m, box, true
	}
	if s.Dimensions() < 2 && part.Height != 1 || s.Dimensions() < 3 && part.Depth != 1 {
		c.fail(gl.INVALID_VALUE, "a %v has no box of size %v", s.Target.Enum(), part.Size)
		return nil, box, false
	}
	box.Height, box.Depth = max(box.Height, pick(s.Dimensions() < 2, 1, 0)), max(box.Depth, pick(s.Dimensions() < 3, 1, 0))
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

func (c *Context) getTexImage(s model.ImageSet, level int, part *model.TexelBox, pixelFormat, dataType gl.Enum, bufferSize int, p model.Pointer) {
	m, box, ok := c.queriedImage(s, level, part)
	if !ok {
		return
	}
	switch e, ok := c.clientEncoding(pixelFormat, dataType); {
	case !ok:
	case e.Kind == pixel.Index:
		c.failEnum("format", pixelFormat)
	case m.Format == nil:
	case !holds(m.Format, e.Kind):
		c.fail(gl.INVALID_OPERATION, "an image of %v has no %v", m.Format.Enum, pixelFormat)
	default:
		c.packTexels(s, level, box, c.pack.Image(e, box.Size, s.Dimensions()), bufferSize, p)
	}
}

func (c *Context) packTexels(s model.ImageSet, level int, box model.TexelBox, layout pixel.Image, bufferSize int, p model.Pointer) {
	if c.packOnDevice(layout, p, func(dst render.PixelTarget) bool {
		for part := range s.Parts(box) {
			if dst.Image = layout.Crop(0, 0, part.Slice, part.Size); !c.PackTexels(dst, s.Texture, part, level) {
				return false
			}
		}
		return true
	}) {
		return
	}
	c.packLayout(layout, bufferSize, p, func(dst pixel.Image) {
		for part := range s.Parts(box) {
			c.ReadTexels(dst.Crop(0, 0, part.Slice, part.Size), s.Texture, part.Face, level, part.TexelBox)
		}
	})
}

func (c *Context) getCompressedTexImage(s model.ImageSet, level int, part *model.TexelBox, bufferSize int, p model.Pointer) {
	m, box, ok := c.queriedImage(s, level, part)
	if !ok {
		return
	}
	if m.Format == nil || !m.Format.Compressed() {
		c.fail(gl.INVALID_OPERATION, "level %d is not compressed", level)
		return
	}
	layout, ok := c.blocksIn(&c.pack, m.Format, box.Size, s.Dimensions())
	if !ok || !c.checkBlockAlignment(&m.ImageLayout, box, gl.INVALID_VALUE) {
		return
	}
	if c.packOnDevice(layout, p, func(dst render.PixelTarget) bool {
		for part := range s.Parts(box) {
			dst.Image = layout.Crop(0, 0, part.Slice, model.SizeOf(layout.Width, layout.Height, part.Depth))
			if !c.PlaceImage(s.Texture, part.Face, level) || !c.PackBlocks(dst, s.Image(part.Face, level).Texels(s.Target, part.TexelBox)) {
				return false
			}
		}
		return true
	}) {
		return
	}
	c.packLayout(layout, bufferSize, p, func(dst pixel.Image) {
		for part := range s.Parts(box) {
			if c.PlaceImage(s.Texture, part.Face, level) {
				src := s.Image(part.Face, level).Texels(s.Target, part.TexelBox)
				c.ReadBlocks(dst.Crop(0, 0, part.Slice, model.SizeOf(dst.Width, dst.Height, part.Depth)), src)
			}
		}
	})
}

func (c *Context) glGetTexImage(target gl.Enum, level int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.glGetnTexImage(target, level, pixelFormat, dataType, unbounded, p)
}

func (c *Context) glGetnTexImage(target gl.Enum, level int, pixelFormat, dataType gl.Enum, bufferSize int, p model.Pointer) {
	c.getTexImage(c.boundImages(target, model.AnyDimensions), level, nil, pixelFormat, dataType, bufferSize, p)
}

func (c *Context) glGetTextureImage(name gl.Name, level int, pixelFormat, dataType gl.Enum, bufferSize int, p model.Pointer) {
	c.getTexImage(c.namedImages(name, model.AnyDimensions), level, nil, pixelFormat, dataType, bufferSize, p)
}

func (c *Context) glGetTextureSubImage(name gl.Name, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, bufferSize int, p model.Pointer) {
	box := model.BoxOf(x, y, z, width, height, depth)
	c.getTexImage(c.namedImages(name, model.AnyDimensions), level, &box, pixelFormat, dataType, bufferSize, p)
}

func (c *Context) glGetCompressedTexImage(target gl.Enum, level int, p model.Pointer) {
	c.glGetnCompressedTexImage(target, level, unbounded, p)
}

func (c *Context) glGetnCompressedTexImage(target gl.Enum, level, bufferSize int, p model.Pointer) {
	c.getCompressedTexImage(c.boundImages(target, model.AnyDimensions), level, nil, bufferSize, p)
}

func (c *Context) glGetCompressedTextureImage(name gl.Name, level, bufferSize int, p model.Pointer) {
	c.getCompressedTexImage(c.namedImages(name, model.AnyDimensions), level, nil, bufferSize, p)
}

func (c *Context) glGetCompressedTextureSubImage(name gl.Name, level, x, y, z, width, height, depth, bufferSize int, p model.Pointer) {
	box := model.BoxOf(x, y, z, width, height, depth)
	c.getCompressedTexImage(c.namedImages(name, model.AnyDimensions), level, &box, bufferSize, p)
}
