package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
)

// Vertex buffer bindings, and which of them each attribute reads (10.3.1, 10.3.2).

func (c *Context) checkStride(stride int) bool {
	return c.inRange("stride", stride, maxVertexStride+1)
}

func (c *Context) setVertexBinding(a *vertexArray, slot attribute, b *buffer, start pointer, stride int) {
	binding := &a.bindings[slot]
	if binding.buffer != b || binding.start != start || binding.stride != stride {
		assign(&binding.buffer, b)
		binding.start, binding.stride, binding.kept = start, stride, nil
		if start.limit < wire.Open/2 {
			binding.kept = start.bytes(1)
		}
		c.dirty |= dirtyVertexArray
	}
}

// bindVertexBuffer takes the function that looks the buffer up, since only some callers may create it.
func (c *Context) bindVertexBuffer(a *vertexArray, index int, name gl.Name, offset, stride int, find func(gl.Name) (*buffer, bool)) {
	if !c.isGeneric(a, index) || !c.checkStride(stride) {
		return
	}
	if offset < 0 {
		c.fail(gl.INVALID_VALUE, "the offset %d is negative", offset)
		return
	}
	if b, ok := find(name); ok {
		c.setVertexBinding(a, attribute(index), b, pointer{address: uintptr(offset)}, stride)
	}
}

func (c *Context) glBindVertexBuffer(index int, name gl.Name, offset, stride int) {
	c.bindVertexBuffer(c.boundArray(), index, name, offset, stride, c.bufferToBind)
}

func (c *Context) glVertexArrayVertexBuffer(array gl.Name, index int, name gl.Name, offset, stride int) {
	c.bindVertexBuffer(c.namedArray(array), index, name, offset, stride, c.bufferToBind)
}

func (c *Context) bindVertexBuffers(a *vertexArray, first, count int, list []gl.Name, offsets []int, strides []int32) {
	if a == nil || !c.checkBindingRun(first, count, maxVertexAttributes) {
		return
	}
	if list != nil && !c.fits(min(len(list), len(offsets), len(strides)), count) {
		return
	}
	for i := range count {
		if list == nil {
			c.setVertexBinding(a, attribute(first+i), nil, pointer{}, 16)
		} else {
			c.bindVertexBuffer(a, first+i, list[i], offsets[i], int(strides[i]), c.bufferOrNone)
		}
	}
}

func (c *Context) glBindVertexBuffers(first, count int, list []gl.Name, offsets []int, strides []int32) {
	c.bindVertexBuffers(c.boundArray(), first, count, list, offsets, strides)
}

func (c *Context) glVertexArrayVertexBuffers(array gl.Name, first, count int, list []gl.Name, offsets []int, strides []int32) {
	c.bindVertexBuffers(c.namedArray(array), first, count, list, offsets, strides)
}

func (c *Context) setAttributeBinding(a *vertexArray, index, binding int) {
	if c.isGeneric(a, index) && c.isGeneric(a, binding) {
		set(c, &a.attributes[index].binding, attribute(binding), dirtyVertexArray)
	}
}

func (c *Context) glVertexAttribBinding(index, binding int) {
	c.setAttributeBinding(c.boundArray(), index, binding)
}

func (c *Context) glVertexArrayAttribBinding(array gl.Name, index, binding int) {
	c.setAttributeBinding(c.namedArray(array), index, binding)
}

func (c *Context) setDivisor(a *vertexArray, binding int, divisor uint32) {
	if c.isGeneric(a, binding) {
		set(c, &a.bindings[binding].divisor, divisor, dirtyVertexArray)
	}
}

func (c *Context) glVertexBindingDivisor(binding int, divisor uint32) {
	c.setDivisor(c.boundArray(), binding, divisor)
}

func (c *Context) glVertexArrayBindingDivisor(array gl.Name, binding int, divisor uint32) {
	c.setDivisor(c.namedArray(array), binding, divisor)
}

func (c *Context) glVertexAttribDivisor(index int, divisor uint32) {
	if !c.inRange("index", index, maxVertexAttributes) {
		return
	}
	if a := c.boundArray(); a != nil {
		c.setAttributeBinding(a, index, index)
		c.setDivisor(a, index, divisor)
	}
}
