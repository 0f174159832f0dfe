package heap

import (
	"runtime"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

const mib = 1 << 20

func TestScratchIsKeptWhileItIsUsed(t *testing.T) {
	scratch := make([]uint32, 0, mib)
	var kept []bool
	for _, used := range []int{mib, mib / 2, mib / 3, 100, 100} {
		for i := range used {
			scratch = append(scratch, uint32(i))
		}
		Sweep(&scratch)
		kept = append(kept, cap(scratch) == mib)
	}
	if diff := cmp.Diff([]bool{true, true, true, false, false}, kept); diff != "" || cap(scratch) == 0 {
		t.Errorf("room for %d is left, and the large slice was kept (-want +got):\n%s", cap(scratch), diff)
	}
}

func TestWhenTheHeapShrinks(t *testing.T) {
	for name, test := range map[string]struct {
		shrunk uint64
		looks  []usage
		want   []bool
	}{
		"a small heap":     {4 * mib, []usage{{8 * mib, 0, 0}, {8 * mib, 0, 100 * mib}}, []bool{false, false}},
		"after a burst":    {4 * mib, []usage{{200 * mib, 500 * mib, 0}, {200 * mib, 501 * mib, 0}}, []bool{false, true}},
		"steady garbage":   {40 * mib, []usage{{80 * mib, 20 * mib, 0}, {80 * mib, 40 * mib, 0}}, []bool{false, false}},
		"after deleting":   {200 * mib, []usage{{200 * mib, 0, 0}, {200 * mib, 0, 150 * mib}}, []bool{false, true}},
		"a little of much": {200 * mib, []usage{{220 * mib, 0, 20 * mib}}, []bool{false}},
	} {
		h, now := history{shrunk: usage{held: test.shrunk}}, time.Now()
		var got []bool
		for _, u := range test.looks {
			now = now.Add(calmTime)
			got = append(got, h.isDue(u, now))
		}
		if diff := cmp.Diff(test.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestOnlyAnOwnedRuntimeIsCollected(t *testing.T) {
	forcedByShrink := func() uint32 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		runtime.KeepAlive(Make[byte](2 * leastSurplus))
		Shrink()
		shrinking.Lock()
		defer shrinking.Unlock()
		runtime.ReadMemStats(&after)
		return after.NumForcedGC - before.NumForcedGC
	}
	asGuest := forcedByShrink()
	Own()
	defer owned.Store(false)
	if diff := cmp.Diff([]uint32{0, 1}, []uint32{asGuest, forcedByShrink()}); diff != "" {
		t.Errorf("collections before and after Own (-want +got):\n%s", diff)
	}
}
