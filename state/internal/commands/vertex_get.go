package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Queries of vertex arrays and attributes (10.5).

func (t *stateTable) addVertexArrays() {
	t.addClientArrays()
	t.value(gl.VERTEX_ARRAY_BINDING, func(c *Context) value { return ints(c.Arrays.Bound.Name) })
	t.value(gl.ELEMENT_ARRAY_BUFFER_BINDING, func(c *Context) value { return ints(nameOf(c.Arrays.Bound.Elements)) })
	restart := capability{flag: func(c *Context) *bool { return &c.Arrays.Restart }, unstacked: true}
	t.capability(gl.PRIMITIVE_RESTART, restart)
	t.capability(gl.PRIMITIVE_RESTART_NV, restart)
	t.capability(gl.PRIMITIVE_RESTART_FIXED_INDEX, capability{flag: func(c *Context) *bool { return &c.Arrays.RestartFixed }, unstacked: true})
	for _, name := range []gl.Enum{gl.PRIMITIVE_RESTART_INDEX, gl.PRIMITIVE_RESTART_INDEX_NV} {
		t.value(name, func(c *Context) value { return ints(int32(c.Arrays.RestartIndex)) })
	}
	for _, name := range []gl.Enum{gl.VERTEX_BINDING_BUFFER, gl.VERTEX_BINDING_OFFSET, gl.VERTEX_BINDING_STRIDE, gl.VERTEX_BINDING_DIVISOR} {
		t.indexed(name, always(model.MaxVertexAttributes), func(c *Context, i int) value {
			return c.arrayIndexedProperty(c.Arrays.Bound, i, name)
		})
	}
}

func (c *Context) arrayProperty(a *model.VertexArray, slot model.Attribute, name gl.Enum) value {
	at := &a.Attributes[slot]
	switch name {
	case gl.VERTEX_ATTRIB_ARRAY_ENABLED:
		return bools(a.Enabled.Has(slot))
	case gl.VERTEX_ATTRIB_ARRAY_SIZE:
		if at.Format.BGRA {
			return ints(gl.BGRA)
		}
		return ints(at.Format.Components)
	case gl.VERTEX_ATTRIB_ARRAY_STRIDE:
		return ints(at.GivenStride)
	case gl.VERTEX_ATTRIB_ARRAY_TYPE:
		return ints(at.Format.Type)
	case gl.VERTEX_ATTRIB_ARRAY_NORMALIZED:
		return bools(at.Format.Normalized)
	case gl.VERTEX_ATTRIB_ARRAY_INTEGER:
		return bools(at.Format.Class == vertex.Integer)
	case gl.VERTEX_ATTRIB_ARRAY_LONG:
		return bools(at.Format.Class == vertex.Double)
	case gl.VERTEX_ATTRIB_ARRAY_DIVISOR:
		return ints(a.Bindings[at.Binding].Divisor)
	case gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING:
		return ints(nameOf(a.Bindings[at.Binding].Buffer))
	case gl.VERTEX_ATTRIB_BINDING:
		return ints(at.Binding)
	case gl.VERTEX_ATTRIB_RELATIVE_OFFSET:
		return ints(at.RelativeOffset)
	}
	c.failEnum("name", name)
	return value{}
}

// arrayIndexedProperty answers for the generic attribute or the binding of that index, whichever name is about.
func (c *Context) arrayIndexedProperty(a *model.VertexArray, index int, name gl.Enum) value {
	if !c.isGeneric(a, index) {
		return value{}
	}
	switch binding := &a.Bindings[index]; name {
	case gl.VERTEX_BINDING_BUFFER:
		return ints(nameOf(binding.Buffer))
	case gl.VERTEX_BINDING_OFFSET:
		return ints(binding.Start.Offset())
	case gl.VERTEX_BINDING_STRIDE:
		return ints(binding.Stride)
	case gl.VERTEX_BINDING_DIVISOR:
		return ints(binding.Divisor)
	}
	return c.arrayProperty(a, model.Attribute(index), name)
}

// vertexAttribProperty reads a current value as four T, whatever type it was given in.
func vertexAttribProperty[T model.Number](c *Context, index int, name gl.Enum, valueOf func(...T) value) value {
	switch {
	case !c.inRange("index", index, model.MaxVertexAttributes):
		return value{}
	case name != gl.CURRENT_VERTEX_ATTRIB:
		return c.arrayProperty(c.Arrays.Bound, model.Attribute(index), name)
	case index == 0 && c.API.HasLegacy():
		c.fail(gl.INVALID_OPERATION, "attribute 0 is the position and has no current value")
		return value{}
	}
	return valueOf(model.ElementsOf[T](model.BytesOf(c.CurrentValue(model.Attribute(index))[:]))[:4]...)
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
	} else if c.inRange("index", index, model.MaxVertexAttributes) {
		put(c, out, c.Arrays.Bound.Attributes[index].GivenPointer)
	}
}

func (c *Context) glGetVertexArrayiv(array gl.Name, name gl.Enum, out []int32) {
	switch a := c.namedArray(array); {
	case a == nil:
	case name != gl.ELEMENT_ARRAY_BUFFER_BINDING:
		c.failEnum("name", name)
	default:
		put(c, out, int32(nameOf(a.Elements)))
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
	case !c.API.HasLegacy():
	case name == gl.SELECTION_BUFFER_POINTER || name == gl.FEEDBACK_BUFFER_POINTER:
		put(c, out, c.renderModeBuffer(name))
		return
	default:
		for _, row := range clientArrays {
			if row.pointer == name {
				put(c, out, c.Arrays.Bound.Attributes[c.clientSlot(row.slot)].GivenPointer)
				return
			}
		}
	}
	c.failEnum("name", name)
}
