package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// The fixed-function arrays (10.3.1).

var (
	positionArrays = arrayRule{types: vertexShort | vertexInt | vertexFloats | vertexPacked, fewest: 2, most: 4}
	normalArrays   = arrayRule{types: vertexByte | vertexShort | vertexInt | vertexFloats | vertexPacked, fewest: 3, most: 3}
	colorArrays    = arrayRule{types: vertexIntegers | vertexFloats | vertexPacked, fewest: 3, most: 4, bgra: true}
	fogArrays      = arrayRule{types: vertexFloats, fewest: 1, most: 1}
	indexArrays    = arrayRule{types: vertexUnsignedByte | vertexShort | vertexInt | vertexFloat | vertexDouble, fewest: 1, most: 1}
	texCoordArrays = arrayRule{types: vertexShort | vertexInt | vertexFloats | vertexPacked, fewest: 1, most: 4}
)

// clientArrays gives the names by which each array is enabled and queried. Zero stands for none.
var clientArrays = [...]struct {
	slot                                        attribute
	array, size, kind, stride, pointer, binding gl.Enum
}{
	{attributePosition, gl.VERTEX_ARRAY, gl.VERTEX_ARRAY_SIZE, gl.VERTEX_ARRAY_TYPE,
		gl.VERTEX_ARRAY_STRIDE, gl.VERTEX_ARRAY_POINTER, gl.VERTEX_ARRAY_BUFFER_BINDING},
	{attributeTexCoord, gl.TEXTURE_COORD_ARRAY, gl.TEXTURE_COORD_ARRAY_SIZE, gl.TEXTURE_COORD_ARRAY_TYPE,
		gl.TEXTURE_COORD_ARRAY_STRIDE, gl.TEXTURE_COORD_ARRAY_POINTER, gl.TEXTURE_COORD_ARRAY_BUFFER_BINDING},
	{attributeColor, gl.COLOR_ARRAY, gl.COLOR_ARRAY_SIZE, gl.COLOR_ARRAY_TYPE,
		gl.COLOR_ARRAY_STRIDE, gl.COLOR_ARRAY_POINTER, gl.COLOR_ARRAY_BUFFER_BINDING},
	{attributeNormal, gl.NORMAL_ARRAY, 0, gl.NORMAL_ARRAY_TYPE,
		gl.NORMAL_ARRAY_STRIDE, gl.NORMAL_ARRAY_POINTER, gl.NORMAL_ARRAY_BUFFER_BINDING},
	{attributeSecondaryColor, gl.SECONDARY_COLOR_ARRAY, gl.SECONDARY_COLOR_ARRAY_SIZE, gl.SECONDARY_COLOR_ARRAY_TYPE,
		gl.SECONDARY_COLOR_ARRAY_STRIDE, gl.SECONDARY_COLOR_ARRAY_POINTER, gl.SECONDARY_COLOR_ARRAY_BUFFER_BINDING},
	{attributeFogCoord, gl.FOG_COORD_ARRAY, 0, gl.FOG_COORD_ARRAY_TYPE,
		gl.FOG_COORD_ARRAY_STRIDE, gl.FOG_COORD_ARRAY_POINTER, gl.FOG_COORD_ARRAY_BUFFER_BINDING},
	{attributeColorIndex, gl.INDEX_ARRAY, 0, gl.INDEX_ARRAY_TYPE,
		gl.INDEX_ARRAY_STRIDE, gl.INDEX_ARRAY_POINTER, gl.INDEX_ARRAY_BUFFER_BINDING},
	{attributeEdgeFlag, gl.EDGE_FLAG_ARRAY, 0, 0,
		gl.EDGE_FLAG_ARRAY_STRIDE, gl.EDGE_FLAG_ARRAY_POINTER, gl.EDGE_FLAG_ARRAY_BUFFER_BINDING},
}

// clientSlot applies the client's active texture to the texture coordinate array.
func (c *Context) clientSlot(slot attribute) attribute {
	if slot == attributeTexCoord {
		return slot + c.arrays.clientTexture
	}
	return slot
}

