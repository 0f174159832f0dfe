package state

import "github.com/galvan-gl/galvan/internal/gl"

// A bufferTarget is a binding point of the context (table 6.1). The element array belongs to the vertex array.
type bufferTarget uint8

const (
	arrayBuffer bufferTarget = iota
	uniformBuffer
	pixelUnpackBuffer
	pixelPackBuffer
	copyReadBuffer
	copyWriteBuffer
	storageBuffer
	atomicBuffer
	drawIndirectBuffer
	dispatchIndirectBuffer
	parameterBuffer
	queryBuffer
	textureBufferTarget
	feedbackBuffer
	bufferTargetCount
)

var bufferTargets = [bufferTargetCount]struct{ target, binding gl.Enum }{
	arrayBuffer:            {gl.ARRAY_BUFFER, gl.ARRAY_BUFFER_BINDING},
	uniformBuffer:          {gl.UNIFORM_BUFFER, gl.UNIFORM_BUFFER_BINDING},
	pixelUnpackBuffer:      {gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_UNPACK_BUFFER_BINDING},
	pixelPackBuffer:        {gl.PIXEL_PACK_BUFFER, gl.PIXEL_PACK_BUFFER_BINDING},
	copyReadBuffer:         {gl.COPY_READ_BUFFER, gl.COPY_READ_BUFFER_BINDING},
	copyWriteBuffer:        {gl.COPY_WRITE_BUFFER, gl.COPY_WRITE_BUFFER_BINDING},
	storageBuffer:          {gl.SHADER_STORAGE_BUFFER, gl.SHADER_STORAGE_BUFFER_BINDING},
	atomicBuffer:           {gl.ATOMIC_COUNTER_BUFFER, gl.ATOMIC_COUNTER_BUFFER_BINDING},
	drawIndirectBuffer:     {gl.DRAW_INDIRECT_BUFFER, gl.DRAW_INDIRECT_BUFFER_BINDING},
	dispatchIndirectBuffer: {gl.DISPATCH_INDIRECT_BUFFER, gl.DISPATCH_INDIRECT_BUFFER_BINDING},
	parameterBuffer:        {gl.PARAMETER_BUFFER, gl.PARAMETER_BUFFER_BINDING},
	queryBuffer:            {gl.QUERY_BUFFER, gl.QUERY_BUFFER_BINDING},
	textureBufferTarget:    {gl.TEXTURE_BUFFER, gl.TEXTURE_BUFFER_BINDING},
	feedbackBuffer:         {gl.TRANSFORM_FEEDBACK_BUFFER, gl.TRANSFORM_FEEDBACK_BUFFER_BINDING},
}

type bufferState struct {
	bound   [bufferTargetCount]*buffer
	uniform [maxUniformBindings]indexedBuffer
	storage [maxStorageBindings]indexedBuffer
	atomic  [maxAtomicBindings]indexedBuffer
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
		t.value(row.binding, func(c *Context) value { return ints(nameOf(c.buffers.bound[i])) })
	}
	for _, row := range indexedTargets {
		count := func(c *Context) int { return len(c.indexedBuffers(row.target)) }
		t.indexed(row.binding, count, func(c *Context, i int) value { return ints(nameOf(c.indexedBuffers(row.target)[i].buffer)) })
		t.indexed(row.start, count, func(c *Context, i int) value { return ints(c.indexedBuffers(row.target)[i].offset) })
		t.indexed(row.size, count, func(c *Context, i int) value { return ints(c.indexedBuffers(row.target)[i].size) })
	}
}

// bufferSlot returns where a target's binding is kept, or raises an error and returns nil.
func (c *Context) bufferSlot(target gl.Enum) **buffer {
	if target == gl.ELEMENT_ARRAY_BUFFER {
		return &c.arrays.bound.elements
	}
	for i := range bufferTargets {
		if bufferTargets[i].target == target {
			return &c.buffers.bound[i]
		}
	}
	c.failEnum("target", target)
	return nil
}

// boundBuffer returns the buffer that a bind-to-edit call changes, or raises an error and returns nil.
func (c *Context) boundBuffer(target gl.Enum) *buffer {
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
			assign(slot, b)
		}
	}
}

// unbindBuffer takes a deleted buffer from the context and from the containers bound to it (5.1.2).
func (c *Context) unbindBuffer(b *buffer) {
	drop := func(slot **buffer) bool {
		if *slot != b {
			return false
		}
		assign(slot, nil)
		c.dirty |= dirtyBuffers | dirtyVertexArray
		return true
	}
	for i := range c.buffers.bound {
		drop(&c.buffers.bound[i])
	}
	drop(&c.arrays.bound.elements)
	for i := range c.arrays.bound.bindings {
		// The offset must not come to be read as an address.
		if binding := &c.arrays.bound.bindings[i]; drop(&binding.buffer) {
			binding.start.limit = 0
		}
	}
	for _, row := range indexedTargets {
		bindings := c.indexedBuffers(row.target)
		for i := range bindings {
			if drop(&bindings[i].buffer) {
				bindings[i] = indexedBuffer{}
			}
		}
	}
}

func (c *Context) releaseBuffers() {
	for i := range c.buffers.bound {
		assign(&c.buffers.bound[i], nil)
	}
	for _, bindings := range [][]indexedBuffer{c.buffers.uniform[:], c.buffers.storage[:], c.buffers.atomic[:]} {
		for i := range bindings {
			bindings[i].set(indexedBuffer{})
		}
	}
}
