package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// A tick names a batch or an epoch. No two are equal on a device, and none is 0.
type tick uint64

type access uint8

const (
	read access = iota
	write
)

// A use is an access that the next command makes.
type use struct {
	*tracker
	access access
}

// An epoch is the commands of one command buffer between two barriers.
// They may run in any order, so no two of them may conflict.
type epoch tick

func (now epoch) conflicts(u use) bool {
	return u.writtenAt == tick(now) || u.access == write && u.readAt == tick(now)
}

func (now epoch) record(u use) {
	if u.access == write {
		u.writtenAt = tick(now)
	} else {
		u.readAt = tick(now)
	}
}

func (e *Encoder) nextTick() tick {
	e.lastTick++
	return e.lastTick
}

// hold keeps the resource alive until the batch has run.
func (e *Encoder) hold(t *tracker) {
	if t.heldBy != e.batch.id {
		e.holdAnew(t)
	}
}

func (e *Encoder) holdAnew(t *tracker) {
	b := e.batch
	t.heldBy = b.id
	b.held = append(b.held, t)
	if t.pending.Add(1) > 1 {
		// Another encoder came between, and may have covered this one's marks.
		t.orderedIn, t.readAt = b.id, tick(b.main.epoch)
	}
}

func (e *Encoder) holdFor(u use) {
	e.hold(u.tracker)
	if b := e.batch; u.access == write && u.writtenBy != b.id {
		u.writtenBy = b.id
		u.unsentWrites.Add(1)
		b.written = append(b.written, u.tracker)
	}
}

// record notes a use by the next of the main commands.
func (e *Encoder) record(u use) {
	e.holdFor(u)
	u.orderedIn = e.batch.id
	e.batch.main.epoch.record(u)
}

// conflicts reports whether a use by the next of the main commands must wait for a barrier.
func (e *Encoder) conflicts(u use) bool {
	e.hold(u.tracker)
	now := e.batch.main.epoch
	if p := &e.pass; p.clears.any() && p.attaches(u.tracker) {
		e.endPass()
	}
	if !now.conflicts(u) {
		return false
	}
	// Once a target has been sampled in a pass, the caller orders further reads with Barrier.
	feedbackLoop := u.access == read && u.readAt == tick(now) && e.pass.begun && e.pass.attaches(u.tracker)
	return !feedbackLoop
}

// barrier orders all earlier main commands before all later ones. Clears that are still deferred stay so.
func (e *Encoder) barrier() {
	if e.pass.begun {
		e.endPass()
	}
	e.newEpoch(&e.batch.main)
	e.dirty |= dirtyResources
}

func (e *Encoder) newEpoch(r *recording) {
	e.memoryBarrier(e.begin(r))
	r.epoch = epoch(e.nextTick())
	e.counters.Barriers++
}

func (e *Encoder) memoryBarrier(commands vk.CommandBuffer) {
	all := vk.MemoryBarrier{
		SrcAccessMask: vk.AccessMemoryWrite,
		DstAccessMask: vk.AccessMemoryRead | vk.AccessMemoryWrite | vk.AccessHostRead,
	}
	e.vk.CmdPipelineBarrier(commands, vk.PipelineStageAllCommands, vk.PipelineStageAllCommands|vk.PipelineStageHost, 0, 1, &all, 0, nil, 0, nil)
}

// Barrier makes what earlier shaders stored, and what earlier draws wrote to
// targets that are also bound as textures, visible to later draws. Every other hazard is met without it.
func (e *Encoder) Barrier() {
	if !e.pass.begun {
		return
	}
	for _, m := range e.pass.images {
		if m.readAt == tick(e.batch.main.epoch) {
			e.barrier()
			return
		}
	}
}

// transfer readies the main commands for one that writes dst and reads src, which may be nil.
func (e *Encoder) transfer(dst, src *tracker) vk.CommandBuffer {
	e.endPass()
	if e.conflicts(use{dst, write}) || src != nil && e.conflicts(use{src, read}) {
		e.barrier()
	}
	e.record(use{dst, write})
	if src != nil {
		e.record(use{src, read})
	}
	e.dirty |= dirtyResources
	return e.commands()
}

// uploadTo readies a command buffer for a write whose source the host provides.
// If the batch has no use of dst yet, the write goes ahead of it, and an open pass stays open.
func (e *Encoder) uploadTo(dst *tracker) vk.CommandBuffer {
	e.hold(dst)
	if dst.orderedIn == e.batch.id {
		return e.transfer(dst, nil)
	}
	u, early := use{dst, write}, &e.batch.early
	if early.epoch.conflicts(u) {
		e.newEpoch(early)
	}
	e.holdFor(u)
	early.epoch.record(u)
	return e.begin(early)
}

// beingWritten reports whether the device has writes to the resource pending.
func (e *Encoder) beingWritten(t *tracker) bool {
	return t.unsentWrites.Load() > 0 || !e.device.reached(t.lastWrite.Load())
}

func (e *Encoder) awaitWrites(t *tracker) {
	if t.unsentWrites.Load() > 0 {
		e.Flush()
	}
	e.await(t.lastWrite.Load())
}

func (e *Encoder) awaitUses(t *tracker) {
	if t.pending.Load() > 0 {
		e.Flush()
	}
	e.await(t.lastUse.Load())
}

func (e *Encoder) await(s serial) {
	for !e.device.reached(s) { // a wait can itself run out of memory
		e.counters.Waits++
		e.device.wait(s, forever)
	}
}
