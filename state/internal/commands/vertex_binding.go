package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Vertex buffer bindings, and which of them each attribute reads (10.3.1, 10.3.2).

func (c *Context) checkStride(stride int) bool {
	return c.inRange("stride", stride, model.MaxVertexStride+1)
}

func (c *Context) setVertexBinding(a *model.VertexArray, slot model.Attribute, b *model.Buffer, start model.Pointer, stride int) {
	binding := &a.Bindings[slot]
	if binding.Buffer != b || binding.Start != start || binding.Stride != stride {
		model.Assign(&binding.Buffer, b)
		binding.Start, binding.Stride, binding.Kept = start, stride, nil
		if start.Limit < wire.Open/2 {
			binding.Kept = start.Bytes(1)
		}
		c.Dirty |= model.DirtyVertexArray
	}
}

// bindVertexBuffer takes the function that looks the buffer up, since only some callers may create it.
func (c *Context) bindVertexBuffer(a *model.VertexArray, index int, name gl.Name, offset, stride int, find func(gl.Name) (*model.Buffer, bool)) {
	if !c.isGeneric(a, index) || !c.checkStride(stride) {
		return
	}
	if offset < 0 {
		c.fail(gl.INVALID_VALUE, "the offset %d is negative", offset)
		return
	}
	if b, ok := find(name); ok {
		c.setVertexBinding(a, model.Attribute(index), b, model.Pointer{Address: uintptr(offset)}, stride)
	}
}

func (c *Context) glBindVertexBuffer(index int, name gl.Name, offset, stride int) {
	c.bindVertexBuffer(c.boundArray(), index, name, offset, stride, c.bufferToBind)
}

func (c *Context) glVertexArrayVertexBuffer(array gl.Name, index int, name gl.Name, offset, stride int) {
	c.bindVertexBuffer(c.namedArray(array), index, name, offset, stride, c.bufferToBind)
}

func (c *Context) bindVertexBuffers(a *model.VertexArray, first, count int, list []gl.Name, offsets []int, strides []int32) {
	if a == nil || !c.checkBindingRun(first, count, model.MaxVertexAttributes) {
		return
	}
	if list != nil && !c.fits(min(len(list), len(offsets), len(strides)), count) {
		return
	}
	for i := range count {
		if list == nil {
			c.setVertexBinding(a, model.Attribute(first+i), nil, model.Pointer{}, 16)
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

func (c *Context) setAttributeBinding(a *model.VertexArray, index, binding int) {
	if c.isGeneric(a, index) && c.isGeneric(a, binding) {
		set(c, &a.Attributes[index].Binding, model.Attribute(binding), model.DirtyVertexArray)
	}
}

func (c *Context) glVertexAttribBinding(index, binding int) {
	c.setAttributeBinding(c.boundArray(), index, binding)
}

func (c *Context) glVertexArrayAttribBinding(array gl.Name, index, binding int) {
	c.setAttributeBinding(c.namedArray(array), index, binding)
}

func (c *Context) setDivisor(a *model.VertexArray, binding int, divisor uint32) {
	if c.isGeneric(a, binding) {
		set(c, &a.Bindings[binding].Divisor, divisor, model.DirtyVertexArray)
	}
}

func (c *Context) glVertexBindingDivisor(binding int, divisor uint32) {
	c.setDivisor(c.boundArray(), binding, divisor)
}

func (c *Context) glVertexArrayBindingDivisor(array gl.Name, binding int, divisor uint32) {
	c.setDivisor(c.namedArray(array), binding, divisor)
}

func (c *Context) glVertexAttribDivisor(index int, divisor uint32) {
	if !c.inRange("index", index, model.MaxVertexAttributes) {
		return
	}
	if a := c.boundArray(); a != nil {
		c.setAttributeBinding(a, index, index)
		c.setDivisor(a, index, divisor)
	}
}
