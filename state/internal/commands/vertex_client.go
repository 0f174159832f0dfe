package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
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
	slot                                        model.Attribute
	array, size, kind, stride, pointer, binding gl.Enum
}{
	{model.AttributePosition, gl.VERTEX_ARRAY, gl.VERTEX_ARRAY_SIZE, gl.VERTEX_ARRAY_TYPE,
		gl.VERTEX_ARRAY_STRIDE, gl.VERTEX_ARRAY_POINTER, gl.VERTEX_ARRAY_BUFFER_BINDING},
	{model.AttributeTexCoord, gl.TEXTURE_COORD_ARRAY, gl.TEXTURE_COORD_ARRAY_SIZE, gl.TEXTURE_COORD_ARRAY_TYPE,
		gl.TEXTURE_COORD_ARRAY_STRIDE, gl.TEXTURE_COORD_ARRAY_POINTER, gl.TEXTURE_COORD_ARRAY_BUFFER_BINDING},
	{model.AttributeColor, gl.COLOR_ARRAY, gl.COLOR_ARRAY_SIZE, gl.COLOR_ARRAY_TYPE,
		gl.COLOR_ARRAY_STRIDE, gl.COLOR_ARRAY_POINTER, gl.COLOR_ARRAY_BUFFER_BINDING},
	{model.AttributeNormal, gl.NORMAL_ARRAY, 0, gl.NORMAL_ARRAY_TYPE,
		gl.NORMAL_ARRAY_STRIDE, gl.NORMAL_ARRAY_POINTER, gl.NORMAL_ARRAY_BUFFER_BINDING},
	{model.AttributeSecondaryColor, gl.SECONDARY_COLOR_ARRAY, gl.SECONDARY_COLOR_ARRAY_SIZE, gl.SECONDARY_COLOR_ARRAY_TYPE,
		gl.SECONDARY_COLOR_ARRAY_STRIDE, gl.SECONDARY_COLOR_ARRAY_POINTER, gl.SECONDARY_COLOR_ARRAY_BUFFER_BINDING},
	{model.AttributeFogCoord, gl.FOG_COORD_ARRAY, 0, gl.FOG_COORD_ARRAY_TYPE,
		gl.FOG_COORD_ARRAY_STRIDE, gl.FOG_COORD_ARRAY_POINTER, gl.FOG_COORD_ARRAY_BUFFER_BINDING},
	{model.AttributeColorIndex, gl.INDEX_ARRAY, 0, gl.INDEX_ARRAY_TYPE,
		gl.INDEX_ARRAY_STRIDE, gl.INDEX_ARRAY_POINTER, gl.INDEX_ARRAY_BUFFER_BINDING},
	{model.AttributeEdgeFlag, gl.EDGE_FLAG_ARRAY, 0, 0,
		gl.EDGE_FLAG_ARRAY_STRIDE, gl.EDGE_FLAG_ARRAY_POINTER, gl.EDGE_FLAG_ARRAY_BUFFER_BINDING},
}

// clientSlot applies the client's active texture to the texture coordinate array.
func (c *Context) clientSlot(slot model.Attribute) model.Attribute {
	if slot == model.AttributeTexCoord {
		return slot + c.Arrays.ClientTexture
	}
	return slot
}

// clientArraySlot returns the attribute of an array such as GL_VERTEX_ARRAY.
func (c *Context) clientArraySlot(array gl.Enum) (model.Attribute, bool) {
	for i := range clientArrays {
		if clientArrays[i].array == array {
			return c.clientSlot(clientArrays[i].slot), c.API.HasLegacy()
		}
	}
	return 0, false
}

func (t *stateTable) addClientArrays() {
	t.legacyValue(gl.CLIENT_ACTIVE_TEXTURE, func(c *Context) value { return ints(gl.TEXTURE0 + int(c.Arrays.ClientTexture)) })
	t.legacyValue(gl.ARRAY_ELEMENT_LOCK_FIRST_EXT, func(c *Context) value { return ints(c.Arrays.LockedFirst) })
	t.legacyValue(gl.ARRAY_ELEMENT_LOCK_COUNT_EXT, func(c *Context) value { return ints(c.Arrays.LockedCount) })
	for _, row := range clientArrays {
		for name, property := range map[gl.Enum]gl.Enum{
			row.array: gl.VERTEX_ATTRIB_ARRAY_ENABLED, row.size: gl.VERTEX_ATTRIB_ARRAY_SIZE,
			row.kind: gl.VERTEX_ATTRIB_ARRAY_TYPE, row.stride: gl.VERTEX_ATTRIB_ARRAY_STRIDE,
			row.binding: gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
		} {
			if name != 0 {
				t.legacyValue(name, func(c *Context) value { return c.arrayProperty(c.Arrays.Bound, c.clientSlot(row.slot), property) })
			}
		}
	}
}

func (c *Context) setClientState(array gl.Enum, on bool) {
	if slot, ok := c.clientArraySlot(array); ok {
		c.enableArray(c.Arrays.Bound, slot, on)
	} else if array == gl.PRIMITIVE_RESTART_NV {
		c.Arrays.Restart = on
	} else {
		c.failEnum("array", array)
	}
}

func (c *Context) glEnableClientState(array gl.Enum)  { c.setClientState(array, true) }
func (c *Context) glDisableClientState(array gl.Enum) { c.setClientState(array, false) }

