package wire

import (
	"math"
	"unsafe"
)

// A Batch is records being written by Go. The C front has its own writer, in api/front/batch.h.
type Batch struct {
	Words []uint64
	// start is where the last record begins.
	start int
}

// Begin appends a zeroed record of so many words, which the setters then fill.
func (b *Batch) Begin(op Opcode, words int) {
	b.start = len(b.Words)
	b.Words = append(b.Words, make([]uint64, words)...)
	b.Uint32(0, header(op, words))
}

// Uint32 sets a scalar of the last record.
func (b *Batch) Uint32(slot int, value uint32) {
	*(*uint32)(unsafe.Add(unsafe.Pointer(&b.Words[b.start+slot/2]), slot%2*4)) = value
}

// Float32 sets a scalar of the last record.
func (b *Batch) Float32(slot int, value float32) { b.Uint32(slot, math.Float32bits(value)) }

// Uint64 sets a scalar of the last record.
func (b *Batch) Uint64(slot int, value uint64) { b.Words[b.start+slot/2] = value }

// Float64 sets a scalar of the last record.
func (b *Batch) Float64(slot int, value float64) { b.Uint64(slot, math.Float64bits(value)) }

// Refer sets a span to memory that the caller keeps alive, and off its stack, until the batch has run.
func (b *Batch) Refer(slot int, address uintptr, size int) {
	b.Uint64(slot, uint64(address))
	b.Uint64(slot+2, uint64(size))
}

// Copy sets a span to a copy of data. The record must stay within [MaxWords].
func (b *Batch) Copy(slot int, data []byte) {
	if data == nil {
		return
	}
	offset := len(b.Words) - b.start
	b.Words = append(b.Words, make([]uint64, wordsFor(len(data)))...)
	record := At(&b.Words[b.start])
	b.Uint32(0, header(record.Opcode(), len(b.Words)-b.start))
	b.Uint64(slot, uint64(8*offset))
	b.Uint64(slot+2, ^uint64(len(data)))
	copy(record.Bytes(slot), data)
}
