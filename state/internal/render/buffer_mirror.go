package render

import (
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// What the host reads of a buffer for a draw: indices, vertices and indirect commands.
// The bytes last until the buffer is next written, however much else of it is read.

// leastMirrored is how much a buffer's first read takes on either side, so that its neighbours cost no wait.
const leastMirrored = 64 << 10

// knownBytes returns as much of a range as b has, or nil if that would take a wait.
func (r *Renderer) knownBytes(b *model.Buffer, offset, size int) []byte {
	span := b.Span(offset, size)
	if span.Size <= 0 {
		return nil
	}
	if data := r.encoder.PeekBuffer(span); data != nil || b.Mirror.Data == nil {
		return data
	}
	return b.Mirror.Bytes(r.encoder.Version(b.Storage), span.Offset, span.Size)
}

// BufferBytes returns as much of a range as b has. It may wait the first time, and after the device has written b.
func (r *Renderer) BufferBytes(b *model.Buffer, offset, size int) []byte {
	span := b.Span(offset, size)
	if data := r.knownBytes(b, offset, size); data != nil || span.Size <= 0 {
		return data
	}
	m, version := &b.Mirror, r.encoder.Version(b.Storage)
	start, end, margin := span.Offset, span.Offset+span.Size, pick(m.Data == nil, leastMirrored, 0)
	if m.Version == version {
		// The mirror at least doubles, so that a buffer is read in few steps.
		start, end, margin = min(start, m.Offset), max(end, m.Offset+len(m.Data)), len(m.Data)
	}
	start = max(start-margin, 0)
	data := r.ReadBuffer(b, start, end+margin-start)
	if data == nil {
		return nil
	}
	// The copy is a new one, as a caller may still hold a part of the old.
	*m = model.BufferMirror{Data: heap.Append(nil, data...), Offset: start, Version: version}
	return m.Bytes(version, span.Offset, span.Size)
}

// deviceWrites reports whether b has changed behind its mirror, so that reading it would likely wait in every frame.
func (r *Renderer) deviceWrites(b *model.Buffer) bool {
	return b.Mirror.Data != nil && b.Mirror.Version != r.encoder.Version(b.Storage)
}

// writeMirrored runs write, which stores data at an offset in b, and keeps b's mirror current.
func (r *Renderer) writeMirrored(b *model.Buffer, offset int, data []byte, write func()) {
	// Writes to memory that the host sees need no mirror, and a mapping of that is slow to read.
	current := b.Mirror.Data != nil && !b.Storage.HostSees() && b.Mirror.Store(r.encoder.Version(b.Storage), offset, data)
	write()
	if current {
		b.Mirror.Version = r.encoder.Version(b.Storage)
	}
}
