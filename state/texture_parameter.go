package state

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
)

// textureParameters is the state of a texture that glTexParameter sets (8.10).
type textureParameters struct {
	sampling                    samplerParameters
	baseLevel, maxLevel         int
	swizzle                     [4]gl.Enum
	depthMode, depthStencilMode gl.Enum
	generateMipmap              bool
	priority                    float32
}

func (c *Context) initialTextureParameters(target textureTarget) textureParameters {
	p := textureParameters{
		sampling: initialSamplerParameters, maxLevel: 1000, swizzle: [4]gl.Enum{gl.RED, gl.GREEN, gl.BLUE, gl.ALPHA},
		depthMode: pick[gl.Enum](c.api.HasLegacy(), gl.LUMINANCE, gl.RED), depthStencilMode: gl.DEPTH_COMPONENT, priority: 1,
	}
	if !target.hasMipmaps() {
		p.sampling.minFilter, p.sampling.wrap = gl.LINEAR, [3]gl.Enum{gl.CLAMP_TO_EDGE, gl.CLAMP_TO_EDGE, gl.CLAMP_TO_EDGE}
	}
	if target.isMultisampled() {
		p.sampling.minFilter, p.sampling.magFilter = gl.NEAREST, gl.NEAREST
	}
	return p
}

// A parameterOwner is the texture whose parameters a command is about, or nil once an error has been raised.
type parameterOwner struct {
	*texture
	// unsuited is the error for a parameter that the texture's target lacks.
	unsuited gl.Enum
}

func (c *Context) boundParameters(targetName gl.Enum) parameterOwner {
	target, ok := c.supportedTarget(targetName)
	if !ok || target == textureBuffer {
		c.failEnum("target", targetName)
		return parameterOwner{}
	}
	return parameterOwner{c.units[c.activeUnit].bound[target], gl.INVALID_ENUM}
}

func (c *Context) namedParameters(name gl.Name) parameterOwner {
	t := c.namedTexture(name)
	if t != nil && t.target == textureBuffer {
		c.failTarget(t)
		return parameterOwner{}
	}
	return parameterOwner{t, gl.INVALID_OPERATION}
}

func (c *Context) setTextureParameters(t *texture, p *textureParameters) {
	if t.baseLevel != p.baseLevel || t.maxLevel != p.maxLevel {
		c.imagesChanged(t)
	} else if t.textureParameters != *p {
		c.samplingChanged(t)
	}
	t.textureParameters = *p
}

func (c *Context) isRemovedParameter(name gl.Enum) bool {
	return !c.api.HasLegacy() && (name == gl.DEPTH_TEXTURE_MODE || name == gl.GENERATE_MIPMAP || name == gl.TEXTURE_PRIORITY || name == gl.TEXTURE_RESIDENT)
}

func (c *Context) textureParameter(t parameterOwner, name gl.Enum, given parameterValue) {
	if t.texture == nil || !c.checkParameterCount(name, given) {
		return
	}
	if c.isRemovedParameter(name) {
		c.failEnum("name", name)
	} else if p := t.textureParameters; c.changeParameter(&p, t, name, given) {
		c.setTextureParameters(t.texture, &p)
	}
}

// changeParameter changes one of p, or raises an error.
func (c *Context) changeParameter(p *textureParameters, t parameterOwner, name gl.Enum, given parameterValue) bool {
	switch x := given.enum(0); name {
	case gl.TEXTURE_BASE_LEVEL:
		p.baseLevel = t.limitLevel(nearestInt(given.values[0]))
		if given.values[0] >= 0.5 && !t.target.hasMipmaps() {
			c.fail(gl.INVALID_OPERATION, "a %v has one level", t.target.enum())
			return false
		}
		return c.checkLevelParameter(p.baseLevel)
	case gl.TEXTURE_MAX_LEVEL:
		p.maxLevel = t.limitLevel(nearestInt(given.values[0]))
		return c.checkLevelParameter(p.maxLevel)
	case gl.TEXTURE_SWIZZLE_R, gl.TEXTURE_SWIZZLE_G, gl.TEXTURE_SWIZZLE_B, gl.TEXTURE_SWIZZLE_A:
		p.swizzle[name-gl.TEXTURE_SWIZZLE_R] = x
		return c.checkSwizzle(p)
	case gl.TEXTURE_SWIZZLE_RGBA:
		p.swizzle = [4]gl.Enum{x, given.enum(1), given.enum(2), given.enum(3)}
		return c.checkSwizzle(p)
	case gl.DEPTH_TEXTURE_MODE:
		p.depthMode = x
		return c.checkParameterEnum(x, x == gl.RED || x == gl.LUMINANCE || x == gl.INTENSITY || x == gl.ALPHA)
	case gl.DEPTH_STENCIL_TEXTURE_MODE:
		p.depthStencilMode = x
		return c.checkParameterEnum(x, x == gl.DEPTH_COMPONENT || x == gl.STENCIL_INDEX)
	case gl.GENERATE_MIPMAP:
		p.generateMipmap = given.values[0] != 0
		return true
	case gl.TEXTURE_PRIORITY:
		p.priority = clamp(given.fraction(0), 0, 1)
		return true
	}
	if t.target.isMultisampled() && name != gl.TEXTURE_SRGB_DECODE_EXT {
		c.fail(pick(p.sampling.has(name), t.unsuited, gl.INVALID_ENUM), "a multisample texture has no %v", name)
		return false
	}
	return c.setSampling(&p.sampling, name, given) && (t.target != textureRectangle || c.checkRectangleSampling(&p.sampling))
}

