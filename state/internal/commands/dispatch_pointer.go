package commands

import (
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// pointerTo points at data, which the caller keeps alive and on the heap for as long as the pointer is used.
func pointerTo(data []byte) model.Pointer {
	return model.Pointer{Address: uintptr(unsafe.Pointer(unsafe.SliceData(data))), Limit: len(data)}
}

// clientBytes is p.bytes, with the GL error.
func (c *Context) clientBytes(p model.Pointer, size int) ([]byte, bool) {
	data := p.Bytes(size)
	return data, c.fits(len(data), size)
}

// fits reports whether the caller's array of have elements holds need of them, and raises the error if not.
func (c *Context) fits(have, need int) bool {
	if have < need {
		c.failShort(have, need)
		return false
	}
	return true
}

func (c *Context) failShort(have, need int) {
	c.fail(gl.INVALID_OPERATION, "%v", render.ShortArrayError{Have: have, Need: need})
}

// put writes a query's results, or nothing if they do not fit.
func put[T any](c *Context, out []T, values ...T) {
	if c.fits(len(out), len(values)) {
		copy(out, values)
	}
}

// putString writes as much of text as fits in size bytes with a NUL, and that length. Either output may be nil.
func (c *Context) putString(text string, size int, length []int32, out []byte) {
	if size < 0 {
		c.fail(gl.INVALID_VALUE, "the buffer size %d is negative", size)
		return
	}
	written := 0
	if size > 0 && out != nil {
		written = min(len(text), size-1)
		if !c.fits(len(out), written+1) {
			return
		}
		copy(out, text[:written])
		out[written] = 0
	}
	if len(length) > 0 {
		length[0] = int32(written)
	}
}
