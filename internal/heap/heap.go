// Package heap makes slices whose size the program chooses, and gives their memory back after a burst.
//
// Go ends the process when the system refuses it memory. [Make], [Grow] and [Append] ask the system first, and panic
// with [ErrExhausted] instead, which loses only the context.
package heap

import (
	"errors"
	"math"
	"slices"
	"syscall"
	"unsafe"
)

// ErrExhausted is what the functions panic with.
var ErrExhausted = errors.New("the process is out of memory or address space")

const (
	// checkedBytes is the size from which asking costs little beside the allocation itself.
	checkedBytes = 16 << 20
	// arenaBytes is the unit in which Go's heap grows.
	arenaBytes = 64 << 20
)

// Make is make([]T, count).
func Make[T any](count int) []T {
	require[T](count)
	return make([]T, count)
}

// Grow is [slices.Grow].
func Grow[T any](items []T, count int) []T {
	if cap(items)-len(items) >= count {
		return items
	}
	require[T](len(items) + len(items)/4 + count)
	return slices.Grow(items, count)
}

// Append is append(items, more...).
func Append[T any](items []T, more ...T) []T { return append(Grow(items, len(more)), more...) }

func require[T any](count int) {
	var item T
	size := max(int(unsafe.Sizeof(item)), 1)
	if count < checkedBytes/size {
		return
	}
	if count > (math.MaxInt-arenaBytes)/size {
		panic(ErrExhausted)
	}
	memory, err := syscall.Mmap(-1, 0, count*size+arenaBytes, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
	if err != nil || syscall.Munmap(memory) != nil {
		panic(ErrExhausted)
	}
}
