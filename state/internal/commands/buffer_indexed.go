package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) indexedBuffers(target gl.Enum) []model.IndexedBuffer {
	switch target {
	case gl.UNIFORM_BUFFER:
		return c.Buffers.Uniform[:]
	case gl.SHADER_STORAGE_BUFFER:
		return c.Buffers.Storage[:]
	case gl.ATOMIC_COUNTER_BUFFER:
		return c.Buffers.Atomic[:]
	case gl.TRANSFORM_FEEDBACK_BUFFER:
		return c.XFB.Bound.Buffers[:]
	}
	return nil
}

// changeableBuffers is indexedBuffers for a command that binds: it raises an error when it returns nil.
func (c *Context) changeableBuffers(target gl.Enum) []model.IndexedBuffer {
	if target == gl.TRANSFORM_FEEDBACK_BUFFER {
		return c.xfbBuffers(c.XFB.Bound)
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
		alignment = c.Limits.UniformBufferAlignment
	case gl.SHADER_STORAGE_BUFFER:
		alignment = c.Limits.StorageBufferAlignment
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
		model.Assign(c.bufferSlot(target), b)
		bindings[index].Set(model.IndexedBuffer{Buffer: b, Offset: offset, Size: size})
		c.Dirty |= model.DirtyBuffers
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
	c.Dirty |= model.DirtyBuffers
	for i := range count {
		var to model.IndexedBuffer
		if list != nil && list[i] != 0 {
			if to.Buffer = c.namedBuffer(list[i]); to.Buffer == nil || ranged && !c.checkBoundRange(target, offsets[i], sizes[i]) {
				continue
			}
			if ranged {
				to.Offset, to.Size = offsets[i], sizes[i]
			}
		}
		bindings[first+i].Set(to)
	}
}

func (c *Context) glBindBuffersBase(target gl.Enum, first, count int, list []gl.Name) {
	c.bindRun(target, first, count, list, nil, nil, false)
}

func (c *Context) glBindBuffersRange(target gl.Enum, first, count int, list []gl.Name, offsets, sizes []int) {
	c.bindRun(target, first, count, list, offsets, sizes, true)
}
