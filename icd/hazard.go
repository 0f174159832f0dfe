package icd

import (
	"cmp"
	"math"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Hazards. Each command declares its uses of resources, and one that conflicts with an earlier use waits for a barrier.

// A tick names a batch, an epoch or a run of stores. No two are equal on a device, none is 0, and an encoder's only grow.
type tick uint64

type access uint8

const (
	read access = iota
	write
)

// A span is a run of a buffer's bytes, or of an image's layers counted level after level.
type span struct{ start, end int }

var everything = span{0, math.MaxInt}

func (s span) overlaps(other span) bool { return s.start < other.end && other.start < s.end }

// around gives the least span that holds both. Only s may be empty.
func (s span) around(other span) span {
	if s.start >= s.end {
		return other
	}
	return span{min(s.start, other.start), max(s.end, other.end)}
}

// A use is an access that the next command makes.
type use struct {
	*tracker
	access access
	stages vk.PipelineStageFlags
	span   span
}

func transferOf(t *tracker, a access, s span) use { return use{t, a, vk.PipelineStageTransfer, s} }

// stores reports whether a shader writes, which OpenGL orders only at a barrier of the caller's.
func (u *use) stores() bool { return u.access == write && u.stages&shaderStages != 0 }

// A mark sums up the reads or the writes that one of a batch's command buffers makes of a resource.
type mark struct {
	span      // around them all
	last tick // the epoch of the latest
}

func (m *mark) add(s span, now tick) { m.span, m.last = m.around(s), now }

// marks holds the mark of each access.
type marks [2]mark

// touch reports whether the marks and the use share a part that one of them writes.
func (m *marks) touch(u *use) bool {
	return m[write].overlaps(u.span) || u.access == write && m[read].overlaps(u.span)
}

// A lane is one of the command buffers of a batch in which hazards are tracked.
type lane uint8

const (
	mainLane lane = iota
	earlyLane
	laneCount
)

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
	if t.pending.Add(1) == 1 {
		t.marks = [laneCount]marks{}
		return
	}
	// Another encoder came between, and may have covered this one's marks.
	main := &t.marks[mainLane]
	main[read], main[write].span = mark{everything, b.main.now}, everything
}

// recordIn notes a use by the next command of a command buffer.
func (e *Encoder) recordIn(r *recording, u *use) {
	e.hold(u.tracker)
	r.record(u)
	if u.access == read {
		return
	}
	u.invalid, u.storedIn = 0, 0
	if u.stores() {
		u.storedIn = e.pass.stores
	}
	if b := e.batch; u.writtenBy != b.id {
		u.writtenBy = b.id
		u.unsentWrites.Add(1)
		b.written = append(b.written, u.tracker)
	}
}

// conflicts reports whether a use by the next of the main commands must wait for a barrier.
func (e *Encoder) conflicts(u *use) bool {
	e.hold(u.tracker)
	main, p := &e.batch.main, &e.pass
	switch {
	case !main.conflicts(u):
		return false
	case !p.begun:
		return true
	case u.access == read:
		// The pass began after all earlier uses of its targets, and admitLoops has seen to the parts that it draws in.
		return !p.attaches(u.tracker)
	case u.stores() && u.storedIn == p.stores:
		return main.unordered(&u.marks[mainLane][read], u)
	}
	return true
}

// waitingUnits gives the units that need a barrier before they make the uses.
func (e *Encoder) waitingUnits(uses []use) (waiting unitSet) {
	for i := range uses {
		if u := &uses[i]; e.conflicts(u) {
			waiting |= unitsOf(u.stages)
		}
	}
	return waiting
}

// declare orders the next of the main commands, which makes the uses with its images placed as given.
func (e *Encoder) declare(uses []use, placements []placement) {
	moved := e.rearrange(placements)
	if waiting := e.waitingUnits(uses); moved {
		e.orderMoves(cmp.Or(waiting, 1<<fragmentUnit))
	} else if waiting != 0 {
		e.orderMain(waiting)
	}
	for i := range uses {
		e.recordIn(&e.batch.main, &uses[i])
	}
}

// outsidePass readies the main commands for one that cannot be in a pass.
func (e *Encoder) outsidePass(uses []use, placements ...placement) vk.CommandBuffer {
	e.endPass()
	e.declare(uses, placements)
	e.dirty |= dirtyResources
	return e.commands()
}

// transfer readies the main commands for one that writes the buffer dst and reads the buffer src, which may be nil.
func (e *Encoder) transfer(dst, src *tracker) vk.CommandBuffer {
	if src == nil {
		return e.outsidePass([]use{transferOf(dst, write, everything)})
	}
	return e.outsidePass([]use{transferOf(dst, write, everything), transferOf(src, read, everything)})
}

// mayGoEarly reports whether a command with these uses commutes with all the main commands so far.
func (e *Encoder) mayGoEarly(uses ...use) bool {
	for i := range uses {
		u := &uses[i]
		if e.hold(u.tracker); u.marks[mainLane].touch(u) {
			return false
		}
	}
	return true
}

// early readies the early commands for one that mayGoEarly.
func (e *Encoder) early(uses ...use) vk.CommandBuffer {
	r := &e.batch.early
	var waiting unitSet
	for i := range uses {
		if u := &uses[i]; r.conflicts(u) {
			waiting |= unitsOf(u.stages)
		}
	}
	if waiting != 0 {
		e.order(r, waiting)
		e.placeBarrier(r)
	}
	for i := range uses {
		e.recordIn(r, &uses[i])
	}
	return e.begin(r)
}

// soonest readies a command buffer for a command on buffers. If it can go early, an open pass stays open.
func (e *Encoder) soonest(uses ...use) vk.CommandBuffer {
	if e.mayGoEarly(uses...) {
		return e.early(uses...)
	}
	return e.outsidePass(uses)
}

// Barrier makes what earlier shaders stored, and what earlier draws wrote to
// targets that are also bound as textures, visible to later draws. Every other hazard is met without it.
func (e *Encoder) Barrier() {
	if len(e.pass.loops) > 0 {
		e.endPass()
	}
	e.pass.stores = e.nextTick()
}
