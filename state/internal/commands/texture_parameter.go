package commands

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initialTextureParameters(target model.TextureTarget) model.TextureParameters {
	p := model.TextureParameters{
		Sampling: initialSamplerParameters, MaxLevel: 1000, Swizzle: [4]gl.Enum{gl.RED, gl.GREEN, gl.BLUE, gl.ALPHA},
		DepthMode: pick[gl.Enum](c.API.HasLegacy(), gl.LUMINANCE, gl.RED), DepthStencilMode: gl.DEPTH_COMPONENT, Priority: 1,
	}
	if !target.HasMipmaps() {
		p.Sampling.MinFilter, p.Sampling.Wrap = gl.LINEAR, [3]gl.Enum{gl.CLAMP_TO_EDGE, gl.CLAMP_TO_EDGE, gl.CLAMP_TO_EDGE}
	}
	if target.IsMultisampled() {
		p.Sampling.MinFilter, p.Sampling.MagFilter = gl.NEAREST, gl.NEAREST
	}
	return p
}

// A parameterOwner is the texture whose parameters a command is about, or nil once an error has been raised.
type parameterOwner struct {
	*model.Texture
	// unsuited is the error for a parameter that the texture's target lacks.
	unsuited gl.Enum
}

func (c *Context) boundParameters(targetName gl.Enum) parameterOwner {
	target, ok := c.supportedTarget(targetName)
	if !ok || target == model.TextureBuffer {
		c.failEnum("target", targetName)
		return parameterOwner{}
	}
	return parameterOwner{c.Units[c.ActiveUnit].Bound[target], gl.INVALID_ENUM}
}

func (c *Context) namedParameters(name gl.Name) parameterOwner {
	t := c.namedTexture(name)
	if t != nil && t.Target == model.TextureBuffer {
		c.failTarget(t)
		return parameterOwner{}
	}
	return parameterOwner{t, gl.INVALID_OPERATION}
}

func (c *Context) setTextureParameters(t *model.Texture, p *model.TextureParameters) {
	if t.BaseLevel != p.BaseLevel || t.MaxLevel != p.MaxLevel {
		c.ImagesChanged(t)
	} else if t.TextureParameters != *p {
		c.SamplingChanged(t)
	}
	t.TextureParameters = *p
}

func (c *Context) isRemovedParameter(name gl.Enum) bool {
	return !c.API.HasLegacy() && (name == gl.DEPTH_TEXTURE_MODE || name == gl.GENERATE_MIPMAP || name == gl.TEXTURE_PRIORITY || name == gl.TEXTURE_RESIDENT)
}

func (c *Context) textureParameter(t parameterOwner, name gl.Enum, given parameterValue) {
	if t.Texture == nil || !c.checkParameterCount(name, given) {
		return
	}
	if c.isRemovedParameter(name) {
		c.failEnum("name", name)
	} else if p := t.TextureParameters; c.changeParameter(&p, t, name, given) {
		c.setTextureParameters(t.Texture, &p)
	}
}

// changeParameter changes one of p, or raises an error.
func (c *Context) changeParameter(p *model.TextureParameters, t parameterOwner, name gl.Enum, given parameterValue) bool {
	switch x := given.enum(0); name {
	case gl.TEXTURE_BASE_LEVEL:
		p.BaseLevel = t.LimitLevel(nearestInt(given.values[0]))
		if given.values[0] >= 0.5 && !t.Target.HasMipmaps() {
			c.fail(gl.INVALID_OPERATION, "a %v has one level", t.Target.Enum())
			return false
		}
		return c.checkLevelParameter(p.BaseLevel)
	case gl.TEXTURE_MAX_LEVEL:
		p.MaxLevel = t.LimitLevel(nearestInt(given.values[0]))
		return c.checkLevelParameter(p.MaxLevel)
	case gl.TEXTURE_SWIZZLE_R, gl.TEXTURE_SWIZZLE_G, gl.TEXTURE_SWIZZLE_B, gl.TEXTURE_SWIZZLE_A:
		p.Swizzle[name-gl.TEXTURE_SWIZZLE_R] = x
		return c.checkSwizzle(p)
	case gl.TEXTURE_SWIZZLE_RGBA:
		p.Swizzle = [4]gl.Enum{x, given.enum(1), given.enum(2), given.enum(3)}
		return c.checkSwizzle(p)
	case gl.DEPTH_TEXTURE_MODE:
		p.DepthMode = x
		return c.checkParameterEnum(x, x == gl.RED || x == gl.LUMINANCE || x == gl.INTENSITY || x == gl.ALPHA)
	case gl.DEPTH_STENCIL_TEXTURE_MODE:
		p.DepthStencilMode = x
		return c.checkParameterEnum(x, x == gl.DEPTH_COMPONENT || x == gl.STENCIL_INDEX)
	case gl.GENERATE_MIPMAP:
		p.GenerateMipmap = given.values[0] != 0
		return true
	case gl.TEXTURE_PRIORITY:
		p.Priority = clamp(given.fraction(0), 0, 1)
		return true
	}
	if t.Target.IsMultisampled() && name != gl.TEXTURE_SRGB_DECODE_EXT {
		c.fail(pick(p.Sampling.Has(name), t.unsuited, gl.INVALID_ENUM), "a multisample texture has no %v", name)
		return false
	}
	return c.setSampling(&p.Sampling, name, given) && (t.Target != model.TextureRectangle || c.checkRectangleSampling(&p.Sampling))
}

