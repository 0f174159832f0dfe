package state

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Invalidating and clearing texture images (8.20, 8.21).

// invalidatedImages checks the arguments of an invalidation, which then has nothing to do: the old texels are as good as any.
func (c *Context) invalidatedImages(name gl.Name, level int) imageSet {
	t := c.share.textures.get(name)
	if t == nil {
		c.fail(gl.INVALID_VALUE, "%d is not a texture", name)
	} else if c.checkLevel(t, level) {
		return t.allImages()
	}
	return imageSet{}
}

func (c *Context) glInvalidateTexImage(name gl.Name, level int) { c.invalidatedImages(name, level) }

func (c *Context) glInvalidateTexSubImage(name gl.Name, level, x, y, z, width, height, depth int) {
	if s := c.invalidatedImages(name, level); s.texture != nil {
		bounds := s.bounds(level)
		if s.target == textureBuffer {
			bounds.Size = c.bufferImage(s.texture).size
		}
		c.checkBox(boxOf(x, y, z, width, height, depth), bounds, gl.INVALID_VALUE)
	}
}

// clearPixel gives the one pixel that a clear takes from client memory, which is zeros for a null pointer.
func (c *Context) clearPixel(e pixel.Encoding, p pointer) (pixel.Image, bool) {
	one := pixel.New(e, sizeOf(1, 1, 1))
	if p.isNull() {
		return one, true
	}
	data, ok := c.clientBytes(p, len(one.Data))
	copy(one.Data, data)
	return one, ok
}

func (c *Context) clearTexImage(name gl.Name, level int, part *texelBox, pixelFormat, dataType gl.Enum, p pointer) {
	s := c.namedTexture(name).allImages()
	m := c.existingImage(s, level)
	if m == nil {
		return
	}
	box := s.bounds(level)
	if part != nil && !c.checkBox(*part, box, gl.INVALID_OPERATION) {
		return
	} else if part != nil {
		box = *part
	}
	e, ok := c.clientEncoding(pixelFormat, dataType)
	if !ok {
		return
	}
	if m.format.Compressed() || m.format.Generic || e.Kind != memoryEncoding(m.format).Kind {
		c.fail(gl.INVALID_OPERATION, "an image of %v cannot be cleared with %v", m.format.Enum, pixelFormat)
		return
	}
	if p.isNull() {
		e = memoryEncoding(m.format)
	}
	if one, ok := c.clearPixel(e, p); ok && !box.Empty() {
		for part := range s.parts(box) {
			c.fillTexels(s.texture, part.face, level, part.texelBox, one)
		}
	}
}

func (c *Context) fillTexels(t *texture, face, level int, box texelBox, one pixel.Image) {
	m := t.image(face, level)
	if m.border > 0 || !m.format.Renderable {
		row := pixel.New(one.Encoding, sizeOf(box.Width, 1, 1))
		for x := range box.Width {
			copy(row.Data[x*one.Bytes:], one.Data)
		}
		row.Size, row.RowBytes, row.ImageBytes = box.Size, 0, 0
		c.writeTexels(t, face, level, box, row, pixel.Options{})
	} else if c.placeImage(t, face, level) {
		region := m.texels(t.target, box).Region
		region.Aspect = m.format.Aspects()
		c.encoder.ClearImage(region, clearValueOf(one, m.format, m.store.format))
	}
}

// clearValueOf gives the value with which the device stores a pixel of a view's format in an image of another.
func clearValueOf(one pixel.Image, view, stored *format.Format) (value icd.ClearValue) {
	for aspect := range planesOf(view, one.Kind) {
		texel := pixel.New(plainEncoding(view, aspect), one.Size)
		pixel.Convert(texel, one, pixel.Options{Clamp: aspect == icd.AspectDepth})
		texel.Encoding = pixel.Texel(stored.Texel, aspect)
		var groups [1]pixel.Group
		texel.Decode(groups[:], 0, 0)
		switch aspect {
		case icd.AspectDepth:
			value.Depth = float32(groups[0][0])
		case icd.AspectStencil:
			value.Stencil = uint8(groups[0][0])
		default:
			for i, x := range groups[0] {
				if stored.SRGB && i < 3 {
					x = pixel.FromSRGB(x)
				}
				value.Color[i] = pick(stored.Integer(), uint32(int64(x)), math.Float32bits(float32(x)))
			}
		}
	}
	return value
}

func (c *Context) glClearTexImage(name gl.Name, level int, pixelFormat, dataType gl.Enum, p pointer) {
	c.clearTexImage(name, level, nil, pixelFormat, dataType, p)
}

func (c *Context) glClearTexSubImage(name gl.Name, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p pointer) {
	box := boxOf(x, y, z, width, height, depth)
	c.clearTexImage(name, level, &box, pixelFormat, dataType, p)
}
