package icd

import (
	"errors"
	"fmt"
)

// MapFlags says how a mapping is used.
type MapFlags uint8

// The map flags.
const (
	MapRead MapFlags = 1 << iota
	MapWrite
	MapDiscardRange
	MapDiscardBuffer
	MapUnsynchronized
	MapFlushExplicit // only what FlushMapped names is written back
	MapPersistent    // the buffer stays usable, and is coherent, while mapped
)

type mapping struct {
	flags        MapFlags // 0 while unmapped
	offset, size int
	// shadow stands in for storage that is out of the host's reach or busy.
	// It holds the range from shadowOffset, and stays after a read until the next.
	shadow *storage
}

func shadowOffset(offset int) int { return offset % mapAlignment }

// MapBuffer gives the range as memory outside Go's heap, aligned to 64 bytes less its offset.
// A buffer has one mapping at a time.
func (e *Encoder) MapBuffer(r BufferRange, flags MapFlags) ([]byte, error) {
	b := r.Buffer
	if r = r.fitted(); b == nil || b.storage == nil {
		return nil, errors.New("mapping a released buffer")
	}
	if r.Size == 0 {
		return b.storage.bytes[:0], nil
	}
	e.flushIfFull()
	e.dropShadow(b)
	if flags&MapDiscardBuffer != 0 {
		e.DiscardBuffer(b)
	}
	if b.orphanedInPlace && r.Offset < b.filled {
		flags &^= MapUnsynchronized // the program takes the storage to be new
	}
	e.placeForMap(r, flags)
	space := e.mapDirectly(r, flags)
	switch {
	case space != nil:
	case flags&MapPersistent != 0:
		return nil, fmt.Errorf("moving a buffer to map it persistently: %w", ErrOutOfMemory)
	case flags&(MapDiscardRange|MapDiscardBuffer) != 0:
		space = e.newShadow(r)
	case r.Offset >= b.filled:
		space = e.newShadow(r)
		clear(space)
	case flags&MapWrite != 0 && (b.stalled || flags&MapUnsynchronized != 0) && e.moveBuffer(b, HostMemory):
		space = e.mapDirectly(r, flags)
	default:
		e.AwaitReadable(b)
		space, b.stalled = e.readThroughShadow(r), b.stalled || flags&MapWrite != 0
	}
	if space == nil {
		return nil, e.Err()
	}
	b.mapping.flags, b.mapping.offset, b.mapping.size = flags, r.Offset, r.Size
	return space, nil
}

// Lend gives the first bytes of the buffer, within which an unsynchronized map for writing would be in place. The
// caller may write to them before it makes that map. They hold until the buffer is written, discarded or mapped in
// another way, or until the next Lend. It gives nil if a loan is not wanted or not possible.
func (b *Buffer) Lend(wanted bool) []byte {
	dueToMove := b.slowlyRead > slowReadLimit && b.HostSees() && !b.storage.isCached()
	b.lent = wanted && b.HostSees() && !b.orphanedInPlace && b.mapping.shadow == nil && !dueToMove
	if !b.lent {
		return nil
	}
	return b.storage.bytes[:min(b.defined(), b.size)]
}

// isSmallPart reports whether copying the rest of the buffer would cost far more than the range is worth.
func (r BufferRange) isSmallPart() bool { return r.Buffer.defined() > max(renameCopyLimit, 4*r.Size) }

// beingStored reports whether the device may have writes to the range pending.
func (e *Encoder) beingStored(r BufferRange) bool {
	b := r.Buffer
	if !e.beingWritten(&b.storage.tracker) {
		b.stored = span{}
	}
	return b.stored.overlaps(r.span())
}

// mapDirectly gives the range without a copy by the device, or nil if the host cannot see it or an empty shadow saves a wait.
func (e *Encoder) mapDirectly(r BufferRange, flags MapFlags) []byte {
	b := r.Buffer
	s := e.storageOf(r, read)
	switch {
	case s.bytes == nil && flags&(MapWrite|MapPersistent) == 0:
		e.AwaitReadable(b)
		return e.readInPlace(r)
	case s.bytes == nil:
		return nil
	case flags&MapUnsynchronized != 0 || r.Offset >= b.filled || !b.Busy():
	case flags&MapWrite == 0:
		e.awaitYielding(e.lastWriteOf(&s.tracker))
	case flags&MapPersistent != 0:
		e.awaitYielding(e.lastUseOf(&s.tracker))
	case flags&(MapDiscardRange|MapDiscardBuffer) != 0:
		return e.writable(r)
	case r.isSmallPart() && !e.beingStored(r):
		shadow := e.newShadow(r)
		copy(shadow, s.bytes[r.Offset:])
		return shadow
	case !e.beingWritten(&s.tracker) && e.rename(b, true):
	default:
		e.awaitYielding(e.lastUseOf(&s.tracker))
	}
	if flags&MapWrite != 0 {
		b.filled = max(b.filled, r.end())
	}
	return b.storage.bytes[r.Offset:r.end():r.end()]
}

// moveBuffer takes a buffer that is not used as was said to memory that suits it. It waits once.
func (e *Encoder) moveBuffer(b *Buffer, to Memory) bool {
	if e.othersWrite(&b.storage.tracker) {
		return false
	}
	fresh, err := e.device.newStorage(b.size, to)
	if err != nil {
		return false
	}
	e.copyStorage(fresh, 0, b.storage, 0, b.size)
	e.replaceStorage(b, fresh)
	e.await(e.Fence().serial)
	return true
}

func (e *Encoder) newShadow(r BufferRange) []byte {
	e.dropShadow(r.Buffer)
	start := shadowOffset(r.Offset)
	shadow, err := e.device.newStorage(start+r.Size, ReadbackMemory)
	if !e.ok(err) {
		return nil
	}
	r.Buffer.mapping.shadow = shadow
	e.batch.bytes += shadow.size
	return shadow.bytes[start : start+r.Size : start+r.Size]
}

func (e *Encoder) dropShadow(b *Buffer) {
	if b.mapping.shadow != nil {
		e.device.discard(b.mapping.shadow)
		b.mapping.shadow = nil
	}
}

func (e *Encoder) readThroughShadow(r BufferRange) []byte {
	if r.Buffer.mapping.flags != 0 { // the shadow is taken
		return e.download(r.Size, func(to *storage) { e.copyStorage(to, 0, r.Buffer.storage, r.Offset, r.Size) })
	}
	space := e.newShadow(r)
	if space != nil {
		e.copyStorage(r.Buffer.mapping.shadow, shadowOffset(r.Offset), r.Buffer.storage, r.Offset, r.Size)
		e.await(e.Fence().serial)
	}
	return space
}

// FlushMapped publishes writes to a part of the mapping; offset counts from the mapping's start.
func (e *Encoder) FlushMapped(b *Buffer, offset, size int) {
	m := &b.mapping
	if size = min(size, m.size-offset); m.shadow != nil && m.flags&MapWrite != 0 && size > 0 {
		e.copyFromHost(BufferRange{b, m.offset + offset, size}, m.shadow, shadowOffset(m.offset)+offset, m.flags&MapUnsynchronized != 0)
	}
}

// UnmapBuffer ends the mapping.
func (e *Encoder) UnmapBuffer(b *Buffer) {
	if b.mapping.flags&MapFlushExplicit == 0 {
		e.FlushMapped(b, 0, b.mapping.size)
	}
	if b.mapping.flags&MapWrite != 0 {
		b.writes++
	}
	e.dropShadow(b)
	b.mapping = mapping{}
}
