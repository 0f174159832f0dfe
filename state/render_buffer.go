package state

import (
	"unsafe"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// The stores of buffer objects. Every range here lies within its buffer.

// allocateBuffer gives b a new store with undefined contents, and ends any mapping. On failure it keeps the old one.
func (c *Context) allocateBuffer(b *buffer, size int, memory icd.Memory) bool {
	storage, err := c.device.NewBuffer(size, memory)
	if !c.ok(err) {
		return false
	}
	c.unmapStore(b)
	b.destroy()
	b.storage, b.size = storage, size
	c.dirty |= dirtyBufferStorage
	return true
}

// discardBuffer lets b's contents go, so that writing to it need not wait for draws that read them.
func (c *Context) discardBuffer(b *buffer) { c.encoder.DiscardBuffer(b.storage) }

func (c *Context) writeBuffer(b *buffer, offset int, data []byte) {
	c.encoder.WriteBuffer(b.storage, offset, data)
}

func (c *Context) copyBuffer(to *buffer, toOffset int, from *buffer, fromOffset, size int) {
	c.encoder.CopyBuffer(to.storage, toOffset, from.span(fromOffset, size))
}

// fillBuffer repeats a texel over a range.
func (c *Context) fillBuffer(b *buffer, offset, size int, texel []byte) {
	c.encoder.FillBuffer(b.span(offset, size), texel)
}

// mapRange maps a part of b, with the access bits of glMapBufferRange. It returns nil on failure.
func (c *Context) mapRange(b *buffer, offset, size int, access gl.Bitfield) unsafe.Pointer {
	var flags icd.MapFlags
	for _, row := range mapFlags {
		if access&row.access != 0 {
			flags |= row.flag
		}
	}
	data, err := c.encoder.MapBuffer(b.span(offset, size), flags)
	if !c.ok(err) {
		return nil
	}
	b.mapping = bufferMapping{data[:size], offset, access}
	if b.locked() {
		c.share.lockedBuffers++
	}
	return unsafe.Pointer(&data[0])
}

// flushMapped makes writes to a range, which counts from the start of b's mapping, visible to the device.
func (c *Context) flushMapped(b *buffer, offset, size int) {
	c.encoder.FlushMapped(b.storage, offset, size)
}