// clientArraySlot returns the attribute of an array such as GL_VERTEX_ARRAY.
func (c *Context) clientArraySlot(array gl.Enum) (attribute, bool) {
	for i := range clientArrays {
		if clientArrays[i].array == array {
			return c.clientSlot(clientArrays[i].slot), c.api.HasLegacy()
		}
	}
	return 0, false
}

func (t *stateTable) addClientArrays() {
	t.legacyValue(gl.CLIENT_ACTIVE_TEXTURE, func(c *Context) value { return ints(gl.TEXTURE0 + int(c.arrays.clientTexture)) })
	t.legacyValue(gl.ARRAY_ELEMENT_LOCK_FIRST_EXT, func(c *Context) value { return ints(c.arrays.lockedFirst) })
	t.legacyValue(gl.ARRAY_ELEMENT_LOCK_COUNT_EXT, func(c *Context) value { return ints(c.arrays.lockedCount) })
	for _, row := range clientArrays {
		for name, property := range map[gl.Enum]gl.Enum{
			row.array: gl.VERTEX_ATTRIB_ARRAY_ENABLED, row.size: gl.VERTEX_ATTRIB_ARRAY_SIZE,
			row.kind: gl.VERTEX_ATTRIB_ARRAY_TYPE, row.stride: gl.VERTEX_ATTRIB_ARRAY_STRIDE,
			row.binding: gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
		} {
			if name != 0 {
				t.legacyValue(name, func(c *Context) value { return c.arrayProperty(c.arrays.bound, c.clientSlot(row.slot), property) })
			}
		}
	}
}

func (c *Context) setClientState(array gl.Enum, on bool) {
	if slot, ok := c.clientArraySlot(array); ok {
		c.enableArray(c.arrays.bound, slot, on)
	} else if array == gl.PRIMITIVE_RESTART_NV {
		c.arrays.restart = on
	} else {
		c.failEnum("array", array)
	}
}

func (c *Context) glEnableClientState(array gl.Enum)  { c.setClientState(array, true) }
func (c *Context) glDisableClientState(array gl.Enum) { c.setClientState(array, false) }

func (c *Context) glClientActiveTexture(unit gl.Enum) {
	if unit-gl.TEXTURE0 >= maxTextureCoords {
		c.failEnum("texture unit", unit)
		return
	}
	c.arrays.clientTexture = attribute(unit - gl.TEXTURE0)
}

func (c *Context) glVertexPointer(size int, kind gl.Enum, stride int, start pointer) {
	c.setPointer(attributePosition, &positionArrays, size, kind, false, stride, start)
}

func (c *Context) glNormalPointer(kind gl.Enum, stride int, start pointer) {
	c.setPointer(attributeNormal, &normalArrays, 3, kind, true, stride, start)
}

func (c *Context) glColorPointer(size int, kind gl.Enum, stride int, start pointer) {
	c.setPointer(attributeColor, &colorArrays, size, kind, true, stride, start)
}

func (c *Context) glSecondaryColorPointer(size int, kind gl.Enum, stride int, start pointer) {
	c.setPointer(attributeSecondaryColor, &colorArrays, size, kind, true, stride, start)
}

func (c *Context) glFogCoordPointer(kind gl.Enum, stride int, start pointer) {
	c.setPointer(attributeFogCoord, &fogArrays, 1, kind, false, stride, start)
}

func (c *Context) glIndexPointer(kind gl.Enum, stride int, start pointer) {
	c.setPointer(attributeColorIndex, &indexArrays, 1, kind, false, stride, start)
}

func (c *Context) glEdgeFlagPointer(stride int, start pointer) {
	c.setPointer(attributeEdgeFlag, &indexArrays, 1, gl.UNSIGNED_BYTE, false, stride, start)
}

func (c *Context) glTexCoordPointer(size int, kind gl.Enum, stride int, start pointer) {
	c.setPointer(c.clientSlot(attributeTexCoord), &texCoordArrays, size, kind, false, stride, start)
}

// EXT_vertex_array's forms also take a count, which only ever was a hint.

