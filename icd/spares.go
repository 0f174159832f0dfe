package icd

import (
	"math/bits"
	"slices"
	"sync"
	"time"
)

// Storage that is done with is kept for a moment, so that swapping a busy buffer or staging a video's next frame costs
// a few steps. What then lies idle is freed.

const (
	// Small storage comes in eight sizes for each power of two, with a list for each.
	smallestStorageShift = 9
	largestSmallShift    = 20
	sizeClasses          = 8 * (largestSmallShift - smallestStorageShift + 1)

	smallSpareBytes = 48 << 20 // enough for the rings of the batches in flight
	largeSpareBytes = 256 << 20
	largeSpareCount = 32
	// A spare is freed at the second sweep that finds it.
	sweepInterval = 500 * time.Millisecond
)

type spareStorage struct {
	sync.Mutex
	small                  [memoryKinds][sizeClasses][]*storage
	large                  []*storage
	smallBytes, largeBytes int
	swept                  time.Time
}

// sizeClass gives the list for small storage that holds so many bytes, and the size of what is in that list.
func sizeClass(size int) (class, rounded int) {
	size = max(size, 1)
	shift := max(bits.Len(uint(size-1))-1, smallestStorageShift) - 3
	eighths := (size-1)>>shift + 1
	return 8*(shift+3-smallestStorageShift) + eighths - 1, eighths << shift
}

func isSmall(size int) bool { return size <= 1<<largestSmallShift }

// take gives nil if there is no spare of about the size.
func (p *spareStorage) take(kind Memory, size int) (s *storage) {
	p.Lock()
	defer p.Unlock()
	if isSmall(size) {
		class, _ := sizeClass(size)
		if list := &p.small[kind][class]; len(*list) > 0 {
			last := len(*list) - 1
			s, (*list)[last], *list = (*list)[last], nil, (*list)[:last]
			p.smallBytes -= s.size
		}
		return s
	}
	for i, spare := range slices.Backward(p.large) {
		if spare.kind == kind && spare.size >= size && spare.size-size <= size/4 {
			p.large = slices.Delete(p.large, i, i+1)
			p.largeBytes -= spare.size
			return spare
		}
	}
	return nil
}

// keep reports whether there was room for the storage.
func (p *spareStorage) keep(s *storage) bool {
	p.Lock()
	defer p.Unlock()
	s.idle = false
	switch {
	case isSmall(s.size) && p.smallBytes+s.size <= smallSpareBytes:
		class, _ := sizeClass(s.size)
		p.small[s.kind][class] = append(p.small[s.kind][class], s)
		p.smallBytes += s.size
	case !isSmall(s.size) && p.largeBytes+s.size <= largeSpareBytes && len(p.large) < largeSpareCount:
		p.large = append(p.large, s)
		p.largeBytes += s.size
	default:
		return false
	}
	return true
}

// dropFrom frees the spares of a list that are unwanted, and gives their bytes. It needs the lock.
func (d *Device) dropFrom(list *[]*storage, unwanted func(*storage) bool) (bytes int) {
	*list = slices.DeleteFunc(*list, func(s *storage) bool {
		if !unwanted(s) {
			return false
		}
		bytes += s.size
		s.free(d)
		return true
	})
	return bytes
}

func (d *Device) dropEach(unwanted func(*storage) bool) {
	p := &d.spares
	p.largeBytes -= d.dropFrom(&p.large, unwanted)
	for kind := range p.small {
		for class := range p.small[kind] {
			p.smallBytes -= d.dropFrom(&p.small[kind][class], unwanted)
		}
	}
}

func (d *Device) dropSpares() {
	d.spares.Lock()
	defer d.spares.Unlock()
	d.dropEach(func(*storage) bool { return true })
}

// dropLargeSpares makes room in a heap, and reports whether it could.
func (d *Device) dropLargeSpares(heap uint32) bool {
	p := &d.spares
	p.Lock()
	defer p.Unlock()
	bytes := d.dropFrom(&p.large, func(s *storage) bool { return s.memory.block.heap == heap })
	p.largeBytes -= bytes
	return bytes > 0
}

// sweepSpares frees the spares that nothing has taken since the last sweep, unless that was only just now.
func (d *Device) sweepSpares(now time.Time) {
	p := &d.spares
	p.Lock()
	defer p.Unlock()
	if now.Sub(p.swept) >= sweepInterval {
		p.swept = now
		d.dropEach(func(s *storage) bool { return !update(&s.idle, true) })
	}
}
