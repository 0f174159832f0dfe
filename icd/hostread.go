package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// How the host reads. Uncached memory, such as a GPU's own, reads hundreds of times more slowly than cached memory.
// On many boards the only cached memory is not coherent. Storage of that sort has no bytes to write to, so writes reach
// it through the device, and only this file touches it.

// slowReadLimit is how many bytes of a buffer the host reads uncached before the buffer moves. A move costs a wait.
const slowReadLimit = 64 << 10

// isCached reports whether the host reads the storage through its caches.
func (s *storage) isCached() bool {
	return s.memory.block.mapped != nil && s.memory.block.has(hostCached)
}

// hostRange gives the whole atoms around a span, unless the storage is coherent.
func (d *Device) hostRange(s *storage, part span) (r vk.MappedMemoryRange, needed bool) {
	atom := int(d.native.Limits.NonCoherentAtomSize)
	if s.bytes != nil || part.start >= part.end {
		return r, false
	}
	start := part.start / atom * atom
	return vk.MappedMemoryRange{Memory: s.memory.block.handle, Offset: s.memory.offset + uint64(start), Size: uint64(alignUp(part.end, atom) - start)}, true
}

// fetch gives a span of mapped storage as the device has left it.
func (e *Encoder) fetch(s *storage, part span) []byte {
	if r, needed := e.device.hostRange(s, part); needed {
		e.check(e.vk.InvalidateMappedMemoryRanges(e.device.handle, 1, &r), "invalidating memory")
	}
	return s.memory.bytes()[part.start:part.end:part.end]
}

// readInPlace gives a fitted range once the device's writes to it have run, or nil if the host cannot see it.
func (e *Encoder) readInPlace(r BufferRange) []byte {
	s := e.storageOf(r, read)
	if s.memory.block.mapped == nil {
		return nil
	}
	e.await(e.lastWriteOf(&s.tracker))
	return e.fetch(s, r.span())
}

// willRead comes before the host reads so many of a buffer's bytes in place. It may move the buffer to cached memory.
func (e *Encoder) willRead(b *Buffer, size int) {
	s, to := b.storage, ReadbackMemory
	if s.bytes == nil || s.isCached() || s.kind == stagingMemory || b.mapping.flags != 0 {
		return
	}
	// Memory that is not coherent suits only a buffer that the host is not expected to write.
	if s.kind == ReadbackMemory {
		to = cachedMemory
	}
	if b.slowlyRead += size; b.slowlyRead > slowReadLimit && !b.lent && s.kind != to && e.device.isCached(to) {
		e.moveBuffer(b, to)
	}
}

// placeForMap may move a buffer to the memory that a map of it needs.
func (e *Encoder) placeForMap(r BufferRange, flags MapFlags) {
	const replaces = MapDiscardRange | MapDiscardBuffer | MapUnsynchronized
	switch b := r.Buffer; {
	case flags&MapPersistent != 0:
		if b.storage.bytes == nil && flags&MapRead != 0 {
			e.moveBuffer(b, ReadbackMemory)
		} else if b.storage.bytes == nil {
			e.moveBuffer(b, HostMemory)
		}
	case flags&MapWrite != 0 && flags&replaces == 0 && r.Offset < b.filled && b.Busy():
		if r.isSmallPart() {
			e.willRead(b, r.Size)
		} else {
			e.willRead(b, b.size) // to rename it
		}
	case flags&MapRead != 0:
		e.willRead(b, r.Size)
	}
}

// A download is storage that the device copies to for the host.
type download struct {
	*storage
	given int // the bytes that the caller has been given, and may have changed
}

// writeBack keeps the caller's changes from leaving the host's caches later, over what the device writes next.
func (w *download) writeBack(d *Device) {
	if w.storage == nil {
		return
	}
	if r, needed := d.hostRange(w.storage, span{0, w.given}); needed {
		_ = d.check(d.vk.FlushMappedMemoryRanges(d.handle, 1, &r), "flushing memory")
	}
	w.given = 0
}

func (w *download) release(d *Device) {
	if w.storage != nil {
		w.writeBack(d)
		d.discard(w.storage)
		w.storage = nil
	}
}

// download has record copy into host memory, waits, and gives the bytes, which last until the next download or Trim.
func (e *Encoder) download(size int, record func(to *storage)) []byte {
	w := &e.readback
	if w.storage == nil || w.size < size || w.size > max(4*size, chunkSize) {
		fresh, err := e.device.newStorage(size, cachedMemory)
		if !e.ok(err) {
			return nil
		}
		w.release(e.device)
		w.storage = fresh
	}
	w.writeBack(e.device)
	record(w.storage)
	e.Finish()
	w.given = size
	return e.fetch(w.storage, span{0, size})
}
