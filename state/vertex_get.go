package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Queries of vertex arrays and attributes (10.5).

func (t *stateTable) addVertexArrays() {
	t.addClientArrays()
	t.value(gl.VERTEX_ARRAY_BINDING, func(c *Context) value { return ints(c.arrays.bound.name) })
	t.value(gl.ELEMENT_ARRAY_BUFFER_BINDING, func(c *Context) value { return ints(nameOf(c.arrays.bound.elements)) })
	restart := capability{flag: func(c *Context) *bool { return &c.arrays.restart }, unstacked: true}
	t.capability(gl.PRIMITIVE_RESTART, restart)
	t.capability(gl.PRIMITIVE_RESTART_NV, restart)
	t.capability(gl.PRIMITIVE_RESTART_FIXED_INDEX, capability{flag: func(c *Context) *bool { return &c.arrays.restartFixed }, unstacked: true})
	for _, name := range []gl.Enum{gl.PRIMITIVE_RESTART_INDEX, gl.PRIMITIVE_RESTART_INDEX_NV} {
		t.value(name, func(c *Context) value { return ints(int32(c.arrays.restartIndex)) })
	}
	for _, name := range []gl.Enum{gl.VERTEX_BINDING_BUFFER, gl.VERTEX_BINDING_OFFSET, gl.VERTEX_BINDING_STRIDE, gl.VERTEX_BINDING_DIVISOR} {
		t.indexed(name, always(maxVertexAttributes), func(c *Context, i int) value {
			return c.arrayIndexedProperty(c.arrays.bound, i, name)
		})
	}
}

func (c *Context) arrayProperty(a *vertexArray, slot attribute, name gl.Enum) value {
	at := &a.attributes[slot]
	switch name {
	case gl.VERTEX_ATTRIB_ARRAY_ENABLED:
		return bools(a.enabled.has(slot))
	case gl.VERTEX_ATTRIB_ARRAY_SIZE:
		if at.format.BGRA {
			return ints(gl.BGRA)
		}
		return ints(at.format.Components)
	case gl.VERTEX_ATTRIB_ARRAY_STRIDE:
		return ints(at.givenStride)
	case gl.VERTEX_ATTRIB_ARRAY_TYPE:
		return ints(at.format.Type)
	case gl.VERTEX_ATTRIB_ARRAY_NORMALIZED:
		return bools(at.format.Normalized)
	case gl.VERTEX_ATTRIB_ARRAY_INTEGER:
		return bools(at.format.Class == vertex.Integer)
	case gl.VERTEX_ATTRIB_ARRAY_LONG:
		return bools(at.format.Class == vertex.Double)
	case gl.VERTEX_ATTRIB_ARRAY_DIVISOR:
		return ints(a.bindings[at.binding].divisor)
	case gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING:
		return ints(nameOf(a.bindings[at.binding].buffer))
	case gl.VERTEX_ATTRIB_BINDING:
		return ints(at.binding)
	case gl.VERTEX_ATTRIB_RELATIVE_OFFSET:
		return ints(at.relativeOffset)
	}
	c.failEnum("name", name)
	return value{}
}

// arrayIndexedProperty answers for the generic attribute or the binding of that index, whichever name is about.
func (c *Context) arrayIndexedProperty(a *vertexArray, index int, name gl.Enum) value {
	if !c.isGeneric(a, index) {
		return value{}
	}
	switch binding := &a.bindings[index]; name {
	case gl.VERTEX_BINDING_BUFFER:
		return ints(nameOf(binding.buffer))
	case gl.VERTEX_BINDING_OFFSET:
		return ints(binding.start.offset())
	case gl.VERTEX_BINDING_STRIDE:
		return ints(binding.stride)
	case gl.VERTEX_BINDING_DIVISOR:
		return ints(binding.divisor)
	}
	return c.arrayProperty(a, attribute(index), name)
}

