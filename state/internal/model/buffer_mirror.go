package model

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/heap"
)

// A BufferMirror is the host's copy of a run of a buffer that it must read and cannot see. The host's own writes
// keep it current, so that only one by the device costs another wait.
type BufferMirror struct {
	// Data is nil until the host has had to read the buffer.
	Data    []byte
	Offset  int
	Version icd.Version
}

// Bytes returns a range of one version of the buffer, or nil if the mirror lacks it.
func (m *BufferMirror) Bytes(version icd.Version, offset, size int) []byte {
	if offset -= m.Offset; version != m.Version || offset < 0 || offset+size > len(m.Data) {
		return nil
	}
	return m.Data[offset : offset+size : offset+size]
}

// Store follows a write by the host to one version of the buffer, and reports whether the mirror is then current.
func (m *BufferMirror) Store(version icd.Version, offset int, data []byte) bool {
	if version != m.Version {
		if len(data) > 0 {
			m.Offset, m.Data = offset, heap.Append(m.Data[:0], data...)
		}
		return len(data) > 0
	}
	if offset < m.Offset {
		offset, data = m.Offset, data[min(m.Offset-offset, len(data)):]
	}
	if at := offset - m.Offset; at <= len(m.Data) {
		m.Data = heap.Append(m.Data, data[copy(m.Data[at:], data):]...)
	}
	return true
}

// A ConversionTally adds up what converting parts of a buffer has cost since it last changed.
type ConversionTally struct {
	Version icd.Version
	Bytes   int
	// Changing is set once the buffer has changed between two conversions.
	Changing bool
}
