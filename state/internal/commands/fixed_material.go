package commands

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initMaterials() {
	for _, side := range []fixedkey.MaterialProperty{0, fixedkey.Back} {
		c.Current.Values[model.MaterialSlot(side+fixedkey.Ambient)] = matrix.Vector{.2, .2, .2, 1}
		c.Current.Values[model.MaterialSlot(side+fixedkey.Diffuse)] = matrix.Vector{.8, .8, .8, 1}
	}
}

func (t *stateTable) addMaterials() {
	t.capability(gl.COLOR_MATERIAL, capability{
		flag:    func(c *Context) *bool { return &c.Lighting.ColorMaterial.Enabled },
		changed: (*Context).retrackColor, legacy: true,
	})
	t.legacyValue(gl.COLOR_MATERIAL_FACE, func(c *Context) value { return ints(c.Lighting.ColorMaterial.Face) })
	t.legacyValue(gl.COLOR_MATERIAL_PARAMETER, func(c *Context) value { return ints(c.Lighting.ColorMaterial.Mode) })
}

// materialProperties returns the properties that a face and a parameter name. It is empty if either is wrong.
func materialProperties(face, parameter gl.Enum) fixedkey.MaterialSet {
	var front fixedkey.MaterialSet
	switch parameter {
	case gl.AMBIENT:
		front = 1 << fixedkey.Ambient
	case gl.DIFFUSE:
		front = 1 << fixedkey.Diffuse
	case gl.AMBIENT_AND_DIFFUSE:
		front = 1<<fixedkey.Ambient | 1<<fixedkey.Diffuse
	case gl.SPECULAR:
		front = 1 << fixedkey.Specular
	case gl.EMISSION:
		front = 1 << fixedkey.Emission
	case gl.SHININESS:
		front = 1 << fixedkey.Shininess
	}
	switch face {
	case gl.FRONT:
		return front
	case gl.BACK:
		return front << fixedkey.Back
	case gl.FRONT_AND_BACK:
		return front | front<<fixedkey.Back
	}
	return 0
}

// retrackColor applies a change to glColorMaterial's state.
func (c *Context) retrackColor() {
	for property := range fixedkey.MaterialProperties {
		c.Current.Values[model.MaterialSlot(property)] = c.MaterialValue(property)
	}
	tracker := &c.Lighting.ColorMaterial
	tracking := pick(tracker.Enabled, materialProperties(tracker.Face, tracker.Mode), 0)
	set(c, &tracker.Tracking, tracking, model.DirtyStages|model.DirtyMaterials)
}

func (c *Context) glColorMaterial(face, mode gl.Enum) {
	if mode == gl.SHININESS || materialProperties(face, mode) == 0 {
		c.fail(gl.INVALID_ENUM, "%v and %v are not a face and a material colour", face, mode)
		return
	}
	if tracker := &c.Lighting.ColorMaterial; tracker.Face != face || tracker.Mode != mode {
		tracker.Face, tracker.Mode = face, mode
		c.retrackColor()
	}
}

func (c *Context) setMaterial(face, parameter gl.Enum, argument fixedArgument) {
	first, end := c.faceRange(face)
	if first == end {
		return
	}
	properties := materialProperties(face, parameter)
	switch {
	case parameter == gl.COLOR_INDEXES:
		if argument.holds(c, parameter, 3) {
			setEach(c, c.Lighting.ColorIndexes[first:end], argument.vector(3), 0)
		}
	case properties == 0:
		c.failEnum("parameter", parameter)
	case parameter != gl.SHININESS:
		if argument.holds(c, parameter, 4) {
			c.storeMaterial(properties, argument.color())
		}
	case !argument.holds(c, parameter, 1):
	case argument.number() < 0 || argument.number() > 128:
		c.fail(gl.INVALID_VALUE, "the shininess %g is not between 0 and 128", argument.number())
	default:
		c.storeMaterial(properties, argument.vector(1))
	}
}

func (c *Context) storeMaterial(properties fixedkey.MaterialSet, v matrix.Vector) {
	for property := range fixedkey.MaterialProperties {
		switch slot := model.MaterialSlot(property); {
		case !properties.Has(property):
		case c.gate&gateBegin != 0 && (c.UsesFixedVertexStage() || c.immediate.baking):
			c.setAttributeVector(slot, v)
		case c.gate&gateBegin != 0:
			// A shader reads the material as a uniform, which changes when the block ends (12.2.2).
			c.immediate.deferred |= 1 << property
			c.immediate.deferredValues[property] = v
		case c.Current.Values[slot] != v:
			c.flushVertices()
			specular := c.ReflectsSpecularly()
			c.Current.Values[slot] = v
			c.Dirty |= model.DirtyMaterials
			if c.ReflectsSpecularly() != specular {
				c.Dirty |= model.DirtyStages
			}
		}
	}
}

func (c *Context) glMaterialf(face, name gl.Enum, x float32) {
	c.setMaterial(face, name, floatArgument(x))
}
func (c *Context) glMateriali(face, name gl.Enum, x int32) { c.setMaterial(face, name, intArgument(x)) }

func (c *Context) glMaterialfv(face, name gl.Enum, x []float32) {
	c.setMaterial(face, name, floatsArgument(x))
}

func (c *Context) glMaterialiv(face, name gl.Enum, x []int32) {
	c.setMaterial(face, name, intsArgument(x))
}

func (c *Context) materialProperty(face, parameter gl.Enum) value {
	if face != gl.FRONT && face != gl.BACK {
		c.failEnum("face", face)
		return value{}
	}
	if parameter == gl.COLOR_INDEXES {
		return floats(c.Lighting.ColorIndexes[face-gl.FRONT][:3]...)
	}
	for property := range fixedkey.MaterialProperties {
		if materialProperties(face, parameter) != 1<<property {
			continue
		}
		v := c.MaterialValue(property)
		if parameter == gl.SHININESS {
			return floats(v[0])
		}
		return normalized(v[:]...)
	}
	c.failEnum("parameter", parameter)
	return value{}
}

func (c *Context) glGetMaterialfv(face, name gl.Enum, out []float32) {
	putValue(c, out, c.materialProperty(face, name))
}

func (c *Context) glGetMaterialiv(face, name gl.Enum, out []int32) {
	putValue(c, out, c.materialProperty(face, name))
}

// storeDeferredMaterials follows the glEnd of a block in which a vertex shader was given materials.
func (c *Context) storeDeferredMaterials() {
	for property, v := range c.immediate.deferredValues {
		c.storeMaterial(c.immediate.deferred&(1<<property), v)
	}
	c.immediate.deferred = 0
}
