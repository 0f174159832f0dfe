package state

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// texEnvState holds the texture environment of each fixed-function unit (16.1).
type texEnvState [fixedkey.TextureUnits]texEnv

type texEnv struct {
	mode       gl.Enum
	color      matrix.Vector
	rgb, alpha combiner
}

type combiner struct {
	operation         gl.Enum
	scale             float32
	sources, operands [3]gl.Enum
}

var textureFunctions = []gl.Enum{
	fixedkey.FunctionModulate: gl.MODULATE, fixedkey.FunctionReplace: gl.REPLACE, fixedkey.FunctionDecal: gl.DECAL,
	fixedkey.FunctionBlend: gl.BLEND, fixedkey.FunctionAdd: gl.ADD, fixedkey.FunctionCombine: gl.COMBINE,
}

var combinerOperations = []gl.Enum{
	fixedkey.OperationModulate: gl.MODULATE, fixedkey.OperationReplace: gl.REPLACE, fixedkey.OperationAdd: gl.ADD,
	fixedkey.OperationAddSigned: gl.ADD_SIGNED, fixedkey.OperationInterpolate: gl.INTERPOLATE,
	fixedkey.OperationSubtract: gl.SUBTRACT, fixedkey.OperationDot3RGB: gl.DOT3_RGB, fixedkey.OperationDot3RGBA: gl.DOT3_RGBA,
	gl.DOT3_RGB_EXT, gl.DOT3_RGBA_EXT,
}

// combinerSources lists the sources in fixedkey's order, then GL_TEXTURE, which is the unit's own texture.
var combinerSources = []gl.Enum{
	gl.PREVIOUS, gl.PRIMARY_COLOR, gl.CONSTANT,
	gl.TEXTURE0, gl.TEXTURE1, gl.TEXTURE2, gl.TEXTURE3, gl.TEXTURE4, gl.TEXTURE5, gl.TEXTURE6, gl.TEXTURE7,
	gl.TEXTURE,
}

var combinerOperands = []gl.Enum{gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.SRC_COLOR, gl.ONE_MINUS_SRC_COLOR}

func (c *Context) initTexEnv() {
	alpha := combiner{
		operation: gl.MODULATE, scale: 1, sources: [3]gl.Enum{gl.TEXTURE, gl.PREVIOUS, gl.CONSTANT},
		operands: [3]gl.Enum{gl.SRC_ALPHA, gl.SRC_ALPHA, gl.SRC_ALPHA},
	}
	rgb := alpha
	rgb.operands[0], rgb.operands[1] = gl.SRC_COLOR, gl.SRC_COLOR
	for unit := range c.texEnv {
		c.texEnv[unit] = texEnv{mode: gl.MODULATE, rgb: rgb, alpha: alpha}
	}
}

// describe fills in the environment's share of a unit's key.
func (e *texEnv) describe(key *fixedkey.Unit, unit int) {
	key.Function = fixedkey.Function(slices.Index(textureFunctions, e.mode))
	if e.mode != gl.COMBINE {
		return
	}
	key.RGB, key.Alpha = e.rgb.key(unit), e.alpha.key(unit)
	// EXT_texture_env_dot3 ignores the scales.
	switch e.rgb.operation {
	case gl.DOT3_RGB_EXT:
		key.RGB.Operation, key.RGB.Shift = fixedkey.OperationDot3RGB, 0
	case gl.DOT3_RGBA_EXT:
		key.RGB.Operation, key.RGB.Shift, key.Alpha.Shift = fixedkey.OperationDot3RGBA, 0, 0
	}
}

func (m *combiner) key(unit int) fixedkey.Combiner {
	key := fixedkey.Combiner{
		Operation: fixedkey.Operation(slices.Index(combinerOperations, m.operation)), Shift: uint8(m.scale / 2),
	}
	for i := range key.Operation.Arity() {
		source, operand := m.sources[i], m.operands[i]
		if source == gl.TEXTURE {
			source = gl.TEXTURE0 + gl.Enum(unit)
		}
		key.Arguments[i] = fixedkey.Argument{
			Source:   fixedkey.Source(slices.Index(combinerSources, source)),
			Alpha:    operand == gl.SRC_ALPHA || operand == gl.ONE_MINUS_SRC_ALPHA,
			OneMinus: operand == gl.ONE_MINUS_SRC_COLOR || operand == gl.ONE_MINUS_SRC_ALPHA,
		}
	}
	return key
}

