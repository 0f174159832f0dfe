package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initPointParameters() {
	c.PointParameters = model.PointParameters{
		MaxSize: c.Limits.PointSize[1], FadeThreshold: 1, Attenuation: [3]float32{1}, SpriteOrigin: gl.UPPER_LEFT,
	}
}

func (t *stateTable) addPointParameters() {
	t.legacyFlag(gl.POINT_SMOOTH, model.DirtyStages, func(c *Context) *bool { return &c.PointParameters.Smooth })
	t.legacyFlag(gl.POINT_SPRITE, model.DirtyStages|model.DirtyVariant, func(c *Context) *bool { return &c.PointParameters.Sprite })
	t.legacyValue(gl.POINT_SIZE_MIN, func(c *Context) value { return floats(c.PointParameters.MinSize) })
	t.legacyValue(gl.POINT_SIZE_MAX, func(c *Context) value { return floats(c.PointParameters.MaxSize) })
	t.legacyValue(gl.POINT_DISTANCE_ATTENUATION, func(c *Context) value { return floats(c.PointParameters.Attenuation[:]...) })
	t.value(gl.POINT_FADE_THRESHOLD_SIZE, func(c *Context) value { return floats(c.PointParameters.FadeThreshold) })
	t.value(gl.POINT_SPRITE_COORD_ORIGIN, func(c *Context) value { return ints(c.PointParameters.SpriteOrigin) })
}

func (c *Context) setPointParameter(parameter gl.Enum, argument fixedArgument) {
	p := &c.PointParameters
	if parameter == gl.POINT_DISTANCE_ATTENUATION && c.API.HasLegacy() {
		if argument.holds(c, parameter, 3) {
			factors := argument.vector(3)
			set(c, &p.Attenuation, [3]float32(factors[:]), model.DirtyBuiltins|model.DirtyStages|model.DirtyVariant)
		}
		return
	}
	switch {
	case !argument.holds(c, parameter, 1):
	case parameter == gl.POINT_SIZE_MIN && c.API.HasLegacy():
		c.setNonNegative(&p.MinSize, argument.number())
		c.Dirty |= model.DirtyDriverValues
	case parameter == gl.POINT_SIZE_MAX && c.API.HasLegacy():
		c.setNonNegative(&p.MaxSize, argument.number())
		c.Dirty |= model.DirtyDriverValues
	case parameter == gl.POINT_FADE_THRESHOLD_SIZE:
		c.setNonNegative(&p.FadeThreshold, argument.number())
	case parameter != gl.POINT_SPRITE_COORD_ORIGIN:
		c.failEnum("parameter", parameter)
	case argument.enum() != gl.LOWER_LEFT && argument.enum() != gl.UPPER_LEFT:
		c.fail(gl.INVALID_VALUE, "%v is not an origin", argument.enum())
	default:
		set(c, &p.SpriteOrigin, argument.enum(), model.DirtyVariant)
	}
}

func (c *Context) glPointParameterf(name gl.Enum, x float32) {
	c.setPointParameter(name, floatArgument(x))
}
func (c *Context) glPointParameteri(name gl.Enum, x int32) { c.setPointParameter(name, intArgument(x)) }

func (c *Context) glPointParameterfv(name gl.Enum, x []float32) {
	c.setPointParameter(name, floatsArgument(x))
}

func (c *Context) glPointParameteriv(name gl.Enum, x []int32) {
	c.setPointParameter(name, intsArgument(x))
}
