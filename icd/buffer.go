package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// Buffer is a run of bytes that can be used in any way. Its storage may be
// swapped for a new one while the old is busy; bindings follow.
type Buffer struct {
	device  *Device
	storage *storage // nil once released
	size    int
	// blank means that zeros are still owed from zeroed on; see zeros.go.
	blank  bool
	zeroed int
	// Nothing has written at or past filled, so no command can depend on what is there.
	filled int
	// stored is around the device's writes that may be pending, since the last discard.
	stored span
	// orphanedInPlace is set while commands from before a discard may read the storage.
	orphanedInPlace bool
	mapping         mapping
	// lent is set while reading the buffer must not move it; see Lend.
	lent bool
	// stalled is set once a map for writing has had to wait for the old bytes.
	stalled bool
	// slowlyRead counts the bytes that the host has read uncached; see hostread.go.
	slowlyRead int
	// writes grows with every change to the contents; see version.go.
	writes  uint64
	results *resultCache // of conversions, or nil
}

// BufferRange is a part of a buffer. It is cut to fit the buffer when used, and a nil Buffer reads as zeros.
type BufferRange struct {
	Buffer       *Buffer
	Offset, Size int
}

// NewBuffer makes a buffer of zeros. The size may be 0.
func (d *Device) NewBuffer(size int, memory Memory) (*Buffer, error) {
	s, err := d.newStorage(size, memory)
	if err != nil {
		return nil, err
	}
	b := &Buffer{device: d, storage: s, size: size, blank: true}
	s.owner = b
	d.register(b)
	return b, nil
}

// Size is the buffer's size in bytes.
func (b *Buffer) Size() int { return b.size }

// Whole is the range of all of the buffer, which may be nil.
func (b *Buffer) Whole() BufferRange {
	if b == nil {
		return BufferRange{}
	}
	return BufferRange{b, 0, b.size}
}

// Busy reports whether unfinished work uses the buffer.
func (b *Buffer) Busy() bool { return b.storage != nil && b.device.busy(&b.storage.tracker) }

// Release frees the buffer once the device is done with it.
func (b *Buffer) Release() {
	if d := b.device; d.unregister(b) {
		b.destroy(d)
	}
}

func (b *Buffer) destroy(d *Device) {
	d.noteReleased(&b.storage.tracker, b.storage.memory)
	d.discard(b.storage)
	if b.mapping.shadow != nil {
		d.discard(b.mapping.shadow)
	}
	b.results.release()
	*b = Buffer{device: d}
	d.changes.Add(1)
}

// fitted cuts the range to its buffer. Nothing left gives a Size of 0.
func (r BufferRange) fitted() BufferRange {
	if r.Buffer == nil || r.Offset < 0 || r.Offset >= r.Buffer.size || r.Size <= 0 {
		return BufferRange{}
	}
	r.Size = min(r.Size, r.Buffer.size-r.Offset)
	return r
}

func (r BufferRange) end() int { return r.Offset + r.Size }

func (r BufferRange) span() span { return span{r.Offset, r.end()} }

// storageOf gives the storage of a fitted range, ready for the device to use in this way.
func (e *Encoder) storageOf(r BufferRange, a access) *storage {
	b := r.Buffer
	if b.blank {
		e.zeroThrough(r, false)
	}
	if a == write {
		b.stored = b.stored.around(r.span())
		b.filled = max(b.filled, r.end())
		b.writes++
	}
	return b.storage
}

// ReadBuffer gives the range's bytes, waiting only if the device has writes to it pending.
// They must not be changed, and last until the buffer is next written, read or released.
// It gives nil on failure.
func (e *Encoder) ReadBuffer(r BufferRange) []byte {
	if r = r.fitted(); r.Size == 0 {
		return nil
	}
	e.willRead(r.Buffer, r.Size)
	if data := e.readInPlace(r); data != nil {
		return data
	}
	return e.readThroughShadow(r)
}

// CopyBuffer copies src, which must not overlap the destination.
func (e *Encoder) CopyBuffer(dst *Buffer, offset int, src BufferRange) {
	src = src.fitted()
	r := BufferRange{dst, offset, src.Size}.fitted()
	if r.Size == 0 {
		return
	}
	e.copyStorage(e.storageOf(r, write), r.Offset, e.storageOf(src, read), src.Offset, r.Size)
	e.finishCommand()
}

func (e *Encoder) copyStorage(to *storage, toOffset int, from *storage, fromOffset, size int) {
	region := vk.BufferCopy{SrcOffset: uint64(fromOffset), DstOffset: uint64(toOffset), Size: uint64(size)}
	commands := e.soonest(transferOf(&to.tracker, write, span{toOffset, toOffset + size}), transferOf(&from.tracker, read, span{fromOffset, fromOffset + size}))
	e.vk.CmdCopyBuffer(commands, from.handle, to.handle, 1, &region)
}
