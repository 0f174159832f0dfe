package commands

import (
	"math"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

var attributeFormats = [...]vertex.Format{
	model.KindFloat:  {Type: gl.FLOAT, Components: 4},
	model.KindInt:    {Type: gl.INT, Components: 4, Class: vertex.Integer},
	model.KindUint:   {Type: gl.UNSIGNED_INT, Components: 4, Class: vertex.Integer},
	model.KindDouble: {Type: gl.DOUBLE, Components: 4, Class: vertex.Double},
}

func (c *Context) initCurrent() {
	values := &c.Current.Values
	for slot := range values {
		values[slot] = model.OpaqueBlack
	}
	values[model.AttributeColor] = model.OpaqueWhite
	values[model.AttributeNormal][2], values[model.AttributeColorIndex][0], values[model.AttributeEdgeFlag][0] = 1, 1, 1
}

func (t *stateTable) addCurrent() {
	add := func(name gl.Enum, slot model.Attribute, count int, convert func(...float32) value) {
		t.legacyValue(name, func(c *Context) value { return convert(c.Current.Values[slot][:count]...) })
	}
	add(gl.CURRENT_COLOR, model.AttributeColor, 4, normalized)
	add(gl.CURRENT_SECONDARY_COLOR, model.AttributeSecondaryColor, 4, normalized)
	add(gl.CURRENT_NORMAL, model.AttributeNormal, 3, normalized)
	add(gl.CURRENT_FOG_COORD, model.AttributeFogCoord, 1, floats)
	add(gl.CURRENT_INDEX, model.AttributeColorIndex, 1, floats)
	add(gl.EDGE_FLAG, model.AttributeEdgeFlag, 1, floats)
	t.legacyValue(gl.CURRENT_TEXTURE_COORDS, func(c *Context) value {
		if unit, ok := c.activeCoordinateSet(); ok {
			return floats(c.Current.Values[model.AttributeTexCoord+model.Attribute(unit)][:]...)
		}
		return value{}
	})
}

// sameBits is equality for vectors that may hold integers.
func sameBits(a, b *matrix.Vector) bool {
	return *(*[2]uint64)(unsafe.Pointer(a)) == *(*[2]uint64)(unsafe.Pointer(b))
}

func (c *Context) setAttributeVector(slot model.Attribute, v matrix.Vector) {
	c.setAttribute(slot, v[0], v[1], v[2], v[3])
}

// setAttribute changes a current value. Vertices that wait to be drawn keep the old one.
func (c *Context) setAttribute(slot model.Attribute, x, y, z, w float32) {
	current, bits := &c.Current.Values[slot%model.SlotCount], math.Float32bits
	if bits(current[0]) == bits(x) && bits(current[1]) == bits(y) && bits(current[2]) == bits(z) && bits(current[3]) == bits(w) {
		return
	}
	if len(c.immediate.vertices) > 0 && !c.immediate.slots.has(slot) {
		c.immediate.widen(slot, &c.Current.AttributeValues)
	}
	current[0], current[1], current[2], current[3] = x, y, z, w
	c.Dirty |= model.DirtyCurrentAttributes
	if slot >= model.AttributeMaterial || slot == model.AttributeColor && c.Lighting.ColorMaterial.Enabled {
		c.Dirty |= pick(slot == model.AttributeColor, model.DirtyMaterials, model.DirtyMaterials|model.DirtyStages)
	}
}

func (c *Context) multiTexCoord(unit gl.Enum, s, t, r, q float32) {
	if unit-gl.TEXTURE0 >= model.MaxTextureCoords {
		c.failEnum("texture unit", unit)
		return
	}
	c.setAttribute(model.AttributeTexCoord+model.Attribute(unit-gl.TEXTURE0), s, t, r, q)
}

// setGeneric changes a generic attribute. Between glBegin and glEnd, attribute 0 is a vertex (10.7.2).
func (c *Context) setGeneric(index int, kind model.AttributeKind, lower, upper matrix.Vector) {
	if !c.inRange("index", index, model.MaxVertexAttributes) {
		return
	}
	slot := model.Attribute(index)
	if slot == 0 && c.gate&gateBegin != 0 {
		c.setKind(model.AttributePosition, kind)
		c.Current.Values[model.AttributeUpper+model.AttributePosition] = upper
		*c.immediate.add(&c.Current.AttributeValues) = lower
		return
	}
	c.setKind(slot, kind)
	if kind == model.KindDouble && !sameBits(&c.Current.Values[model.AttributeUpper+slot], &upper) {
		if len(c.immediate.vertices) > 0 && !c.immediate.slots.has(slot) {
			c.immediate.widen(slot, &c.Current.AttributeValues)
		}
		c.Current.Values[model.AttributeUpper+slot] = upper
		c.Dirty |= model.DirtyCurrentAttributes
	}
	c.setAttributeVector(slot, lower)
}

func (c *Context) setKind(slot model.Attribute, kind model.AttributeKind) {
	if c.Current.Kinds[slot] != kind {
		c.Current.Kinds[slot] = kind
		if c.immediate.slots.has(slot) {
			c.immediate.widen(slot, &c.Current.AttributeValues)
		}
	}
}

func (c *Context) vertexAttrib(index int, x, y, z, w float32) {
	c.setGeneric(index, model.KindFloat, matrix.Vector{x, y, z, w}, matrix.Vector{})
}

func (c *Context) vertexAttribInt(index int, x, y, z, w int32) {
	v := model.AttributeValue{uint32(x), uint32(y), uint32(z), uint32(w)}
	c.setGeneric(index, model.KindInt, v.Halves()[0], matrix.Vector{})
}

func (c *Context) vertexAttribUint(index int, x, y, z, w uint32) {
	v := model.AttributeValue{x, y, z, w}
	c.setGeneric(index, model.KindUint, v.Halves()[0], matrix.Vector{})
}

func (c *Context) vertexAttribDouble(index int, x, y, z, w float64) {
	halves := (*[2]matrix.Vector)(unsafe.Pointer(&[4]float64{x, y, z, w}))
	c.setGeneric(index, model.KindDouble, halves[0], halves[1])
}

// unpackAttribute decodes the argument of glVertexAttribP and its kin (10.2.1).
func (c *Context) unpackAttribute(kind gl.Enum, size int, normalized bool, packed uint32) ([4]float32, bool) {
	format := vertex.Format{Type: kind, Components: uint8(size), Normalized: normalized}
	if !format.Packed() || kind == gl.UNSIGNED_INT_10F_11F_11F_REV && size > 3 {
		c.failEnum("type", kind)
		return [4]float32{}, false
	}
	return format.Floats(model.BytesOf([]uint32{packed})), true
}

// unknownValue stands for a current value that a display list will only learn when it is called.
var unknownValue = matrix.Vector{math.Float32frombits(0x7fc0_1157), 1, 2, 3}
