package icd

import (
	"maps"
	"slices"
	"sync"
	"sync/atomic"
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
	alive    map[object]struct{}
	released []resource
}

func (d *Device) register(o object) {
	d.objects.Lock()
	defer d.objects.Unlock()
	if d.objects.alive == nil {
		d.objects.alive = map[object]struct{}{}
	}
	d.objects.alive[o] = struct{}{}
}

// unregister reports whether the object was alive.
func (d *Device) unregister(o object) bool {
	d.objects.Lock()
	defer d.objects.Unlock()
	_, alive := d.objects.alive[o]
	delete(d.objects.alive, o)
	return alive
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
	d.objects.released = append(d.objects.released, o)
	d.objects.Unlock()
}

// collect destroys the released objects whose work has run.
func (d *Device) collect() {
	completed := d.poll()
	d.objects.Lock()
	defer d.objects.Unlock()
	d.objects.released = slices.DeleteFunc(d.objects.released, func(o resource) bool {
		if t := o.uses(); t.pending.Load() > 0 || t.lastUse.Load() > completed {
			return false
		}
		o.destroy(d)
		return true
	})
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
	for _, o := range d.objects.released {
		o.destroy(d)
	}
	d.objects.released = nil
}
