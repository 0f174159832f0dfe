package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initTexEnv() {
	alpha := model.Combiner{
		Operation: gl.MODULATE, Scale: 1, Sources: [3]gl.Enum{gl.TEXTURE, gl.PREVIOUS, gl.CONSTANT},
		Operands: [3]gl.Enum{gl.SRC_ALPHA, gl.SRC_ALPHA, gl.SRC_ALPHA},
	}
	rgb := alpha
	rgb.Operands[0], rgb.Operands[1] = gl.SRC_COLOR, gl.SRC_COLOR
	for unit := range c.TexEnv {
		c.TexEnv[unit] = model.TexEnv{Mode: gl.MODULATE, RGB: rgb, Alpha: alpha}
	}
}

// checkTexEnv checks a target and, for the two that have only one, its parameter. It returns the active unit.
func (c *Context) checkTexEnv(target, parameter gl.Enum) (int, bool) {
	switch {
	case target == gl.TEXTURE_FILTER_CONTROL && parameter == gl.TEXTURE_LOD_BIAS:
		return c.ActiveUnit, true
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
			set(c, &c.TexEnv[unit].Color, argument.color(), model.DirtyBuiltins)
		}
	case !argument.holds(c, parameter, 1):
	case target == gl.TEXTURE_FILTER_CONTROL:
		set(c, &c.Units[unit].LODBias, argument.number(), model.DirtyTextures)
	case target == gl.TEXTURE_ENV:
		c.setEnvironment(&c.TexEnv[unit], parameter, argument)
	case argument.enum() > gl.TRUE:
		c.fail(gl.INVALID_VALUE, "%g is neither true nor false", argument.number())
	default:
		set(c, &c.PointParameters.ReplaceCoords[unit], argument.enum() == gl.TRUE, model.DirtyVariant)
	}
}

func (c *Context) setEnvironment(e *model.TexEnv, parameter gl.Enum, argument fixedArgument) {
	if storage, accepted := e.Choice(parameter); storage != nil {
		c.setChoice(storage, argument.enum(), model.DirtyStages, accepted...)
		return
	}
	switch storage, scale := e.Scale(parameter), argument.number(); {
	case storage == nil:
		c.failEnum("parameter", parameter)
	case scale != 1 && scale != 2 && scale != 4:
		c.fail(gl.INVALID_VALUE, "the scale %g is not 1, 2 or 4", scale)
	default:
		set(c, storage, scale, model.DirtyStages)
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
		return floats(c.Units[unit].LODBias)
	case target == gl.POINT_SPRITE:
		return bools(c.PointParameters.ReplaceCoords[unit])
	case parameter == gl.TEXTURE_ENV_COLOR:
		return c.fragmentColorValue(c.TexEnv[unit].Color)
	}
	if storage, _ := c.TexEnv[unit].Choice(parameter); storage != nil {
		return ints(*storage)
	}
	if storage := c.TexEnv[unit].Scale(parameter); storage != nil {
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