// vertexAttribProperty reads a current value as four T, whatever type it was given in.
func vertexAttribProperty[T number](c *Context, index int, name gl.Enum, valueOf func(...T) value) value {
	switch {
	case !c.inRange("index", index, maxVertexAttributes):
		return value{}
	case name != gl.CURRENT_VERTEX_ATTRIB:
		return c.arrayProperty(c.arrays.bound, attribute(index), name)
	case index == 0 && c.api.HasLegacy():
		c.fail(gl.INVALID_OPERATION, "attribute 0 is the position and has no current value")
		return value{}
	}
	return valueOf(elementsOf[T](bytesOf(c.currentValue(attribute(index))[:]))[:4]...)
}

func (c *Context) glGetVertexAttribfv(index int, name gl.Enum, out []float32) {
	putValue(c, out, vertexAttribProperty(c, index, name, floats[float32]))
}

func (c *Context) glGetVertexAttribdv(index int, name gl.Enum, out []float64) {
	putValue(c, out, vertexAttribProperty(c, index, name, floats[float32]))
}

func (c *Context) glGetVertexAttribiv(index int, name gl.Enum, out []int32) {
	putValue(c, out, vertexAttribProperty(c, index, name, floats[float32]))
}

func (c *Context) glGetVertexAttribIiv(index int, name gl.Enum, out []int32) {
	putValue(c, out, vertexAttribProperty(c, index, name, ints[int32]))
}

func (c *Context) glGetVertexAttribIuiv(index int, name gl.Enum, out []uint32) {
	putValue(c, out, vertexAttribProperty(c, index, name, ints[uint32]))
}

func (c *Context) glGetVertexAttribLdv(index int, name gl.Enum, out []float64) {
	putValue(c, out, vertexAttribProperty(c, index, name, floats[float64]))
}

func (c *Context) glGetVertexAttribPointerv(index int, name gl.Enum, out []uintptr) {
	if name != gl.VERTEX_ATTRIB_ARRAY_POINTER {
		c.failEnum("name", name)
	} else if c.inRange("index", index, maxVertexAttributes) {
		put(c, out, c.arrays.bound.attributes[index].givenPointer)
	}
}

func (c *Context) glGetVertexArrayiv(array gl.Name, name gl.Enum, out []int32) {
	switch a := c.namedArray(array); {
	case a == nil:
	case name != gl.ELEMENT_ARRAY_BUFFER_BINDING:
		c.failEnum("name", name)
	default:
		put(c, out, int32(nameOf(a.elements)))
	}
}

func (c *Context) glGetVertexArrayIndexediv(array gl.Name, index int, name gl.Enum, out []int32) {
	putValue(c, out, c.arrayIndexedProperty(c.namedArray(array), index, name))
}

func (c *Context) glGetVertexArrayIndexed64iv(array gl.Name, index int, name gl.Enum, out []int64) {
	if a := c.namedArray(array); a != nil && name != gl.VERTEX_BINDING_OFFSET {
		c.failEnum("name", name)
	} else {
		putValue(c, out, c.arrayIndexedProperty(a, index, name))
	}
}

func (c *Context) glGetPointerv(name gl.Enum, out []uintptr) {
	switch {
	case name == gl.DEBUG_CALLBACK_FUNCTION:
		put(c, out, c.debug.callback.Function)
		return
	case name == gl.DEBUG_CALLBACK_USER_PARAM:
		put(c, out, c.debug.callback.UserData)
		return
	case !c.api.HasLegacy():
	case name == gl.SELECTION_BUFFER_POINTER || name == gl.FEEDBACK_BUFFER_POINTER:
		put(c, out, c.renderModeBuffer(name))
		return
	default:
		for _, row := range clientArrays {
			if row.pointer == name {
				put(c, out, c.arrays.bound.attributes[c.clientSlot(row.slot)].givenPointer)
				return
			}
		}
	}
	c.failEnum("name", name)
}
