package spans

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSpansNeverOverlapAndAllComeBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	list := New(1 << 14)
	var taken []span
	giveBack := func(i int) {
		list.Return(taken[i].start, taken[i].end-taken[i].start)
		taken = slices.Delete(taken, i, i+1)
	}
	for range 5000 {
		size, align := 1+random.Uint64N(500), uint64(1)<<random.IntN(8)
		offset, ok := list.Take(size, align)
		if !ok {
			giveBack(random.IntN(len(taken)))
			continue
		}
		overlaps := slices.ContainsFunc(taken, func(s span) bool { return s.start < offset+size && offset < s.end })
		if overlaps || offset%align != 0 || offset+size > 1<<14 {
			t.Fatalf("Take(%d, %d) = %d, beside %v", size, align, offset, taken)
		}
		taken = append(taken, span{offset, offset + size})
	}
	for len(taken) > 0 {
		giveBack(random.IntN(len(taken)))
	}
	if !list.Unused() {
		t.Errorf("free list = %v, want one whole span", list.free)
	}
}
