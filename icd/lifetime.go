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

	nextReleased resource // in the list that it waits in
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
	unsent releasedList
	// handovers counts the submissions, and handoversSeen those after which unsent was looked through.
	handovers     atomic.Uint64
	handoversSeen uint64
	// Then it is in the list for the serial of its last use, so that collecting looks only at what has run.
	running   [mostBacklog]releasedList
	collected serial
}

const (
	// hostBytesOfObject is roughly what an object takes in Go's heap, with the GL object that it serves.
	hostBytesOfObject = 1 << 10
	// keptObjectRoom is the number of entries that the map of objects always keeps room for.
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
	d.dispose(o)
}

// dispose destroys a released resource, or lists it by what it waits for. It needs the lock.
func (d *Device) dispose(o resource) {
	switch s, t := &d.objects, o.uses(); {
	case t.pending.Load() > 0:
		s.unsent.add(o)
	case t.lastUse.Load() > s.collected:
		s.running[t.lastUse.Load()%mostBacklog].add(o)
	default:
		o.destroy(d)
	}
}

// collect destroys the released objects whose work has run.
func (d *Device) collect() {
	completed, s := d.poll(), &d.objects
	s.Lock()
	defer s.Unlock()
	before := s.collected
	s.collected = max(before, completed)
	for i := range min(s.collected-before, mostBacklog) {
		s.running[(before+1+i)%mostBacklog].drain(d.dispose)
	}
	if update(&s.handoversSeen, s.handovers.Load()) {
		s.unsent.drain(d.dispose)
	}
}

// A releasedList is linked through its resources, so that it takes no memory of its own.
type releasedList struct{ first resource }

func (l *releasedList) add(o resource) { o.uses().nextReleased, l.first = l.first, o }

// drain empties the list, and then gives each resource to take, which may add it again.
func (l *releasedList) drain(take func(resource)) {
	next := l.first
	for l.first = nil; next != nil; {
		o := next
		next, o.uses().nextReleased = o.uses().nextReleased, nil
		take(o)
	}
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
	destroy := func(o resource) { o.destroy(d) }
	d.objects.unsent.drain(destroy)
	for i := range d.objects.running {
		d.objects.running[i].drain(destroy)
	}
	d.destroySamplers()
}
