package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// lightingState is the state of 12.2, but for the materials, which are current attributes.
type lightingState struct {
	enabled bool
	lights  [fixedkey.Lights]light

	ambient      matrix.Vector
	localViewer  bool
	twoSided     bool
	colorControl gl.Enum

	shadeModel    gl.Enum
	colorMaterial colorMaterial
	// colorIndexes belongs to colour-index lighting, which no framebuffer uses. It is only stored.
	colorIndexes [2]matrix.Vector
}

// normalState says how normals are brought to unit length (12.1.2).
type normalState struct{ normalize, rescale bool }

// A light has its position and direction in eye coordinates.
type light struct {
	enabled                    bool
	ambient, diffuse, specular matrix.Vector
	position, spotDirection    matrix.Vector
	spotExponent, spotCutoff   float32
	// attenuation holds the constant, linear and quadratic factors.
	attenuation [3]float32
}

var (
	opaqueBlack = matrix.Vector{0, 0, 0, 1}
	opaqueWhite = matrix.Vector{1, 1, 1, 1}
)

func (c *Context) initLighting() {
	c.lighting = lightingState{
		ambient: matrix.Vector{.2, .2, .2, 1}, colorControl: gl.SINGLE_COLOR, shadeModel: gl.SMOOTH,
		colorMaterial: colorMaterial{face: gl.FRONT_AND_BACK, mode: gl.AMBIENT_AND_DIFFUSE},
		colorIndexes:  [2]matrix.Vector{{0, 1, 1}, {0, 1, 1}},
	}
	for i := range c.lighting.lights {
		c.lighting.lights[i] = light{
			ambient: opaqueBlack, diffuse: opaqueBlack, specular: opaqueBlack,
			position: matrix.Vector{0, 0, 1, 0}, spotDirection: matrix.Vector{0, 0, -1},
			spotCutoff: 180, attenuation: [3]float32{1},
		}
	}
	c.lighting.lights[0].diffuse, c.lighting.lights[0].specular = opaqueWhite, opaqueWhite
}

// legacyFlag adds a capability of the compatibility profile.
func (t *stateTable) legacyFlag(name gl.Enum, changes dirty, flag func(*Context) *bool) {
	t.capability(name, capability{flag: flag, dirty: changes, legacy: true})
}

func (t *stateTable) addLighting() {
	t.legacyFlag(gl.LIGHTING, dirtyStages|dirtyVariant, func(c *Context) *bool { return &c.lighting.enabled })
	t.legacyFlag(gl.NORMALIZE, dirtyStages, func(c *Context) *bool { return &c.normals.normalize })
	t.legacyFlag(gl.RESCALE_NORMAL, dirtyStages, func(c *Context) *bool { return &c.normals.rescale })
	for i := range fixedkey.Lights {
		t.legacyFlag(gl.LIGHT0+gl.Enum(i), dirtyStages, func(c *Context) *bool { return &c.lighting.lights[i].enabled })
	}
	t.legacyValue(gl.MAX_LIGHTS, func(*Context) value { return ints(fixedkey.Lights) })
	t.legacyValue(gl.SHADE_MODEL, func(c *Context) value { return ints(c.lighting.shadeModel) })
	t.legacyValue(gl.LIGHT_MODEL_AMBIENT, func(c *Context) value { return normalized(c.lighting.ambient[:]...) })
	t.legacyValue(gl.LIGHT_MODEL_LOCAL_VIEWER, func(c *Context) value { return bools(c.lighting.localViewer) })
	t.legacyValue(gl.LIGHT_MODEL_TWO_SIDE, func(c *Context) value { return bools(c.lighting.twoSided) })
	t.legacyValue(gl.LIGHT_MODEL_COLOR_CONTROL, func(c *Context) value { return ints(c.lighting.colorControl) })
}

// key is what the vertex stage's code depends on.
func (l *light) key() fixedkey.Light {
	if !l.enabled {
		return fixedkey.Light{}
	}
	positional := l.position[3] != 0
	return fixedkey.Light{
		Enabled: true, Positional: positional, Spot: l.spotCutoff != 180,
		Attenuated: positional && l.attenuation != [3]float32{1},
	}
}

