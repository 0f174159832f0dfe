package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Creating and changing the contents of buffers (6.2, 6.5, 6.6).

const (
	mutableStorageFlags = gl.MAP_READ_BIT | gl.MAP_WRITE_BIT | gl.DYNAMIC_STORAGE_BIT
	allStorageFlags     = mutableStorageFlags | gl.MAP_PERSISTENT_BIT | gl.MAP_COHERENT_BIT | gl.CLIENT_STORAGE_BIT
)

func memoryForUsage(usage gl.Enum) (icd.Memory, bool) {
	switch usage {
	case gl.STATIC_DRAW, gl.STATIC_COPY, gl.DYNAMIC_COPY, gl.STREAM_COPY:
		return icd.DeviceMemory, true
	case gl.DYNAMIC_DRAW, gl.STREAM_DRAW:
		return icd.HostMemory, true
	case gl.STATIC_READ, gl.DYNAMIC_READ, gl.STREAM_READ:
		return icd.ReadbackMemory, true
	}
	return 0, false
}

// allocate gives b a new store. On failure it keeps the old one.
func (c *Context) allocate(b *buffer, size int, data pointer, memory icd.Memory, reusable bool) bool {
	if !data.isNull() && !c.fits(data.limit, size) {
		return false
	}
	if reusable {
		c.unmapStore(b)
		c.discardBuffer(b)
	} else if !c.allocateBuffer(b, size, memory) {
		return false
	}
	if !data.isNull() && size > 0 {
		c.writeBuffer(b, 0, data.bytes(size))
	}
	return true
}

func (c *Context) bufferData(b *buffer, size int, data pointer, usage gl.Enum) {
	switch memory, ok := memoryForUsage(usage); {
	case b == nil:
	case size < 0:
		c.fail(gl.INVALID_VALUE, "the size %d is negative", size)
	case !ok:
		c.failEnum("usage", usage)
	case b.immutable:
		c.fail(gl.INVALID_OPERATION, "the buffer's storage is immutable")
	case c.allocate(b, size, data, memory, b.storage != nil && b.size == size && b.usage == usage):
		b.usage, b.flags = usage, mutableStorageFlags
	}
}

func (c *Context) glBufferData(target gl.Enum, size int, data pointer, usage gl.Enum) {
	c.bufferData(c.boundBuffer(target), size, data, usage)
}

func (c *Context) glNamedBufferData(name gl.Name, size int, data pointer, usage gl.Enum) {
	c.bufferData(c.namedBuffer(name), size, data, usage)
}

func (c *Context) bufferStorage(b *buffer, size int, data pointer, flags gl.Bitfield) {
	memory := icd.DeviceMemory
	if flags&gl.MAP_READ_BIT != 0 {
		memory = icd.ReadbackMemory
	} else if flags&(gl.MAP_WRITE_BIT|gl.CLIENT_STORAGE_BIT) != 0 {
		memory = icd.HostMemory
	}
	switch {
	case b == nil:
	case size <= 0:
		c.fail(gl.INVALID_VALUE, "the size %d is not positive", size)
	case flags&^allStorageFlags != 0:
		c.fail(gl.INVALID_VALUE, "the flags %#x have unknown bits", flags)
	case flags&gl.MAP_PERSISTENT_BIT != 0 && flags&(gl.MAP_READ_BIT|gl.MAP_WRITE_BIT) == 0:
		c.fail(gl.INVALID_VALUE, "a persistent map needs read or write access")
	case flags&gl.MAP_COHERENT_BIT != 0 && flags&gl.MAP_PERSISTENT_BIT == 0:
		c.fail(gl.INVALID_VALUE, "a coherent map must be persistent")
	case b.immutable:
		c.fail(gl.INVALID_OPERATION, "the buffer's storage is immutable")
	case c.allocate(b, size, data, memory, false):
		b.usage, b.flags, b.immutable = gl.DYNAMIC_DRAW, flags, true
	}
}

func (c *Context) glBufferStorage(target gl.Enum, size int, data pointer, flags gl.Bitfield) {
	c.bufferStorage(c.boundBuffer(target), size, data, flags)
}

func (c *Context) glNamedBufferStorage(name gl.Name, size int, data pointer, flags gl.Bitfield) {
	c.bufferStorage(c.namedBuffer(name), size, data, flags)
}

func (c *Context) bufferSubData(b *buffer, offset, size int, data pointer) {
	switch {
	case !c.checkUnmappedSpan(b, offset, size):
	case b.immutable && b.flags&gl.DYNAMIC_STORAGE_BIT == 0:
		c.fail(gl.INVALID_OPERATION, "the buffer was made without GL_DYNAMIC_STORAGE_BIT")
	case size > 0 && !data.isNull() && c.fits(data.limit, size):
		c.writeBuffer(b, offset, data.bytes(size))
	}
}

func (c *Context) glBufferSubData(target gl.Enum, offset, size int, data pointer) {
	c.bufferSubData(c.boundBuffer(target), offset, size, data)
}

