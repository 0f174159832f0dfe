package icd

import (
	"encoding/binary"
	"math"
	"slices"
)

// QueryKind is what a query measures.
type QueryKind uint8

// The query kinds. Times are in nanoseconds.
const (
	SamplesPassed QueryKind = iota
	AnySamplesPassed
	TimeElapsed
	Timestamp // has an end and no beginning
	PrimitivesGenerated
	PrimitivesCaptured
	StreamOverflow // 1 if the stream's capture ran out of room
	AnyStreamOverflow
	VerticesSubmitted
	PrimitivesSubmitted
	VertexInvocations
	GeometryInvocations
	GeometryPrimitives
	ClippingInput
	ClippingOutput
	FragmentInvocations
	ControlPatches
	EvaluationInvocations
	ComputeInvocations
)

// Query measures draws and dispatches, but not clears and blits. It can be begun again and again.
type Query struct {
	kind   QueryKind
	stream int
	tally  *tally
}

// A tally sums the readings of one measurement, as the batches that took them retire.
type tally struct {
	sum         uint64
	outstanding int    // readings
	batch       *batch // that took the last one
}

// NewQuery makes a query; stream is the vertex stream for the kinds that have one.
func (d *Device) NewQuery(kind QueryKind, stream int) *Query {
	return &Query{kind: kind, stream: stream, tally: &tally{}}
}

// Release ends the query's life. It must not be active.
func (q *Query) Release() { q.tally = &tally{} }

func (q *Query) restart() {
	if q.tally.outstanding > 0 {
		q.tally = &tally{}
	}
	q.tally.sum = 0
}

// BeginQuery starts measuring from 0. Any queries may be active together.
func (e *Encoder) BeginQuery(q *Query) {
	q.restart()
	if q.kind == TimeElapsed {
		e.takeTime(q, negated)
		return
	}
	e.stopMeters()
	e.meters.active = append(e.meters.active, q)
	e.dirty |= dirtyMeters
}

// EndQuery stops measuring, or takes a Timestamp.
func (e *Encoder) EndQuery(q *Query) {
	switch q.kind {
	case Timestamp:
		q.restart()
		fallthrough
	case TimeElapsed:
		e.takeTime(q, asIs)
	default:
		e.stopMeters()
		e.meters.active = slices.DeleteFunc(e.meters.active, func(other *Query) bool { return other == q })
		e.addEmptyReading(q)
	}
}

// CountPrimitives adds to the active queries what the caller has captured by itself, on a device without Features.Capture.
// Of those generated, needed were to be captured, and written found room.
func (e *Encoder) CountPrimitives(stream, generated, needed, written int) {
	for _, q := range e.meters.active {
		switch {
		case q.stream != stream && q.kind != AnyStreamOverflow:
		case q.kind == PrimitivesGenerated:
			q.tally.sum += uint64(generated)
		case q.kind == PrimitivesCaptured:
			q.tally.sum += uint64(written)
		case q.kind == StreamOverflow || q.kind == AnyStreamOverflow:
			q.tally.sum += uint64(needed - written)
		}
	}
}

// QueryResult gives an ended query's result if it is ready or wait is set. It flushes as needed.
func (e *Encoder) QueryResult(q *Query, wait bool) (result uint64, ready bool) {
	t := q.tally
	if t.outstanding > 0 && t.batch == e.batch {
		e.Flush()
	}
	if t.outstanding > 0 {
		if wait {
			e.await(t.batch.serial)
		}
		e.retire()
		if t.outstanding > 0 {
			return 0, false
		}
	}
	switch q.kind {
	case AnySamplesPassed, StreamOverflow, AnyStreamOverflow:
		return min(t.sum, 1), true
	case TimeElapsed, Timestamp:
		ticks := t.sum & (1<<e.device.timestampBits - 1)
		if period := e.device.native.Limits.TimestampPeriod; period != 1 {
			ticks = uint64(float64(ticks) * float64(period))
		}
		return ticks, true
	}
	return t.sum, true
}

// QueryCopy says what CopyQueryResult stores.
type QueryCopy struct {
	Availability bool // store 1 or 0 for whether the result is ready, instead of it
	Wait         bool // else a result that is not ready stores nothing
	Wide         bool // 64 bits, not 32
	Signed       bool // saturate at the greatest signed value
}

// CopyQueryResult stores an ended query's result in a buffer.
func (e *Encoder) CopyQueryResult(dst *Buffer, offset int, q *Query, how QueryCopy) {
	result, ready := e.QueryResult(q, how.Wait)
	switch {
	case how.Availability && ready:
		result = 1
	case !how.Availability && !ready:
		return
	}
	greatest := uint64(math.MaxUint32)
	if how.Wide {
		greatest = math.MaxUint64
	}
	if how.Signed {
		greatest >>= 1
	}
	if result = min(result, greatest); how.Wide {
		e.WriteBuffer(dst, offset, binary.NativeEndian.AppendUint64(nil, result))
	} else {
		e.WriteBuffer(dst, offset, binary.NativeEndian.AppendUint32(nil, uint32(result)))
	}
}

// Condition makes draws, dispatches and clears depend on an ended query's result not being 0.
type Condition struct {
	Query    *Query // nil means always
	Inverted bool
	Wait     bool // else they may run while the result is not ready
}

// SetCondition sets the condition. It is decided here, on the host.
func (e *Encoder) SetCondition(c Condition) {
	e.state.skipping = false
	if c.Query != nil {
		result, ready := e.QueryResult(c.Query, c.Wait)
		e.state.skipping = ready && (result == 0) != c.Inverted
	}
}

// Now reads the clock of Timestamp queries.
func (e *Encoder) Now() uint64 {
	q := e.device.NewQuery(Timestamp, 0)
	e.EndQuery(q)
	now, _ := e.QueryResult(q, true)
	return now
}