func (c *Context) glVertexPointerEXT(size int, kind gl.Enum, stride, _ int, start pointer) {
	c.glVertexPointer(size, kind, stride, start)
}

func (c *Context) glNormalPointerEXT(kind gl.Enum, stride, _ int, start pointer) {
	c.glNormalPointer(kind, stride, start)
}

func (c *Context) glColorPointerEXT(size int, kind gl.Enum, stride, _ int, start pointer) {
	c.glColorPointer(size, kind, stride, start)
}

func (c *Context) glIndexPointerEXT(kind gl.Enum, stride, _ int, start pointer) {
	c.glIndexPointer(kind, stride, start)
}

func (c *Context) glTexCoordPointerEXT(size int, kind gl.Enum, stride, _ int, start pointer) {
	c.glTexCoordPointer(size, kind, stride, start)
}

func (c *Context) glEdgeFlagPointerEXT(stride, _ int, start pointer) {
	c.glEdgeFlagPointer(stride, start)
}

// interleavedFormats is table 10.6, from GL_V2F on: the components of each part, in their order in memory.
var interleavedFormats = [...]struct {
	texCoord, color, normal, position uint8
	byteColor                         bool
}{
	{0, 0, 0, 2, false}, {0, 0, 0, 3, false}, {0, 4, 0, 2, true}, {0, 4, 0, 3, true}, {0, 3, 0, 3, false},
	{0, 0, 3, 3, false}, {0, 4, 3, 3, false}, {2, 0, 0, 3, false}, {4, 0, 0, 4, false}, {2, 4, 0, 3, true},
	{2, 3, 0, 3, false}, {2, 0, 3, 3, false}, {2, 4, 3, 3, false}, {4, 4, 3, 4, false},
}

func (c *Context) glInterleavedArrays(name gl.Enum, stride int, start pointer) {
	if name < gl.V2F || name > gl.T4F_C4F_N3F_V4F {
		c.failEnum("format", name)
		return
	}
	layout := interleavedFormats[name-gl.V2F]
	slots := [...]attribute{c.clientSlot(attributeTexCoord), attributeColor, attributeNormal, attributePosition}
	formats := [...]vertex.Format{
		{Type: gl.FLOAT, Components: layout.texCoord}, {Type: gl.FLOAT, Components: layout.color},
		{Type: gl.FLOAT, Components: layout.normal}, {Type: gl.FLOAT, Components: layout.position},
	}
	if layout.byteColor {
		formats[1].Type, formats[1].Normalized = gl.UNSIGNED_BYTE, true
	}
	positionOffset := formats[0].Size() + formats[1].Size() + formats[2].Size()
	if !c.checkPointer(stride, start.plus(positionOffset)) {
		return
	}
	if stride == 0 {
		stride = positionOffset + formats[3].Size()
	}
	for _, slot := range [...]attribute{attributeEdgeFlag, attributeColorIndex, attributeSecondaryColor, attributeFogCoord} {
		c.enableArray(c.arrays.bound, slot, false)
	}
	for i, f := range formats {
		c.enableArray(c.arrays.bound, slots[i], f.Components > 0)
		if f.Components > 0 {
			c.setPointer(slots[i], &floatArrays, int(f.Components), f.Type, f.Normalized, stride, start)
			start = start.plus(f.Size())
		}
	}
}

func (c *Context) glLockArraysEXT(first, count int) {
	switch {
	case first < 0 || count <= 0:
		c.fail(gl.INVALID_VALUE, "%d vertices from %d cannot be locked", count, first)
	case c.arrays.lockedCount > 0:
		c.fail(gl.INVALID_OPERATION, "the arrays are locked already")
	default:
		c.arrays.lockedFirst, c.arrays.lockedCount = first, count
	}
}

func (c *Context) glUnlockArraysEXT() {
	if c.arrays.lockedCount == 0 {
		c.fail(gl.INVALID_OPERATION, "the arrays are not locked")
	}
	c.arrays.lockedFirst, c.arrays.lockedCount = 0, 0
}
