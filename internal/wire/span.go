package wire

import (
	"bytes"
	"iter"
	"runtime/debug"
	"unsafe"
)

// spans yields the slot of each span.
func (r Record) spans() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range int(r.Opcode().Command().Spans) {
			if !yield(FirstSpan + i*SpanSlots) {
				return
			}
		}
	}
}

// refers reports whether a span points outside the record.
func (r Record) refers(slot int) bool { return r.Int64(slot+2) >= 0 && r.Uint64(slot) != 0 }

// Span returns a pointer argument as an integer, since it may be a buffer offset, and its size in bytes.
func (r Record) Span(slot int) (address uintptr, size int) {
	address, size = uintptr(r.Uint64(slot)), int(r.Int64(slot+2))
	if size < 0 {
		return uintptr(r.start) + address, ^size
	}
	return address, size
}

// Array returns a pointer argument as a slice, which is nil for a null pointer.
func Array[T any](r Record, slot int) []T {
	var element T
	start, size := r.memory(slot)
	return unsafe.Slice((*T)(start), size/int(unsafe.Sizeof(element)))
}

func (r Record) memory(slot int) (start unsafe.Pointer, size int) {
	size = int(r.Int64(slot + 2))
	if size < 0 {
		// The end of the record would be a pointer to the next allocation.
		return unsafe.Add(r.start, min(int(r.Uint64(slot)), 8*r.Len()-1)), ^size
	}
	address := uintptr(r.Uint64(slot))
	// Go's stack copier rejects pointers into the first page, where there is no memory anyway.
	if address < 4096 {
		return nil, 0
	}
	return foreign(address), size
}

// foreign turns back into a pointer an address whose memory the caller keeps alive.
func foreign(address uintptr) unsafe.Pointer { return *(*unsafe.Pointer)(unsafe.Pointer(&address)) }

// Bytes returns a pointer argument's memory.
func (r Record) Bytes(slot int) []byte { return Array[byte](r, slot) }

// Text returns a copy of a string argument.
func (r Record) Text(slot int) string { return string(r.Bytes(slot)) }

// Texts returns a copy of an array of C strings. Each ends at its NUL, or sooner if lengths says so.
// It returns nil if they cannot be read, since a call that is wrong in another way may have no strings at all.
func (r Record) Texts(slot int, lengths []int32) (texts []string) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if recover() != nil {
			texts = nil
		}
	}()
	addresses := Array[uintptr](r, slot)
	if addresses == nil {
		return nil
	}
	texts = make([]string, len(addresses))
	for i, address := range addresses {
		switch {
		case address == 0:
		case i < len(lengths) && lengths[i] >= 0:
			texts[i] = cString(address, int(lengths[i]))
		default:
			texts[i] = cString(address, Open)
		}
	}
	return texts
}

// cString copies at most limit bytes up to a NUL. It searches a page at a time, as the next may not be mapped.
func cString(address uintptr, limit int) string {
	const page = 4096
	length := 0
	for length < limit {
		next := address + uintptr(length)
		chunk := view(next, min(limit-length, int(page-next%page)))
		if end := bytes.IndexByte(chunk, 0); end >= 0 {
			return string(view(address, length+end))
		}
		length += len(chunk)
	}
	return string(view(address, length))
}

// view is exempt from pointer checks because a search's range may run past the string's allocation.
//
//go:nocheckptr
//go:noinline
func view(address uintptr, size int) []byte { return unsafe.Slice((*byte)(foreign(address)), size) }
