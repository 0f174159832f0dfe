package icd

import (
	"slices"
	"time"

	"github.com/galvan-gl/galvan/internal/heap"
)

const chunkSize = 512 << 10

// A ring hands out host memory for one batch, front to back, from a chunk at a time.
// The device's spare storage closes the circle.
type ring struct {
	chunk *storage
	used  int
}

// take gives room in the ring that leaves slack bytes after its start.
func (e *Encoder) take(r *ring, kind Memory, size, align, slack int) (*storage, int) {
	offset := alignUp(r.used, align)
	if r.chunk == nil || offset+max(size, slack) > r.chunk.size {
		chunk, err := e.device.newStorage(max(size, chunkSize), kind)
		if !e.ok(err) {
			return nil, 0
		}
		r.release(e.device)
		r.chunk, offset = chunk, 0
		e.batch.bytes += chunk.size
	}
	r.used = offset + size
	e.hold(&r.chunk.tracker)
	return r.chunk, offset
}

func (r *ring) release(d *Device) {
	if r.chunk != nil {
		d.discard(r.chunk)
	}
	*r = ring{}
}

// stage gives space for the source of a copy in this batch. On failure the storage is nil and the bytes are scratch.
func (e *Encoder) stage(size, align int) (*storage, int, []byte) {
	s, offset := e.take(&e.staging, stagingMemory, size, align, 0)
	if s == nil {
		return nil, 0, heap.Make[byte](size)
	}
	if s.size > chunkSize {
		e.staging.release(e.device)
	}
	return s, offset, s.bytes[offset : offset+size : offset+size]
}

// A stream is a ring whose ranges callers may keep bound across batches.
type stream struct {
	current *Buffer
	used    int
	full    []fullChunk
}

type fullChunk struct {
	buffer    *Buffer
	consumers uint64 // the encoder's count when it filled
}

// Stream gives space for data that is used at once: fill the bytes, then bind
// or copy from the range. It lasts until the next draw and for as long after as it stays
// bound as a vertex or index buffer. The offset is a multiple of align, which
// need not be a power of two. On failure the range is empty, the bytes are
// scratch and Err reports why.
func (e *Encoder) Stream(size, align int) (BufferRange, []byte) {
	s := &e.stream
	offset := alignUp(s.used, max(align, 1))
	if s.current == nil || offset+size > s.current.size {
		if !e.nextStreamChunk(size) {
			return BufferRange{}, heap.Make[byte](size)
		}
		offset = 0
	}
	s.used = offset + size
	return BufferRange{s.current, offset, size}, s.current.storage.bytes[offset:s.used:s.used]
}

// StreamAfter is Stream for a range that starts at least lead bytes into its buffer, so that a binding may start so
// much earlier. Later ranges follow it in that buffer, and a long lead is then paid for once.
func (e *Encoder) StreamAfter(lead, size, align int) (BufferRange, []byte) {
	s := &e.stream
	if lead > 0 && (s.current == nil || alignUp(max(s.used, lead), align)+size > s.current.size) {
		if !e.nextStreamChunk(alignUp(lead, align) + lead/4 + size) {
			return BufferRange{}, heap.Make[byte](size)
		}
		s.used = 0
	}
	s.used = max(s.used, lead)
	return e.Stream(size, align)
}

func (e *Encoder) nextStreamChunk(size int) bool {
	s := &e.stream
	var next *Buffer
	s.full = slices.DeleteFunc(s.full, func(c fullChunk) bool {
		switch {
		case c.consumers == e.consumers || e.state.binds(c.buffer) || c.buffer.Busy():
			return false
		case next == nil && c.buffer.size >= size:
			next = c.buffer
		case c.buffer.size > chunkSize || len(s.full) > maxBatchBytes/chunkSize:
			c.buffer.Release()
		default:
			return false
		}
		return true
	})
	if next == nil {
		var err error
		if next, err = e.device.NewBuffer(max(size, chunkSize), stagingMemory); !e.ok(err) {
			return false
		}
		next.blank, next.filled = false, next.size
	}
	if s.current != nil {
		s.full = append(s.full, fullChunk{s.current, e.consumers})
	}
	s.current = next
	e.batch.bytes += next.size
	return true
}

func (s *stream) release() {
	if s.current != nil {
		s.current.Release()
	}
	for _, c := range s.full {
		c.buffer.Release()
	}
	*s = stream{}
}

// Trim gives back the room that a burst of reading or streaming took. It ends the life of the last download's bytes,
// and of streamed ranges that are not bound.
func (e *Encoder) Trim() {
	if e.readback.storage != nil && e.readback.size > chunkSize {
		e.readback.release(e.device)
	}
	e.EndConversions()
	s := &e.stream
	if s.current != nil && s.current.size > chunkSize && !e.state.binds(s.current) {
		s.current.Release()
		s.current = nil
	}
	s.full = slices.DeleteFunc(s.full, func(c fullChunk) bool {
		oversized := c.buffer.size > chunkSize && !e.state.binds(c.buffer)
		if oversized {
			c.buffer.Release()
		}
		return oversized
	})
	e.device.sweepSpares(time.Now())
}