func (c *Context) glNamedBufferSubData(name gl.Name, offset, size int, data pointer) {
	c.bufferSubData(c.namedBuffer(name), offset, size, data)
}

// readBuffer returns as much of a range as b has. The bytes last until b is next written or read.
func (c *Context) readBuffer(b *buffer, offset, size int) []byte {
	span := b.span(offset, size)
	if span.Size <= 0 {
		return nil
	}
	return c.encoder.ReadBuffer(span)
}

func (c *Context) getBufferSubData(b *buffer, offset, size int, data pointer) {
	if !c.checkSpan(b, offset, size) {
		return
	}
	if b.locked() {
		c.fail(gl.INVALID_OPERATION, "the buffer is mapped")
	} else if out, ok := c.clientBytes(data, size); ok {
		copy(out, c.readBuffer(b, offset, size))
	}
}

func (c *Context) glGetBufferSubData(target gl.Enum, offset, size int, data pointer) {
	c.getBufferSubData(c.boundBuffer(target), offset, size, data)
}

func (c *Context) glGetNamedBufferSubData(name gl.Name, offset, size int, data pointer) {
	c.getBufferSubData(c.namedBuffer(name), offset, size, data)
}

func (c *Context) copyBufferSubData(from, to *buffer, fromOffset, toOffset, size int) {
	switch {
	case from == nil || to == nil:
	case from.locked() || to.locked():
		c.fail(gl.INVALID_OPERATION, "a buffer is mapped")
	case !c.checkSpan(from, fromOffset, size) || !c.checkSpan(to, toOffset, size):
	case from == to && fromOffset < toOffset+size && toOffset < fromOffset+size:
		c.fail(gl.INVALID_VALUE, "the ranges overlap")
	case size > 0:
		c.copyBuffer(to, toOffset, from, fromOffset, size)
	}
}

func (c *Context) glCopyBufferSubData(from, to gl.Enum, fromOffset, toOffset, size int) {
	c.copyBufferSubData(c.boundBuffer(from), c.boundBuffer(to), fromOffset, toOffset, size)
}

func (c *Context) glCopyNamedBufferSubData(from, to gl.Name, fromOffset, toOffset, size int) {
	c.copyBufferSubData(c.namedBuffer(from), c.namedBuffer(to), fromOffset, toOffset, size)
}

func (c *Context) clearBufferSubData(b *buffer, internal gl.Enum, offset, size int, format, kind gl.Enum, data pointer) {
	if !c.checkUnmappedSpan(b, offset, size) {
		return
	}
	switch texel := c.bufferTexel(internal, format, kind, data); {
	case texel == nil:
	case offset%len(texel) != 0 || size%len(texel) != 0:
		c.fail(gl.INVALID_VALUE, "the range is not a multiple of the texel's %d bytes", len(texel))
	case size > 0:
		c.fillBuffer(b, offset, size, texel)
	}
}

func (c *Context) clearBufferData(b *buffer, internal, format, kind gl.Enum, data pointer) {
	if b != nil {
		c.clearBufferSubData(b, internal, 0, b.size, format, kind, data)
	}
}

// bufferToClear is boundBuffer with the error that 6.2.1 gives for no buffer.
func (c *Context) bufferToClear(target gl.Enum) *buffer {
	if slot := c.bufferSlot(target); slot == nil {
		return nil
	} else if *slot == nil {
		c.fail(gl.INVALID_VALUE, "no buffer is bound to %v", target)
		return nil
	}
	return c.boundBuffer(target)
}

func (c *Context) glClearBufferSubData(target, internal gl.Enum, offset, size int, format, kind gl.Enum, data pointer) {
	c.clearBufferSubData(c.bufferToClear(target), internal, offset, size, format, kind, data)
}

func (c *Context) glClearNamedBufferSubData(name gl.Name, internal gl.Enum, offset, size int, format, kind gl.Enum, data pointer) {
	c.clearBufferSubData(c.namedBuffer(name), internal, offset, size, format, kind, data)
}

func (c *Context) glClearBufferData(target, internal, format, kind gl.Enum, data pointer) {
	c.clearBufferData(c.bufferToClear(target), internal, format, kind, data)
}

func (c *Context) glClearNamedBufferData(name gl.Name, internal, format, kind gl.Enum, data pointer) {
	c.clearBufferData(c.namedBuffer(name), internal, format, kind, data)
}

func (c *Context) glInvalidateBufferSubData(name gl.Name, offset, size int) {
	switch b := c.share.buffers.get(name); {
	case b == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a buffer", name)
	case c.checkUnmappedSpan(b, offset, size) && size > 0 && size == b.size && b.mapping.data == nil:
		c.discardBuffer(b)
	}
}

func (c *Context) glInvalidateBufferData(name gl.Name) {
	size := 0
	if b := c.share.buffers.get(name); b != nil {
		size = b.size
	}
	c.glInvalidateBufferSubData(name, 0, size)
}
