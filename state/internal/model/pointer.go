package model

import "unsafe"

// A Pointer is a void* argument: client memory, or an offset into a bound buffer.
type Pointer struct {
	Address uintptr
	// Limit is how many bytes may be touched. It is huge when the caller is C, which does not say.
	Limit int
}

func (p Pointer) IsNull() bool { return p.Address == 0 }

// Offset reads the pointer as an offset into a bound buffer.
func (p Pointer) Offset() int { return int(p.Address) }

// Plus advances the pointer, and lowers its limit to match.
func (p Pointer) Plus(bytes int) Pointer { return Pointer{p.Address + uintptr(bytes), p.Limit - bytes} }

// Bytes returns the first size bytes of client memory, or nil if the pointer is null or they are not all there.
func (p Pointer) Bytes(size int) []byte {
	if p.Address == 0 || size < 0 || size > p.Limit {
		return nil
	}
	return unsafe.Slice(*(**byte)(unsafe.Pointer(&p.Address)), size)
}

// BytesOf views numbers as the bytes that hold them.
func BytesOf[T Number](values []T) []byte {
	var element T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*int(unsafe.Sizeof(element)))
}

// ElementsOf views bytes as the numbers that they hold.
func ElementsOf[T Number](data []byte) []T {
	var element T
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(data))), len(data)/int(unsafe.Sizeof(element)))
}

type Integer interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64
}

type Number interface {
	Integer | ~float32 | ~float64
}

// only views one number as an array parameter of length one.
func only(x *float32) []float32 { return unsafe.Slice(x, 1) }
