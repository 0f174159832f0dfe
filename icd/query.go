package icd

import (
	"math"
	"math/bits"
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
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
	sum uint64
	// The latest so many readings, back from last, are not in the sum yet.
	pending int
	last    readingPlace
	// endedIn is the batch that the result waits for, so that results become ready in order.
	endedIn *batch
	endedAt tick
}

// NewQuery makes a query; stream is the vertex stream for the kinds that have one.
func (d *Device) NewQuery(kind QueryKind, stream int) *Query {
	return &Query{kind: kind, stream: stream, tally: &tally{}}
}

// Release ends the query's life. It must not be active.
func (q *Query) Release() { q.tally = &tally{} }

func (q *Query) restart() {
	if q.tally.pending > 0 {
		q.tally = &tally{}
	}
	*q.tally = tally{}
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
		e.begin(&e.batch.main)
	}
	q.tally.endedIn, q.tally.endedAt = e.batch, e.batch.id
	e.countCommand()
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
	end := e.endOf(q)
	if wait {
		e.awaitYielding(end)
	}
	if !e.device.reached(end) || e.isPending(q) {
		return 0, false
	}
	return e.device.scaleOf(q.kind).apply(q.tally.sum), true
}

// endOf gives the submission that an ended query waits for, and flushes if that is yet to come.
func (e *Encoder) endOf(q *Query) serial {
	t := q.tally
	if t.endedAt == e.batch.id {
		e.Flush()
	}
	if b := t.endedIn; b != nil && b != e.batch && b.id == t.endedAt {
		return b.serial
	}
	return 0
}

// awaitQuery completes an ended query's sum, and does not yield.
func (e *Encoder) awaitQuery(q *Query) {
	if q.tally.pending > 0 {
		e.await(e.endOf(q))
		e.retire()
	}
}

// isPending reports whether the device has yet to count some of an ended query's result.
func (e *Encoder) isPending(q *Query) bool {
	if q.tally.pending > 0 && q.tally.last.batch != e.batch {
		e.retire()
	}
	return q.tally.pending > 0
}

// A resultScale turns the sum of a query's readings into its result, as query.comp does.
type resultScale struct {
	mask     uint64
	period   uint64 // with 32 bits of fraction
	greatest uint64
}

var unscaled = resultScale{math.MaxUint64, 1 << 32, math.MaxUint64}

func (d *Device) scaleOf(kind QueryKind) resultScale {
	s := unscaled
	switch kind {
	case AnySamplesPassed, StreamOverflow, AnyStreamOverflow:
		s.greatest = 1
	case TimeElapsed, Timestamp:
		s.mask, s.period = 1<<d.timestampBits-1, uint64(float64(d.native.Limits.TimestampPeriod)*(1<<32))
	}
	return s
}

func (s resultScale) apply(sum uint64) uint64 {
	high, low := bits.Mul64(sum&s.mask, s.period)
	return min(high<<32|low>>32, s.greatest)
}

// Now reads the clock of Timestamp queries. It waits for earlier work only if the host cannot read that clock.
func (e *Encoder) Now() uint64 {
	if d := e.device; d.fast.calibratedClock && d.hasClock() {
		var ticks, deviation uint64
		if d.vk.GetCalibratedTimestampsEXT(d.handle, 1, &vk.CalibratedTimestampInfoEXT{TimeDomain: vk.TimeDomainDeviceEXT}, &ticks, &deviation) == vk.Success {
			return d.scaleOf(Timestamp).apply(ticks)
		}
	}
	q := e.device.NewQuery(Timestamp, 0)
	e.EndQuery(q)
	now, _ := e.QueryResult(q, true)
	return now
}

// hasClock reports whether the device's own clock is among those that the host can read.
func (d *Device) hasClock() bool {
	var domains [8]vk.TimeDomainEXT
	count := uint32(len(domains))
	return d.vk.GetPhysicalDeviceCalibrateableTimeDomainsEXT(d.physical, &count, &domains[0]) >= 0 && slices.Contains(domains[:count], vk.TimeDomainDeviceEXT)
}
