package galvan

import "unsafe"

// Enum is a GLenum.
type Enum uint32

// Bitfield is a GLbitfield.
type Bitfield uint32

// Sync is a GLsync.
type Sync uintptr

// Data stands where C takes a void pointer: the elements of a slice, or an offset into a bound buffer.
// Its zero value is the null pointer.
type Data struct {
	start        unsafe.Pointer
	offset, size int
}

// Element is a type whose values GL may read and write as bytes.
type Element interface {
	~int8 | ~uint8 | ~int16 | ~uint16 | ~int32 | ~uint32 | ~int64 | ~uint64 | ~float32 | ~float64 |
		~[2]float32 | ~[3]float32 | ~[4]float32 | ~[9]float32 | ~[16]float32 | ~[4]uint8
}

// Slice returns the elements as Data. They are not copied, so GL can write to them. A vertex array keeps its slice alive.
func Slice[T Element](elements []T) Data {
	var element T
	return Data{start: unsafe.Pointer(unsafe.SliceData(elements)), size: len(elements) * int(unsafe.Sizeof(element))}
}

// Offset returns a place in the buffer that is bound for the command.
func Offset(bytes int) Data { return Data{offset: bytes} }

// Zeros returns a size without contents, for [Context.BufferData] and [Context.BufferStorage].
func Zeros(bytes int) Data { return Data{size: bytes} }
