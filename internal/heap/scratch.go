package heap

import (
	"slices"
	"unsafe"
)

const (
	// keptScratchBytes is the room that a scratch slice always keeps.
	keptScratchBytes = 256 << 10
	// witnesses is how many items in a row must stay zero to show that nothing has reached them.
	witnesses = 64
)

// Sweep empties a slice that is kept for its room. It drops a large one that has not been a quarter full since the
// last sweep. To tell that at no cost to the slice's users, it zeroes the items there, and looks at them the next time.
func Sweep[T comparable](scratch *[]T) {
	var zero T
	room := (*scratch)[:cap(*scratch)]
	*scratch = room[:0]
	bytes := len(room) * int(unsafe.Sizeof(zero))
	if bytes <= keptScratchBytes {
		return
	}
	quarter := room[len(room)/4:]
	quarter = quarter[:min(len(quarter), witnesses)]
	if slices.ContainsFunc(quarter, func(item T) bool { return item != zero }) {
		clear(quarter)
		return
	}
	*scratch = nil
	Dropped(bytes)
}
