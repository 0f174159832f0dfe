package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Internal format queries (22.3).

// A formatResource is an internal format in a target that can have it.
type formatResource struct {
	*format.Format
	c *Context
	// target is Texture2DMultisample for a renderbuffer.
	target       model.TextureTarget
	renderbuffer bool
}

// formatQueries answers each name for a resource that is supported. For any other the answer is 0, which is also
// NONE and FALSE.
var formatQueries = newFormatQueries()

type formatQuery func(formatResource) int

func flagQuery(holds func(formatResource) bool) formatQuery {
	return func(r formatResource) int { return pick(holds(r), gl.TRUE, gl.FALSE) }
}

func supportQuery(holds func(formatResource) bool) formatQuery {
	return func(r formatResource) int { return pick(holds(r), gl.FULL_SUPPORT, gl.NONE) }
}

func newFormatQueries() map[gl.Enum]formatQuery {
	queries := map[gl.Enum]formatQuery{
		gl.INTERNALFORMAT_SUPPORTED: flagQuery(func(formatResource) bool { return true }),
		gl.INTERNALFORMAT_PREFERRED: func(r formatResource) int { return int(r.Enum) },
		gl.INTERNALFORMAT_STENCIL_TYPE: func(r formatResource) int {
			return pick(r.HasStencil(), gl.UNSIGNED_INT, gl.NONE)
		},
		gl.COLOR_COMPONENTS:   flagQuery(func(r formatResource) bool { return r.IsColor() }),
		gl.DEPTH_COMPONENTS:   flagQuery(func(r formatResource) bool { return r.HasDepth() }),
		gl.STENCIL_COMPONENTS: flagQuery(func(r formatResource) bool { return r.HasStencil() }),
		gl.COLOR_RENDERABLE:   flagQuery(func(r formatResource) bool { return r.Renderable && r.IsColor() }),
		gl.DEPTH_RENDERABLE:   flagQuery(func(r formatResource) bool { return r.Renderable && r.HasDepth() }),
		gl.STENCIL_RENDERABLE: flagQuery(func(r formatResource) bool { return r.Renderable && r.HasStencil() }),
		gl.COLOR_ENCODING:     colorEncoding,
		gl.NUM_SAMPLE_COUNTS:  func(r formatResource) int { return len(r.sampleCounts()) },

		gl.MAX_WIDTH:               func(r formatResource) int { return r.maxSize().Width },
		gl.MAX_HEIGHT:              func(r formatResource) int { return pick(r.target.Dimensions() > 1, r.maxSize().Height, 0) },
		gl.MAX_DEPTH:               func(r formatResource) int { return pick(r.target.Dimensions() > 2, r.maxSize().Depth, 0) },
		gl.MAX_LAYERS:              func(r formatResource) int { return pick(r.target.IsArray(), r.c.Limits.ImageLayers, 0) },
		gl.MAX_COMBINED_DIMENSIONS: formatResource.maxTexels,

		gl.TEXTURE_COMPRESSED:              flagQuery(func(r formatResource) bool { return r.Compressed() }),
		gl.TEXTURE_COMPRESSED_BLOCK_WIDTH:  func(r formatResource) int { return pick(r.Compressed(), 4, 0) },
		gl.TEXTURE_COMPRESSED_BLOCK_HEIGHT: func(r formatResource) int { return pick(r.Compressed(), 4, 0) },
		gl.TEXTURE_COMPRESSED_BLOCK_SIZE:   func(r formatResource) int { return r.Scheme.BlockBytes() },

		gl.MIPMAP:                   flagQuery(func(r formatResource) bool { return r.target.HasMipmaps() }),
		gl.VIEW_COMPATIBILITY_CLASS: func(r formatResource) int { return pick(r.viewable(), int(r.ViewClass), gl.NONE) },
		gl.IMAGE_TEXEL_SIZE:         func(r formatResource) int { return pick(r.isImage(), 8*r.Texel.Bytes(), 0) },
		gl.IMAGE_COMPATIBILITY_CLASS: func(r formatResource) int {
			return pick(r.isImage(), r.imageClass(), gl.NONE)
		},
		gl.IMAGE_FORMAT_COMPATIBILITY_TYPE: func(r formatResource) int {
			return pick(r.hasImages(), gl.IMAGE_FORMAT_COMPATIBILITY_BY_SIZE, gl.NONE)
		},
	}
	addSupportQueries(queries)
	addComponentQueries(queries)
	addTransferQueries(queries)
	return queries
}

