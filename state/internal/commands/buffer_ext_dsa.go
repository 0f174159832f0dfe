package commands

import (
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// The buffer commands of EXT_direct_state_access. The rest of that extension is missing, so it is not advertised,
// but programs such as Blender call these without asking.

const extDirectStateAccess = "GL_EXT_direct_state_access"

// bufferOnFirstUse makes the buffer if the name has none yet, as binding it would, and returns the name.
// That is all that sets these commands apart from OpenGL 4.5's.
func (c *Context) bufferOnFirstUse(name gl.Name) gl.Name {
	names := &c.Share.Buffers
	if name != 0 && names.Get(name) == nil && (c.API.HasLegacy() || names.Used(name)) {
		names.Set(name, newBuffer(name))
	}
	return name
}

func (c *Context) glNamedBufferDataEXT(name gl.Name, size int, data model.Pointer, usage gl.Enum) {
	c.glNamedBufferData(c.bufferOnFirstUse(name), size, data, usage)
}

func (c *Context) glNamedBufferStorageEXT(name gl.Name, size int, data model.Pointer, flags gl.Bitfield) {
	c.glNamedBufferStorage(c.bufferOnFirstUse(name), size, data, flags)
}

func (c *Context) glNamedBufferSubDataEXT(name gl.Name, offset, size int, data model.Pointer) {
	c.glNamedBufferSubData(c.bufferOnFirstUse(name), offset, size, data)
}

func (c *Context) glGetNamedBufferSubDataEXT(name gl.Name, offset, size int, data model.Pointer) {
	c.glGetNamedBufferSubData(c.bufferOnFirstUse(name), offset, size, data)
}

func (c *Context) glNamedCopyBufferSubDataEXT(from, to gl.Name, fromOffset, toOffset, size int) {
	c.glCopyNamedBufferSubData(c.bufferOnFirstUse(from), c.bufferOnFirstUse(to), fromOffset, toOffset, size)
}

func (c *Context) glClearNamedBufferDataEXT(name gl.Name, internal, format, kind gl.Enum, data model.Pointer) {
	c.glClearNamedBufferData(c.bufferOnFirstUse(name), internal, format, kind, data)
}

func (c *Context) glClearNamedBufferSubDataEXT(name gl.Name, internal gl.Enum, offset, size int, format, kind gl.Enum, data model.Pointer) {
	c.glClearNamedBufferSubData(c.bufferOnFirstUse(name), internal, offset, size, format, kind, data)
}

func (c *Context) glMapNamedBufferEXT(name gl.Name, access gl.Enum) unsafe.Pointer {
	return c.glMapNamedBuffer(c.bufferOnFirstUse(name), access)
}

func (c *Context) glMapNamedBufferRangeEXT(name gl.Name, offset, size int, access gl.Bitfield) unsafe.Pointer {
	return c.glMapNamedBufferRange(c.bufferOnFirstUse(name), offset, size, access)
}

func (c *Context) glFlushMappedNamedBufferRangeEXT(name gl.Name, offset, size int) {
	c.glFlushMappedNamedBufferRange(c.bufferOnFirstUse(name), offset, size)
}

func (c *Context) glUnmapNamedBufferEXT(name gl.Name) bool {
	return c.glUnmapNamedBuffer(c.bufferOnFirstUse(name))
}

func (c *Context) glGetNamedBufferParameterivEXT(buffer gl.Name, name gl.Enum, out []int32) {
	c.glGetNamedBufferParameteriv(c.bufferOnFirstUse(buffer), name, out)
}

func (c *Context) glGetNamedBufferPointervEXT(buffer gl.Name, name gl.Enum, out []uintptr) {
	c.glGetNamedBufferPointerv(c.bufferOnFirstUse(buffer), name, out)
}
