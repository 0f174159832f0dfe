package state

import (
	"math"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// The current values go beyond the attributes that can have arrays.
const (
	// attributeMaterial is the first of fixedkey.MaterialProperties.
	attributeMaterial = attributeCount
	// attributeUpper, added to a generic attribute or the position, holds the third and fourth of four doubles.
	attributeUpper = attributeMaterial + attribute(fixedkey.MaterialProperties)
	slotCount      = 64
)

// attributeValues holds 16 bytes for each attribute. Integers and doubles are kept as their bits.
type attributeValues struct {
	values [slotCount]matrix.Vector
	// kinds tells how each generic attribute and the position were last given.
	kinds [attributePosition + 1]attributeKind
}

type attributeKind uint8

const (
	kindFloat attributeKind = iota
	kindInt
	kindUint
	kindDouble
)

var attributeFormats = [...]vertex.Format{
	kindFloat:  {Type: gl.FLOAT, Components: 4},
	kindInt:    {Type: gl.INT, Components: 4, Class: vertex.Integer},
	kindUint:   {Type: gl.UNSIGNED_INT, Components: 4, Class: vertex.Integer},
	kindDouble: {Type: gl.DOUBLE, Components: 4, Class: vertex.Double},
}

// currentState holds the current attribute values (10.2).
type currentState struct {
	attributeValues
	// answer is what currentValue returns.
	answer attributeValue
}

func (c *Context) initCurrent() {
	values := &c.current.values
	for slot := range values {
		values[slot] = opaqueBlack
	}
	values[attributeColor] = opaqueWhite
	values[attributeNormal][2], values[attributeColorIndex][0], values[attributeEdgeFlag][0] = 1, 1, 1
}

func (t *stateTable) addCurrent() {
	add := func(name gl.Enum, slot attribute, count int, convert func(...float32) value) {
		t.legacyValue(name, func(c *Context) value { return convert(c.current.values[slot][:count]...) })
	}
	add(gl.CURRENT_COLOR, attributeColor, 4, normalized)
	add(gl.CURRENT_SECONDARY_COLOR, attributeSecondaryColor, 4, normalized)
	add(gl.CURRENT_NORMAL, attributeNormal, 3, normalized)
	add(gl.CURRENT_FOG_COORD, attributeFogCoord, 1, floats)
	add(gl.CURRENT_INDEX, attributeColorIndex, 1, floats)
	add(gl.EDGE_FLAG, attributeEdgeFlag, 1, floats)
	t.legacyValue(gl.CURRENT_TEXTURE_COORDS, func(c *Context) value {
		if unit, ok := c.activeCoordinateSet(); ok {
			return floats(c.current.values[attributeTexCoord+attribute(unit)][:]...)
		}
		return value{}
	})
}

// halves views an attribute's value as the two vectors that store it.
func (v *attributeValue) halves() *[2]matrix.Vector { return (*[2]matrix.Vector)(unsafe.Pointer(v)) }

// sameBits is equality for vectors that may hold integers.
func sameBits(a, b *matrix.Vector) bool {
	return *(*[2]uint64)(unsafe.Pointer(a)) == *(*[2]uint64)(unsafe.Pointer(b))
}

// currentValue is the current value of an attribute, valid until the next call.
func (c *Context) currentValue(slot attribute) *attributeValue {
	halves := c.current.answer.halves()
	halves[0] = c.current.values[slot]
	if slot <= attributePosition {
		halves[1] = c.current.values[attributeUpper+slot]
	}
	return &c.current.answer
}

func (c *Context) setAttributeVector(slot attribute, v matrix.Vector) {
	c.setAttribute(slot, v[0], v[1], v[2], v[3])
}

// setAttribute changes a current value. Vertices that wait to be drawn keep the old one.
func (c *Context) setAttribute(slot attribute, x, y, z, w float32) {
	current, bits := &c.current.values[slot%slotCount], math.Float32bits
	if bits(current[0]) == bits(x) && bits(current[1]) == bits(y) && bits(current[2]) == bits(z) && bits(current[3]) == bits(w) {
		return
	}
	if len(c.immediate.vertices) > 0 && !c.immediate.slots.has(slot) {
		c.immediate.widen(slot, &c.current.attributeValues)
	}
	current[0], current[1], current[2], current[3] = x, y, z, w
	c.dirty |= dirtyCurrentAttributes
	if slot >= attributeMaterial || slot == attributeColor && c.lighting.colorMaterial.enabled {
		c.dirty |= pick(slot == attributeColor, dirtyMaterials, dirtyMaterials|dirtyStages)
	}
}

func (c *Context) multiTexCoord(unit gl.Enum, s, t, r, q float32) {
	if unit-gl.TEXTURE0 >= maxTextureCoords {
		c.failEnum("texture unit", unit)
		return
	}
	c.setAttribute(attributeTexCoord+attribute(unit-gl.TEXTURE0), s, t, r, q)
}

// setGeneric changes a generic attribute. Between glBegin and glEnd, attribute 0 is a vertex (10.7.2).
func (c *Context) setGeneric(index int, kind attributeKind, lower, upper matrix.Vector) {
	if !c.inRange("index", index, maxVertexAttributes) {
		return
	}
	slot := attribute(index)
	if slot == 0 && c.gate&gateBegin != 0 {
		c.setKind(attributePosition, kind)
		c.current.values[attributeUpper+attributePosition] = upper
		*c.immediate.add(&c.current.attributeValues) = lower
		return
	}
	c.setKind(slot, kind)
	if kind == kindDouble && !sameBits(&c.current.values[attributeUpper+slot], &upper) {
		if len(c.immediate.vertices) > 0 && !c.immediate.slots.has(slot) {
			c.immediate.widen(slot, &c.current.attributeValues)
		}
		c.current.values[attributeUpper+slot] = upper
		c.dirty |= dirtyCurrentAttributes
	}
	c.setAttributeVector(slot, lower)
}

func (c *Context) setKind(slot attribute, kind attributeKind) {
	if c.current.kinds[slot] != kind {
		c.current.kinds[slot] = kind
		if c.immediate.slots.has(slot) {
			c.immediate.widen(slot, &c.current.attributeValues)
		}
	}
}

func (c *Context) vertexAttrib(index int, x, y, z, w float32) {
	c.setGeneric(index, kindFloat, matrix.Vector{x, y, z, w}, matrix.Vector{})
}

func (c *Context) vertexAttribInt(index int, x, y, z, w int32) {
	v := attributeValue{uint32(x), uint32(y), uint32(z), uint32(w)}
	c.setGeneric(index, kindInt, v.halves()[0], matrix.Vector{})
}

func (c *Context) vertexAttribUint(index int, x, y, z, w uint32) {
	v := attributeValue{x, y, z, w}
	c.setGeneric(index, kindUint, v.halves()[0], matrix.Vector{})
}

func (c *Context) vertexAttribDouble(index int, x, y, z, w float64) {
	halves := (*[2]matrix.Vector)(unsafe.Pointer(&[4]float64{x, y, z, w}))
	c.setGeneric(index, kindDouble, halves[0], halves[1])
}

// unpackAttribute decodes the argument of glVertexAttribP and its kin (10.2.1).
func (c *Context) unpackAttribute(kind gl.Enum, size int, normalized bool, packed uint32) ([4]float32, bool) {
	format := vertex.Format{Type: kind, Components: uint8(size), Normalized: normalized}
	if !format.Packed() || kind == gl.UNSIGNED_INT_10F_11F_11F_REV && size > 3 {
		c.failEnum("type", kind)
		return [4]float32{}, false
	}
	return format.Floats(bytesOf([]uint32{packed})), true
}

// unknownValue stands for a current value that a display list will only learn when it is called.
var unknownValue = matrix.Vector{math.Float32frombits(0x7fc0_1157), 1, 2, 3}
