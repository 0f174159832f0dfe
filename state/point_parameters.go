package state

import "github.com/galvan-gl/galvan/internal/gl"

// pointParameters is the state of 14.4 beyond the size itself.
type pointParameters struct {
	smooth, sprite                  bool
	minSize, maxSize, fadeThreshold float32
	// attenuation holds the constant, linear and quadratic factors.
	attenuation   [3]float32
	spriteOrigin  gl.Enum
	replaceCoords [maxTextureCoords]bool
}

func (c *Context) initPointParameters() {
	c.pointParameters = pointParameters{
		maxSize: c.limits.PointSize[1], fadeThreshold: 1, attenuation: [3]float32{1}, spriteOrigin: gl.UPPER_LEFT,
	}
}

func (t *stateTable) addPointParameters() {
	t.legacyFlag(gl.POINT_SMOOTH, dirtyStages, func(c *Context) *bool { return &c.pointParameters.smooth })
	t.legacyFlag(gl.POINT_SPRITE, dirtyStages|dirtyVariant, func(c *Context) *bool { return &c.pointParameters.sprite })
	t.legacyValue(gl.POINT_SIZE_MIN, func(c *Context) value { return floats(c.pointParameters.minSize) })
	t.legacyValue(gl.POINT_SIZE_MAX, func(c *Context) value { return floats(c.pointParameters.maxSize) })
	t.legacyValue(gl.POINT_DISTANCE_ATTENUATION, func(c *Context) value { return floats(c.pointParameters.attenuation[:]...) })
	t.value(gl.POINT_FADE_THRESHOLD_SIZE, func(c *Context) value { return floats(c.pointParameters.fadeThreshold) })
	t.value(gl.POINT_SPRITE_COORD_ORIGIN, func(c *Context) value { return ints(c.pointParameters.spriteOrigin) })
}

func (p *pointParameters) attenuated() bool { return p.attenuation != [3]float32{1} }

func (c *Context) setPointParameter(parameter gl.Enum, argument fixedArgument) {
	p := &c.pointParameters
	if parameter == gl.POINT_DISTANCE_ATTENUATION && c.api.HasLegacy() {
		if argument.holds(c, parameter, 3) {
			factors := argument.vector(3)
			set(c, &p.attenuation, [3]float32(factors[:]), dirtyBuiltins|dirtyStages|dirtyVariant)
		}
		return
	}
	switch {
	case !argument.holds(c, parameter, 1):
	case parameter == gl.POINT_SIZE_MIN && c.api.HasLegacy():
		c.setNonNegative(&p.minSize, argument.number())
		c.dirty |= dirtyDriverValues
	case parameter == gl.POINT_SIZE_MAX && c.api.HasLegacy():
		c.setNonNegative(&p.maxSize, argument.number())
		c.dirty |= dirtyDriverValues
	case parameter == gl.POINT_FADE_THRESHOLD_SIZE:
		c.setNonNegative(&p.fadeThreshold, argument.number())
	case parameter != gl.POINT_SPRITE_COORD_ORIGIN:
		c.failEnum("parameter", parameter)
	case argument.enum() != gl.LOWER_LEFT && argument.enum() != gl.UPPER_LEFT:
		c.fail(gl.INVALID_VALUE, "%v is not an origin", argument.enum())
	default:
		set(c, &p.spriteOrigin, argument.enum(), dirtyVariant)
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
