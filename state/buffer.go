package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A buffer is a buffer object (chapter 6).
type buffer struct {
	object
	// storage is nil until the buffer has data, and is replaced when its size changes.
	storage   *icd.Buffer
	size      int
	usage     gl.Enum
	flags     gl.Bitfield
	immutable bool
	mapping   bufferMapping
}

type bufferMapping struct {
	// data is nil unless the buffer is mapped.
	data   []byte
	offset int
	access gl.Bitfield
}

func newBuffer(name gl.Name) *buffer {
	return retain(&buffer{object: object{name: name}, usage: gl.STATIC_DRAW})
}

func (b *buffer) destroy() {
	if b.storage != nil {
		b.storage.Release()
		b.storage, b.size = nil, 0
	}
}

// locked reports whether a mapping keeps GL from using the buffer, which may be nil.
func (b *buffer) locked() bool {
	return b != nil && b.mapping.data != nil && b.mapping.access&gl.MAP_PERSISTENT_BIT == 0
}

// span returns a part of the buffer, cut to fit. A nil buffer gives the empty range.
func (b *buffer) span(offset, size int) icd.BufferRange {
	if b == nil || offset < 0 || offset >= b.size {
		return icd.BufferRange{}
	}
	return icd.BufferRange{Buffer: b.storage, Offset: offset, Size: min(size, b.size-offset)}
}

func (c *Context) glGenBuffers(count int, out []gl.Name) {
	generateNames(c, &c.share.buffers, count, out, nil)
}

func (c *Context) glCreateBuffers(count int, out []gl.Name) {
	generateNames(c, &c.share.buffers, count, out, newBuffer)
}

func (c *Context) glIsBuffer(name gl.Name) bool { return c.share.buffers.get(name) != nil }

func (c *Context) glDeleteBuffers(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if b := c.share.buffers.remove(name); b != nil {
			c.unmapStore(b)
			c.unbindBuffer(b)
			b.deleted = true
			release(b)
		}
	}
}

// namedBuffer returns the buffer that a direct-state-access call names, or raises an error and returns nil.
func (c *Context) namedBuffer(name gl.Name) *buffer {
	b := c.share.buffers.get(name)
	if b == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a buffer", name)
	}
	return b
}

// bufferOrNone is namedBuffer for calls where zero means no buffer.
func (c *Context) bufferOrNone(name gl.Name) (*buffer, bool) {
	if name == 0 {
		return nil, true
	}
	b := c.namedBuffer(name)
	return b, b != nil
}

// bufferToBind is bufferOrNone for calls that create the buffer at its first use.
func (c *Context) bufferToBind(name gl.Name) (*buffer, bool) {
	return c.bufferOrNone(c.bufferOnFirstUse(name))
}

// checkSpan reports whether a range lies in b, which is nil after an earlier error.
func (c *Context) checkSpan(b *buffer, offset, size int) bool {
	if b == nil {
		return false
	}
	if offset < 0 || size < 0 || size > b.size-offset {
		c.fail(gl.INVALID_VALUE, "%d bytes at offset %d are not within the buffer's %d", size, offset, b.size)
		return false
	}
	return true
}

// checkUnmappedSpan is checkSpan for commands that may not touch a mapped range.
func (c *Context) checkUnmappedSpan(b *buffer, offset, size int) bool {
	if !c.checkSpan(b, offset, size) {
		return false
	}
	if b.locked() && offset < b.mapping.offset+len(b.mapping.data) && b.mapping.offset < offset+size {
		c.fail(gl.INVALID_OPERATION, "the range is mapped")
		return false
	}
	return true
}

func (c *Context) bufferProperty(b *buffer, name gl.Enum) value {
	if b == nil {
		return value{}
	}
	switch name {
	case gl.BUFFER_SIZE:
		return ints(b.size)
	case gl.BUFFER_USAGE:
		return ints(b.usage)
	case gl.BUFFER_ACCESS:
		switch b.mapping.access & (gl.MAP_READ_BIT | gl.MAP_WRITE_BIT) {
		case gl.MAP_READ_BIT:
			return ints(gl.READ_ONLY)
		case gl.MAP_WRITE_BIT:
			return ints(gl.WRITE_ONLY)
		}
		return ints(gl.READ_WRITE)
	case gl.BUFFER_ACCESS_FLAGS:
		return ints(b.mapping.access)
	case gl.BUFFER_IMMUTABLE_STORAGE:
		return bools(b.immutable)
	case gl.BUFFER_MAPPED:
		return bools(b.mapping.data != nil)
	case gl.BUFFER_MAP_OFFSET:
		return ints(b.mapping.offset)
	case gl.BUFFER_MAP_LENGTH:
		return ints(len(b.mapping.data))
	case gl.BUFFER_STORAGE_FLAGS:
		return ints(b.flags)
	}
	c.failEnum("name", name)
	return value{}
}

func (c *Context) glGetBufferParameteriv(target, name gl.Enum, out []int32) {
	putValue(c, out, c.bufferProperty(c.boundBuffer(target), name))
}

func (c *Context) glGetBufferParameteri64v(target, name gl.Enum, out []int64) {
	putValue(c, out, c.bufferProperty(c.boundBuffer(target), name))
}

func (c *Context) glGetNamedBufferParameteriv(buffer gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.bufferProperty(c.namedBuffer(buffer), name))
}

func (c *Context) glGetNamedBufferParameteri64v(buffer gl.Name, name gl.Enum, out []int64) {
	putValue(c, out, c.bufferProperty(c.namedBuffer(buffer), name))
}
