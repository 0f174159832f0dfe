package commands

import (
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Mapping buffers (6.3).

const (
	// storageAccess are the access bits that the buffer's storage flags must allow.
	storageAccess = gl.MAP_READ_BIT | gl.MAP_WRITE_BIT | gl.MAP_PERSISTENT_BIT | gl.MAP_COHERENT_BIT
	// writeOnlyAccess are the access bits that make no sense when reading.
	writeOnlyAccess = gl.MAP_INVALIDATE_RANGE_BIT | gl.MAP_INVALIDATE_BUFFER_BIT | gl.MAP_UNSYNCHRONIZED_BIT
)

func (c *Context) checkMap(b *model.Buffer, offset, size int, access gl.Bitfield) bool {
	switch {
	case !c.checkSpan(b, offset, size):
	case access&^(storageAccess|writeOnlyAccess|gl.MAP_FLUSH_EXPLICIT_BIT) != 0:
		c.fail(gl.INVALID_VALUE, "the access %#x has unknown bits", access)
	case size == 0:
		c.fail(gl.INVALID_OPERATION, "the range is empty")
	case b.Mapping.Data != nil:
		c.fail(gl.INVALID_OPERATION, "the buffer is mapped already")
	case access&(gl.MAP_READ_BIT|gl.MAP_WRITE_BIT) == 0:
		c.fail(gl.INVALID_OPERATION, "the access is neither read nor write")
	case access&gl.MAP_READ_BIT != 0 && access&writeOnlyAccess != 0:
		c.fail(gl.INVALID_OPERATION, "a map for reading cannot invalidate or be unsynchronized")
	case access&gl.MAP_FLUSH_EXPLICIT_BIT != 0 && access&gl.MAP_WRITE_BIT == 0:
		c.fail(gl.INVALID_OPERATION, "explicit flushing needs write access")
	case access&storageAccess&^b.Flags != 0:
		c.fail(gl.INVALID_OPERATION, "the buffer's storage flags do not allow the access %#x", access)
	default:
		return true
	}
	return false
}

func (c *Context) mapBufferRange(b *model.Buffer, offset, size int, access gl.Bitfield) unsafe.Pointer {
	if !c.checkMap(b, offset, size, access) {
		return nil
	}
	return c.MapRange(b, offset, size, access)
}

func (c *Context) glMapBufferRange(target gl.Enum, offset, size int, access gl.Bitfield) unsafe.Pointer {
	b := c.boundBuffer(target)
	mapped := c.mapBufferRange(b, offset, size, access)
	if mapped != nil {
		c.noteMap(target, b)
	}
	return mapped
}

func (c *Context) glMapNamedBufferRange(name gl.Name, offset, size int, access gl.Bitfield) unsafe.Pointer {
	return c.mapBufferRange(c.namedBuffer(name), offset, size, access)
}

func (c *Context) mapBuffer(b *model.Buffer, access gl.Enum) unsafe.Pointer {
	switch {
	case b == nil:
	case access == gl.READ_ONLY:
		return c.mapBufferRange(b, 0, b.Size, gl.MAP_READ_BIT)
	case access == gl.WRITE_ONLY:
		return c.mapBufferRange(b, 0, b.Size, gl.MAP_WRITE_BIT)
	case access == gl.READ_WRITE:
		return c.mapBufferRange(b, 0, b.Size, gl.MAP_READ_BIT|gl.MAP_WRITE_BIT)
	default:
		c.failEnum("access", access)
	}
	return nil
}

func (c *Context) glMapBuffer(target, access gl.Enum) unsafe.Pointer {
	b := c.boundBuffer(target)
	mapped := c.mapBuffer(b, access)
	if mapped != nil {
		c.noteMap(target, b)
	}
	return mapped
}

func (c *Context) glMapNamedBuffer(name gl.Name, access gl.Enum) unsafe.Pointer {
	return c.mapBuffer(c.namedBuffer(name), access)
}

func (c *Context) flushMappedRange(b *model.Buffer, offset, size int) {
	switch {
	case b == nil:
	case offset < 0 || size < 0:
		c.fail(gl.INVALID_VALUE, "the offset %d or the size %d is negative", offset, size)
	case b.Mapping.Access&gl.MAP_FLUSH_EXPLICIT_BIT == 0:
		c.fail(gl.INVALID_OPERATION, "the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT")
	case size > len(b.Mapping.Data)-offset:
		c.fail(gl.INVALID_VALUE, "%d bytes at offset %d are not within the mapping's %d", size, offset, len(b.Mapping.Data))
	case size > 0:
		c.FlushMapped(b, offset, size)
	}
}

func (c *Context) glFlushMappedBufferRange(target gl.Enum, offset, size int) {
	c.flushMappedRange(c.boundBuffer(target), offset, size)
}

func (c *Context) glFlushMappedNamedBufferRange(name gl.Name, offset, size int) {
	c.flushMappedRange(c.namedBuffer(name), offset, size)
}

func (c *Context) unmapBuffer(b *model.Buffer) bool {
	if b != nil && !c.UnmapStore(b) {
		c.fail(gl.INVALID_OPERATION, "the buffer is not mapped")
		return false
	}
	return b != nil
}

func (c *Context) glUnmapBuffer(target gl.Enum) bool    { return c.unmapBuffer(c.boundBuffer(target)) }
func (c *Context) glUnmapNamedBuffer(name gl.Name) bool { return c.unmapBuffer(c.namedBuffer(name)) }

func (c *Context) getBufferPointer(b *model.Buffer, name gl.Enum, out []uintptr) {
	if b != nil && name != gl.BUFFER_MAP_POINTER {
		c.failEnum("name", name)
	} else if b != nil {
		put(c, out, pointerTo(b.Mapping.Data).Address)
	}
}

func (c *Context) glGetBufferPointerv(target, name gl.Enum, out []uintptr) {
	c.getBufferPointer(c.boundBuffer(target), name, out)
}

func (c *Context) glGetNamedBufferPointerv(buffer gl.Name, name gl.Enum, out []uintptr) {
	c.getBufferPointer(c.namedBuffer(buffer), name, out)
}
