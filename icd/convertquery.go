package icd

import (
	"encoding/binary"
	"math"
)

// QueryCopy says what CopyQueryResult stores.
type QueryCopy struct {
	Availability bool // store 1, for a result that is ready, instead of it
	Wait         bool // makes no difference, since the result is stored once it is ready
	Wide         bool // 64 bits, not 32
	Signed       bool // saturate at the greatest signed value
}

func (c QueryCopy) size() int { return 4 << oneIf(c.Wide) }

func (c QueryCopy) greatest() uint64 { return math.MaxUint64 >> (64 - 8*c.size()) >> oneIf(c.Signed) }

// CopyQueryResult stores an ended query's result in a buffer, after the work that it measures. The host does not wait.
func (e *Encoder) CopyQueryResult(dst *Buffer, offset int, q *Query, how QueryCopy) {
	r := BufferRange{dst, offset, how.size()}
	if r != r.fitted() {
		return
	}
	if e.isPending(q) && e.storeResult(r, q, how) {
		e.countCommand()
		return
	}
	e.awaitQuery(q)
	result := min(e.device.scaleOf(q.kind).apply(q.tally.sum), how.greatest())
	if how.Availability {
		result = 1
	}
	var bytes [8]byte
	binary.LittleEndian.PutUint64(bytes[:], result)
	e.WriteBuffer(dst, offset, bytes[:r.Size])
}

// storeResult has the device add up a query's pending readings, of which there is at least one, and reports whether it could.
func (e *Encoder) storeResult(dst BufferRange, q *Query, how QueryCopy) bool {
	sum := e.ownBuffer(&e.converter.sum)
	if sum.Size == 0 {
		return false
	}
	sum.Size = 8
	base, scale, readings := q.tally.sum, e.device.scaleOf(q.kind), q.tally.pending
	if how.Availability {
		base, scale, readings = 1, unscaled, 1
	}
	scale.greatest = min(scale.greatest, how.greatest())
	final := dst
	if dst.Offset%4 != 0 {
		final = BufferRange{sum.Buffer, 0, dst.Size}
	}
	at := q.tally.last
	for i := range readings {
		r := at.reading()
		target, step, factor := sum, unscaled, uint64(r.sign)*uint64(oneIf(!how.Availability))
		if i == readings-1 {
			target, step = final, scale
		}
		j := job{kernel: kernel{shader: "query"}, source: e.copied(at), target: e.operandOf(target, write), groups: [3]int{1, 1, 1}}
		if i > 0 {
			j.extra = e.operandOf(sum, read)
		}
		j.parameters[0], j.parameters[1] = oneIf(i > 0), uint32(target.Size/4)
		for k, value := range [...]uint64{factor, base, step.mask, step.period, step.greatest} {
			j.parameters[2+2*k], j.parameters[3+2*k] = uint32(value), uint32(value>>32)
		}
		if !e.runJob(&j) {
			return false
		}
		at = r.previous
	}
	if final != dst {
		e.copyStorage(e.storageOf(dst, write), dst.Offset, final.Buffer.storage, 0, dst.Size)
	}
	return true
}
