package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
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
func (c *Context) allocate(b *model.Buffer, size int, data model.Pointer, memory icd.Memory, reusable bool) bool {
	if !data.IsNull() && !c.fits(data.Limit, size) {
		return false
	}
	if reusable {
		c.UnmapStore(b)
		c.DiscardBuffer(b)
	} else if !c.AllocateBuffer(b, size, memory) {
		return false
	}
	if !data.IsNull() && size > 0 {
		c.WriteBuffer(b, 0, data.Bytes(size))
	}
	return true
}

func (c *Context) bufferData(b *model.Buffer, size int, data model.Pointer, usage gl.Enum) {
	switch memory, ok := memoryForUsage(usage); {
	case b == nil:
	case size < 0:
		c.fail(gl.INVALID_VALUE, "the size %d is negative", size)
	case !ok:
		c.failEnum("usage", usage)
	case b.Immutable:
		c.fail(gl.INVALID_OPERATION, "the buffer's storage is immutable")
	case c.allocate(b, size, data, memory, b.Storage != nil && b.Size == size && b.Usage == usage):
		b.Usage, b.Flags = usage, mutableStorageFlags
	}
}

func (c *Context) glBufferData(target gl.Enum, size int, data model.Pointer, usage gl.Enum) {
	c.bufferData(c.boundBuffer(target), size, data, usage)
}

func (c *Context) glNamedBufferData(name gl.Name, size int, data model.Pointer, usage gl.Enum) {
	c.bufferData(c.namedBuffer(name), size, data, usage)
}

// smallDynamicBuffer is the size up to which GL_DYNAMIC_STORAGE_BIT is taken to mean frequent updates, as of uniforms.
// Programs also give that bit to meshes that they fill once.
const smallDynamicBuffer = 4 << 10

func (c *Context) bufferStorage(b *model.Buffer, size int, data model.Pointer, flags gl.Bitfield) {
	memory := icd.DeviceMemory
	if flags&(gl.MAP_READ_BIT|gl.CLIENT_STORAGE_BIT) != 0 {
		memory = icd.ReadbackMemory
	} else if flags&gl.MAP_WRITE_BIT != 0 || flags&gl.DYNAMIC_STORAGE_BIT != 0 && size <= smallDynamicBuffer {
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
	case b.Immutable:
		c.fail(gl.INVALID_OPERATION, "the buffer's storage is immutable")
	case c.allocate(b, size, data, memory, false):
		b.Usage, b.Flags, b.Immutable = gl.DYNAMIC_DRAW, flags, true
	}
}

func (c *Context) glBufferStorage(target gl.Enum, size int, data model.Pointer, flags gl.Bitfield) {
	c.bufferStorage(c.boundBuffer(target), size, data, flags)
}

func (c *Context) glNamedBufferStorage(name gl.Name, size int, data model.Pointer, flags gl.Bitfield) {
	c.bufferStorage(c.namedBuffer(name), size, data, flags)
}

func (c *Context) bufferSubData(b *model.Buffer, offset, size int, data model.Pointer) {
	switch {
	case !c.checkUnmappedSpan(b, offset, size):
	case b.Immutable && b.Flags&gl.DYNAMIC_STORAGE_BIT == 0:
		c.fail(gl.INVALID_OPERATION, "the buffer was made without GL_DYNAMIC_STORAGE_BIT")
	case size > 0 && !data.IsNull() && c.fits(data.Limit, size):
		c.WriteBuffer(b, offset, data.Bytes(size))
	}
}

func (c *Context) glBufferSubData(target gl.Enum, offset, size int, data model.Pointer) {
	c.bufferSubData(c.boundBuffer(target), offset, size, data)
}

func (c *Context) glNamedBufferSubData(name gl.Name, offset, size int, data model.Pointer) {
	c.bufferSubData(c.namedBuffer(name), offset, size, data)
}

func (c *Context) getBufferSubData(b *model.Buffer, offset, size int, data model.Pointer) {
	if !c.checkSpan(b, offset, size) {
		return
	}
	if b.Locked() {
		c.fail(gl.INVALID_OPERATION, "the buffer is mapped")
	} else if out, ok := c.clientBytes(data, size); ok {
		c.AwaitBuffer(b)
		copy(out, c.ReadBuffer(b, offset, size))
	}
}

