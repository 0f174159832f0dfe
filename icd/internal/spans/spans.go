// Package spans hands out parts of blocks of memory, at a cost that does not depend on how many there are.
//
// The method is two-level segregated fit (TLSF). Free spans are listed by size, with 16 lists for each power of two,
// and two levels of bitmaps say which lists have any. A span that is returned merges with its free neighbours.
// A [Pool] is not safe for concurrent use.
package spans

import "math/bits"

const (
	stepBits = 4
	steps    = 1 << stepBits
)

// A Span is a part of a block, which the caller knows by a value of type B.
type Span[B any] struct {
	Block        B
	Offset, Size uint64

	free           bool
	before, after  *Span[B] // in the block
	previous, next *Span[B] // in its list, while it is free
}

// IsEmptyBlock reports whether the span is all of a block, and free.
func (s *Span[B]) IsEmptyBlock() bool { return s.free && s.before == nil && s.after == nil }

// A Pool is the free spans of any number of blocks. The zero value has none.
type Pool[B any] struct {
	usedPowers uint64
	usedSteps  [64]uint16
	lists      [64][steps]*Span[B]
}

// listOf gives the list for spans of a size above 0.
func listOf(size uint64) (power, step int) {
	power = bits.Len64(size) - 1
	return power, int(bits.RotateLeft64(size, stepBits-power) % steps)
}

func (p *Pool[B]) link(s *Span[B]) {
	power, step := listOf(s.Size)
	s.free, s.previous, s.next = true, nil, p.lists[power][step]
	if s.next != nil {
		s.next.previous = s
	}
	p.lists[power][step] = s
	p.usedSteps[power] |= 1 << step
	p.usedPowers |= 1 << power
}

func (p *Pool[B]) unlink(s *Span[B]) {
	power, step := listOf(s.Size)
	if s.next != nil {
		s.next.previous = s.previous
	}
	if s.previous != nil {
		s.previous.next = s.next
	} else {
		p.lists[power][step] = s.next
	}
	if p.lists[power][step] == nil {
		p.usedSteps[power] &^= 1 << step
	}
	if p.usedSteps[power] == 0 {
		p.usedPowers &^= 1 << power
	}
	s.free, s.previous, s.next = false, nil, nil
}

// firstFrom gives the head of the first list that has a span, from the given one upwards.
func (p *Pool[B]) firstFrom(power, step int) *Span[B] {
	used := p.usedSteps[power] >> step << step
	if used == 0 {
		higher := p.usedPowers >> (power + 1) << (power + 1)
		if higher == 0 {
			return nil
		}
		power = bits.TrailingZeros64(higher)
		used = p.usedSteps[power]
	}
	return p.lists[power][bits.TrailingZeros16(used)]
}

// AddBlock gives the pool a block that is wholly free.
func (p *Pool[B]) AddBlock(block B, size uint64) { p.link(&Span[B]{Block: block, Size: size}) }

// RemoveBlock takes a span that IsEmptyBlock out of the pool.
func (p *Pool[B]) RemoveBlock(s *Span[B]) { p.unlink(s) }

// Take finds size bytes, more than 0, at a multiple of align, or gives nil.
// It always succeeds if a free span is an eighth larger than size and align together.
func (p *Pool[B]) Take(size, align uint64) *Span[B] {
	gap := func(s *Span[B]) uint64 { return (align - s.Offset%align) % align }
	// A span of about the same size often fits. Those of the list after the worst case's always do.
	s := p.firstFrom(listOf(size))
	if s != nil && gap(s)+size > s.Size {
		power, step := listOf(size + align - 1)
		s = p.firstFrom(power, step+1)
	}
	if s == nil {
		return nil
	}
	p.unlink(s)
	if skipped := s; gap(s) > 0 {
		s = s.split(gap(s))
		p.link(skipped)
	}
	if s.Size > size {
		p.link(s.split(size))
	}
	return s
}

// split shortens the span to size, and gives the rest.
func (s *Span[B]) split(size uint64) *Span[B] {
	rest := &Span[B]{Block: s.Block, Offset: s.Offset + size, Size: s.Size - size, before: s, after: s.after}
	if s.after != nil {
		s.after.before = rest
	}
	s.Size, s.after = size, rest
	return rest
}

func (s *Span[B]) absorbNext() {
	s.Size, s.after = s.Size+s.after.Size, s.after.after
	if s.after != nil {
		s.after.before = s
	}
}

// Return takes back what Take gave, and gives the free span that it is now a part of.
func (p *Pool[B]) Return(s *Span[B]) *Span[B] {
	if s.after != nil && s.after.free {
		p.unlink(s.after)
		s.absorbNext()
	}
	if s.before != nil && s.before.free {
		s = s.before
		p.unlink(s)
		s.absorbNext()
	}
	p.link(s)
	return s
}
