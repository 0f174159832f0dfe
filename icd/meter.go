package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Vulkan lets only one query of a type be active, and none outlive a pass. So a
// Query is the sum of readings, and one reading serves all the queries of its meter.

const maxStreams = 4

type meterKind uint8

const (
	occlusionMeter meterKind = iota
	statisticsMeter
	captureMeter // primitives written, and needed
	generatedMeter
	clockMeter
	meterKinds
)

var meterTypes = [meterKinds]struct {
	native vk.QueryType
	words  int
}{
	occlusionMeter:  {vk.QueryTypeOcclusion, 1},
	statisticsMeter: {vk.QueryTypePipelineStatistics, int(ComputeInvocations-VerticesSubmitted) + 1},
	captureMeter:    {vk.QueryTypeTransformFeedbackStreamEXT, 2},
	generatedMeter:  {vk.QueryTypePrimitivesGeneratedEXT, 1},
	clockMeter:      {vk.QueryTypeTimestamp, 1},
}

type meterSet struct {
	active  []*Query
	running []runningMeter
	// predicating is set while Vulkan's conditional rendering is on.
	predicating bool
}

type runningMeter struct {
	kind   meterKind
	stream int
	querySlot
}

// A sign says whether a reading adds to a tally or takes from it.
type sign uint64

const (
	asIs    sign = 1
	negated      = ^sign(0)
)

// A reading is one number that the device counts for a tally.
type reading struct {
	tally *tally
	querySlot
	offset   int // in the block's results
	sign     sign
	previous readingPlace // of the same tally
}

// A readingPlace finds a reading until its batch retires.
type readingPlace struct {
	batch *batch
	index int
}

func (p readingPlace) reading() reading { return p.batch.queries.readings[p.index] }

func (e *Encoder) addReading(q *Query, s querySlot, word int, sign sign) {
	if t, readings := q.tally, &e.batch.queries.readings; s.block != nil {
		*readings = append(*readings, reading{t, s, 8 * (s.index*meterTypes[s.block.kind].words + word), sign, t.last})
		t.pending, t.last = t.pending+1, readingPlace{e.batch, len(*readings) - 1}
	}
}

func (e *Encoder) takeTime(q *Query, sign sign) {
	if !e.device.features.Timestamps {
		return
	}
	// A deferred clear is timed if it was asked for within the measurement.
	if sign == negated {
		e.pass.clearsTimed = false
	} else if !e.pass.begun && (e.pass.clearsTimed || q.kind == Timestamp) {
		e.endPass()
	}
	if s := e.newSlot(clockMeter); s.block != nil {
		e.vk.CmdWriteTimestamp(e.commands(), vk.PipelineStageBottomOfPipe, s.block.pool, uint32(s.index))
		e.addReading(q, s, 0, sign)
	}
}

// startMeters comes just before a draw or dispatch.
func (e *Encoder) startMeters() {
	e.sendPredicate()
	if len(e.meters.running) > 0 || e.state.internal {
		return
	}
	f := &e.device.features
	for _, q := range e.meters.active {
		switch {
		case q.kind == SamplesPassed || q.kind == AnySamplesPassed:
			e.addReading(q, e.meter(occlusionMeter, 0), 0, asIs)
		case q.kind >= VerticesSubmitted:
			if f.Statistics {
				e.addReading(q, e.meter(statisticsMeter, 0), int(q.kind-VerticesSubmitted), asIs)
			}
		case e.usesGeneratedMeter(q):
			e.addReading(q, e.meter(generatedMeter, q.stream), 0, asIs)
		default:
			e.readCapture(q)
		}
	}
}

func (e *Encoder) usesGeneratedMeter(q *Query) bool {
	d := e.device
	return q.kind == PrimitivesGenerated && d.features.PrimitivesGenerated && (q.stream == 0 || d.fast.generatedStreams)
}

// discardsByScissor reports whether an empty scissor must do the discarding, as the device would otherwise not count.
func (e *Encoder) discardsByScissor() bool {
	return e.state.raster.Discard && !e.device.fast.generatedDiscard && slices.ContainsFunc(e.meters.active, e.usesGeneratedMeter)
}

func (e *Encoder) readCapture(q *Query) {
	const written, needed = 0, 1
	if q.kind != PrimitivesGenerated && e.wantedCapture() == nil {
		return
	}
	for stream := range e.device.limits.CaptureStreams {
		if stream != q.stream && q.kind != AnyStreamOverflow {
			continue
		}
		switch s := e.meter(captureMeter, stream); q.kind {
		case PrimitivesCaptured:
			e.addReading(q, s, written, asIs)
		case PrimitivesGenerated:
			e.addReading(q, s, needed, asIs)
		default:
			e.addReading(q, s, needed, asIs)
			e.addReading(q, s, written, negated)
		}
	}
}

// meter finds or starts a running meter.
func (e *Encoder) meter(kind meterKind, stream int) querySlot {
	for _, m := range e.meters.running {
		if m.kind == kind && m.stream == stream {
			return m.querySlot
		}
	}
	s := e.newSlot(kind)
	if s.block == nil {
		return s
	}
	var flags vk.QueryControlFlags
	if kind == occlusionMeter && e.device.features.PreciseOcclusion {
		flags = vk.QueryControlPrecise
	}
	if stream > 0 {
		e.vk.CmdBeginQueryIndexedEXT(e.commands(), s.block.pool, uint32(s.index), flags, uint32(stream))
	} else {
		e.vk.CmdBeginQuery(e.commands(), s.block.pool, uint32(s.index), flags)
	}
	e.meters.running = append(e.meters.running, runningMeter{kind, stream, s})
	return s
}

func (e *Encoder) stopMeters() {
	e.stopPredicate()
	for _, m := range e.meters.running {
		if m.stream > 0 {
			e.vk.CmdEndQueryIndexedEXT(e.commands(), m.block.pool, uint32(m.index), uint32(m.stream))
		} else {
			e.vk.CmdEndQuery(e.commands(), m.block.pool, uint32(m.index))
		}
	}
	e.meters.running = e.meters.running[:0]
	e.dirty |= dirtyMeters
}
