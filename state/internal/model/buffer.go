package model

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A Buffer is a buffer object (chapter 6).
type Buffer struct {
	Object
	// Storage is nil until the buffer has data, and is replaced when its size changes.
	Storage   *icd.Buffer
	Size      int
	Usage     gl.Enum
	Flags     gl.Bitfield
	Immutable bool
	Mapping   BufferMapping
	Mirror    BufferMirror
	Converted ConversionTally
}

type BufferMapping struct {
	// Data is nil unless the buffer is mapped.
	Data   []byte
	Offset int
	Access gl.Bitfield
}

func (b *Buffer) Destroy() {
	if b.Storage != nil {
		b.Storage.Release()
		b.Storage, b.Size = nil, 0
	}
}

// Locked reports whether a mapping keeps GL from using the buffer, which may be nil.
func (b *Buffer) Locked() bool {
	return b != nil && b.Mapping.Data != nil && b.Mapping.Access&gl.MAP_PERSISTENT_BIT == 0
}

// Span returns a part of the buffer, cut to fit. A nil buffer gives the empty range.
func (b *Buffer) Span(offset, size int) icd.BufferRange {
	if b == nil || offset < 0 || offset >= b.Size {
		return icd.BufferRange{}
	}
	return icd.BufferRange{Buffer: b.Storage, Offset: offset, Size: min(size, b.Size-offset)}
}

// A BufferTarget is a binding point of the context (table 6.1). The element array belongs to the vertex array.
type BufferTarget uint8

const (
	ArrayBuffer BufferTarget = iota
	UniformBuffer
	PixelUnpackBuffer
	PixelPackBuffer
	CopyReadBuffer
	CopyWriteBuffer
	StorageBuffer
	AtomicBuffer
	DrawIndirectBuffer
	DispatchIndirectBuffer
	ParameterBuffer
	QueryBuffer
	TextureBufferTarget
	FeedbackBuffer
	BufferTargetCount
)

type BufferState struct {
	Bound   [BufferTargetCount]*Buffer
	Uniform [MaxUniformBindings]IndexedBuffer
	Storage [MaxStorageBindings]IndexedBuffer
	Atomic  [MaxAtomicBindings]IndexedBuffer
}

// An IndexedBuffer is a range of a buffer at an indexed binding point. Size zero means the whole buffer.
type IndexedBuffer struct {
	Buffer       *Buffer
	Offset, Size int
}

// Span is the bound range, cut to the buffer as it is now. A Size of 0 binds all of it.
func (b *IndexedBuffer) Span() icd.BufferRange {
	return b.Buffer.Span(b.Offset, pick(b.Size == 0, math.MaxInt, b.Size))
}

func (b *IndexedBuffer) Set(to IndexedBuffer) {
	Assign(&b.Buffer, to.Buffer)
	*b = to
}
