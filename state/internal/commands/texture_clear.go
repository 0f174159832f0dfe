package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Invalidating and clearing texture images (8.20, 8.21).

// invalidatedImages checks the arguments of an invalidation, which then has nothing to do: the old texels are as good as any.
func (c *Context) invalidatedImages(name gl.Name, level int) model.ImageSet {
	t := c.Share.Textures.Get(name)
	if t == nil {
		c.fail(gl.INVALID_VALUE, "%d is not a texture", name)
	} else if c.checkLevel(t, level) {
		return t.AllImages()
	}
	return model.ImageSet{}
}

func (c *Context) glInvalidateTexImage(name gl.Name, level int) { c.invalidatedImages(name, level) }

func (c *Context) glInvalidateTexSubImage(name gl.Name, level, x, y, z, width, height, depth int) {
	if s := c.invalidatedImages(name, level); s.Texture != nil {
		bounds := s.Bounds(level)
		if s.Target == model.TextureBuffer {
			bounds.Size = c.BufferImage(s.Texture).Size
		}
		c.checkBox(model.BoxOf(x, y, z, width, height, depth), bounds, gl.INVALID_VALUE)
	}
}

// clearPixel gives the one pixel that a clear takes from client memory, which is zeros for a null pointer.
func (c *Context) clearPixel(e pixel.Encoding, p model.Pointer) (pixel.Image, bool) {
	one := pixel.New(e, model.SizeOf(1, 1, 1))
	if p.IsNull() {
		return one, true
	}
	data, ok := c.clientBytes(p, len(one.Data))
	copy(one.Data, data)
	return one, ok
}

func (c *Context) clearTexImage(name gl.Name, level int, part *model.TexelBox, pixelFormat, dataType gl.Enum, p model.Pointer) {
	s := c.namedTexture(name).AllImages()
	m := c.existingImage(s, level)
	if m == nil {
		return
	}
	box := s.Bounds(level)
	if part != nil && !c.checkBox(*part, box, gl.INVALID_OPERATION) {
		return
	} else if part != nil {
		box = *part
	}
	e, ok := c.clientEncoding(pixelFormat, dataType)
	if !ok {
		return
	}
	if m.Format.Compressed() || m.Format.Generic || e.Kind != model.MemoryEncoding(m.Format).Kind {
		c.fail(gl.INVALID_OPERATION, "an image of %v cannot be cleared with %v", m.Format.Enum, pixelFormat)
		return
	}
	if p.IsNull() {
		e = model.MemoryEncoding(m.Format)
	}
	if one, ok := c.clearPixel(e, p); ok && !box.Empty() {
		for part := range s.Parts(box) {
			c.FillTexels(s.Texture, part.Face, level, part.TexelBox, one)
		}
	}
}

func (c *Context) glClearTexImage(name gl.Name, level int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.clearTexImage(name, level, nil, pixelFormat, dataType, p)
}

func (c *Context) glClearTexSubImage(name gl.Name, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	box := model.BoxOf(x, y, z, width, height, depth)
	c.clearTexImage(name, level, &box, pixelFormat, dataType, p)
}
