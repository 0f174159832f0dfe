package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// vertexTypes is a set of component types.
type vertexTypes uint16

const (
	vertexByte vertexTypes = 1 << iota
	vertexUnsignedByte
	vertexShort
	vertexUnsignedShort
	vertexInt
	vertexUnsignedInt
	vertexHalf
	vertexFloat
	vertexDouble
	vertexFixed
	vertexPacked
	vertexPackedFloat

	vertexIntegers = vertexByte | vertexUnsignedByte | vertexShort | vertexUnsignedShort | vertexInt | vertexUnsignedInt
	vertexFloats   = vertexHalf | vertexFloat | vertexDouble
)

func vertexTypeOf(kind gl.Enum) vertexTypes {
	switch kind {
	case gl.BYTE, gl.UNSIGNED_BYTE, gl.SHORT, gl.UNSIGNED_SHORT, gl.INT, gl.UNSIGNED_INT:
		return vertexByte << (kind - gl.BYTE)
	case gl.HALF_FLOAT:
		return vertexHalf
	case gl.FLOAT:
		return vertexFloat
	case gl.DOUBLE:
		return vertexDouble
	case gl.FIXED:
		return vertexFixed
	case gl.INT_2_10_10_10_REV, gl.UNSIGNED_INT_2_10_10_10_REV:
		return vertexPacked
	case gl.UNSIGNED_INT_10F_11F_11F_REV:
		return vertexPackedFloat
	}
	return 0
}

// An arrayRule is a row of table 10.3: what one command accepts.
type arrayRule struct {
	types        vertexTypes
	fewest, most int
	bgra         bool
	class        vertex.Class
}

var (
	floatArrays   = arrayRule{vertexIntegers | vertexFloats | vertexFixed | vertexPacked | vertexPackedFloat, 1, 4, true, vertex.Float}
	integerArrays = arrayRule{vertexIntegers, 1, 4, false, vertex.Integer}
	doubleArrays  = arrayRule{vertexDouble, 1, 4, false, vertex.Double}
)

func (c *Context) checkFormat(rule *arrayRule, size int, kind gl.Enum, normalized bool) (vertex.Format, bool) {
	format := vertex.Format{Type: kind, Components: uint8(size), Class: rule.class, Normalized: normalized}
	if size == gl.BGRA && rule.bgra {
		format.Components, format.BGRA, size = 4, true, 4
	}
	switch types := vertexTypeOf(kind); {
	case types&rule.types == 0:
		c.failEnum("type", kind)
	case size < rule.fewest || size > rule.most:
		c.fail(gl.INVALID_VALUE, "the size %d is not from %d to %d", size, rule.fewest, rule.most)
	case format.BGRA && (types&(vertexUnsignedByte|vertexPacked) == 0 || !normalized):
		c.fail(gl.INVALID_OPERATION, "GL_BGRA needs normalized unsigned bytes or a packed type")
	case types == vertexPacked && size != rule.most, types == vertexPackedFloat && size != 3:
		c.fail(gl.INVALID_OPERATION, "%v cannot hold %d components", kind, size)
	default:
		return format, true
	}
	return format, false
}

// checkPointer checks where a gl*Pointer command points.
func (c *Context) checkPointer(stride int, start model.Pointer) bool {
	a := c.boundArray()
	if a == nil || !c.checkStride(stride) {
		return false
	}
	if c.Buffers.Bound[model.ArrayBuffer] == nil && a != c.Arrays.Initial && !start.IsNull() {
		c.fail(gl.INVALID_OPERATION, "a vertex array object cannot point at client memory")
		return false
	}
	return true
}

// setPointer is every gl*Pointer command: a format and a binding at once.
func (c *Context) setPointer(slot model.Attribute, rule *arrayRule, size int, kind gl.Enum, normalized bool, stride int, start model.Pointer) {
	if !c.checkPointer(stride, start) {
		return
	}
	a, source := c.Arrays.Bound, c.Buffers.Bound[model.ArrayBuffer]
	format, ok := c.checkFormat(rule, size, kind, normalized)
	if !ok {
		return
	}
	set(c, &a.Attributes[slot], model.ArrayAttribute{Format: format, Binding: slot, GivenStride: stride, GivenPointer: start.Address}, model.DirtyVertexArray)
	if stride == 0 {
		stride = format.Size()
	}
	c.setVertexBinding(a, slot, source, start, stride)
}

func (c *Context) setGenericPointer(index int, rule *arrayRule, size int, kind gl.Enum, normalized bool, stride int, start model.Pointer) {
	if c.inRange("index", index, model.MaxVertexAttributes) {
		c.setPointer(model.Attribute(index), rule, size, kind, normalized, stride, start)
	}
}

func (c *Context) glVertexAttribPointer(index, size int, kind gl.Enum, normalized bool, stride int, start model.Pointer) {
	c.setGenericPointer(index, &floatArrays, size, kind, normalized, stride, start)
}

func (c *Context) glVertexAttribIPointer(index, size int, kind gl.Enum, stride int, start model.Pointer) {
	c.setGenericPointer(index, &integerArrays, size, kind, false, stride, start)
}

func (c *Context) glVertexAttribLPointer(index, size int, kind gl.Enum, stride int, start model.Pointer) {
	c.setGenericPointer(index, &doubleArrays, size, kind, false, stride, start)
}

func (c *Context) setFormat(a *model.VertexArray, index int, rule *arrayRule, size int, kind gl.Enum, normalized bool, offset int) {
	if !c.isGeneric(a, index) || !c.inRange("relative offset", offset, model.MaxVertexRelativeOffset+1) {
		return
	}
	if format, ok := c.checkFormat(rule, size, kind, normalized); ok {
		set(c, &a.Attributes[index].Format, format, model.DirtyVertexArray)
		set(c, &a.Attributes[index].RelativeOffset, offset, model.DirtyVertexArray)
	}
}

func (c *Context) glVertexAttribFormat(index, size int, kind gl.Enum, normalized bool, offset int) {
	c.setFormat(c.boundArray(), index, &floatArrays, size, kind, normalized, offset)
}

func (c *Context) glVertexAttribIFormat(index, size int, kind gl.Enum, offset int) {
	c.setFormat(c.boundArray(), index, &integerArrays, size, kind, false, offset)
}

func (c *Context) glVertexAttribLFormat(index, size int, kind gl.Enum, offset int) {
	c.setFormat(c.boundArray(), index, &doubleArrays, size, kind, false, offset)
}

func (c *Context) glVertexArrayAttribFormat(array gl.Name, index, size int, kind gl.Enum, normalized bool, offset int) {
	c.setFormat(c.namedArray(array), index, &floatArrays, size, kind, normalized, offset)
}

func (c *Context) glVertexArrayAttribIFormat(array gl.Name, index, size int, kind gl.Enum, offset int) {
	c.setFormat(c.namedArray(array), index, &integerArrays, size, kind, false, offset)
}

func (c *Context) glVertexArrayAttribLFormat(array gl.Name, index, size int, kind gl.Enum, offset int) {
	c.setFormat(c.namedArray(array), index, &doubleArrays, size, kind, false, offset)
}
