package state

import (
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A query is a query object (4.2).
type query struct {
	object
	target gl.Enum
	stream int
	active bool
	// counter is nil until the query is first begun.
	counter *icd.Query
}

func (q *query) destroy() {
	if q.counter != nil {
		q.counter.Release()
		q.counter = nil
	}
}

type queryTarget struct {
	target gl.Enum
	kind   icd.QueryKind
	// streams is set if the target has a binding for each vertex stream.
	streams bool
}

// queryTargets starts with the occlusion targets, of which only one may be active.
var queryTargets = [...]queryTarget{
	{gl.SAMPLES_PASSED, icd.SamplesPassed, false},
	{gl.ANY_SAMPLES_PASSED, icd.AnySamplesPassed, false},
	{gl.ANY_SAMPLES_PASSED_CONSERVATIVE, icd.AnySamplesPassed, false},
	{gl.TIME_ELAPSED, icd.TimeElapsed, false},
	{gl.TIMESTAMP, icd.Timestamp, false},
	{gl.PRIMITIVES_GENERATED, icd.PrimitivesGenerated, true},
	{gl.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, icd.PrimitivesCaptured, true},
	{gl.TRANSFORM_FEEDBACK_STREAM_OVERFLOW, icd.StreamOverflow, true},
	{gl.TRANSFORM_FEEDBACK_OVERFLOW, icd.AnyStreamOverflow, false},
	{gl.VERTICES_SUBMITTED, icd.VerticesSubmitted, false},
	{gl.PRIMITIVES_SUBMITTED, icd.PrimitivesSubmitted, false},
	{gl.VERTEX_SHADER_INVOCATIONS, icd.VertexInvocations, false},
	{gl.TESS_CONTROL_SHADER_PATCHES, icd.ControlPatches, false},
	{gl.TESS_EVALUATION_SHADER_INVOCATIONS, icd.EvaluationInvocations, false},
	{gl.GEOMETRY_SHADER_INVOCATIONS, icd.GeometryInvocations, false},
	{gl.GEOMETRY_SHADER_PRIMITIVES_EMITTED, icd.GeometryPrimitives, false},
	{gl.FRAGMENT_SHADER_INVOCATIONS, icd.FragmentInvocations, false},
	{gl.COMPUTE_SHADER_INVOCATIONS, icd.ComputeInvocations, false},
	{gl.CLIPPING_INPUT_PRIMITIVES, icd.ClippingInput, false},
	{gl.CLIPPING_OUTPUT_PRIMITIVES, icd.ClippingOutput, false},
}

const occlusionTargets = 3

type queryState struct {
	names  names[query]
	active [len(queryTargets)][maxVertexStreams]*query
	// condition is the query of glBeginConditionalRender.
	condition *query
}

func (t *stateTable) addQueries() {
	t.value(gl.TIMESTAMP, func(c *Context) value { return ints(c.deviceTime()) })
}

func (c *Context) releaseQueries() {
	for q := range c.queries.names.all() {
		release(q)
	}
	assign(&c.queries.condition, nil)
	for i := range c.queries.active {
		for _, q := range c.queries.active[i] {
			release(q)
		}
	}
}

func (c *Context) measures(kind icd.QueryKind) bool {
	switch features := c.device.Features(); {
	case kind >= icd.VerticesSubmitted:
		return features.Statistics
	case kind >= icd.PrimitivesGenerated:
		return c.limits.hasXfb
	case kind >= icd.TimeElapsed:
		return features.Timestamps
	}
	return true
}

// countsPrimitives reports whether a query of the primitives generated is active on any stream.
func (c *Context) countsPrimitives() bool {
	row := slices.IndexFunc(queryTargets[:], func(t queryTarget) bool { return t.kind == icd.PrimitivesGenerated })
	return c.queries.active[row] != [maxVertexStreams]*query{}
}

// querySlot returns a target's row and where its active query is kept, or raises an error and returns nil.
func (c *Context) querySlot(target gl.Enum, stream int) (*queryTarget, **query) {
	for i := range queryTargets {
		if row := &queryTargets[i]; row.target == target && c.measures(row.kind) {
			if !c.inRange("index", stream, pick(row.streams, c.limits.vertexStreams, 1)) {
				return nil, nil
			}
			return row, &c.queries.active[pick(i < occlusionTargets, 0, i)][stream]
		}
	}
	c.failEnum("target", target)
	return nil, nil
}

func newQuery(name gl.Name, target gl.Enum) *query {
	return retain(&query{object: object{name: name}, target: target})
}

func (c *Context) glGenQueries(count int, out []gl.Name) {
	generateNames(c, &c.queries.names, count, out, nil)
}

func (c *Context) glCreateQueries(target gl.Enum, count int, out []gl.Name) {
	if row, _ := c.querySlot(target, 0); row != nil {
		generateNames(c, &c.queries.names, count, out, func(name gl.Name) *query { return newQuery(name, target) })
	}
}

func (c *Context) glIsQuery(name gl.Name) bool { return c.queries.names.get(name) != nil }

func (c *Context) glDeleteQueries(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if q := c.queries.names.remove(name); q != nil {
			if q.active {
				c.glEndQueryIndexed(q.target, q.stream)
			}
			release(q)
		}
	}
}

