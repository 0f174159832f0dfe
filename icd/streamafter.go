package icd

import "github.com/galvan-gl/galvan/internal/heap"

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
