package galvan

import (
	"unsafe"

	"github.com/galvan-gl/galvan/internal/wire"
)

// MapBuffer is glMapBuffer. The slice is nil after an error, and must not be used once the buffer is unmapped.
func (c *Context) MapBuffer(target, access Enum) []byte {
	start, size := c.mapWhole(wire.OpMapBuffer, uint32(target), access), []int64{0}
	if start != nil {
		c.GetBufferParameteri64v(target, BUFFER_MAP_LENGTH, size)
	}
	return unsafe.Slice(start, size[0])
}

// MapNamedBuffer is glMapNamedBuffer. See [Context.MapBuffer].
func (c *Context) MapNamedBuffer(buffer uint32, access Enum) []byte {
	start, size := c.mapWhole(wire.OpMapNamedBuffer, buffer, access), []int64{0}
	if start != nil {
		c.GetNamedBufferParameteri64v(buffer, BUFFER_MAP_LENGTH, size)
	}
	return unsafe.Slice(start, size[0])
}

// MapBufferRange is glMapBufferRange. See [Context.MapBuffer].
func (c *Context) MapBufferRange(target Enum, offset, length int, access Bitfield) []byte {
	return c.mapRange(wire.OpMapBufferRange, uint32(target), offset, length, access)
}

// MapNamedBufferRange is glMapNamedBufferRange. See [Context.MapBuffer].
func (c *Context) MapNamedBufferRange(buffer uint32, offset, length int, access Bitfield) []byte {
	return c.mapRange(wire.OpMapNamedBufferRange, buffer, offset, length, access)
}

func (c *Context) mapWhole(op wire.Opcode, buffer uint32, access Enum) *byte {
	c.begin(op, 2)
	c.batch.Uint32(1, buffer)
	c.batch.Uint32(2, uint32(access))
	return memoryAt(c.run())
}

func (c *Context) mapRange(op wire.Opcode, buffer uint32, offset, length int, access Bitfield) []byte {
	c.begin(op, 4)
	c.batch.Uint32(1, buffer)
	c.batch.Uint64(2, uint64(offset))
	c.batch.Uint64(4, uint64(length))
	c.batch.Uint32(6, uint32(access))
	if start := memoryAt(c.run()); start != nil {
		return unsafe.Slice(start, length)
	}
	return nil
}
