package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func newBuffer(name gl.Name) *model.Buffer {
	return model.Retain(&model.Buffer{Object: model.Object{Name: name}, Usage: gl.STATIC_DRAW})
}

func (c *Context) glGenBuffers(count int, out []gl.Name) {
	generateNames(c, &c.Share.Buffers, count, out, nil)
}

func (c *Context) glCreateBuffers(count int, out []gl.Name) {
	generateNames(c, &c.Share.Buffers, count, out, newBuffer)
}

func (c *Context) glIsBuffer(name gl.Name) bool { return c.Share.Buffers.Get(name) != nil }

func (c *Context) glDeleteBuffers(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if b := c.Share.Buffers.Remove(name); b != nil {
			c.UnmapStore(b)
			c.unbindBuffer(b)
			b.Deleted = true
			model.Release(b)
		}
	}
}

// namedBuffer returns the buffer that a direct-state-access call names, or raises an error and returns nil.
func (c *Context) namedBuffer(name gl.Name) *model.Buffer {
	b := c.Share.Buffers.Get(name)
	if b == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a buffer", name)
	}
	return b
}

// bufferOrNone is namedBuffer for calls where zero means no buffer.
func (c *Context) bufferOrNone(name gl.Name) (*model.Buffer, bool) {
	if name == 0 {
		return nil, true
	}
	b := c.namedBuffer(name)
	return b, b != nil
}

// bufferToBind is bufferOrNone for calls that create the buffer at its first use.
func (c *Context) bufferToBind(name gl.Name) (*model.Buffer, bool) {
	return c.bufferOrNone(c.bufferOnFirstUse(name))
}

// checkSpan reports whether a range lies in b, which is nil after an earlier error.
func (c *Context) checkSpan(b *model.Buffer, offset, size int) bool {
	if b == nil {
		return false
	}
	if offset < 0 || size < 0 || size > b.Size-offset {
		c.fail(gl.INVALID_VALUE, "%d bytes at offset %d are not within the buffer's %d", size, offset, b.Size)
		return false
	}
	return true
}

// checkUnmappedSpan is checkSpan for commands that may not touch a mapped range.
func (c *Context) checkUnmappedSpan(b *model.Buffer, offset, size int) bool {
	if !c.checkSpan(b, offset, size) {
		return false
	}
	if b.Locked() && offset < b.Mapping.Offset+len(b.Mapping.Data) && b.Mapping.Offset < offset+size {
		c.fail(gl.INVALID_OPERATION, "the range is mapped")
		return false
	}
	return true
}

func (c *Context) bufferProperty(b *model.Buffer, name gl.Enum) value {
	if b == nil {
		return value{}
	}
	switch name {
	case gl.BUFFER_SIZE:
		return ints(b.Size)
	case gl.BUFFER_USAGE:
		return ints(b.Usage)
	case gl.BUFFER_ACCESS:
		switch b.Mapping.Access & (gl.MAP_READ_BIT | gl.MAP_WRITE_BIT) {
		case gl.MAP_READ_BIT:
			return ints(gl.READ_ONLY)
		case gl.MAP_WRITE_BIT:
			return ints(gl.WRITE_ONLY)
		}
		return ints(gl.READ_WRITE)
	case gl.BUFFER_ACCESS_FLAGS:
		return ints(b.Mapping.Access)
	case gl.BUFFER_IMMUTABLE_STORAGE:
		return bools(b.Immutable)
	case gl.BUFFER_MAPPED:
		return bools(b.Mapping.Data != nil)
	case gl.BUFFER_MAP_OFFSET:
		return ints(b.Mapping.Offset)
	case gl.BUFFER_MAP_LENGTH:
		return ints(len(b.Mapping.Data))
	case gl.BUFFER_STORAGE_FLAGS:
		return ints(b.Flags)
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
