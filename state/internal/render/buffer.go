package render

import (
	"unsafe"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// The stores of buffer objects. Every range here lies within its buffer.

// AllocateBuffer gives b a new store with undefined contents, and ends any mapping. On failure it keeps the old one.
func (r *Renderer) AllocateBuffer(b *model.Buffer, size int, memory icd.Memory) bool {
	storage, err := r.Device.NewBuffer(size, memory)
	if !r.ok(err) {
		return false
	}
	r.UnmapStore(b)
	b.Destroy()
	b.Storage, b.Size = storage, size
	r.Dirty |= model.DirtyBufferStorage
	return true
}

// DiscardBuffer lets b's contents go, so that writing to it need not wait for draws that read them.
func (r *Renderer) DiscardBuffer(b *model.Buffer) { r.encoder.DiscardBuffer(b.Storage) }

func (r *Renderer) WriteBuffer(b *model.Buffer, offset int, data []byte) {
	r.writeMirrored(b, offset, data, func() { r.encoder.WriteBuffer(b.Storage, offset, data) })
}

func (r *Renderer) CopyBuffer(to *model.Buffer, toOffset int, from *model.Buffer, fromOffset, size int) {
	r.encoder.CopyBuffer(to.Storage, toOffset, from.Span(fromOffset, size))
}

// FillBuffer repeats a texel over a range.
func (r *Renderer) FillBuffer(b *model.Buffer, offset, size int, texel []byte) {
	r.encoder.FillBuffer(b.Span(offset, size), texel)
}

// MapRange maps a part of b, with the access bits of glMapBufferRange. It returns nil on failure.
func (r *Renderer) MapRange(b *model.Buffer, offset, size int, access gl.Bitfield) unsafe.Pointer {
	var flags icd.MapFlags
	for _, row := range mapFlags {
		if access&row.access != 0 {
			flags |= row.flag
		}
	}
	data, err := r.encoder.MapBuffer(b.Span(offset, size), flags)
	if !r.ok(err) {
		return nil
	}
	b.Mapping = model.BufferMapping{Data: data[:size], Offset: offset, Access: access}
	if b.Locked() {
		r.Share.LockedBuffers++
	}
	return unsafe.Pointer(&data[0])
}

// LendBuffer begins, renews or ends a loan of b's memory, as [icd.Buffer.Lend] describes.
func (r *Renderer) LendBuffer(b *model.Buffer, wanted bool) []byte {
	if b.Storage == nil {
		return nil
	}
	return b.Storage.Lend(wanted)
}

// FlushMapped makes writes to a range, which counts from the start of b's mapping, visible to the device.
func (r *Renderer) FlushMapped(b *model.Buffer, offset, size int) {
	r.writeMirrored(b, b.Mapping.Offset+offset, b.Mapping.Data[offset:offset+size], func() { r.encoder.FlushMapped(b.Storage, offset, size) })
}

// AwaitBuffer does the waiting of a ReadBuffer that follows, and lets other contexts run meanwhile.
func (r *Renderer) AwaitBuffer(b *model.Buffer) { r.encoder.AwaitReadable(b.Storage) }

// ReadBuffer returns as much of a range as b has. The bytes last until b is next written or read; see BufferBytes.
func (r *Renderer) ReadBuffer(b *model.Buffer, offset, size int) []byte {
	span := b.Span(offset, size)
	if span.Size <= 0 {
		return nil
	}
	return r.encoder.ReadBuffer(span)
}

var mapFlags = [...]struct {
	access gl.Bitfield
	flag   icd.MapFlags
}{
	{gl.MAP_READ_BIT, icd.MapRead}, {gl.MAP_WRITE_BIT, icd.MapWrite},
	{gl.MAP_INVALIDATE_RANGE_BIT, icd.MapDiscardRange}, {gl.MAP_INVALIDATE_BUFFER_BIT, icd.MapDiscardBuffer},
	{gl.MAP_UNSYNCHRONIZED_BIT, icd.MapUnsynchronized}, {gl.MAP_FLUSH_EXPLICIT_BIT, icd.MapFlushExplicit},
	{gl.MAP_PERSISTENT_BIT, icd.MapPersistent},
}

// UnmapStore ends b's mapping, and reports whether it had one.
func (r *Renderer) UnmapStore(b *model.Buffer) bool {
	if b.Mapping.Data == nil {
		return false
	}
	if b.Locked() {
		r.Share.LockedBuffers--
	}
	written := pick(b.Mapping.Access&(gl.MAP_WRITE_BIT|gl.MAP_FLUSH_EXPLICIT_BIT) == gl.MAP_WRITE_BIT, b.Mapping.Data, nil)
	r.writeMirrored(b, b.Mapping.Offset, written, func() { r.encoder.UnmapBuffer(b.Storage) })
	b.Mapping = model.BufferMapping{}
	return true
}