func (l *light) spotCosine() float32 { return float32(math.Cos(float64(l.spotCutoff) * math.Pi / 180)) }

// halfVector is that of a light at infinity, seen from infinity.
func (l *light) halfVector() matrix.Vector {
	return matrix.Normalized(matrix.Add(matrix.Normalized(l.position), matrix.Vector{0, 0, 1}))
}

// parameter returns the storage of a parameter (table 12.2), or nil.
func (l *light) parameter(name gl.Enum) []float32 {
	switch name {
	case gl.AMBIENT:
		return l.ambient[:]
	case gl.DIFFUSE:
		return l.diffuse[:]
	case gl.SPECULAR:
		return l.specular[:]
	case gl.POSITION:
		return l.position[:]
	case gl.SPOT_DIRECTION:
		return l.spotDirection[:3]
	case gl.SPOT_EXPONENT:
		return only(&l.spotExponent)
	case gl.SPOT_CUTOFF:
		return only(&l.spotCutoff)
	case gl.CONSTANT_ATTENUATION, gl.LINEAR_ATTENUATION, gl.QUADRATIC_ATTENUATION:
		return l.attenuation[name-gl.CONSTANT_ATTENUATION:][:1]
	}
	return nil
}

func (c *Context) light(name gl.Enum) *light {
	if name-gl.LIGHT0 >= fixedkey.Lights {
		c.failEnum("light", name)
		return nil
	}
	return &c.lighting.lights[name-gl.LIGHT0]
}

func (c *Context) setLight(name, parameter gl.Enum, argument fixedArgument) {
	l := c.light(name)
	if l == nil {
		return
	}
	storage := l.parameter(parameter)
	if !argument.holds(c, parameter, len(storage)) {
		return
	}
	v := argument.vector(len(storage))
	switch parameter {
	case gl.AMBIENT, gl.DIFFUSE, gl.SPECULAR:
		v = argument.color()
	case gl.POSITION, gl.SPOT_DIRECTION:
		v = c.matrices.modelView.top.Transform(v)
	default:
		if v[0] < 0 || parameter == gl.SPOT_EXPONENT && v[0] > 128 || parameter == gl.SPOT_CUTOFF && v[0] > 90 && v[0] != 180 {
			c.fail(gl.INVALID_VALUE, "%g is out of range for %v", v[0], parameter)
			return
		}
	}
	before := l.key()
	copy(storage, v[:])
	c.dirty |= dirtyBuiltins
	if l.key() != before {
		c.dirty |= dirtyStages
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
	storage := l.parameter(parameter)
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
	model := &c.lighting
	if parameter == gl.LIGHT_MODEL_AMBIENT {
		if argument.holds(c, parameter, 4) {
			set(c, &model.ambient, argument.color(), dirtyBuiltins)
		}
		return
	}
	if !argument.holds(c, parameter, 1) {
		return
	}
	switch parameter {
	case gl.LIGHT_MODEL_LOCAL_VIEWER:
		set(c, &model.localViewer, argument.number() != 0, dirtyStages)
	case gl.LIGHT_MODEL_TWO_SIDE:
		set(c, &model.twoSided, argument.number() != 0, dirtyStages|dirtyVariant)
	case gl.LIGHT_MODEL_COLOR_CONTROL:
		c.setChoice(&model.colorControl, argument.enum(), dirtyStages, gl.SINGLE_COLOR, gl.SEPARATE_SPECULAR_COLOR)
	default:
		c.failEnum("parameter", parameter)
	}
}

func (c *Context) glLightModelf(name gl.Enum, x float32)    { c.setLightModel(name, floatArgument(x)) }
func (c *Context) glLightModeli(name gl.Enum, x int32)      { c.setLightModel(name, intArgument(x)) }
func (c *Context) glLightModelfv(name gl.Enum, x []float32) { c.setLightModel(name, floatsArgument(x)) }
func (c *Context) glLightModeliv(name gl.Enum, x []int32)   { c.setLightModel(name, intsArgument(x)) }

func (c *Context) glShadeModel(model gl.Enum) {
	c.setChoice(&c.lighting.shadeModel, model, dirtyVariant, gl.FLAT, gl.SMOOTH)
}
