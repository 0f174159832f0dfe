package commands

import (
	"bytes"
	"encoding/binary"
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) glCallList(name gl.Name) {
	if name == 0 {
		c.fail(gl.INVALID_VALUE, "a list cannot be called 0")
		return
	}
	c.callList(name)
}

func (c *Context) callList(name gl.Name) {
	if list := c.listNames.Get(name); list != nil && c.lists.nesting < maxListNesting {
		c.lists.nesting++
		c.executeSteps(list.steps)
		c.lists.nesting--
	}
}

func (c *Context) glListBase(base gl.Name) { c.lists.base = base }

// listOffsetSize is the size in bytes of one of glCallLists' offsets, or zero if kind is not a type of theirs.
func listOffsetSize(kind gl.Enum) int {
	switch kind {
	case gl.BYTE, gl.UNSIGNED_BYTE:
		return 1
	case gl.SHORT, gl.UNSIGNED_SHORT, gl.GL_2_BYTES:
		return 2
	case gl.GL_3_BYTES:
		return 3
	case gl.INT, gl.UNSIGNED_INT, gl.FLOAT, gl.GL_4_BYTES:
		return 4
	}
	return 0
}

func listOffset(kind gl.Enum, data []byte) (offset gl.Name) {
	switch kind {
	case gl.BYTE:
		return gl.Name(int8(data[0]))
	case gl.SHORT:
		return gl.Name(int16(binary.NativeEndian.Uint16(data)))
	case gl.UNSIGNED_SHORT:
		return gl.Name(binary.NativeEndian.Uint16(data))
	case gl.INT, gl.UNSIGNED_INT:
		return gl.Name(binary.NativeEndian.Uint32(data))
	case gl.FLOAT:
		return gl.Name(int64(math.Floor(float64(math.Float32frombits(binary.NativeEndian.Uint32(data))))))
	}
	for _, b := range data {
		offset = offset<<8 | gl.Name(b)
	}
	return offset
}

func (c *Context) glCallLists(count int, kind gl.Enum, offsets model.Pointer) {
	c.callLists(count, kind, offsets.Bytes(count*listOffsetSize(kind)), offsets.IsNull())
}

func (c *Context) compileCallLists(count int, kind gl.Enum, offsets model.Pointer) {
	data, null := bytes.Clone(offsets.Bytes(count*listOffsetSize(kind))), offsets.IsNull()
	c.compileStep(listStep{command: func(c *Context) { c.callLists(count, kind, data, null) }})
}

func (c *Context) callLists(count int, kind gl.Enum, offsets []byte, null bool) {
	switch size := listOffsetSize(kind); {
	case size == 0:
		c.failEnum("type", kind)
	case count < 0:
		c.fail(gl.INVALID_VALUE, "the count %d is negative", count)
	case !null && c.fits(len(offsets), count*size):
		// A list may change the base, which takes effect only for later calls.
		base := c.lists.base
		for i := range count {
			c.callList(base + listOffset(kind, offsets[i*size:][:size]))
		}
	}
}
