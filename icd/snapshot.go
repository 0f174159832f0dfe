package icd

import (
	"fmt"
	"slices"
	"strings"
)

// SnapshotVertexBuffers names one part of a snapshot.
const SnapshotVertexBuffers = "vertex buffers"

// Snapshot describes each part of the state that the next draw would use, but for its indices and assembly.
// It is for finding out whether some calls changed any, and its text has no fixed form.
func (e *Encoder) Snapshot() map[string]string {
	s := &e.state
	var bindings, vertexBuffers strings.Builder
	for number, elements := range e.bindings.slots {
		for element := range elements {
			if b := elements[element].bound; b != (bound{}) {
				fmt.Fprintf(&bindings, "%d[%d]=%v ", number, element, b)
			}
		}
	}
	for _, attribute := range s.attributes {
		if b := s.vertexBuffers[attribute.Buffer]; b.Stride == 0 && e.stream.owns(b.Buffer) {
			// Values that are streamed again lie elsewhere, and are the same.
			fmt.Fprintf(&vertexBuffers, "%x ", b.Buffer.storage.bytes[b.Offset:][:b.Size])
		} else {
			fmt.Fprintf(&vertexBuffers, "%v ", b)
		}
	}
	return map[string]string{
		"targets":             fmt.Sprint(s.targets),
		"program":             fmt.Sprintf("%p", s.program),
		"subroutines":         fmt.Sprint(s.specialization),
		"constants":           fmt.Sprintf("%x", s.constants),
		"bindings":            bindings.String(),
		"vertex attributes":   fmt.Sprint(s.attributes),
		SnapshotVertexBuffers: vertexBuffers.String(),
		"raster state":        fmt.Sprintf("%+v", s.raster),
		"multisample state":   fmt.Sprintf("%+v", s.multisample),
		"depth and stencil":   fmt.Sprintf("%+v", s.depthStencil),
		"blend state":         fmt.Sprint(s.blend),
		"viewports":           fmt.Sprint(s.viewports, s.scissors),
	}
}

func (s *stream) owns(b *Buffer) bool {
	return b != nil && (b == s.current || slices.ContainsFunc(s.full, func(chunk fullChunk) bool { return chunk.buffer == b }))
}
