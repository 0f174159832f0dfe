package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// How the host writes to a buffer that the device may be using: in place, to new storage, or through a copy.

// renameCopyLimit is the most bytes that are copied on the host to spare the device a copy and a barrier.
const renameCopyLimit = 64 << 10

// rename swaps the buffer's storage for an idle one, and keeps its contents if asked.
func (e *Encoder) rename(b *Buffer, keep bool) bool {
	if b.mapping.flags&MapPersistent != 0 {
		return false
	}
	old := b.storage
	fresh, err := e.device.newStorage(b.size, old.kind)
	if err != nil {
		return false
	}
	if keep && fresh.bytes != nil {
		copy(fresh.bytes, old.bytes[:b.defined()])
	} else {
		b.filled = 0
	}
	e.replaceStorage(b, fresh)
	return true
}

func (e *Encoder) replaceStorage(b *Buffer, fresh *storage) {
	b.storage.ownersBytes = b.defined()
	e.device.discard(b.storage)
	b.storage, fresh.owner, b.orphanedInPlace = fresh, b, false
	e.device.changes.Add(1)
	e.batch.bytes += fresh.size
}

// writable gives the range for the host to overwrite at once, or nil if that would take a wait.
func (e *Encoder) writable(r BufferRange) []byte {
	b := r.Buffer
	e.zeroThrough(r, true)
	s := e.storageOf(r, read)
	replacesAll := r.Offset == 0 && r.Size == b.size
	switch {
	case r.Offset >= b.filled || !e.device.busy(&s.tracker):
	case replacesAll && e.rename(b, false):
	case s.bytes != nil && s.isCached() && b.size <= renameCopyLimit && !e.beingWritten(&s.tracker) && e.rename(b, true):
	default:
		return nil
	}
	if b.storage.bytes == nil {
		return nil
	}
	b.filled = max(b.filled, r.end())
	return b.storage.bytes[r.Offset:r.end()]
}

// WriteBuffer stores data after all earlier commands, and never waits.
func (e *Encoder) WriteBuffer(b *Buffer, offset int, data []byte) {
	if r := (BufferRange{b, offset, len(data)}).fitted(); r.Size > 0 {
		if space := e.overwrite(r); r.Size < slowWrite {
			copy(space, data)
		} else {
			e.copyYielding(space, data, b.storage)
		}
	}
}

// slowWrite is the size from which WriteBuffer yields.
const slowWrite = 1 << 20

// copyYielding copies to space that may lie in the storage, which no other encoder can free meanwhile.
func (e *Encoder) copyYielding(space, data []byte, s *storage) {
	s.pending.Add(1)
	defer s.pending.Add(-1)
	e.yield(func() { copy(space, data) })
}

// overwrite gives space for new contents of a fitted range, to be filled before the next flush.
func (e *Encoder) overwrite(r BufferRange) []byte {
	e.flushIfFull()
	r.Buffer.writes++
	if space := e.writable(r); space != nil {
		return space
	}
	from, offset, space := e.stage(r.Size, 4)
	if from != nil {
		e.copyFromHost(r, from, offset, false)
	}
	return space
}

// copyFromHost writes a fitted range from storage that only the host writes. It keeps the pass open where it can.
// Unread promises that no earlier command reads the range.
func (e *Encoder) copyFromHost(r BufferRange, from *storage, offset int, unread bool) {
	b := r.Buffer
	unread = unread || r.Offset >= b.filled
	s := e.storageOf(r, write)
	// Once nothing earlier needs the old bytes, only earlier writes hold the copy back, as they would a read.
	early := e.mayGoEarly(transferOf(&s.tracker, write, r.span())) ||
		unread && e.mayGoEarly(transferOf(&s.tracker, read, r.span())) ||
		e.pass.begun && e.renameAround(r)
	to := b.storage
	writing, commands := transferOf(&to.tracker, write, r.span()), vk.CommandBuffer(0)
	if early {
		commands = e.early(writing)
	} else {
		commands = e.outsidePass([]use{writing})
	}
	e.hold(&from.tracker)
	region := vk.BufferCopy{SrcOffset: uint64(offset), DstOffset: uint64(r.Offset), Size: uint64(r.Size)}
	e.vk.CmdCopyBuffer(commands, from.handle, to.handle, 1, &region)
}

// renameAround gives a small buffer new storage, to which the early commands copy all but the range.
func (e *Encoder) renameAround(r BufferRange) bool {
	b, old := r.Buffer, r.Buffer.storage
	if b.size > renameCopyLimit || b.mapping.flags&MapPersistent != 0 || !e.mayGoEarly(transferOf(&old.tracker, read, everything)) {
		return false
	}
	fresh, err := e.device.newStorage(b.size, old.kind)
	if err != nil {
		return false
	}
	for _, kept := range []span{{0, r.Offset}, {r.end(), b.size}} {
		if kept.start < kept.end {
			e.copyStorage(fresh, kept.start, old, kept.start, kept.end-kept.start)
		}
	}
	e.replaceStorage(b, fresh)
	b.filled = b.size // the host may not write where the copies will
	return true
}

// leastOrphanedInPlace is the size from which new storage costs more than ordering a few writes after the old reads.
const leastOrphanedInPlace = 4 << 20

// DiscardBuffer leaves zeros or any of the buffer's earlier contents, so that the next write or map need not wait.
func (e *Encoder) DiscardBuffer(b *Buffer) {
	e.flushIfFull()
	b.writes++
	switch {
	case b.mapping.flags != 0:
	case !b.Busy():
		b.filled, b.orphanedInPlace = 0, false
	case b.size >= leastOrphanedInPlace && b.filled <= renameCopyLimit:
		b.orphanedInPlace, b.stored = true, span{}
	case e.rename(b, false):
		if b.zeroed = 0; b.storage.lastOwner == b {
			b.zeroed = b.storage.ownersBytes
		}
		b.blank = b.zeroed < b.size
	default:
		b.orphanedInPlace, b.stored = true, span{}
	}
}
