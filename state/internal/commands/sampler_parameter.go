package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

var initialSamplerParameters = model.SamplerParameters{
	MinFilter: gl.NEAREST_MIPMAP_LINEAR, MagFilter: gl.LINEAR, Wrap: [3]gl.Enum{gl.REPEAT, gl.REPEAT, gl.REPEAT},
	MinLOD: -1000, MaxLOD: 1000, Anisotropy: 1, CompareFunction: gl.LEQUAL, SRGBDecode: gl.DECODE_EXT,
}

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
		x == gl.CLAMP && c.API.HasLegacy() || x == gl.MIRROR_CLAMP_TO_EDGE && c.Device.Features().MirrorClampToEdge
}

// setSampling changes a parameter, or raises an error.
func (c *Context) setSampling(p *model.SamplerParameters, name gl.Enum, given parameterValue) bool {
	switch enum, number := p.EnumOf(name), p.FloatOf(name); {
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
		p.Seamless = given.values[0] != 0
	case name == gl.TEXTURE_BORDER_COLOR:
		for i := range p.Border {
			p.Border[i] = pick(given.form == givenAsPureInteger, uint32(int64(given.values[i])), math.Float32bits(given.fraction(i)))
		}
	default:
		c.failEnum("name", name)
		return false
	}
	return true
}

// getSampling answers a query, with the border colour as integers if pure is set.
func (c *Context) getSampling(p *model.SamplerParameters, name gl.Enum, pure bool) value {
	switch enum, number := p.EnumOf(name), p.FloatOf(name); {
	case enum != nil:
		return ints(*enum)
	case number != nil:
		return floats(*number)
	case name == gl.TEXTURE_CUBE_MAP_SEAMLESS:
		return bools(p.Seamless)
	case name == gl.TEXTURE_BORDER_COLOR && pure:
		return ints(model.ElementsOf[int32](model.BytesOf(p.Border[:]))...)
	case name == gl.TEXTURE_BORDER_COLOR:
		return c.fragmentColorValue([4]float32(model.ElementsOf[float32](model.BytesOf(p.Border[:]))))
	}
	c.failEnum("name", name)
	return value{}
}
