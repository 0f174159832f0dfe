package state

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// texGenState says how s, t, r and q of each coordinate set are generated (12.1.3).
type texGenState [maxTextureCoords][4]texGen

type texGen struct {
	enabled               bool
	mode                  fixedkey.TexGen
	objectPlane, eyePlane matrix.Vector
}

var texGenModes = [...]gl.Enum{
	fixedkey.TexGenObjectLinear: gl.OBJECT_LINEAR, fixedkey.TexGenEyeLinear: gl.EYE_LINEAR,
	fixedkey.TexGenSphereMap: gl.SPHERE_MAP, fixedkey.TexGenReflectionMap: gl.REFLECTION_MAP,
	fixedkey.TexGenNormalMap: gl.NORMAL_MAP,
}

func (c *Context) initTexGen() {
	planes := [4]matrix.Vector{{1, 0, 0, 0}, {0, 1, 0, 0}}
	for unit := range c.texGen {
		for i, plane := range planes {
			c.texGen[unit][i] = texGen{mode: fixedkey.TexGenEyeLinear, objectPlane: plane, eyePlane: plane}
		}
	}
}

func (t *stateTable) addTexGen() {
	for i := range gl.Enum(4) {
		flag := func(c *Context) *bool {
			if generator := c.generator(gl.S + i); generator != nil {
				return &generator.enabled
			}
			return nil
		}
		t.capability(gl.TEXTURE_GEN_S+i, capability{flag: flag, dirty: dirtyStages, legacy: true, unstacked: true})
	}
}

// activeCoordinateSet returns the active texture unit, or raises an error if it has no coordinates.
func (c *Context) activeCoordinateSet() (int, bool) {
	unit := c.activeUnit
	if unit >= maxTextureCoords {
		c.fail(gl.INVALID_OPERATION, "texture unit %d has no fixed-function state", unit)
	}
	return unit, unit < maxTextureCoords
}

func (c *Context) generator(coordinate gl.Enum) *texGen {
	unit, ok := c.activeCoordinateSet()
	if !ok {
		return nil
	}
	if coordinate < gl.S || coordinate > gl.Q {
		c.failEnum("coordinate", coordinate)
		return nil
	}
	return &c.texGen[unit][coordinate-gl.S]
}

func (c *Context) setTexGen(coordinate, parameter gl.Enum, argument fixedArgument) {
	generator := c.generator(coordinate)
	switch {
	case generator == nil:
	case parameter == gl.TEXTURE_GEN_MODE:
		if argument.holds(c, parameter, 1) {
			c.setTexGenMode(generator, coordinate, argument.enum())
		}
	case parameter != gl.OBJECT_PLANE && parameter != gl.EYE_PLANE:
		c.failEnum("parameter", parameter)
	case !argument.holds(c, parameter, 4):
	case parameter == gl.OBJECT_PLANE:
		set(c, &generator.objectPlane, argument.vector(4), dirtyBuiltins)
	default:
		set(c, &generator.eyePlane, c.matrices.modelView.top.TransformPlane(argument.vector(4)), dirtyBuiltins)
	}
}

func (c *Context) setTexGenMode(generator *texGen, coordinate, mode gl.Enum) {
	index := slices.Index(texGenModes[:], mode)
	linear := mode == gl.OBJECT_LINEAR || mode == gl.EYE_LINEAR
	if index <= 0 || coordinate == gl.Q && !linear || coordinate == gl.R && mode == gl.SPHERE_MAP {
		c.fail(gl.INVALID_ENUM, "%v cannot generate %v", mode, coordinate)
		return
	}
	set(c, &generator.mode, fixedkey.TexGen(index), dirtyStages)
}

func (c *Context) glTexGenf(coord, name gl.Enum, x float32) {
	c.setTexGen(coord, name, floatArgument(x))
}
func (c *Context) glTexGend(coord, name gl.Enum, x float32) {
	c.setTexGen(coord, name, floatArgument(x))
}
func (c *Context) glTexGeni(coord, name gl.Enum, x int32) { c.setTexGen(coord, name, intArgument(x)) }
func (c *Context) glTexGenfv(coord, name gl.Enum, x []float32) {
	c.setTexGen(coord, name, floatsArgument(x))
}
func (c *Context) glTexGeniv(coord, name gl.Enum, x []int32) {
	c.setTexGen(coord, name, intsArgument(x))
}

func (c *Context) glTexGendv(coord, name gl.Enum, x []float64) {
	if name != gl.OBJECT_PLANE && name != gl.EYE_PLANE {
		if c.fits(len(x), 1) {
			c.glTexGenf(coord, name, float32(x[0]))
		}
	} else if c.fits(len(x), 4) {
		plane := narrowed(x)
		c.glTexGenfv(coord, name, plane[:])
	}
}

func (c *Context) texGenValue(coordinate, parameter gl.Enum) value {
	switch generator := c.generator(coordinate); {
	case generator == nil:
	case parameter == gl.TEXTURE_GEN_MODE:
		return ints(texGenModes[generator.mode])
	case parameter == gl.OBJECT_PLANE:
		return floats(generator.objectPlane[:]...)
	case parameter == gl.EYE_PLANE:
		return floats(generator.eyePlane[:]...)
	default:
		c.failEnum("parameter", parameter)
	}
	return value{}
}

func (c *Context) glGetTexGenfv(coord, name gl.Enum, out []float32) {
	putValue(c, out, c.texGenValue(coord, name))
}
func (c *Context) glGetTexGendv(coord, name gl.Enum, out []float64) {
	putValue(c, out, c.texGenValue(coord, name))
}
func (c *Context) glGetTexGeniv(coord, name gl.Enum, out []int32) {
	putValue(c, out, c.texGenValue(coord, name))
}
