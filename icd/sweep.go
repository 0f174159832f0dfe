package icd

import "slices"

// Sweep is Trim, and also gives back what the encoder has not needed since the last sweep. Call it now and then.
// It unbinds the streamed ranges that are bound as vertices or indices.
func (e *Encoder) Sweep() {
	e.retire()
	e.sweepBatches()
	e.sweepStream()
	e.Trim()
}

// sweepBatches destroys idle batches with their command, descriptor and query pools.
func (e *Encoder) sweepBatches() {
	if e.predicated() { // by a query result in any of them
		return
	}
	e.idle = slices.DeleteFunc(e.idle, func(b *batch) bool {
		if update(&b.idle, true) {
			return false
		}
		b.destroy(e.device)
		return true
	})
}

// sweepStream makes spare storage of the stream's chunks. A stream that is still at work takes them back.
func (e *Encoder) sweepStream() {
	// A binding that no later draw replaces would keep its chunk for ever.
	for i, b := range e.state.vertexBuffers {
		if e.stream.has(b.Buffer) {
			e.SetVertexBuffer(i, VertexBuffer{})
		}
	}
	if e.stream.has(e.state.indices.Buffer) {
		e.SetIndexBuffer(BufferRange{}, e.state.indexType)
	}
	e.stream.release()
}

func (s *stream) has(b *Buffer) bool {
	return b != nil && (b == s.current || slices.ContainsFunc(s.full, func(c fullChunk) bool { return c.buffer == b }))
}
