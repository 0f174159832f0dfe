package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// Texture level parameter queries (8.11.3).

// componentProperty answers the queries of a component's size or type, if name is one. The format may be nil.
func componentProperty(f *format.Format, name gl.Enum) (value, bool) {
	var bits format.Bits
	if f != nil {
		bits = f.Bits()
	}
	for _, component := range [...]struct {
		bits               int
		sizeName, typeName gl.Enum
	}{
		{bits.Red, gl.TEXTURE_RED_SIZE, gl.TEXTURE_RED_TYPE},
		{bits.Green, gl.TEXTURE_GREEN_SIZE, gl.TEXTURE_GREEN_TYPE},
		{bits.Blue, gl.TEXTURE_BLUE_SIZE, gl.TEXTURE_BLUE_TYPE},
		{bits.Alpha, gl.TEXTURE_ALPHA_SIZE, gl.TEXTURE_ALPHA_TYPE},
		{bits.Luminance, gl.TEXTURE_LUMINANCE_SIZE, gl.TEXTURE_LUMINANCE_TYPE},
		{bits.Intensity, gl.TEXTURE_INTENSITY_SIZE, gl.TEXTURE_INTENSITY_TYPE},
		{bits.Depth, gl.TEXTURE_DEPTH_SIZE, gl.TEXTURE_DEPTH_TYPE},
		{bits.Stencil, gl.TEXTURE_STENCIL_SIZE, gl.TEXTURE_STENCIL_SIZE},
		{bits.Shared, gl.TEXTURE_SHARED_SIZE, gl.TEXTURE_SHARED_SIZE},
	} {
		switch {
		case name == component.sizeName, name == component.typeName && component.bits == 0:
			return ints(component.bits), true
		case name == component.typeName:
			return ints(f.ComponentType()), true
		}
	}
	return value{}, false
}

func (c *Context) levelParameter(s imageSet, level int, name gl.Enum) value {
	if s.texture == nil || !c.checkLevel(s.texture, level) {
		return value{}
	}
	l := s.image(s.face, level).imageLayout
	if s.target == textureBuffer {
		l = c.bufferImage(s.texture)
	}
	if v, ok := componentProperty(pick(s.target == textureBuffer && s.buffer.buffer == nil, nil, l.format), name); ok {
		return v
	}
	compressed := l.format != nil && l.format.Compressed()
	switch size := l.bounds(s.target).Size; name {
	case gl.TEXTURE_WIDTH:
		return ints(size.Width)
	case gl.TEXTURE_HEIGHT:
		return ints(size.Height)
	case gl.TEXTURE_DEPTH:
		return ints(size.Depth)
	case gl.TEXTURE_BORDER:
		if c.api.HasLegacy() {
			return ints(l.border)
		}
	case gl.TEXTURE_SAMPLES:
		return ints(l.samples)
	case gl.TEXTURE_FIXED_SAMPLE_LOCATIONS:
		return bools(l.fixedSampleLocations || l.format == nil)
	case gl.TEXTURE_INTERNAL_FORMAT:
		if l.format == nil {
			return ints(pick(c.api.HasLegacy(), 1, gl.RGBA))
		}
		return ints(l.format.Enum)
	case gl.TEXTURE_COMPRESSED:
		return bools(compressed)
	case gl.TEXTURE_COMPRESSED_IMAGE_SIZE:
		if !compressed || s.proxy {
			c.fail(gl.INVALID_OPERATION, "level %d holds no compressed image", level)
			return value{}
		}
		return ints(l.format.Scheme.Bytes(size.Width, size.Height, size.Depth))
	case gl.TEXTURE_BUFFER_DATA_STORE_BINDING:
		return ints(nameOf(s.buffer.buffer))
	case gl.TEXTURE_BUFFER_OFFSET:
		return ints(s.buffer.offset)
	case gl.TEXTURE_BUFFER_SIZE:
		if s.buffer.size == unbounded {
			return ints(s.buffer.buffer.size)
		}
		return ints(s.buffer.size)
	}
	c.failEnum("name", name)
	return value{}
}

func (c *Context) boundLevels(target gl.Enum) imageSet {
	s := c.findImages(target)
	if s.texture == nil || s.wholeCube {
		c.failEnum("target", target)
		return imageSet{}
	}
	return s
}

func (c *Context) glGetTexLevelParameteriv(target gl.Enum, level int, name gl.Enum, out []int32) {
	putValue(c, out, c.levelParameter(c.boundLevels(target), level, name))
}

func (c *Context) glGetTexLevelParameterfv(target gl.Enum, level int, name gl.Enum, out []float32) {
	putValue(c, out, c.levelParameter(c.boundLevels(target), level, name))
}

func (c *Context) glGetTextureLevelParameteriv(t gl.Name, level int, name gl.Enum, out []int32) {
	putValue(c, out, c.levelParameter(c.namedTexture(t).allImages(), level, name))
}

func (c *Context) glGetTextureLevelParameterfv(t gl.Name, level int, name gl.Enum, out []float32) {
	putValue(c, out, c.levelParameter(c.namedTexture(t).allImages(), level, name))
}
