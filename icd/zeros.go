package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// A new buffer must not show another object's bytes, so it is zeroed at its first use. Where the host does that, it
// goes only as far as the buffer is used, in steps that double. A large pool then costs what has been put in it.

const (
	leastZeroed = 1 << 20
	pageSize    = 4096
)

// defined is how many of the buffer's first bytes are its own.
func (b *Buffer) defined() int {
	if b.blank {
		return b.zeroed
	}
	return b.size
}

// zeroThrough pays a blank buffer's zeros to the end of a range at least. It spares one that is about to be overwritten.
func (e *Encoder) zeroThrough(r BufferRange, overwritten bool) {
	b, s := r.Buffer, r.Buffer.storage
	from := b.zeroed
	if !b.blank || r.end() <= from {
		return
	}
	if from > 0 {
		e.device.changes.Add(1) // vertex bindings were cut to the old end
	}
	b.zeroed = min(alignUp(b.size, pageSize), s.size)
	if s.bytes != nil {
		b.zeroed = min(b.zeroed, alignUp(max(r.end(), 2*from, leastZeroed), pageSize))
	}
	b.blank = b.zeroed < b.size
	if overwritten && r.Offset <= from {
		from = r.end()
	}
	if s.bytes != nil {
		clear(s.bytes[from:b.zeroed])
	} else if from < b.size {
		from &^= 3
		e.vk.CmdFillBuffer(e.soonest(transferOf(&s.tracker, write, span{from, s.size})), s.handle, uint64(from), vk.WholeSize, 0)
	}
}

// definedPart cuts a fitted range of vertices, which often runs to the end of its buffer, to what needs no more zeros.
// The device reads zeros past that.
func (e *Encoder) definedPart(r BufferRange) BufferRange {
	if b := r.Buffer; b.blank {
		e.zeroThrough(BufferRange{b, r.Offset, 1}, false)
		r.Size = min(r.Size, b.defined()-r.Offset)
	}
	return r
}
