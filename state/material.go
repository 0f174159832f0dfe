package state

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// colorMaterial attaches material properties to the current colour (12.2.3).
type colorMaterial struct {
	enabled    bool
	face, mode gl.Enum
	// tracking holds the properties that follow the colour now. Their own storage is brought up to date
	// only when they stop following it, so that glColor has nothing more to do.
	tracking fixedkey.MaterialSet
}

// materialSlot is where a property is kept among the current attributes. glMaterial may come between
// two vertices, and the property then travels with them like any other attribute.
func materialSlot(property fixedkey.MaterialProperty) attribute {
	return attributeMaterial + attribute(property)
}

func (c *Context) initMaterials() {
	for _, side := range []fixedkey.MaterialProperty{0, fixedkey.Back} {
		c.current.values[materialSlot(side+fixedkey.Ambient)] = matrix.Vector{.2, .2, .2, 1}
		c.current.values[materialSlot(side+fixedkey.Diffuse)] = matrix.Vector{.8, .8, .8, 1}
	}
}

func (t *stateTable) addMaterials() {
	t.capability(gl.COLOR_MATERIAL, capability{
		flag:    func(c *Context) *bool { return &c.lighting.colorMaterial.enabled },
		changed: (*Context).retrackColor, legacy: true,
	})
	t.legacyValue(gl.COLOR_MATERIAL_FACE, func(c *Context) value { return ints(c.lighting.colorMaterial.face) })
	t.legacyValue(gl.COLOR_MATERIAL_PARAMETER, func(c *Context) value { return ints(c.lighting.colorMaterial.mode) })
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

// materialValue returns the value of a property. The shininess is the first component.
func (c *Context) materialValue(property fixedkey.MaterialProperty) matrix.Vector {
	if c.lighting.colorMaterial.tracking.Has(property) {
		return c.current.values[attributeColor]
	}
	return c.current.values[materialSlot(property)]
}

// retrackColor applies a change to glColorMaterial's state.
func (c *Context) retrackColor() {
	for property := range fixedkey.MaterialProperties {
		c.current.values[materialSlot(property)] = c.materialValue(property)
	}
	tracker := &c.lighting.colorMaterial
	tracking := pick(tracker.enabled, materialProperties(tracker.face, tracker.mode), 0)
	set(c, &tracker.tracking, tracking, dirtyStages|dirtyMaterials)
}

func (c *Context) glColorMaterial(face, mode gl.Enum) {
	if mode == gl.SHININESS || materialProperties(face, mode) == 0 {
		c.fail(gl.INVALID_ENUM, "%v and %v are not a face and a material colour", face, mode)
		return
	}
	if tracker := &c.lighting.colorMaterial; tracker.face != face || tracker.mode != mode {
		tracker.face, tracker.mode = face, mode
		c.retrackColor()
	}
}

// reflectsSpecularly reports whether either side's specular colour can be other than black.
func (c *Context) reflectsSpecularly() bool {
	const both = 1<<fixedkey.Specular | 1<<(fixedkey.Back+fixedkey.Specular)
	if (c.lighting.colorMaterial.tracking|c.shading.draw.streamedMaterials)&both != 0 {
		return true
	}
	front, back := c.materialValue(fixedkey.Specular), c.materialValue(fixedkey.Back+fixedkey.Specular)
	return [3]float32(front[:]) != [3]float32{} || [3]float32(back[:]) != [3]float32{}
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
			setEach(c, c.lighting.colorIndexes[first:end], argument.vector(3), 0)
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
		switch slot := materialSlot(property); {
		case !properties.Has(property):
		case c.gate&gateBegin != 0 && (c.usesFixedVertexStage() || c.immediate.baking):
			c.setAttributeVector(slot, v)
		case c.gate&gateBegin != 0:
			// A shader reads the material as a uniform, which changes when the block ends (12.2.2).
			c.immediate.deferred |= 1 << property
			c.immediate.deferredValues[property] = v
		case c.current.values[slot] != v:
			c.flushVertices()
			specular := c.reflectsSpecularly()
			c.current.values[slot] = v
			c.dirty |= dirtyMaterials
			if c.reflectsSpecularly() != specular {
				c.dirty |= dirtyStages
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
		return floats(c.lighting.colorIndexes[face-gl.FRONT][:3]...)
	}
	for property := range fixedkey.MaterialProperties {
		if materialProperties(face, parameter) != 1<<property {
			continue
		}
		v := c.materialValue(property)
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
