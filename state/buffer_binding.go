package state

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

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

// An indexedBuffer is a range of a buffer at an indexed binding point. Size zero means the whole buffer.
type indexedBuffer struct {
	buffer       *buffer
	offset, size int
}

func (b *indexedBuffer) span() icd.BufferRange {
	return b.buffer.span(b.offset, pick(b.size == 0, math.MaxInt, b.size))
}

func (b *indexedBuffer) set(to indexedBuffer) {
	assign(&b.buffer, to.buffer)
	*b = to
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

func (c *Context) indexedBuffers(target gl.Enum) []indexedBuffer {
	switch target {
	case gl.UNIFORM_BUFFER:
		return c.buffers.uniform[:]
	case gl.SHADER_STORAGE_BUFFER:
		return c.buffers.storage[:]
	case gl.ATOMIC_COUNTER_BUFFER:
		return c.buffers.atomic[:]
	case gl.TRANSFORM_FEEDBACK_BUFFER:
		return c.feedback.bound.buffers[:]
	}
	return nil
}

// changeableBuffers is indexedBuffers for a command that binds: it raises an error when it returns nil.
func (c *Context) changeableBuffers(target gl.Enum) []indexedBuffer {
	if target == gl.TRANSFORM_FEEDBACK_BUFFER {
		return c.feedbackBuffers(c.feedback.bound)
	}
	bindings := c.indexedBuffers(target)
	if bindings == nil {
		c.failEnum("target", target)
	}
	return bindings
}

// checkBoundRange applies table 6.5.
func (c *Context) checkBoundRange(target gl.Enum, offset, size int) bool {
	alignment := 4
	switch target {
	case gl.UNIFORM_BUFFER:
		alignment = c.limits.UniformBufferAlignment
	case gl.SHADER_STORAGE_BUFFER:
		alignment = c.limits.StorageBufferAlignment
	}
	switch {
	case offset < 0 || offset%alignment != 0:
		c.fail(gl.INVALID_VALUE, "the offset %d is negative or not a multiple of %d", offset, alignment)
	case size <= 0 || target == gl.TRANSFORM_FEEDBACK_BUFFER && size%4 != 0:
		c.fail(gl.INVALID_VALUE, "%v cannot take a range of %d bytes", target, size)
	default:
		return true
	}
	return false
}

func (c *Context) bindIndexed(target gl.Enum, index int, name gl.Name, offset, size int, ranged bool) {
	bindings := c.changeableBuffers(target)
	if bindings == nil || !c.inRange("index", index, len(bindings)) {
		return
	}
	if name == 0 {
		offset, size = 0, 0
	} else if ranged && !c.checkBoundRange(target, offset, size) {
		return
	}
	if b, ok := c.bufferToBind(name); ok {
		assign(c.bufferSlot(target), b)
		bindings[index].set(indexedBuffer{b, offset, size})
		c.dirty |= dirtyBuffers
	}
}

func (c *Context) glBindBufferBase(target gl.Enum, index int, name gl.Name) {
	c.bindIndexed(target, index, name, 0, 0, false)
}

func (c *Context) glBindBufferRange(target gl.Enum, index int, name gl.Name, offset, size int) {
	c.bindIndexed(target, index, name, offset, size, true)
}

func (c *Context) glBindBufferOffsetEXT(target gl.Enum, index int, name gl.Name, offset int) {
	if target != gl.TRANSFORM_FEEDBACK_BUFFER {
		c.failEnum("target", target)
	} else if c.checkBoundRange(target, offset, 4) {
		c.bindIndexed(target, index, name, offset, 0, false)
	}
}

// checkBindingRun checks the range of a multi-bind command among total binding points.
func (c *Context) checkBindingRun(first, count, total int) bool {
	switch {
	case count < 0:
		c.fail(gl.INVALID_VALUE, "the count %d is negative", count)
	case first+count > total:
		c.fail(gl.INVALID_OPERATION, "%d bindings from %d are not among the %d that exist", count, first, total)
	default:
		return true
	}
	return false
}

// bindRun binds what it can: an error in one element leaves the others to be bound (6.1.1).
func (c *Context) bindRun(target gl.Enum, first, count int, list []gl.Name, offsets, sizes []int, ranged bool) {
	bindings := c.changeableBuffers(target)
	if bindings == nil || !c.checkBindingRun(first, count, len(bindings)) {
		return
	}
	if list != nil && (!c.fits(len(list), count) || ranged && !c.fits(min(len(offsets), len(sizes)), count)) {
		return
	}
	c.dirty |= dirtyBuffers
	for i := range count {
		var to indexedBuffer
		if list != nil && list[i] != 0 {
			if to.buffer = c.namedBuffer(list[i]); to.buffer == nil || ranged && !c.checkBoundRange(target, offsets[i], sizes[i]) {
				continue
			}
			if ranged {
				to.offset, to.size = offsets[i], sizes[i]
			}
		}
		bindings[first+i].set(to)
	}
}

func (c *Context) glBindBuffersBase(target gl.Enum, first, count int, list []gl.Name) {
	c.bindRun(target, first, count, list, nil, nil, false)
}

func (c *Context) glBindBuffersRange(target gl.Enum, first, count int, list []gl.Name, offsets, sizes []int) {
	c.bindRun(target, first, count, list, offsets, sizes, true)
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
