package icd

import "encoding/binary"

// 8-bit indices on a device that lacks them.

// hostWidenedIndices is the most that the host widens if it can see them. For so few, a dispatch would cost more.
const hostWidenedIndices = 1024

func (e *Encoder) needsWiderIndices() bool {
	return e.state.indexType == Index8 && !e.device.fast.index8
}

// withWiderIndices runs draw with a run of the 8-bit indices bound as wider ones.
func (e *Encoder) withWiderIndices(start, count int, draw func()) {
	narrow := e.state.indices
	source := BufferRange{narrow.Buffer, narrow.Offset + start, min(count, narrow.Size-start)}.fitted()
	if !e.widenOnDevice(source) {
		wide := e.widenOnHost(source)
		if wide == nil {
			return
		}
		defer wide.Release()
	}
	draw()
	e.SetIndexBuffer(narrow, Index8)
}

// widenOnDevice binds the wider indices, unless the host had better make them.
func (e *Encoder) widenOnDevice(source BufferRange) bool {
	// The stream is written without a change of version.
	if e.stream.owns(source.Buffer) || source.Size <= hostWidenedIndices && e.PeekBuffer(source) != nil {
		return false
	}
	all := [1]Draw{{Count: source.Size}}
	wide, ok := e.ConvertIndices(source, all[:], IndexConversion{Pattern: SameIndices, Type: Index8, Restarts: e.state.assembly.Restart, RestartIndex: 0xff})
	if ok {
		e.SetIndexBuffer(wide.Indices, Index32)
	}
	return ok
}

// widenOnHost binds the wider indices and gives their buffer, or nil on failure.
func (e *Encoder) widenOnHost(source BufferRange) *Buffer {
	narrow := e.ReadBuffer(source)
	wide, err := e.device.NewBuffer(2*len(narrow), HostMemory)
	if !e.ok(err) {
		return nil
	}
	wide.blank = false
	for i, index := range narrow {
		value := uint16(index)
		if index == 0xff && e.state.assembly.Restart {
			value = 0xffff
		}
		binary.NativeEndian.PutUint16(wide.storage.bytes[2*i:], value)
	}
	e.SetIndexBuffer(wide.Whole(), Index16)
	return wide
}
