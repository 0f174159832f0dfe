package state

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// fogState is the state of colour sum and fog (16.3 and 16.4), which share an attribute group.
type fogState struct {
	enabled, colorSum          bool
	mode, source               gl.Enum
	density, start, end, index float32
	color                      matrix.Vector
}

func (c *Context) initFog() {
	c.fog = fogState{mode: gl.EXP, source: gl.FRAGMENT_DEPTH, density: 1, end: 1}
}

func (t *stateTable) addFog() {
	t.legacyFlag(gl.FOG, dirtyStages, func(c *Context) *bool { return &c.fog.enabled })
	t.legacyFlag(gl.COLOR_SUM, dirtyStages, func(c *Context) *bool { return &c.fog.colorSum })
	t.legacyValue(gl.FOG_MODE, func(c *Context) value { return ints(c.fog.mode) })
	t.legacyValue(gl.FOG_COORD_SRC, func(c *Context) value { return ints(c.fog.source) })
	t.legacyValue(gl.FOG_DENSITY, func(c *Context) value { return floats(c.fog.density) })
	t.legacyValue(gl.FOG_START, func(c *Context) value { return floats(c.fog.start) })
	t.legacyValue(gl.FOG_END, func(c *Context) value { return floats(c.fog.end) })
	t.legacyValue(gl.FOG_INDEX, func(c *Context) value { return floats(c.fog.index) })
	t.legacyValue(gl.FOG_COLOR, func(c *Context) value { return c.fragmentColorValue(c.fog.color) })
}

func (f *fogState) key() fixedkey.FogMode {
	switch {
	case !f.enabled:
		return fixedkey.FogOff
	case f.mode == gl.LINEAR:
		return fixedkey.FogLinear
	case f.mode == gl.EXP:
		return fixedkey.FogExp
	}
	return fixedkey.FogExp2
}

// scale is gl_Fog.scale. When linear fog has no depth it is huge, for a sharp edge, but finite, so that zero times it is zero.
func (f *fogState) scale() float32 {
	if f.end == f.start {
		return 1e30
	}
	return 1 / (f.end - f.start)
}

func (c *Context) setFog(parameter gl.Enum, argument fixedArgument) {
	fog := &c.fog
	if parameter == gl.FOG_COLOR {
		if argument.holds(c, parameter, 4) {
			set(c, &fog.color, argument.color(), dirtyBuiltins)
		}
		return
	}
	if !argument.holds(c, parameter, 1) {
		return
	}
	switch parameter {
	case gl.FOG_MODE:
		c.setChoice(&fog.mode, argument.enum(), dirtyStages, gl.LINEAR, gl.EXP, gl.EXP2)
	case gl.FOG_COORD_SRC:
		c.setChoice(&fog.source, argument.enum(), dirtyStages, gl.FRAGMENT_DEPTH, gl.FOG_COORD)
	case gl.FOG_DENSITY:
		c.setNonNegative(&fog.density, argument.number())
	case gl.FOG_START:
		set(c, &fog.start, argument.number(), dirtyBuiltins)
	case gl.FOG_END:
		set(c, &fog.end, argument.number(), dirtyBuiltins)
	case gl.FOG_INDEX:
		fog.index = argument.number()
	default:
		c.failEnum("parameter", parameter)
	}
}

func (c *Context) glFogf(name gl.Enum, x float32)    { c.setFog(name, floatArgument(x)) }
func (c *Context) glFogi(name gl.Enum, x int32)      { c.setFog(name, intArgument(x)) }
func (c *Context) glFogfv(name gl.Enum, x []float32) { c.setFog(name, floatsArgument(x)) }
func (c *Context) glFogiv(name gl.Enum, x []int32)   { c.setFog(name, intsArgument(x)) }
