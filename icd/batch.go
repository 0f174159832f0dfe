package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A batch is flushed unasked at these sizes, so that the driver works beside
// the application and the memory held by unsent work stays small.
const (
	maxBatchDraws = 1024
	maxBatchBytes = 8 << 20
)

// The backlog is the load of an encoder's batches in flight. A full batch has fullLoad, and the least has 1.
const (
	fullLoad = 8
	// LimitBacklog waits at usualBacklog. Flush does too, unless the encoder can yield; then it waits at mostBacklog.
	usualBacklog = 4 * fullLoad
	mostBacklog  = 8 * fullLoad
)

// A recording is a command buffer that is begun at its first command.
type recording struct {
	handle vk.CommandBuffer
	begun  bool
	epochs
	owed barrier
}

// A batch is the work of one submission. Its command buffers run in the order
// setup, early, main, and each ends with a barrier.
type batch struct {
	id          tick
	serial      serial
	pool        vk.CommandPool
	setup       recording // first layouts and zeros of images
	early       recording // uploads that were moved ahead
	main        recording
	secondaries secondaries

	held, written []*tracker
	newImages     []*Image
	uploaded      []*Image // by the early commands
	descriptors   descriptorPools
	queries       queryBlocks
	submission    submission
	promise       *promise // of its deferred fences

	idle           bool // it has not been used since the last sweep
	draws, bytes   int
	releasedBefore uint64 // the device's count at the start
}

func (d *Device) newBatch() (*batch, error) {
	b := &batch{}
	info := vk.CommandPoolCreateInfo{Flags: vk.CommandPoolCreateTransient, QueueFamilyIndex: d.family}
	if err := d.check(d.vk.CreateCommandPool(d.handle, &info, &b.pool), "making a command pool"); err != nil {
		return nil, err
	}
	var handles [3]vk.CommandBuffer
	buffers := vk.CommandBufferAllocateInfo{CommandPool: b.pool, CommandBufferCount: uint32(len(handles))}
	if err := d.check(d.vk.AllocateCommandBuffers(d.handle, &buffers, &handles[0]), "making command buffers"); err != nil {
		b.destroy(d)
		return nil, err
	}
	b.setup.handle, b.early.handle, b.main.handle = handles[0], handles[1], handles[2]
	return b, nil
}

func (b *batch) destroy(d *Device) {
	b.descriptors.destroy(d)
	b.queries.destroy(d)
	d.vk.DestroyCommandPool(d.handle, b.pool)
}

func (b *batch) load() int {
	return min(max(fullLoad*b.draws/maxBatchDraws, b.bytes/(maxBatchBytes/fullLoad), 1), fullLoad)
}

func (b *batch) empty() bool {
	s := &b.submission
	return !b.main.begun && !b.early.begun && len(b.held) == 0 && len(s.waits.handles)+len(s.signals.handles) == 0
}

func (e *Encoder) begin(r *recording) vk.CommandBuffer {
	if !r.begun {
		r.begun = true
		info := vk.CommandBufferBeginInfo{Flags: vk.CommandBufferUsageOneTimeSubmit}
		e.check(e.vk.BeginCommandBuffer(r.handle, &info), "beginning a command buffer")
	}
	return r.handle
}

// commands gives the command buffer for the next of the main commands, with all earlier draws and barriers in it.
func (e *Encoder) commands() vk.CommandBuffer {
	if len(e.run.draws) > 0 {
		e.endRun()
	}
	if e.current == 0 {
		e.catchUp()
	}
	return e.current
}

// catchUp records what was held back from the main commands.
func (e *Encoder) catchUp() {
	main := &e.batch.main
	e.current = e.begin(main)
	if e.aside.commands != 0 {
		e.joinAside()
	}
	if main.owed.waiting != 0 {
		e.placeBarrier(main)
	}
}

func (e *Encoder) flushIfFull() {
	if b := e.batch; b.draws >= maxBatchDraws || uint64(b.bytes)+e.device.releasedBytes.Load()-b.releasedBefore >= maxBatchBytes {
		e.Flush()
	}
}

// Flush hands the recorded work to the device.
func (e *Encoder) Flush() {
	e.endPass()
	if e.batch.empty() {
		e.batch.bytes, e.batch.releasedBefore = 0, e.device.releasedBytes.Load()
		e.keepPromise()
		return
	}
	e.copyQueryResults()
	e.submit()
	e.keepPromise()
	// What was released stays until the batch has run, so it weighs as new data does.
	e.batch.bytes += int(e.device.releasedBytes.Load() - e.batch.releasedBefore)
	e.inFlight, e.backlog = append(e.inFlight, e.batch), e.backlog+e.batch.load()
	e.startBatch(e.idleBatch())
	e.device.instance.deliverMessages()
}