// queryToStart returns the query that is about to measure, or raises an error and returns nil.
func (c *Context) queryToStart(row *queryTarget, stream int, name gl.Name) *query {
	names := &c.queries.names
	q := names.get(name)
	switch {
	case name == 0 || !names.used(name) && (!c.api.HasLegacy() || row.kind == icd.Timestamp):
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenQueries", name)
		return nil
	case q == nil:
		q = newQuery(name, row.target)
		names.set(name, q)
	case q.active || q == c.queries.condition:
		c.fail(gl.INVALID_OPERATION, "query %d is in use", name)
		return nil
	case q.target != row.target:
		c.fail(gl.INVALID_OPERATION, "query %d is a %v query", name, q.target)
		return nil
	}
	c.prepareQuery(q, row.kind, stream)
	return q
}

func (c *Context) glBeginQuery(target gl.Enum, name gl.Name) { c.glBeginQueryIndexed(target, 0, name) }

func (c *Context) glBeginQueryIndexed(target gl.Enum, stream int, name gl.Name) {
	switch row, slot := c.querySlot(target, stream); {
	case row == nil:
	case target == gl.TIMESTAMP:
		c.failEnum("target", target)
	case *slot != nil:
		c.fail(gl.INVALID_OPERATION, "a %v query is active already", (*slot).target)
	default:
		if q := c.queryToStart(row, stream, name); q != nil {
			assign(slot, q)
			q.active = true
			c.beginQuery(q)
		}
	}
}

func (c *Context) glEndQuery(target gl.Enum) { c.glEndQueryIndexed(target, 0) }

func (c *Context) glEndQueryIndexed(target gl.Enum, stream int) {
	switch row, slot := c.querySlot(target, stream); {
	case row == nil:
	case target == gl.TIMESTAMP:
		c.failEnum("target", target)
	case *slot == nil || (*slot).target != target:
		c.fail(gl.INVALID_OPERATION, "no %v query is active", target)
	default:
		(*slot).active = false
		c.endQuery(*slot)
		assign(slot, nil)
	}
}

func (c *Context) glQueryCounter(name gl.Name, target gl.Enum) {
	if target != gl.TIMESTAMP {
		c.failEnum("target", target)
	} else if row, _ := c.querySlot(target, 0); row != nil {
		if q := c.queryToStart(row, 0, name); q != nil {
			c.endQuery(q)
		}
	}
}

func (c *Context) glGetQueryiv(target, name gl.Enum, out []int32) {
	c.glGetQueryIndexediv(target, 0, name, out)
}

func (c *Context) glGetQueryIndexediv(target gl.Enum, stream int, name gl.Enum, out []int32) {
	switch row, slot := c.querySlot(target, stream); {
	case row == nil:
	case name == gl.CURRENT_QUERY && *slot != nil && (*slot).target == target:
		put(c, out, int32((*slot).name))
	case name == gl.CURRENT_QUERY:
		put(c, out, 0)
	case name != gl.QUERY_COUNTER_BITS:
		c.failEnum("name", name)
	case row.kind == icd.Timestamp || row.kind == icd.TimeElapsed:
		put(c, out, int32(c.limits.TimestampBits))
	case row.kind == icd.AnySamplesPassed || row.kind == icd.StreamOverflow || row.kind == icd.AnyStreamOverflow:
		put(c, out, 1)
	default:
		put(c, out, 64)
	}
}
