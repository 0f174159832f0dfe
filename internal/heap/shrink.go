package heap

import (
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"sync/atomic"
	"time"
)

// Go collects garbage only as more is made, and Galvan makes none as it draws. So what a burst of loading or deleting
// leaves would stay for minutes, unless a collection is asked for.

const (
	// leastSurplus is the least that is worth a collection.
	leastSurplus = 16 << 20
	// calmTime is how long the heap must have been calm for a burst to count as over.
	calmTime = 400 * time.Millisecond
)

// A usage is the state of the heap, in bytes.
type usage struct {
	// held is what it has of the system's memory. The others are running totals.
	held, allocated, dropped uint64
}

// A history decides when the heap is to shrink.
type history struct {
	// shrunk is the usage after the last time, and seen that of the last look.
	shrunk, seen usage
	seenAt       time.Time
}

var (
	owned   atomic.Bool
	dropped atomic.Uint64
	// shrinking covers past, and is held until the heap has shrunk.
	shrinking sync.Mutex
	past      history
)

// Own says that Go's runtime is Galvan's alone, as in the C libraries. Without it, nothing here asks for a collection.
func Own() { owned.Store(true) }

// Dropped notes that about so many bytes have become garbage.
func Dropped(bytes int) { dropped.Add(uint64(bytes)) }

// Shrink gives the heap's surplus back to the system, in the background, if there is much.
func Shrink() { shrinkIf(past.hasSurplus) }

// ShrinkIfCalm is Shrink, but leaves the heap alone while a burst goes on. Call it now and then.
func ShrinkIfCalm() { shrinkIf(func(u usage) bool { return past.isDue(u, time.Now()) }) }

func shrinkIf(wanted func(usage) bool) {
	if !owned.Load() || !shrinking.TryLock() {
		return
	}
	if !wanted(measure()) {
		shrinking.Unlock()
		return
	}
	go func() {
		defer shrinking.Unlock()
		droppedBefore := dropped.Load()
		debug.FreeOSMemory()
		past.shrunk = usage{held: measure().held, dropped: droppedBefore}
	}()
}

var samples = [...]metrics.Sample{
	{Name: "/gc/heap/allocs:bytes"},
	{Name: "/memory/classes/heap/objects:bytes"},
	{Name: "/memory/classes/heap/unused:bytes"},
	{Name: "/memory/classes/heap/free:bytes"},
}

func measure() usage {
	metrics.Read(samples[:])
	u := usage{allocated: samples[0].Value.Uint64(), dropped: dropped.Load()}
	for _, sample := range samples[1:] {
		u.held += sample.Value.Uint64()
	}
	return u
}

// surplus is the most that a collection might give back.
func (h *history) surplus(u usage) uint64 {
	h.shrunk.held = min(h.shrunk.held, u.held)
	return min(u.held-h.shrunk.held+u.dropped-h.shrunk.dropped, u.held)
}

// hasSurplus asks for a gain in proportion to what survived the last collection, as its cost is.
func (h *history) hasSurplus(u usage) bool { return h.surplus(u) >= max(leastSurplus, h.shrunk.held/2) }

// isDue reports whether there is a surplus that the program is not about to use again.
func (h *history) isDue(u usage, now time.Time) bool {
	if now.Sub(h.seenAt) < calmTime {
		return false
	}
	lately := u.allocated - h.seen.allocated
	h.seen, h.seenAt = u, now
	return h.hasSurplus(u) && lately <= h.surplus(u)/8
}