// Finish flushes and waits for the work to end.
func (e *Encoder) Finish() {
	e.Flush()
	e.awaitYielding(e.lastSerial)
	if s := e.presenting; s != nil {
		e.presenting = nil
		e.yield(s.Wait)
	}
	e.retire()
}

// LimitBacklog waits, and yields, while much work is in flight. Without it, Flush waits later and does not yield.
func (e *Encoder) LimitBacklog() {
	if e.backlog >= usualBacklog {
		e.awaitBacklog()
	}
}

func (e *Encoder) awaitBacklog() {
	for e.retire(); e.backlog >= usualBacklog; e.retire() {
		e.awaitYielding(e.inFlight[0].serial)
	}
}

func (e *Encoder) submit() {
	d, b := e.device, e.batch
	// Whichever encoder submits an image first sets it up, so that is decided under the queue's lock.
	d.queue.Lock()
	defer d.queue.Unlock()
	if b.main.begun || b.main.owed.waiting != 0 {
		e.commands()
	}
	afterEarly := e.setUpImages()
	setupEnded := e.end(&b.setup, !b.early.begun && !b.main.begun, nil)
	earlyEnded := e.end(&b.early, !b.main.begun, afterEarly)
	whole := e.end(&b.main, true, e.homecomings()) && earlyEnded && setupEnded
	if !whole {
		b.submission.commands = nil
	}
	s, err := d.submit(&b.submission)
	if e.ok(err) {
		e.lastSerial = s
	}
	for _, m := range b.newImages {
		m.ready.Store(m.ready.Load() || whole && err == nil)
	}
	b.serial = d.queue.submitted.Load()
	for _, t := range b.written {
		t.lastWrite.Store(b.serial)
		t.unsentWrites.Add(-1)
	}
	for _, t := range b.held {
		t.lastUse.Store(b.serial)
		t.pending.Add(-1)
	}
	d.objects.handovers.Add(1)
	e.counters.Submits++
}

// end adds a command buffer to the submission, unless it is empty, and reports whether all went well.
func (e *Encoder) end(r *recording, last bool, transitions []vk.ImageMemoryBarrier) bool {
	if !r.begun && len(transitions) == 0 {
		return true
	}
	e.fullBarrier(e.begin(r), last, transitions...)
	e.batch.submission.commands = append(e.batch.submission.commands, r.handle)
	return e.check(e.vk.EndCommandBuffer(r.handle), "ending a command buffer")
}

// idleBatch always finds a batch, if need be by waiting for the oldest.
func (e *Encoder) idleBatch() *batch {
	e.retire()
	for e.backlog >= e.backlogLimit {
		e.await(e.inFlight[0].serial)
		e.retire()
	}
	if len(e.idle) == 0 {
		if b, err := e.device.newBatch(); err == nil {
			return b
		}
	}
	for len(e.idle) == 0 {
		e.await(e.inFlight[0].serial)
		e.retire()
	}
	b := e.idle[len(e.idle)-1]
	e.idle = e.idle[:len(e.idle)-1]
	return b
}

// retire takes back the batches that have run, and what they held.
func (e *Encoder) retire() {
	d := e.device
	for len(e.inFlight) > 0 && d.reached(e.inFlight[0].serial) {
		b := e.inFlight[0]
		e.inFlight, e.backlog = slices.Delete(e.inFlight, 0, 1), e.backlog-b.load()
		b.queries.addResults()
		b.descriptors.reset(d)
		e.check(e.vk.ResetCommandPool(d.handle, b.pool, 0), "resetting a command pool")
		e.idle = append(e.idle, b)
	}
	d.collect()
}

func (e *Encoder) startBatch(b *batch) {
	b.id, b.idle, b.draws, b.bytes = e.nextTick(), false, 0, 0
	b.releasedBefore = e.device.releasedBytes.Load()
	b.setup.begun, b.early.begun, b.main.begun, b.secondaries.used = false, false, false, 0
	b.early.epochs, b.main.epochs = firstEpoch(earlyLane, e.nextTick()), firstEpoch(mainLane, e.nextTick())
	b.held, b.written, b.newImages, b.uploaded = emptied(b.held), emptied(b.written), emptied(b.newImages), emptied(b.uploaded)
	b.submission.commands = b.submission.commands[:0]
	b.submission.waits.reset()
	b.submission.signals.reset()
	e.batch, e.current = b, 0
	e.forgetSentState()
}

// emptied keeps a slice's room but none of its pointers.
func emptied[T any](items []T) []T {
	clear(items)
	return items[:0]
}