func (c *Context) glGetBufferSubData(target gl.Enum, offset, size int, data model.Pointer) {
	c.getBufferSubData(c.boundBuffer(target), offset, size, data)
}

func (c *Context) glGetNamedBufferSubData(name gl.Name, offset, size int, data model.Pointer) {
	c.getBufferSubData(c.namedBuffer(name), offset, size, data)
}

func (c *Context) copyBufferSubData(from, to *model.Buffer, fromOffset, toOffset, size int) {
	switch {
	case from == nil || to == nil:
	case from.Locked() || to.Locked():
		c.fail(gl.INVALID_OPERATION, "a buffer is mapped")
	case !c.checkSpan(from, fromOffset, size) || !c.checkSpan(to, toOffset, size):
	case from == to && fromOffset < toOffset+size && toOffset < fromOffset+size:
		c.fail(gl.INVALID_VALUE, "the ranges overlap")
	case size > 0:
		c.CopyBuffer(to, toOffset, from, fromOffset, size)
	}
}

func (c *Context) glCopyBufferSubData(from, to gl.Enum, fromOffset, toOffset, size int) {
	c.copyBufferSubData(c.boundBuffer(from), c.boundBuffer(to), fromOffset, toOffset, size)
}

func (c *Context) glCopyNamedBufferSubData(from, to gl.Name, fromOffset, toOffset, size int) {
	c.copyBufferSubData(c.namedBuffer(from), c.namedBuffer(to), fromOffset, toOffset, size)
}

func (c *Context) clearBufferSubData(b *model.Buffer, internal gl.Enum, offset, size int, format, kind gl.Enum, data model.Pointer) {
	if !c.checkUnmappedSpan(b, offset, size) {
		return
	}
	switch texel := c.bufferTexel(internal, format, kind, data); {
	case texel == nil:
	case offset%len(texel) != 0 || size%len(texel) != 0:
		c.fail(gl.INVALID_VALUE, "the range is not a multiple of the texel's %d bytes", len(texel))
	case size > 0:
		c.FillBuffer(b, offset, size, texel)
	}
}

func (c *Context) clearBufferData(b *model.Buffer, internal, format, kind gl.Enum, data model.Pointer) {
	if b != nil {
		c.clearBufferSubData(b, internal, 0, b.Size, format, kind, data)
	}
}

// bufferToClear is boundBuffer with the error that 6.2.1 gives for no buffer.
func (c *Context) bufferToClear(target gl.Enum) *model.Buffer {
	if slot := c.bufferSlot(target); slot == nil {
		return nil
	} else if *slot == nil {
		c.fail(gl.INVALID_VALUE, "no buffer is bound to %v", target)
		return nil
	}
	return c.boundBuffer(target)
}

func (c *Context) glClearBufferSubData(target, internal gl.Enum, offset, size int, format, kind gl.Enum, data model.Pointer) {
	c.clearBufferSubData(c.bufferToClear(target), internal, offset, size, format, kind, data)
}

func (c *Context) glClearNamedBufferSubData(name gl.Name, internal gl.Enum, offset, size int, format, kind gl.Enum, data model.Pointer) {
	c.clearBufferSubData(c.namedBuffer(name), internal, offset, size, format, kind, data)
}

func (c *Context) glClearBufferData(target, internal, format, kind gl.Enum, data model.Pointer) {
	c.clearBufferData(c.bufferToClear(target), internal, format, kind, data)
}

func (c *Context) glClearNamedBufferData(name gl.Name, internal, format, kind gl.Enum, data model.Pointer) {
	c.clearBufferData(c.namedBuffer(name), internal, format, kind, data)
}

func (c *Context) glInvalidateBufferSubData(name gl.Name, offset, size int) {
	switch b := c.Share.Buffers.Get(name); {
	case b == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a buffer", name)
	case c.checkUnmappedSpan(b, offset, size) && size > 0 && size == b.Size && b.Mapping.Data == nil:
		c.DiscardBuffer(b)
	}
}

func (c *Context) glInvalidateBufferData(name gl.Name) {
	size := 0
	if b := c.Share.Buffers.Get(name); b != nil {
		size = b.Size
	}
	c.glInvalidateBufferSubData(name, 0, size)
}
