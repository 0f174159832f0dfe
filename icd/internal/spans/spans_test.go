package spans

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestSpansNeverOverlapAndAllComeBack(t *testing.T) {
	const blockSize = 1 << 13
	random := rand.New(rand.NewPCG(1, 2))
	var pool Pool[int]
	for block := range 3 {
		pool.AddBlock(block, blockSize)
	}
	var taken []*Span[int]
	emptied := map[int]uint64{}
	giveBack := func() {
		i := random.IntN(len(taken))
		if s := pool.Return(taken[i]); s.IsEmptyBlock() {
			emptied[s.Block] = s.Size
		}
		taken = slices.Delete(taken, i, i+1)
	}
	for range 5000 {
		size, align := 1+random.Uint64N(500), uint64(1)<<random.IntN(8)
		s := pool.Take(size, align)
		if s == nil {
			if largest := largestFree(&pool); largest >= (size+align)*9/8+1 {
				t.Fatalf("Take(%d, %d) failed beside a free span of %d", size, align, largest)
			}
			giveBack()
			continue
		}
		overlaps := slices.ContainsFunc(taken, func(o *Span[int]) bool {
			return o.Block == s.Block && o.Offset < s.Offset+size && s.Offset < o.Offset+o.Size
		})
		if overlaps || s.Size != size || s.Offset%align != 0 || s.Offset+size > blockSize {
			t.Fatalf("Take(%d, %d) gave %d bytes at %d; overlapping: %v", size, align, s.Size, s.Offset, overlaps)
		}
		taken = append(taken, s)
		delete(emptied, s.Block)
	}
	for len(taken) > 0 {
		giveBack()
	}
	if diff := cmp.Diff(map[int]uint64{0: blockSize, 1: blockSize, 2: blockSize}, emptied); diff != "" {
		t.Errorf("empty blocks (-want +got):\n%s", diff)
	}
}

func largestFree(pool *Pool[int]) (largest uint64) {
	for _, lists := range pool.lists {
		for _, s := range lists {
			for ; s != nil; s = s.next {
				largest = max(largest, s.Size)
			}
		}
	}
	return largest
}

func TestAHoleIsFilledAgainAndARemovedBlockIsNot(t *testing.T) {
	var pool Pool[string]
	pool.AddBlock("only", 3*2100)
	first, hole, last := pool.Take(2100, 4), pool.Take(2100, 4), pool.Take(2100, 4)
	pool.Return(hole)
	if hole = pool.Take(2100, 4); hole == nil || hole.Offset != 2100 {
		t.Fatalf("got %+v, want the hole at 2100", hole)
	}
	pool.Return(first)
	pool.Return(last)
	pool.RemoveBlock(pool.Return(hole))
	if s := pool.Take(1, 1); s != nil {
		t.Errorf("got %+v from a pool with no block", s)
	}
}

// BenchmarkTakeAmongHoles should take the same time at each size.
func BenchmarkTakeAmongHoles(b *testing.B) {
	for _, holes := range []uint64{10_000, 100_000} {
		b.Run(fmt.Sprint(holes), func(b *testing.B) {
			var pool Pool[int]
			pool.AddBlock(0, 1024*holes)
			var taken []*Span[int]
			for range 2 * holes {
				taken = append(taken, pool.Take(256, 64))
			}
			for i := 0; i < len(taken); i += 2 {
				pool.Return(taken[i])
			}
			for b.Loop() {
				pool.Return(pool.Take(320, 64))
			}
		})
	}
}
