package icd

import (
	"errors"
	"math"
	"sync"
	"sync/atomic"
	"time"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A serial numbers a submission. The device's one timeline semaphore reaches it when that work has run.
type serial = uint64

const forever = time.Duration(math.MaxInt64)

type queue struct {
	sync.Locker // held to submit or present
	handle      vk.Queue
	timeline    vk.Semaphore
	submitted   atomic.Uint64
	completed   atomic.Uint64 // as last seen
}

func (d *Device) openQueue(index uint32) error {
	d.queue.Locker = &sync.Mutex{}
	d.vk.GetDeviceQueue(d.handle, d.family, index, &d.queue.handle)
	var info vk.SemaphoreCreateInfo
	info.Chain(&vk.SemaphoreTypeCreateInfo{SemaphoreType: vk.SemaphoreTypeTimeline})
	return d.check(d.vk.CreateSemaphore(d.handle, &info, &d.queue.timeline), "making the timeline")
}

// semaphores is what a submission waits for or signals. Binary ones ignore their value.
type semaphores struct {
	handles []vk.Semaphore
	values  []uint64
	stages  []vk.PipelineStageFlags
}

func (s *semaphores) add(handle vk.Semaphore, value uint64) {
	s.handles, s.values, s.stages = append(s.handles, handle), append(s.values, value), append(s.stages, vk.PipelineStageAllCommands)
}

func (s *semaphores) reset() {
	s.handles, s.values, s.stages = s.handles[:0], s.values[:0], s.stages[:0]
}

// A submission is kept between uses, so that submitting allocates nothing.
type submission struct {
	commands       []vk.CommandBuffer
	waits, signals semaphores
	info           vk.SubmitInfo
	values         vk.TimelineSemaphoreSubmitInfo
}

// submit needs the queue's lock.
func (d *Device) submit(s *submission) (serial, error) {
	if d.Lost() {
		return 0, ErrDeviceLost
	}
	next := d.queue.submitted.Load() + 1
	s.signals.add(d.queue.timeline, next)
	waits, signals := uint32(len(s.waits.handles)), uint32(len(s.signals.handles))
	s.info = vk.SubmitInfo{
		CommandBufferCount: uint32(len(s.commands)), CommandBuffers: first(s.commands),
		WaitSemaphoreCount: waits, WaitSemaphores: first(s.waits.handles), WaitDstStageMask: first(s.waits.stages),
		SignalSemaphoreCount: signals, SignalSemaphores: first(s.signals.handles),
	}
	s.values = vk.TimelineSemaphoreSubmitInfo{
		WaitSemaphoreValueCount: waits, WaitSemaphoreValues: first(s.waits.values),
		SignalSemaphoreValueCount: signals, SignalSemaphoreValues: first(s.signals.values),
	}
	s.info.Chain(&s.values)
	err := d.check(d.vk.QueueSubmit(d.queue.handle, 1, &s.info, 0), "submitting")
	if errors.Is(err, ErrOutOfMemory) { // which earlier work may give back
		d.waitQuietly(next-1, forever)
		err = d.check(d.vk.QueueSubmit(d.queue.handle, 1, &s.info, 0), "submitting")
	}
	if err != nil {
		return 0, err
	}
	d.queue.submitted.Store(next)
	return next, nil
}

// first gives a slice as a C array.
func first[T any](items []T) *T {
	if len(items) == 0 {
		return nil
	}
	return &items[0]
}

// reached asks the driver only if what was last seen leaves it open.
func (d *Device) reached(s serial) bool { return s <= d.queue.completed.Load() || s <= d.poll() }

// poll gives the last serial that has run. On a lost device, all have.
func (d *Device) poll() serial {
	var value uint64
	if !d.Lost() && d.check(d.vk.GetSemaphoreCounterValue(d.handle, d.queue.timeline, &value), "polling") == nil {
		d.noteCompleted(value)
	}
	if d.Lost() {
		d.noteCompleted(math.MaxUint64)
	}
	return d.queue.completed.Load()
}

func (d *Device) noteCompleted(s serial) {
	for old := d.queue.completed.Load(); old < s && !d.queue.completed.CompareAndSwap(old, s); {
		old = d.queue.completed.Load()
	}
}

func (d *Device) wait(s serial, timeout time.Duration) bool {
	defer d.instance.deliverMessages()
	return d.waitQuietly(s, timeout)
}

func (d *Device) waitQuietly(s serial, timeout time.Duration) bool {
	if d.reached(s) || timeout <= 0 {
		return s <= d.queue.completed.Load()
	}
	timeline := d.queue.timeline
	result := d.vk.WaitSemaphores(d.handle, &vk.SemaphoreWaitInfo{SemaphoreCount: 1, Semaphores: &timeline, Values: &s}, uint64(timeout))
	if d.check(result, "waiting") == nil && result != vk.Timeout {
		d.noteCompleted(s)
	}
	return d.reached(s)
}

// WaitIdle waits until the driver has no flushed work, present or background compile left.
func (d *Device) WaitIdle() {
	d.background.Lock()
	defer d.background.Unlock()
	d.drainQueue()
	d.poll()
}

// Settle is WaitIdle without the background compiles that have not begun, which are given up.
// A process should call it as it exits, since drivers do not survive being unloaded at work.
func (d *Device) Settle() {
	d.winding.Store(true)
	defer d.winding.Store(false)
	d.WaitIdle()
}

// drainQueue waits for more than the timeline shows: for presents, and for the driver to be done with semaphores.
func (d *Device) drainQueue() {
	d.waitQuietly(d.queue.submitted.Load(), forever) // most of the wait needs no lock
	d.queue.Lock()
	defer d.queue.Unlock()
	_ = d.check(d.vk.QueueWaitIdle(d.queue.handle), "waiting for the queue")
}