func (c *Context) checkLevelParameter(level int) bool {
	if level < 0 {
		c.fail(gl.INVALID_VALUE, "the level %d is negative", level)
	}
	return level >= 0
}

func (c *Context) checkParameterEnum(x gl.Enum, accepted bool) bool {
	if !accepted {
		c.failEnum("value", x)
	}
	return accepted
}

func (c *Context) checkSwizzle(p *model.TextureParameters) bool {
	for _, x := range p.Swizzle {
		if !c.checkParameterEnum(x, x <= gl.ONE || x >= gl.RED && x <= gl.ALPHA) {
			return false
		}
	}
	return true
}

func (c *Context) checkRectangleSampling(p *model.SamplerParameters) bool {
	repeats := func(x gl.Enum) bool {
		return x == gl.REPEAT || x == gl.MIRRORED_REPEAT || x == gl.MIRROR_CLAMP_TO_EDGE
	}
	if p.NeedsMipmap() || slices.ContainsFunc(p.Wrap[:], repeats) {
		c.fail(gl.INVALID_ENUM, "a rectangle texture neither repeats nor has mipmaps")
		return false
	}
	return true
}

// getTextureParameter answers a query (8.11.2), with the border colour as integers if pure is set.
func (c *Context) getTextureParameter(t *model.Texture, name gl.Enum, pure bool) value {
	if t == nil {
		return value{}
	}
	if c.isRemovedParameter(name) {
		c.failEnum("name", name)
		return value{}
	}
	switch name {
	case gl.TEXTURE_BASE_LEVEL:
		return ints(t.BaseLevel)
	case gl.TEXTURE_MAX_LEVEL:
		return ints(t.MaxLevel)
	case gl.TEXTURE_SWIZZLE_R, gl.TEXTURE_SWIZZLE_G, gl.TEXTURE_SWIZZLE_B, gl.TEXTURE_SWIZZLE_A:
		return ints(t.Swizzle[name-gl.TEXTURE_SWIZZLE_R])
	case gl.TEXTURE_SWIZZLE_RGBA:
		return ints(t.Swizzle[:]...)
	case gl.DEPTH_TEXTURE_MODE:
		return ints(t.DepthMode)
	case gl.DEPTH_STENCIL_TEXTURE_MODE:
		return ints(t.DepthStencilMode)
	case gl.GENERATE_MIPMAP:
		return bools(t.GenerateMipmap)
	case gl.TEXTURE_PRIORITY:
		return normalized(t.Priority)
	case gl.TEXTURE_RESIDENT:
		return bools(true)
	case gl.TEXTURE_TARGET:
		return ints(t.Target.Enum())
	case gl.IMAGE_FORMAT_COMPATIBILITY_TYPE:
		return ints(gl.IMAGE_FORMAT_COMPATIBILITY_BY_SIZE)
	case gl.TEXTURE_IMMUTABLE_FORMAT:
		return bools(t.ImmutableLevels > 0)
	case gl.TEXTURE_IMMUTABLE_LEVELS:
		return ints(t.ImmutableLevels)
	case gl.TEXTURE_VIEW_MIN_LEVEL:
		return ints(t.View.FirstLevel)
	case gl.TEXTURE_VIEW_NUM_LEVELS:
		return ints(t.View.Levels)
	case gl.TEXTURE_VIEW_MIN_LAYER:
		return ints(t.View.FirstLayer)
	case gl.TEXTURE_VIEW_NUM_LAYERS:
		return ints(t.View.Layers)
	}
	return c.getSampling(&t.Sampling, name, pure)
}
