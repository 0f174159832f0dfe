package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
)

// samplerParameters is the sampling state that textures and samplers both have (table 23.23).
type samplerParameters struct {
	minFilter, magFilter gl.Enum
	wrap                 [3]gl.Enum
	// border holds the bits of floats or of integers, as they were given.
	border                              [4]uint32
	minLOD, maxLOD, lodBias, anisotropy float32
	compareMode, compareFunction        gl.Enum
	srgbDecode                          gl.Enum
	seamless                            bool
}

var initialSamplerParameters = samplerParameters{
	minFilter: gl.NEAREST_MIPMAP_LINEAR, magFilter: gl.LINEAR, wrap: [3]gl.Enum{gl.REPEAT, gl.REPEAT, gl.REPEAT},
	minLOD: -1000, maxLOD: 1000, anisotropy: 1, compareFunction: gl.LEQUAL, srgbDecode: gl.DECODE_EXT,
}

func (p *samplerParameters) needsMipmap() bool { return p.minFilter >= gl.NEAREST_MIPMAP_NEAREST }

// A parameterValue is what a glTexParameter or glSamplerParameter command was given.
type parameterValue struct {
	values [4]float64
	count  int
	form   parameterForm
	scalar bool
}

type parameterForm uint8

const (
	givenAsFloat parameterForm = iota
	givenAsInteger
	// givenAsPureInteger is the form of the commands with an I, whose colours are not normalized.
	givenAsPureInteger
)

func parameterCount(name gl.Enum) int {
	return pick(name == gl.TEXTURE_BORDER_COLOR || name == gl.TEXTURE_SWIZZLE_RGBA, 4, 1)
}

func scalarParameter[T int32 | float32](x T, form parameterForm) parameterValue {
	return parameterValue{values: [4]float64{float64(x)}, count: 1, form: form, scalar: true}
}

func vectorParameter[T int32 | uint32 | float32](name gl.Enum, values []T, form parameterForm) parameterValue {
	given := parameterValue{count: min(len(values), parameterCount(name)), form: form}
	for i := range given.count {
		given.values[i] = float64(values[i])
	}
	return given
}

func (v parameterValue) enum(i int) gl.Enum { return gl.Enum(nearestInt(v.values[i])) }

// fraction gives a value that is normalized when it is an integer (equation 2.2).
func (v parameterValue) fraction(i int) float32 {
	if v.form == givenAsFloat {
		return float32(v.values[i])
	}
	return float32(max(v.values[i]/math.MaxInt32, -1))
}

func (c *Context) checkParameterCount(name gl.Enum, given parameterValue) bool {
	if given.scalar && parameterCount(name) > 1 {
		c.failEnum("scalar name", name)
		return false
	}
	return c.fits(given.count, parameterCount(name))
}

// enumOf finds a parameter that is an enum, or returns nil.
func (p *samplerParameters) enumOf(name gl.Enum) *gl.Enum {
	switch name {
	case gl.TEXTURE_MIN_FILTER:
		return &p.minFilter
	case gl.TEXTURE_MAG_FILTER:
		return &p.magFilter
	case gl.TEXTURE_WRAP_S:
		return &p.wrap[0]
	case gl.TEXTURE_WRAP_T:
		return &p.wrap[1]
	case gl.TEXTURE_WRAP_R:
		return &p.wrap[2]
	case gl.TEXTURE_COMPARE_MODE:
		return &p.compareMode
	case gl.TEXTURE_COMPARE_FUNC:
		return &p.compareFunction
	case gl.TEXTURE_SRGB_DECODE_EXT:
		return &p.srgbDecode
	}
	return nil
}

// floatOf finds a parameter that is a number, or returns nil.
func (p *samplerParameters) floatOf(name gl.Enum) *float32 {
	switch name {
	case gl.TEXTURE_MIN_LOD:
		return &p.minLOD
	case gl.TEXTURE_MAX_LOD:
		return &p.maxLOD
	case gl.TEXTURE_LOD_BIAS:
		return &p.lodBias
	case gl.TEXTURE_MAX_ANISOTROPY:
		return &p.anisotropy
	}
	return nil
}

func (p *samplerParameters) has(name gl.Enum) bool {
	return p.enumOf(name) != nil || p.floatOf(name) != nil || name == gl.TEXTURE_BORDER_COLOR
}

// acceptsSampling is the legal values of table 8.25.
func (c *Context) acceptsSampling(name, x gl.Enum) bool {
	switch name {
	case gl.TEXTURE_MIN_FILTER:
		return x == gl.NEAREST || x == gl.LINEAR || x >= gl.NEAREST_MIPMAP_NEAREST && x <= gl.LINEAR_MIPMAP_LINEAR
	case gl.TEXTURE_MAG_FILTER:
		return x == gl.NEAREST || x == gl.LINEAR
	case gl.TEXTURE_COMPARE_MODE:
		return x == gl.NONE || x == gl.COMPARE_REF_TO_TEXTURE
	case gl.TEXTURE_COMPARE_FUNC:
		return x >= gl.NEVER && x <= gl.ALWAYS
	case gl.TEXTURE_SRGB_DECODE_EXT:
		return x == gl.DECODE_EXT || x == gl.SKIP_DECODE_EXT
	}
	return x == gl.REPEAT || x == gl.MIRRORED_REPEAT || x == gl.CLAMP_TO_EDGE || x == gl.CLAMP_TO_BORDER ||
		x == gl.CLAMP && c.api.HasLegacy() || x == gl.MIRROR_CLAMP_TO_EDGE && c.device.Features().MirrorClampToEdge
}

// setSampling changes a parameter, or raises an error.
func (c *Context) setSampling(p *samplerParameters, name gl.Enum, given parameterValue) bool {
	switch enum, number := p.enumOf(name), p.floatOf(name); {
	case enum != nil && !c.acceptsSampling(name, given.enum(0)):
		c.failEnum("value", given.enum(0))
		return false
	case enum != nil:
		*enum = given.enum(0)
	case name == gl.TEXTURE_MAX_ANISOTROPY && given.values[0] < 1:
		c.fail(gl.INVALID_VALUE, "the anisotropy %v is less than 1", given.values[0])
		return false
	case number != nil:
		*number = float32(given.values[0])
	case name == gl.TEXTURE_CUBE_MAP_SEAMLESS:
		p.seamless = given.values[0] != 0
	case name == gl.TEXTURE_BORDER_COLOR:
		for i := range p.border {
			p.border[i] = pick(given.form == givenAsPureInteger, uint32(int64(given.values[i])), math.Float32bits(given.fraction(i)))
		}
	default:
		c.failEnum("name", name)
		return false
	}
	return true
}

// getSampling answers a query, with the border colour as integers if pure is set.
func (c *Context) getSampling(p *samplerParameters, name gl.Enum, pure bool) value {
	switch enum, number := p.enumOf(name), p.floatOf(name); {
	case enum != nil:
		return ints(*enum)
	case number != nil:
		return floats(*number)
	case name == gl.TEXTURE_CUBE_MAP_SEAMLESS:
		return bools(p.seamless)
	case name == gl.TEXTURE_BORDER_COLOR && pure:
		return ints(elementsOf[int32](bytesOf(p.border[:]))...)
	case name == gl.TEXTURE_BORDER_COLOR:
		return c.fragmentColorValue([4]float32(elementsOf[float32](bytesOf(p.border[:]))))
	}
	c.failEnum("name", name)
	return value{}
}
