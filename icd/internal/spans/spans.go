// Package spans hands out parts of a block of memory, first fit.
//
// A [List] holds only the free parts, so the caller must remember the size of each part that it takes, and return it
// once. A List is not safe for concurrent use.
package spans

import (
	"cmp"
	"slices"
)

type span struct{ start, end uint64 }

// A List is the free parts of a block, in order, with neighbours merged.
type List struct {
	size uint64
	free []span
}

// New gives the list of a block that is wholly free.
func New(size uint64) List { return List{size, []span{{0, size}}} }

// Unused reports whether nothing is taken.
func (l *List) Unused() bool { return len(l.free) == 1 && l.free[0] == span{0, l.size} }

// Take finds room at a multiple of align.
func (l *List) Take(size, align uint64) (offset uint64, ok bool) {
	for i, s := range l.free {
		offset = (s.start + align - 1) / align * align
		if offset+size > s.end {
			continue
		}
		rest := make([]span, 0, 2)
		if s.start < offset {
			rest = append(rest, span{s.start, offset})
		}
		if offset+size < s.end {
			rest = append(rest, span{offset + size, s.end})
		}
		l.free = slices.Replace(l.free, i, i+1, rest...)
		return offset, true
	}
	return 0, false
}

// Return gives back what Take gave.
func (l *List) Return(offset, size uint64) {
	merged := span{offset, offset + size}
	from, _ := slices.BinarySearchFunc(l.free, offset, func(s span, offset uint64) int { return cmp.Compare(s.start, offset) })
	to := from
	if to < len(l.free) && l.free[to].start == merged.end {
		merged.end = l.free[to].end
		to++
	}
	if from > 0 && l.free[from-1].end == merged.start {
		from--
		merged.start = l.free[from].start
	}
	l.free = slices.Replace(l.free, from, to, merged)
}