// limitLevel keeps a level within an immutable texture (ARB_texture_storage).
func (t *texture) limitLevel(level int) int {
	return pick(t.immutableLevels > 0, min(level, t.immutableLevels-1), level)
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

func (c *Context) checkSwizzle(p *textureParameters) bool {
	for _, x := range p.swizzle {
		if !c.checkParameterEnum(x, x <= gl.ONE || x >= gl.RED && x <= gl.ALPHA) {
			return false
		}
	}
	return true
}

func (c *Context) checkRectangleSampling(p *samplerParameters) bool {
	repeats := func(x gl.Enum) bool {
		return x == gl.REPEAT || x == gl.MIRRORED_REPEAT || x == gl.MIRROR_CLAMP_TO_EDGE
	}
	if p.needsMipmap() || slices.ContainsFunc(p.wrap[:], repeats) {
		c.fail(gl.INVALID_ENUM, "a rectangle texture neither repeats nor has mipmaps")
		return false
	}
	return true
}

// getTextureParameter answers a query (8.11.2), with the border colour as integers if pure is set.
func (c *Context) getTextureParameter(t *texture, name gl.Enum, pure bool) value {
	if t == nil {
		return value{}
	}
	if c.isRemovedParameter(name) {
		c.failEnum("name", name)
		return value{}
	}
	switch name {
	case gl.TEXTURE_BASE_LEVEL:
		return ints(t.baseLevel)
	case gl.TEXTURE_MAX_LEVEL:
		return ints(t.maxLevel)
	case gl.TEXTURE_SWIZZLE_R, gl.TEXTURE_SWIZZLE_G, gl.TEXTURE_SWIZZLE_B, gl.TEXTURE_SWIZZLE_A:
		return ints(t.swizzle[name-gl.TEXTURE_SWIZZLE_R])
	case gl.TEXTURE_SWIZZLE_RGBA:
		return ints(t.swizzle[:]...)
	case gl.DEPTH_TEXTURE_MODE:
		return ints(t.depthMode)
	case gl.DEPTH_STENCIL_TEXTURE_MODE:
		return ints(t.depthStencilMode)
	case gl.GENERATE_MIPMAP:
		return bools(t.generateMipmap)
	case gl.TEXTURE_PRIORITY:
		return normalized(t.priority)
	case gl.TEXTURE_RESIDENT:
		return bools(true)
	case gl.TEXTURE_TARGET:
		return ints(t.target.enum())
	case gl.IMAGE_FORMAT_COMPATIBILITY_TYPE:
		return ints(gl.IMAGE_FORMAT_COMPATIBILITY_BY_SIZE)
	case gl.TEXTURE_IMMUTABLE_FORMAT:
		return bools(t.immutableLevels > 0)
	case gl.TEXTURE_IMMUTABLE_LEVELS:
		return ints(t.immutableLevels)
	case gl.TEXTURE_VIEW_MIN_LEVEL:
		return ints(t.view.firstLevel)
	case gl.TEXTURE_VIEW_NUM_LEVELS:
		return ints(t.view.levels)
	case gl.TEXTURE_VIEW_MIN_LAYER:
		return ints(t.view.firstLayer)
	case gl.TEXTURE_VIEW_NUM_LAYERS:
		return ints(t.view.layers)
	}
	return c.getSampling(&t.sampling, name, pure)
}
