package state

import (
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
)

// A pointer is a void* argument: client memory, or an offset into a bound buffer.
type pointer struct {
	address uintptr
	// limit is how many bytes may be touched. It is huge when the caller is C, which does not say.
	limit int
}

// pointerTo points at data, which the caller keeps alive and on the heap for as long as the pointer is used.
func pointerTo(data []byte) pointer {
	return pointer{uintptr(unsafe.Pointer(unsafe.SliceData(data))), len(data)}
}

func (p pointer) isNull() bool { return p.address == 0 }

func (p pointer) offset() int { return int(p.address) }

func (p pointer) plus(bytes int) pointer { return pointer{p.address + uintptr(bytes), p.limit - bytes} }

// bytes returns the first size bytes of client memory, or nil if the pointer is null or they are not all there.
func (p pointer) bytes(size int) []byte {
	if p.address == 0 || size < 0 || size > p.limit {
		return nil
	}
	return unsafe.Slice(*(**byte)(unsafe.Pointer(&p.address)), size)
}

// clientBytes is p.bytes, with the GL error.
func (c *Context) clientBytes(p pointer, size int) ([]byte, bool) {
	data := p.bytes(size)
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
	c.fail(gl.INVALID_OPERATION, "%v", ShortArrayError{have, need})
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

// bytesOf views numbers as the bytes that hold them.
func bytesOf[T number](values []T) []byte {
	var element T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*int(unsafe.Sizeof(element)))
}

// elementsOf views bytes as the numbers that they hold.
func elementsOf[T number](data []byte) []T {
	var element T
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(data))), len(data)/int(unsafe.Sizeof(element)))
}