func (c *Context) glClientActiveTexture(unit gl.Enum) {
	if unit-gl.TEXTURE0 >= model.MaxTextureCoords {
		c.failEnum("texture unit", unit)
		return
	}
	c.Arrays.ClientTexture = model.Attribute(unit - gl.TEXTURE0)
}

func (c *Context) glVertexPointer(size int, kind gl.Enum, stride int, start model.Pointer) {
	c.setPointer(model.AttributePosition, &positionArrays, size, kind, false, stride, start)
}

func (c *Context) glNormalPointer(kind gl.Enum, stride int, start model.Pointer) {
	c.setPointer(model.AttributeNormal, &normalArrays, 3, kind, true, stride, start)
}

func (c *Context) glColorPointer(size int, kind gl.Enum, stride int, start model.Pointer) {
	c.setPointer(model.AttributeColor, &colorArrays, size, kind, true, stride, start)
}

func (c *Context) glSecondaryColorPointer(size int, kind gl.Enum, stride int, start model.Pointer) {
	c.setPointer(model.AttributeSecondaryColor, &colorArrays, size, kind, true, stride, start)
}

func (c *Context) glFogCoordPointer(kind gl.Enum, stride int, start model.Pointer) {
	c.setPointer(model.AttributeFogCoord, &fogArrays, 1, kind, false, stride, start)
}

func (c *Context) glIndexPointer(kind gl.Enum, stride int, start model.Pointer) {
	c.setPointer(model.AttributeColorIndex, &indexArrays, 1, kind, false, stride, start)
}

func (c *Context) glEdgeFlagPointer(stride int, start model.Pointer) {
	c.setPointer(model.AttributeEdgeFlag, &indexArrays, 1, gl.UNSIGNED_BYTE, false, stride, start)
}

func (c *Context) glTexCoordPointer(size int, kind gl.Enum, stride int, start model.Pointer) {
	c.setPointer(c.clientSlot(model.AttributeTexCoord), &texCoordArrays, size, kind, false, stride, start)
}

// EXT_vertex_array's forms also take a count, which only ever was a hint.

func (c *Context) glVertexPointerEXT(size int, kind gl.Enum, stride, _ int, start model.Pointer) {
	c.glVertexPointer(size, kind, stride, start)
}

func (c *Context) glNormalPointerEXT(kind gl.Enum, stride, _ int, start model.Pointer) {
	c.glNormalPointer(kind, stride, start)
}

func (c *Context) glColorPointerEXT(size int, kind gl.Enum, stride, _ int, start model.Pointer) {
	c.glColorPointer(size, kind, stride, start)
}

func (c *Context) glIndexPointerEXT(kind gl.Enum, stride, _ int, start model.Pointer) {
	c.glIndexPointer(kind, stride, start)
}

func (c *Context) glTexCoordPointerEXT(size int, kind gl.Enum, stride, _ int, start model.Pointer) {
	c.glTexCoordPointer(size, kind, stride, start)
}

func (c *Context) glEdgeFlagPointerEXT(stride, _ int, start model.Pointer) {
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

func (c *Context) glInterleavedArrays(name gl.Enum, stride int, start model.Pointer) {
	if name < gl.V2F || name > gl.T4F_C4F_N3F_V4F {
		c.failEnum("format", name)
		return
	}
	layout := interleavedFormats[name-gl.V2F]
	slots := [...]model.Attribute{c.clientSlot(model.AttributeTexCoord), model.AttributeColor, model.AttributeNormal, model.AttributePosition}
	formats := [...]vertex.Format{
		{Type: gl.FLOAT, Components: layout.texCoord}, {Type: gl.FLOAT, Components: layout.color},
		{Type: gl.FLOAT, Components: layout.normal}, {Type: gl.FLOAT, Components: layout.position},
	}
	if layout.byteColor {
		formats[1].Type, formats[1].Normalized = gl.UNSIGNED_BYTE, true
	}
	positionOffset := formats[0].Size() + formats[1].Size() + formats[2].Size()
	if !c.checkPointer(stride, start.Plus(positionOffset)) {
		return
	}
	if stride == 0 {
		stride = positionOffset + formats[3].Size()
	}
	for _, slot := range [...]model.Attribute{model.AttributeEdgeFlag, model.AttributeColorIndex, model.AttributeSecondaryColor, model.AttributeFogCoord} {
		c.enableArray(c.Arrays.Bound, slot, false)
	}
	for i, f := range formats {
		c.enableArray(c.Arrays.Bound, slots[i], f.Components > 0)
		if f.Components > 0 {
			c.setPointer(slots[i], &floatArrays, int(f.Components), f.Type, f.Normalized, stride, start)
			start = start.Plus(f.Size())
		}
	}
}

func (c *Context) glLockArraysEXT(first, count int) {
	switch {
	case first < 0 || count <= 0:
		c.fail(gl.INVALID_VALUE, "%d vertices from %d cannot be locked", count, first)
	case c.Arrays.LockedCount > 0:
		c.fail(gl.INVALID_OPERATION, "the arrays are locked already")
	default:
		c.Arrays.LockedFirst, c.Arrays.LockedCount = first, count
	}
}

func (c *Context) glUnlockArraysEXT() {
	if c.Arrays.LockedCount == 0 {
		c.fail(gl.INVALID_OPERATION, "the arrays are not locked")
	}
	c.Arrays.LockedFirst, c.Arrays.LockedCount = 0, 0
}
