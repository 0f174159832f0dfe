package commands

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initLighting() {
	c.Lighting = model.LightingState{
		Ambient: matrix.Vector{.2, .2, .2, 1}, ColorControl: gl.SINGLE_COLOR, ShadeModel: gl.SMOOTH,
		ColorMaterial: model.ColorMaterial{Face: gl.FRONT_AND_BACK, Mode: gl.AMBIENT_AND_DIFFUSE},
		ColorIndexes:  [2]matrix.Vector{{0, 1, 1}, {0, 1, 1}},
	}
	for i := range c.Lighting.Lights {
		c.Lighting.Lights[i] = model.Light{
			Ambient: model.OpaqueBlack, Diffuse: model.OpaqueBlack, Specular: model.OpaqueBlack,
			Position: matrix.Vector{0, 0, 1, 0}, SpotDirection: matrix.Vector{0, 0, -1},
			SpotCutoff: 180, Attenuation: [3]float32{1},
		}
	}
	c.Lighting.Lights[0].Diffuse, c.Lighting.Lights[0].Specular = model.OpaqueWhite, model.OpaqueWhite
}

// legacyFlag adds a capability of the compatibility profile.
func (t *stateTable) legacyFlag(name gl.Enum, changes model.Dirty, flag func(*Context) *bool) {
	t.capability(name, capability{flag: flag, dirty: changes, legacy: true})
}

func (t *stateTable) addLighting() {
	t.legacyFlag(gl.LIGHTING, model.DirtyStages|model.DirtyVariant, func(c *Context) *bool { return &c.Lighting.Enabled })
	t.legacyFlag(gl.NORMALIZE, model.DirtyStages, func(c *Context) *bool { return &c.Normals.Normalize })
	t.legacyFlag(gl.RESCALE_NORMAL, model.DirtyStages, func(c *Context) *bool { return &c.Normals.Rescale })
	for i := range fixedkey.Lights {
		t.legacyFlag(gl.LIGHT0+gl.Enum(i), model.DirtyStages, func(c *Context) *bool { return &c.Lighting.Lights[i].Enabled })
	}
	t.legacyValue(gl.MAX_LIGHTS, func(*Context) value { return ints(fixedkey.Lights) })
	t.legacyValue(gl.SHADE_MODEL, func(c *Context) value { return ints(c.Lighting.ShadeModel) })
	t.legacyValue(gl.LIGHT_MODEL_AMBIENT, func(c *Context) value { return normalized(c.Lighting.Ambient[:]...) })
	t.legacyValue(gl.LIGHT_MODEL_LOCAL_VIEWER, func(c *Context) value { return bools(c.Lighting.LocalViewer) })
	t.legacyValue(gl.LIGHT_MODEL_TWO_SIDE, func(c *Context) value { return bools(c.Lighting.TwoSided) })
	t.legacyValue(gl.LIGHT_MODEL_COLOR_CONTROL, func(c *Context) value { return ints(c.Lighting.ColorControl) })
}

func (c *Context) light(name gl.Enum) *model.Light {
	if name-gl.LIGHT0 >= fixedkey.Lights {
		c.failEnum("light", name)
		return nil
	}
	return &c.Lighting.Lights[name-gl.LIGHT0]
}

func (c *Context) setLight(name, parameter gl.Enum, argument fixedArgument) {
	l := c.light(name)
	if l == nil {
		return
	}
	storage := l.Parameter(parameter)
	if !argument.holds(c, parameter, len(storage)) {
		return
	}
	v := argument.vector(len(storage))
	switch parameter {
	case gl.AMBIENT, gl.DIFFUSE, gl.SPECULAR:
		v = argument.color()
	case gl.POSITION, gl.SPOT_DIRECTION:
		v = c.Matrices.ModelView.Top.Transform(v)
	default:
		if v[0] < 0 || parameter == gl.SPOT_EXPONENT && v[0] > 128 || parameter == gl.SPOT_CUTOFF && v[0] > 90 && v[0] != 180 {
			c.fail(gl.INVALID_VALUE, "%g is out of range for %v", v[0], parameter)
			return
		}
	}
	before := l.Key()
	copy(storage, v[:])
	c.Dirty |= model.DirtyBuiltins
	if l.Key() != before {
		c.Dirty |= model.DirtyStages
	}
}

func (c *Context) glLightf(light, name gl.Enum, x float32) { c.setLight(light, name, floatArgument(x)) }
func (c *Context) glLighti(light, name gl.Enum, x int32)   { c.setLight(light, name, intArgument(x)) }

func (c *Context) glLightfv(light, name gl.Enum, x []float32) {
	c.setLight(light, name, floatsArgument(x))
}
func (c *Context) glLightiv(light, name gl.Enum, x []int32) { c.setLight(light, name, intsArgument(x)) }

func (c *Context) lightValue(name, parameter gl.Enum) value {
	l := c.light(name)
	if l == nil {
		return value{}
	}
	storage := l.Parameter(parameter)
	switch {
	case storage == nil:
		c.failEnum("parameter", parameter)
	case parameter == gl.AMBIENT || parameter == gl.DIFFUSE || parameter == gl.SPECULAR:
		return normalized(storage...)
	}
	return floats(storage...)
}

func (c *Context) glGetLightfv(light, name gl.Enum, out []float32) {
	putValue(c, out, c.lightValue(light, name))
}

func (c *Context) glGetLightiv(light, name gl.Enum, out []int32) {
	putValue(c, out, c.lightValue(light, name))
}

func (c *Context) setLightModel(parameter gl.Enum, argument fixedArgument) {
	lighting := &c.Lighting
	if parameter == gl.LIGHT_MODEL_AMBIENT {
		if argument.holds(c, parameter, 4) {
			set(c, &lighting.Ambient, argument.color(), model.DirtyBuiltins)
		}
		return
	}
	if !argument.holds(c, parameter, 1) {
		return
	}
	switch parameter {
	case gl.LIGHT_MODEL_LOCAL_VIEWER:
		set(c, &lighting.LocalViewer, argument.number() != 0, model.DirtyStages)
	case gl.LIGHT_MODEL_TWO_SIDE:
		set(c, &lighting.TwoSided, argument.number() != 0, model.DirtyStages|model.DirtyVariant)
	case gl.LIGHT_MODEL_COLOR_CONTROL:
		c.setChoice(&lighting.ColorControl, argument.enum(), model.DirtyStages, gl.SINGLE_COLOR, gl.SEPARATE_SPECULAR_COLOR)
	default:
		c.failEnum("parameter", parameter)
	}
}

func (c *Context) glLightModelf(name gl.Enum, x float32)    { c.setLightModel(name, floatArgument(x)) }
func (c *Context) glLightModeli(name gl.Enum, x int32)      { c.setLightModel(name, intArgument(x)) }
func (c *Context) glLightModelfv(name gl.Enum, x []float32) { c.setLightModel(name, floatsArgument(x)) }
func (c *Context) glLightModeliv(name gl.Enum, x []int32)   { c.setLightModel(name, intsArgument(x)) }

func (c *Context) glShadeModel(mode gl.Enum) {
	c.setChoice(&c.Lighting.ShadeModel, mode, model.DirtyVariant, gl.FLAT, gl.SMOOTH)
}
