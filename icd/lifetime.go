package icd

import (
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/galvan-gl/galvan/internal/heap"
)

// A tracker records the uses of a resource: for its lifetime, and for hazards.
type tracker struct {
	pending            atomic.Int32  // how many unsubmitted batches hold it
	unsentWrites       atomic.Int32  // how many of those write it
	lastUse, lastWrite atomic.Uint64 // serials

	heldBy, writtenBy tick             // batches
	marks             [laneCount]marks // of the batch that holds it
	storedIn          tick             // the run of stores that wrote it last, if one did
	invalid           Aspect           // the planes of an image that nothing has written since they were invalidated
}

func (t *tracker) uses() *tracker { return t }

// busy reports whether unfinished work holds the resource.
func (d *Device) busy(t *tracker) bool { return t.pending.Load() > 0 || !d.reached(t.lastUse.Load()) }

// An object owns Vulkan handles.
type object interface{ destroy(d *Device) }

// A resource is an object that batches hold.
type resource interface {
	object
	uses() *tracker
}

// An objectSet knows what is alive, so that Close can free it, and what only waits for the device.
type objectSet struct {
	sync.Mutex
	alive map[object]struct{}
	// mostAlive is what the map has room for. Go's maps never shrink.
	mostAlive int

	// A released resource is in unsent while a batch that is not yet submitted holds it.
	unsent []resource
	// handovers counts the submissions, and handoversSeen those after which unsent was looked through.
	handovers     atomic.Uint64
	handoversSeen uint64
	// Then it is in the list for the serial of its last use, so that collecting looks only at what has run.
	running   [mostBacklog][]resource
	collected serial
}

const (
	// hostBytesOfObject is roughly what an object takes in Go's heap, with the GL object that it serves.
	hostBytesOfObject = 1 << 10
	// keptObjectRoom is the number of entries that a table of objects always keeps room for.
	keptObjectRoom = 1 << 10
)

func (d *Device) register(o object) {
	s := &d.objects
	s.Lock()
	defer s.Unlock()
	if s.alive == nil {
		s.alive = map[object]struct{}{}
	}
	s.alive[o] = struct{}{}
	s.mostAlive = max(s.mostAlive, len(s.alive))
}

// unregister reports whether the object was alive.
func (d *Device) unregister(o object) bool {
	s := &d.objects
	s.Lock()
	defer s.Unlock()
	if _, alive := s.alive[o]; !alive {
		return false
	}
	delete(s.alive, o)
	heap.Dropped(hostBytesOfObject)
	if s.mostAlive > keptObjectRoom && len(s.alive) < s.mostAlive/8 {
		s.alive, s.mostAlive = maps.Collect(maps.All(s.alive)), len(s.alive)
	}
	return true
}

// release ends a registered object's life. A second release does nothing.
func (d *Device) release(o resource) {
	if d.unregister(o) {
		d.changes.Add(1)
		d.discard(o)
	}
}

func (d *Device) noteReleased(t *tracker, memory allocation) {
	if t.pending.Load() > 0 {
		d.releasedBytes.Add(memory.size)
	}
}

// discard destroys an object as soon as no batch holds it.
func (d *Device) discard(o resource) {
	if !d.busy(o.uses()) {
		o.destroy(d)
		return
	}
	d.objects.Lock()
	defer d.objects.Unlock()
	if !d.disposeOfSent(o) {
		d.objects.unsent = append(d.objects.unsent, o)
	}
}

// disposeOfSent destroys a resource or lists it as running. It reports false if its last use is not yet known.
func (d *Device) disposeOfSent(o resource) bool {
	s, t := &d.objects, o.uses()
	if t.pending.Load() > 0 {
		return false
	}
	if last := t.lastUse.Load(); last <= s.collected {
		o.destroy(d)
	} else {
		s.running[last%mostBacklog] = append(s.running[last%mostBacklog], o)
	}
	return true
}

// collect destroys the released objects whose work has run.
func (d *Device) collect() {
	completed, s := d.poll(), &d.objects
	s.Lock()
	defer s.Unlock()
	if update(&s.handoversSeen, s.handovers.Load()) {
		s.unsent = withoutSlack(slices.DeleteFunc(s.unsent, d.disposeOfSent))
	}
	completed = max(completed, s.collected)
	for i := range min(completed-s.collected, mostBacklog) {
		list := &s.running[(s.collected+1+i)%mostBacklog]
		*list = withoutSlack(slices.DeleteFunc(*list, func(o resource) bool {
			if t := o.uses(); t.pending.Load() > 0 || t.lastUse.Load() > completed {
				return false
			}
			o.destroy(d)
			return true
		}))
	}
	s.collected = completed
}

// withoutSlack lets go of the room that a burst of releases took.
func withoutSlack(list []resource) []resource {
	if len(list) == 0 && cap(list) > keptObjectRoom {
		return nil
	}
	return list
}

// released lists what waits for the device.
func (s *objectSet) released() []resource {
	return append(slices.Concat(s.running[:]...), s.unsent...)
}

// reclaim waits for the flushed work, and destroys what only that held.
func (d *Device) reclaim() {
	d.wait(d.queue.submitted.Load(), forever)
	d.collect()
}

// destroyObjects needs an idle device.
func (d *Device) destroyObjects() {
	for _, o := range slices.Collect(maps.Keys(d.objects.alive)) {
		if d.unregister(o) {
			o.destroy(d)
		}
	}
	for _, o := range d.objects.released() {
		o.destroy(d)
	}
	d.objects.unsent, d.objects.running = nil, [mostBacklog][]resource{}
	d.destroySamplers()
}
