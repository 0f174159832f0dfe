package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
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

func (c *Context) levelParameter(s model.ImageSet, level int, name gl.Enum) value {
	if s.Texture == nil || !c.checkLevel(s.Texture, level) {
		return value{}
	}
	l := s.Image(s.Face, level).ImageLayout
	if s.Target == model.TextureBuffer {
		l = c.BufferImage(s.Texture)
	}
	if v, ok := componentProperty(pick(s.Target == model.TextureBuffer && s.Buffer.Buffer == nil, nil, l.Format), name); ok {
		return v
	}
	compressed := l.Format != nil && l.Format.Compressed()
	switch size := l.Bounds(s.Target).Size; name {
	case gl.TEXTURE_WIDTH:
		return ints(size.Width)
	case gl.TEXTURE_HEIGHT:
		return ints(size.Height)
	case gl.TEXTURE_DEPTH:
		return ints(size.Depth)
	case gl.TEXTURE_BORDER:
		if c.API.HasLegacy() {
			return ints(l.Border)
		}
	case gl.TEXTURE_SAMPLES:
		return ints(l.Samples)
	case gl.TEXTURE_FIXED_SAMPLE_LOCATIONS:
		return bools(l.FixedSampleLocations || l.Format == nil)
	case gl.TEXTURE_INTERNAL_FORMAT:
		if l.Format == nil {
			return ints(pick(c.API.HasLegacy(), 1, gl.RGBA))
		}
		return ints(l.Format.Enum)
	case gl.TEXTURE_COMPRESSED:
		return bools(compressed)
	case gl.TEXTURE_COMPRESSED_IMAGE_SIZE:
		if !compressed || s.Proxy {
			c.fail(gl.INVALID_OPERATION, "level %d holds no compressed image", level)
			return value{}
		}
		return ints(l.Format.Scheme.Bytes(size.Width, size.Height, size.Depth))
	case gl.TEXTURE_BUFFER_DATA_STORE_BINDING:
		return ints(nameOf(s.Buffer.Buffer))
	case gl.TEXTURE_BUFFER_OFFSET:
		return ints(s.Buffer.Offset)
	case gl.TEXTURE_BUFFER_SIZE:
		if s.Buffer.Size == unbounded {
			return ints(s.Buffer.Buffer.Size)
		}
		return ints(s.Buffer.Size)
	}
	c.failEnum("name", name)
	return value{}
}

func (c *Context) boundLevels(target gl.Enum) model.ImageSet {
	s := c.findImages(target)
	if s.Texture == nil || s.WholeCube {
		c.failEnum("target", target)
		return model.ImageSet{}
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
	putValue(c, out, c.levelParameter(c.namedTexture(t).AllImages(), level, name))
}

func (c *Context) glGetTextureLevelParameterfv(t gl.Name, level int, name gl.Enum, out []float32) {
	putValue(c, out, c.levelParameter(c.namedTexture(t).AllImages(), level, name))
}