func addSupportQueries(queries map[gl.Enum]formatQuery) {
	add := func(holds func(formatResource) bool, names ...gl.Enum) {
		for _, name := range names {
			queries[name] = supportQuery(holds)
		}
	}
	add(formatResource.drawable, gl.FRAMEBUFFER_RENDERABLE, gl.READ_PIXELS)
	add(func(r formatResource) bool { return r.drawable() && r.target.HasLayers() }, gl.FRAMEBUFFER_RENDERABLE_LAYERED)
	add(func(r formatResource) bool { return r.drawable() && r.can(icd.UsageBlended) }, gl.FRAMEBUFFER_BLEND)
	add(func(r formatResource) bool { return r.target.HasMipmaps() && model.CanGenerateMipmap(r.Format) }, gl.MANUAL_GENERATE_MIPMAP)
	add(func(r formatResource) bool {
		return r.c.API.HasLegacy() && r.target.HasMipmaps() && model.CanGenerateMipmap(r.Format)
	}, gl.AUTO_GENERATE_MIPMAP)
	add(func(r formatResource) bool { return r.SRGB }, gl.SRGB_READ)
	add(func(r formatResource) bool { return r.SRGB && !r.renderbuffer }, gl.SRGB_DECODE_ARB)
	add(func(r formatResource) bool { return r.SRGB && r.drawable() }, gl.SRGB_WRITE)
	add(func(r formatResource) bool {
		return r.target.TakesPixels() && !r.Integer() && r.Base != gl.STENCIL_INDEX && r.can(icd.UsageFiltered)
	}, gl.FILTER)
	add(func(r formatResource) bool { return !r.renderbuffer }, gl.VERTEX_TEXTURE, gl.TESS_CONTROL_TEXTURE,
		gl.TESS_EVALUATION_TEXTURE, gl.GEOMETRY_TEXTURE, gl.FRAGMENT_TEXTURE, gl.COMPUTE_TEXTURE)
	gathers := func(r formatResource) bool { return r.target.TakesPixels() && r.target.Axes() == 2 }
	add(gathers, gl.TEXTURE_GATHER)
	add(func(r formatResource) bool { return gathers(r) && r.HasDepth() }, gl.TEXTURE_GATHER_SHADOW)
	add(func(r formatResource) bool { return r.target.TakesPixels() && r.HasDepth() }, gl.TEXTURE_SHADOW)
	add(formatResource.isImage, gl.SHADER_IMAGE_LOAD, gl.SHADER_IMAGE_STORE)
	add(func(r formatResource) bool { return r.isImage() && (r.Enum == gl.R32I || r.Enum == gl.R32UI) }, gl.SHADER_IMAGE_ATOMIC)
	add(func(r formatResource) bool { return r.HasDepth() && !r.renderbuffer }, gl.SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST)
	add(func(r formatResource) bool { return r.HasStencil() && !r.renderbuffer }, gl.SIMULTANEOUS_TEXTURE_AND_STENCIL_TEST)
	add(func(r formatResource) bool { return r.Base == gl.DEPTH_STENCIL && !r.renderbuffer },
		gl.SIMULTANEOUS_TEXTURE_AND_DEPTH_WRITE, gl.SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE)
	add(func(r formatResource) bool { return r.target == model.TextureBuffer }, gl.CLEAR_BUFFER)
	add(func(r formatResource) bool { return r.hasImages() && !r.Compressed() && !r.Generic }, gl.CLEAR_TEXTURE)
	add(formatResource.viewable, gl.TEXTURE_VIEW)
}

// addComponentQueries adds the names that mean what a texture level parameter does.
func addComponentQueries(queries map[gl.Enum]formatQuery) {
	for name, parameter := range map[gl.Enum]gl.Enum{
		gl.INTERNALFORMAT_RED_SIZE: gl.TEXTURE_RED_SIZE, gl.INTERNALFORMAT_RED_TYPE: gl.TEXTURE_RED_TYPE,
		gl.INTERNALFORMAT_GREEN_SIZE: gl.TEXTURE_GREEN_SIZE, gl.INTERNALFORMAT_GREEN_TYPE: gl.TEXTURE_GREEN_TYPE,
		gl.INTERNALFORMAT_BLUE_SIZE: gl.TEXTURE_BLUE_SIZE, gl.INTERNALFORMAT_BLUE_TYPE: gl.TEXTURE_BLUE_TYPE,
		gl.INTERNALFORMAT_ALPHA_SIZE: gl.TEXTURE_ALPHA_SIZE, gl.INTERNALFORMAT_ALPHA_TYPE: gl.TEXTURE_ALPHA_TYPE,
		gl.INTERNALFORMAT_DEPTH_SIZE: gl.TEXTURE_DEPTH_SIZE, gl.INTERNALFORMAT_DEPTH_TYPE: gl.TEXTURE_DEPTH_TYPE,
		gl.INTERNALFORMAT_STENCIL_SIZE: gl.TEXTURE_STENCIL_SIZE, gl.INTERNALFORMAT_SHARED_SIZE: gl.TEXTURE_SHARED_SIZE,
	} {
		queries[name] = func(r formatResource) int {
			v, _ := componentProperty(r.Format, parameter)
			return int(v.integer(0))
		}
	}
}

// addTransferQueries adds the pixel formats and types that need the least conversion.
func addTransferQueries(queries map[gl.Enum]formatQuery) {
	add := func(applies func(formatResource) bool, formatName, typeName gl.Enum) {
		for i, name := range [...]gl.Enum{formatName, typeName} {
			queries[name] = func(r formatResource) int { return pick(applies(r), int(r.transferNames()[i]), gl.NONE) }
		}
	}
	takesPixels := func(r formatResource) bool { return r.target.TakesPixels() }
	add(formatResource.drawable, gl.READ_PIXELS_FORMAT, gl.READ_PIXELS_TYPE)
	add(takesPixels, gl.TEXTURE_IMAGE_FORMAT, gl.TEXTURE_IMAGE_TYPE)
	add(takesPixels, gl.GET_TEXTURE_IMAGE_FORMAT, gl.GET_TEXTURE_IMAGE_TYPE)
	add(formatResource.isImage, gl.IMAGE_PIXEL_FORMAT, gl.IMAGE_PIXEL_TYPE)
}

