package vk

import (
	"bytes"
	"unsafe"
)

// Special values of the API.
const (
	WholeSize          = ^uint64(0)
	Remaining          = ^uint32(0) // levels or layers
	QueueFamilyIgnored = ^uint32(0)
	Version11          = 1<<22 | 1<<12
	Version12          = 1<<22 | 2<<12
	Version13          = 1<<22 | 3<<12
)

// Bool is VkBool32.
type Bool uint32

// BoolOf converts from Go.
func BoolOf(b bool) Bool {
	if b {
		return 1
	}
	return 0
}

// header begins every extensible structure.
type header struct {
	kind int32
	next *header
}

// Extension is a structure that can be chained to another.
type Extension interface {
	stamp()
	head() *header
}

func (h *header) head() *header { return h }

// Chain attaches an extension to the structure.
func (h *header) Chain(extension Extension) {
	extension.stamp()
	extension.head().next, h.next = h.next, extension.head()
}

// Lead attaches a whole chain to a structure that has none.
func (h *header) Lead(chain Extension) {
	chain.stamp()
	h.next = chain.head()
}

// Address gives a chain as a pNext.
func Address(chain Extension) unsafe.Pointer {
	chain.stamp()
	return unsafe.Pointer(chain.head())
}

// CString gives a copy of s that ends with a NUL.
func CString(s string) *byte { return unsafe.StringData(s + "\x00") }

// CStrings gives an array of C strings.
func CStrings(list []string) **byte {
	pointers := make([]*byte, len(list))
	for i, s := range list {
		pointers[i] = CString(s)
	}
	return unsafe.SliceData(pointers)
}

// GoString gives the text before the first NUL.
func GoString(chars []byte) string {
	text, _, _ := bytes.Cut(chars, []byte{0})
	return string(text)
}

// List runs a command that first counts its results and then fills an array with them.
func List[T any](command func(count *uint32, items *T) Result) ([]T, Result) {
	for {
		var count uint32
		if result := command(&count, nil); result < 0 || count == 0 {
			return nil, result
		}
		items := make([]T, count)
		switch result := command(&count, &items[0]); {
		case result < 0:
			return nil, result
		case result != Incomplete: // else there are more by now
			return items[:count], result
		}
	}
}

// nullOnFailure clears what a failed command leaves undefined, so that destroying it is harmless.
func nullOnFailure[Handle ~uint64 | ~uintptr](made *Handle, result Result) Result {
	if result < 0 {
		*made = 0
	}
	return result
}
