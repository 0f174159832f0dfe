package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initFog() {
	c.Fog = model.FogState{Mode: gl.EXP, Source: gl.FRAGMENT_DEPTH, Density: 1, End: 1}
}

func (t *stateTable) addFog() {
	t.legacyFlag(gl.FOG, model.DirtyStages, func(c *Context) *bool { return &c.Fog.Enabled })
	t.legacyFlag(gl.COLOR_SUM, model.DirtyStages, func(c *Context) *bool { return &c.Fog.ColorSum })
	t.legacyValue(gl.FOG_MODE, func(c *Context) value { return ints(c.Fog.Mode) })
	t.legacyValue(gl.FOG_COORD_SRC, func(c *Context) value { return ints(c.Fog.Source) })
	t.legacyValue(gl.FOG_DENSITY, func(c *Context) value { return floats(c.Fog.Density) })
	t.legacyValue(gl.FOG_START, func(c *Context) value { return floats(c.Fog.Start) })
	t.legacyValue(gl.FOG_END, func(c *Context) value { return floats(c.Fog.End) })
	t.legacyValue(gl.FOG_INDEX, func(c *Context) value { return floats(c.Fog.Index) })
	t.legacyValue(gl.FOG_COLOR, func(c *Context) value { return c.fragmentColorValue(c.Fog.Color) })
}

func (c *Context) setFog(parameter gl.Enum, argument fixedArgument) {
	fog := &c.Fog
	if parameter == gl.FOG_COLOR {
		if argument.holds(c, parameter, 4) {
			set(c, &fog.Color, argument.color(), model.DirtyBuiltins)
		}
		return
	}
	if !argument.holds(c, parameter, 1) {
		return
	}
	switch parameter {
	case gl.FOG_MODE:
		c.setChoice(&fog.Mode, argument.enum(), model.DirtyStages, gl.LINEAR, gl.EXP, gl.EXP2)
	case gl.FOG_COORD_SRC:
		c.setChoice(&fog.Source, argument.enum(), model.DirtyStages, gl.FRAGMENT_DEPTH, gl.FOG_COORD)
	case gl.FOG_DENSITY:
		c.setNonNegative(&fog.Density, argument.number())
	case gl.FOG_START:
		set(c, &fog.Start, argument.number(), model.DirtyBuiltins)
	case gl.FOG_END:
		set(c, &fog.End, argument.number(), model.DirtyBuiltins)
	case gl.FOG_INDEX:
		fog.Index = argument.number()
	default:
		c.failEnum("parameter", parameter)
	}
}

func (c *Context) glFogf(name gl.Enum, x float32)    { c.setFog(name, floatArgument(x)) }
func (c *Context) glFogi(name gl.Enum, x int32)      { c.setFog(name, intArgument(x)) }
func (c *Context) glFogfv(name gl.Enum, x []float32) { c.setFog(name, floatsArgument(x)) }
func (c *Context) glFogiv(name gl.Enum, x []int32)   { c.setFog(name, intsArgument(x)) }
