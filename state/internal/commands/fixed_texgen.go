package commands

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

var texGenModes = [...]gl.Enum{
	fixedkey.TexGenObjectLinear: gl.OBJECT_LINEAR, fixedkey.TexGenEyeLinear: gl.EYE_LINEAR,
	fixedkey.TexGenSphereMap: gl.SPHERE_MAP, fixedkey.TexGenReflectionMap: gl.REFLECTION_MAP,
	fixedkey.TexGenNormalMap: gl.NORMAL_MAP,
}

func (c *Context) initTexGen() {
	planes := [4]matrix.Vector{{1, 0, 0, 0}, {0, 1, 0, 0}}
	for unit := range c.TexGen {
		for i, plane := range planes {
			c.TexGen[unit][i] = model.TexGen{Mode: fixedkey.TexGenEyeLinear, ObjectPlane: plane, EyePlane: plane}
		}
	}
}

func (t *stateTable) addTexGen() {
	for i := range gl.Enum(4) {
		flag := func(c *Context) *bool {
			if generator := c.generator(gl.S + i); generator != nil {
				return &generator.Enabled
			}
			return nil
		}
		t.capability(gl.TEXTURE_GEN_S+i, capability{flag: flag, dirty: model.DirtyStages, legacy: true, unstacked: true})
	}
}

// activeCoordinateSet returns the active texture unit, or raises an error if it has no coordinates.
func (c *Context) activeCoordinateSet() (int, bool) {
	unit := c.ActiveUnit
	if unit >= model.MaxTextureCoords {
		c.fail(gl.INVALID_OPERATION, "texture unit %d has no fixed-function state", unit)
	}
	return unit, unit < model.MaxTextureCoords
}

func (c *Context) generator(coordinate gl.Enum) *model.TexGen {
	unit, ok := c.activeCoordinateSet()
	if !ok {
		return nil
	}
	if coordinate < gl.S || coordinate > gl.Q {
		c.failEnum("coordinate", coordinate)
		return nil
	}
	return &c.TexGen[unit][coordinate-gl.S]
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
		set(c, &generator.ObjectPlane, argument.vector(4), model.DirtyBuiltins)
	default:
		set(c, &generator.EyePlane, c.Matrices.ModelView.Top.TransformPlane(argument.vector(4)), model.DirtyBuiltins)
	}
}

func (c *Context) setTexGenMode(generator *model.TexGen, coordinate, mode gl.Enum) {
	index := slices.Index(texGenModes[:], mode)
	linear := mode == gl.OBJECT_LINEAR || mode == gl.EYE_LINEAR
	if index <= 0 || coordinate == gl.Q && !linear || coordinate == gl.R && mode == gl.SPHERE_MAP {
		c.fail(gl.INVALID_ENUM, "%v cannot generate %v", mode, coordinate)
		return
	}
	set(c, &generator.Mode, fixedkey.TexGen(index), model.DirtyStages)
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
		return ints(texGenModes[generator.Mode])
	case parameter == gl.OBJECT_PLANE:
		return floats(generator.ObjectPlane[:]...)
	case parameter == gl.EYE_PLANE:
		return floats(generator.EyePlane[:]...)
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