// choice returns the storage of a parameter that takes an enum, and the enums that it takes.
func (e *texEnv) choice(parameter gl.Enum) (*gl.Enum, []gl.Enum) {
	switch parameter {
	case gl.TEXTURE_ENV_MODE:
		return &e.mode, textureFunctions
	case gl.COMBINE_RGB:
		return &e.rgb.operation, combinerOperations
	case gl.COMBINE_ALPHA:
		return &e.alpha.operation, combinerOperations[:fixedkey.OperationDot3RGB]
	case gl.SRC0_RGB, gl.SRC1_RGB, gl.SRC2_RGB:
		return &e.rgb.sources[parameter-gl.SRC0_RGB], combinerSources
	case gl.SRC0_ALPHA, gl.SRC1_ALPHA, gl.SRC2_ALPHA:
		return &e.alpha.sources[parameter-gl.SRC0_ALPHA], combinerSources
	case gl.OPERAND0_RGB, gl.OPERAND1_RGB, gl.OPERAND2_RGB:
		return &e.rgb.operands[parameter-gl.OPERAND0_RGB], combinerOperands
	case gl.OPERAND0_ALPHA, gl.OPERAND1_ALPHA, gl.OPERAND2_ALPHA:
		return &e.alpha.operands[parameter-gl.OPERAND0_ALPHA], combinerOperands[:2]
	}
	return nil, nil
}

func (e *texEnv) scale(parameter gl.Enum) *float32 {
	switch parameter {
	case gl.RGB_SCALE:
		return &e.rgb.scale
	case gl.ALPHA_SCALE:
		return &e.alpha.scale
	}
	return nil
}

// checkTexEnv checks a target and, for the two that have only one, its parameter. It returns the active unit.
func (c *Context) checkTexEnv(target, parameter gl.Enum) (int, bool) {
	switch {
	case target == gl.TEXTURE_FILTER_CONTROL && parameter == gl.TEXTURE_LOD_BIAS:
		return c.activeUnit, true
	case target == gl.TEXTURE_ENV, target == gl.POINT_SPRITE && parameter == gl.COORD_REPLACE:
		return c.activeCoordinateSet()
	}
	c.fail(gl.INVALID_ENUM, "%v is not a parameter of %v", parameter, target)
	return 0, false
}

func (c *Context) setTexEnv(target, parameter gl.Enum, argument fixedArgument) {
	unit, ok := c.checkTexEnv(target, parameter)
	switch {
	case !ok:
	case parameter == gl.TEXTURE_ENV_COLOR:
		if argument.holds(c, parameter, 4) {
			set(c, &c.texEnv[unit].color, argument.color(), dirtyBuiltins)
		}
	case !argument.holds(c, parameter, 1):
	case target == gl.TEXTURE_FILTER_CONTROL:
		set(c, &c.units[unit].lodBias, argument.number(), dirtyTextures)
	case target == gl.TEXTURE_ENV:
		c.setEnvironment(&c.texEnv[unit], parameter, argument)
	case argument.enum() > gl.TRUE:
		c.fail(gl.INVALID_VALUE, "%g is neither true nor false", argument.number())
	default:
		set(c, &c.pointParameters.replaceCoords[unit], argument.enum() == gl.TRUE, dirtyVariant)
	}
}

func (c *Context) setEnvironment(e *texEnv, parameter gl.Enum, argument fixedArgument) {
	if storage, accepted := e.choice(parameter); storage != nil {
		c.setChoice(storage, argument.enum(), dirtyStages, accepted...)
		return
	}
	switch storage, scale := e.scale(parameter), argument.number(); {
	case storage == nil:
		c.failEnum("parameter", parameter)
	case scale != 1 && scale != 2 && scale != 4:
		c.fail(gl.INVALID_VALUE, "the scale %g is not 1, 2 or 4", scale)
	default:
		set(c, storage, scale, dirtyStages)
	}
}

func (c *Context) glTexEnvf(target, name gl.Enum, x float32) {
	c.setTexEnv(target, name, floatArgument(x))
}
func (c *Context) glTexEnvi(target, name gl.Enum, x int32) { c.setTexEnv(target, name, intArgument(x)) }
func (c *Context) glTexEnvfv(target, name gl.Enum, x []float32) {
	c.setTexEnv(target, name, floatsArgument(x))
}
func (c *Context) glTexEnviv(target, name gl.Enum, x []int32) {
	c.setTexEnv(target, name, intsArgument(x))
}

func (c *Context) texEnvValue(target, parameter gl.Enum) value {
	unit, ok := c.checkTexEnv(target, parameter)
	switch {
	case !ok:
		return value{}
	case target == gl.TEXTURE_FILTER_CONTROL:
		return floats(c.units[unit].lodBias)
	case target == gl.POINT_SPRITE:
		return bools(c.pointParameters.replaceCoords[unit])
	case parameter == gl.TEXTURE_ENV_COLOR:
		return c.fragmentColorValue(c.texEnv[unit].color)
	}
	if storage, _ := c.texEnv[unit].choice(parameter); storage != nil {
		return ints(*storage)
	}
	if storage := c.texEnv[unit].scale(parameter); storage != nil {
		return floats(*storage)
	}
	c.failEnum("parameter", parameter)
	return value{}
}

func (c *Context) glGetTexEnvfv(target, name gl.Enum, out []float32) {
	putValue(c, out, c.texEnvValue(target, name))
}
func (c *Context) glGetTexEnviv(target, name gl.Enum, out []int32) {
	putValue(c, out, c.texEnvValue(target, name))
}