func (r formatResource) can(usage icd.Usage) bool { return r.c.Device.Supports(r.Texel, usage) }
func (r formatResource) drawable() bool           { return r.Renderable && r.target != model.TextureBuffer }
func (r formatResource) hasImages() bool          { return !r.renderbuffer && r.target != model.TextureBuffer }
func (r formatResource) viewable() bool           { return r.hasImages() && r.IsSized() }
func (r formatResource) isImage() bool            { return r.Image && !r.renderbuffer }

func (r formatResource) supported() bool {
	switch {
	case r.Format == nil:
		return false
	case r.target == model.TextureBuffer:
		return r.BufferTexel != icd.NoFormat
	case r.target.IsMultisampled():
		return r.Renderable && !r.Generic && r.Enum > 4
	}
	return targetError(r.target, r.Format) == gl.NO_ERROR
}

// sampleCounts is in descending order.
func (r formatResource) sampleCounts() (counts []int) {
	for count := r.c.Limits.Samples; count > 1 && r.target.IsMultisampled(); count /= 2 {
		if r.c.sampleCount(r.Format, count) == count {
			counts = append(counts, count)
		}
	}
	return counts
}

func (r formatResource) maxSize() pixel.Size {
	if r.renderbuffer {
		side := r.c.limit(gl.MAX_RENDERBUFFER_SIZE)
		return model.SizeOf(side, side, 1)
	}
	return r.c.MaxTextureSize(r.target)
}

func (r formatResource) maxTexels() int {
	size, samples := r.maxSize(), 1
	if counts := r.sampleCounts(); len(counts) > 0 && !r.renderbuffer {
		samples = counts[0]
	}
	return size.Width * size.Height * size.Depth * pick(r.target.IsCube(), model.CubeFaces, 1) * samples
}

func (r formatResource) transferNames() [2]gl.Enum {
	switch r.Base {
	case gl.DEPTH_COMPONENT:
		return [2]gl.Enum{r.Base, pick[gl.Enum](r.Numeric == icd.Float, gl.FLOAT, gl.UNSIGNED_INT)}
	case gl.STENCIL_INDEX:
		return [2]gl.Enum{r.Base, gl.UNSIGNED_BYTE}
	case gl.DEPTH_STENCIL:
		return [2]gl.Enum{r.Base, pick[gl.Enum](r.Numeric == icd.Float, gl.FLOAT_32_UNSIGNED_INT_24_8_REV, gl.UNSIGNED_INT_24_8)}
	}
	pixelFormat, dataType := pixel.Names(r.Plain)
	return [2]gl.Enum{pixelFormat, dataType}
}

// imageClass is the class in table 8.35.
func (r formatResource) imageClass() int {
	switch bits := r.Bits().Red; bits {
	case 11:
		return gl.IMAGE_CLASS_11_11_10
	case 10:
		return gl.IMAGE_CLASS_10_10_10_2
	default:
		// The enums run 4x32, 2x32, 1x32, 4x16 and so on.
		return gl.IMAGE_CLASS_1_X_8 - 3*(bits/16) - r.Components()/2
	}
}

func (c *Context) internalFormatProperty(targetName, internal, name gl.Enum, count int) value {
	target, known := c.supportedTarget(targetName)
	r := formatResource{Format: c.internalFormat(internal), c: c, target: target}
	if targetName == gl.RENDERBUFFER {
		r.target, r.renderbuffer, known = model.Texture2DMultisample, true, true
	}
	switch query, supported := formatQueries[name], known && r.supported(); {
	case !known && targetName != gl.TEXTURE_CUBE_MAP_ARRAY:
		c.failEnum("target", targetName)
	case query == nil && name != gl.SAMPLES:
		c.failEnum("name", name)
	case count < 0:
		c.fail(gl.INVALID_VALUE, "the count %d is negative", count)
	case name == gl.SAMPLES && supported:
		counts := r.sampleCounts()
		return ints(counts[:min(count, len(counts))]...)
	case name == gl.SAMPLES || count == 0:
	case supported:
		return ints(query(r))
	default:
		return ints(0)
	}
	return value{}
}

func (c *Context) glGetInternalformativ(target, internal, name gl.Enum, count int, out []int32) {
	putValue(c, out, c.internalFormatProperty(target, internal, name, count))
}

func (c *Context) glGetInternalformati64v(target, internal, name gl.Enum, count int, out []int64) {
	putValue(c, out, c.internalFormatProperty(target, internal, name, count))
}

func colorEncoding(r formatResource) int {
	if !r.IsColor() {
		return gl.NONE
	}
	return pick(r.SRGB, gl.SRGB, gl.LINEAR)
}
