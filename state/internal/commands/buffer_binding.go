package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

var bufferTargets = [model.BufferTargetCount]struct{ target, binding gl.Enum }{
	model.ArrayBuffer:            {gl.ARRAY_BUFFER, gl.ARRAY_BUFFER_BINDING},
	model.UniformBuffer:          {gl.UNIFORM_BUFFER, gl.UNIFORM_BUFFER_BINDING},
	model.PixelUnpackBuffer:      {gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_UNPACK_BUFFER_BINDING},
	model.PixelPackBuffer:        {gl.PIXEL_PACK_BUFFER, gl.PIXEL_PACK_BUFFER_BINDING},
	model.CopyReadBuffer:         {gl.COPY_READ_BUFFER, gl.COPY_READ_BUFFER_BINDING},
	model.CopyWriteBuffer:        {gl.COPY_WRITE_BUFFER, gl.COPY_WRITE_BUFFER_BINDING},
	model.StorageBuffer:          {gl.SHADER_STORAGE_BUFFER, gl.SHADER_STORAGE_BUFFER_BINDING},
	model.AtomicBuffer:           {gl.ATOMIC_COUNTER_BUFFER, gl.ATOMIC_COUNTER_BUFFER_BINDING},
	model.DrawIndirectBuffer:     {gl.DRAW_INDIRECT_BUFFER, gl.DRAW_INDIRECT_BUFFER_BINDING},
	model.DispatchIndirectBuffer: {gl.DISPATCH_INDIRECT_BUFFER, gl.DISPATCH_INDIRECT_BUFFER_BINDING},
	model.ParameterBuffer:        {gl.PARAMETER_BUFFER, gl.PARAMETER_BUFFER_BINDING},
	model.QueryBuffer:            {gl.QUERY_BUFFER, gl.QUERY_BUFFER_BINDING},
	model.TextureBufferTarget:    {gl.TEXTURE_BUFFER, gl.TEXTURE_BUFFER_BINDING},
	model.FeedbackBuffer:         {gl.TRANSFORM_FEEDBACK_BUFFER, gl.TRANSFORM_FEEDBACK_BUFFER_BINDING},
}

// indexedTargets gives the names by which each kind of indexed binding is queried.
var indexedTargets = [...]struct{ target, binding, start, size gl.Enum }{
	{gl.UNIFORM_BUFFER, gl.UNIFORM_BUFFER_BINDING, gl.UNIFORM_BUFFER_START, gl.UNIFORM_BUFFER_SIZE},
	{gl.SHADER_STORAGE_BUFFER, gl.SHADER_STORAGE_BUFFER_BINDING, gl.SHADER_STORAGE_BUFFER_START, gl.SHADER_STORAGE_BUFFER_SIZE},
	{gl.ATOMIC_COUNTER_BUFFER, gl.ATOMIC_COUNTER_BUFFER_BINDING, gl.ATOMIC_COUNTER_BUFFER_START, gl.ATOMIC_COUNTER_BUFFER_SIZE},
	{gl.TRANSFORM_FEEDBACK_BUFFER, gl.TRANSFORM_FEEDBACK_BUFFER_BINDING, gl.TRANSFORM_FEEDBACK_BUFFER_START, gl.TRANSFORM_FEEDBACK_BUFFER_SIZE},
}

func (t *stateTable) addBuffers() {
	for i, row := range bufferTargets {
		t.value(row.binding, func(c *Context) value { return ints(nameOf(c.Buffers.Bound[i])) })
	}
	for _, row := range indexedTargets {
		count := func(c *Context) int { return len(c.indexedBuffers(row.target)) }
		t.indexed(row.binding, count, func(c *Context, i int) value { return ints(nameOf(c.indexedBuffers(row.target)[i].Buffer)) })
		t.indexed(row.start, count, func(c *Context, i int) value { return ints(c.indexedBuffers(row.target)[i].Offset) })
		t.indexed(row.size, count, func(c *Context, i int) value { return ints(c.indexedBuffers(row.target)[i].Size) })
	}
}

// bufferSlot returns where a target's binding is kept, or raises an error and returns nil.
func (c *Context) bufferSlot(target gl.Enum) **model.Buffer {
	if target == gl.ELEMENT_ARRAY_BUFFER {
		return &c.Arrays.Bound.Elements
	}
	for i := range bufferTargets {
		if bufferTargets[i].target == target {
			return &c.Buffers.Bound[i]
		}
	}
	c.failEnum("target", target)
	return nil
}

// boundBuffer returns the buffer that a bind-to-edit call changes, or raises an error and returns nil.
func (c *Context) boundBuffer(target gl.Enum) *model.Buffer {
	slot := c.bufferSlot(target)
	if slot == nil {
		return nil
	}
	if *slot == nil {
		c.fail(gl.INVALID_OPERATION, "no buffer is bound to %v", target)
	}
	return *slot
}

func (c *Context) glBindBuffer(target gl.Enum, name gl.Name) {
	if slot := c.bufferSlot(target); slot != nil {
		if b, ok := c.bufferToBind(name); ok {
			model.Assign(slot, b)
		}
	}
}

// unbindBuffer takes a deleted buffer from the context and from the containers bound to it (5.1.2).
func (c *Context) unbindBuffer(b *model.Buffer) {
	drop := func(slot **model.Buffer) bool {
		if *slot != b {
			return false
		}
		model.Assign(slot, nil)
		c.Dirty |= model.DirtyBuffers | model.DirtyVertexArray
		return true
	}
	for i := range c.Buffers.Bound {
		drop(&c.Buffers.Bound[i])
	}
	drop(&c.Arrays.Bound.Elements)
	for i := range c.Arrays.Bound.Bindings {
		// The offset must not come to be read as an address.
		if binding := &c.Arrays.Bound.Bindings[i]; drop(&binding.Buffer) {
			binding.Start.Limit = 0
		}
	}
	for _, row := range indexedTargets {
		bindings := c.indexedBuffers(row.target)
		for i := range bindings {
			if drop(&bindings[i].Buffer) {
				bindings[i] = model.IndexedBuffer{}
			}
		}
	}
}

func (c *Context) releaseBuffers() {
	for i := range c.Buffers.Bound {
		model.Assign(&c.Buffers.Bound[i], nil)
	}
	for _, bindings := range [][]model.IndexedBuffer{c.Buffers.Uniform[:], c.Buffers.Storage[:], c.Buffers.Atomic[:]} {
		for i := range bindings {
			bindings[i].Set(model.IndexedBuffer{})
		}
	}
}
