// Package wire is the encoding of GL calls that batches and display lists share.
//
// A batch is a row of 64-bit words holding records, one for each call. A record is read as 32-bit slots. Slot 0
// holds the opcode and the record's size. From slot 2 come the spans, which stand for pointer arguments and take
// four slots each. Scalars fill slot 1 and those after the spans; 64-bit ones start at an even slot. Arrays that
// were copied into the record come last.
//
// A span is two words: an address and a size in bytes. If the size is complemented, the array was copied, and the
// address is its offset in the record. Records with only such spans can be moved and kept.
package wire

import (
	"iter"
	"math"
	"unsafe"
)

const (
	// OpcodeBits is how much of slot 0 the opcode takes. The rest is the record's size in words.
	OpcodeBits = 12
	// MaxWords is the size of the largest record.
	MaxWords = 1<<(32-OpcodeBits) - 1
	// FirstSpan and SpanSlots place the spans.
	FirstSpan, SpanSlots = 2, 4
	// Open is the size of a span whose caller does not say how large it is.
	Open = min(1<<44, math.MaxInt)
)

// A Record is one encoded call.
type Record struct{ start unsafe.Pointer }

// At returns the record that starts at word.
func At(word *uint64) Record { return Record{unsafe.Pointer(word)} }

// Records yields each record of a batch.
func Records(batch []uint64) iter.Seq[Record] {
	return func(yield func(Record) bool) {
		for next := 0; next < len(batch); {
			r := At(&batch[next])
			next += r.Len()
			if !yield(r) {
				return
			}
		}
	}
}

// Opcode says which command was called.
func (r Record) Opcode() Opcode { return Opcode(*(*uint32)(r.start) & (1<<OpcodeBits - 1)) }

// Len is the record's size in words.
func (r Record) Len() int { return int(*(*uint32)(r.start) >> OpcodeBits) }

// Words returns the record's own memory.
func (r Record) Words() []uint64 { return unsafe.Slice((*uint64)(r.start), r.Len()) }

// Uint32 returns the scalar in a slot.
func (r Record) Uint32(slot int) uint32 { return *(*uint32)(unsafe.Add(r.start, 4*slot)) }

// Int32 returns the scalar in a slot.
func (r Record) Int32(slot int) int32 { return *(*int32)(unsafe.Add(r.start, 4*slot)) }

// Float32 returns the scalar in a slot.
func (r Record) Float32(slot int) float32 { return *(*float32)(unsafe.Add(r.start, 4*slot)) }

// Uint64 returns the scalar in a pair of slots.
func (r Record) Uint64(slot int) uint64 { return *(*uint64)(unsafe.Add(r.start, 4*slot)) }

// Int64 returns the scalar in a pair of slots.
func (r Record) Int64(slot int) int64 { return *(*int64)(unsafe.Add(r.start, 4*slot)) }

// Float64 returns the scalar in a pair of slots.
func (r Record) Float64(slot int) float64 { return *(*float64)(unsafe.Add(r.start, 4*slot)) }

// Scalars views count scalars in consecutive slots as an array.
func Scalars[T any](r Record, slot, count int) []T {
	return unsafe.Slice((*T)(unsafe.Add(r.start, 4*slot)), count)
}

// AppendTo appends a copy of the record that also holds the arrays it refers to. The record must be [Record.Storable].
func (r Record) AppendTo(list []uint64) []uint64 {
	start := len(list)
	list = append(list, r.Words()...)
	for slot := range r.spans() {
		if data := r.Bytes(slot); r.refers(slot) {
			offset := len(list) - start
			list = append(list, make([]uint64, wordsFor(len(data)))...)
			copy(unsafe.Slice((*byte)(unsafe.Pointer(&list[start])), 8*(len(list)-start))[8*offset:], data)
			list[start+slot/2], list[start+slot/2+1] = uint64(8*offset), ^uint64(len(data))
		}
	}
	*(*uint32)(unsafe.Pointer(&list[start])) = header(r.Opcode(), len(list)-start)
	return list
}

// Storable reports whether the arrays that the record refers to are small enough to go into one record.
func (r Record) Storable() bool {
	words := r.Len()
	for slot := range r.spans() {
		if r.refers(slot) {
			words += wordsFor(min(len(r.Bytes(slot)), 8*MaxWords))
		}
	}
	return words <= MaxWords
}

func header(op Opcode, words int) uint32 { return uint32(op) | uint32(words)<<OpcodeBits }

func wordsFor(bytes int) int { return (bytes + 7) / 8 }
