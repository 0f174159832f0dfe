package model

import (
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A Query is a query object (4.2).
type Query struct {
	Object
	Target gl.Enum
	Stream int
	Active bool
	// Counter is nil until the query is first begun.
	Counter *icd.Query
}

func (q *Query) Destroy() {
	if q.Counter != nil {
		q.Counter.Release()
		q.Counter = nil
	}
}

type QueryTarget struct {
	Target gl.Enum
	Kind   icd.QueryKind
	// Streams is set if the target has a binding for each vertex stream.
	Streams bool
}

// QueryTargets starts with the occlusion targets, of which only one may be active.
var QueryTargets = [...]QueryTarget{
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

type QueryState struct {
	Names  Names[Query]
	Active [len(QueryTargets)][MaxVertexStreams]*Query
	// Condition is the query of glBeginConditionalRender.
	Condition         *Query
	ConditionInverted bool
}

// CountsPrimitives reports whether a query of the primitives generated is active on any stream.
func (c *Context) CountsPrimitives() bool {
	row := slices.IndexFunc(QueryTargets[:], func(t QueryTarget) bool { return t.Kind == icd.PrimitivesGenerated })
	return c.Queries.Active[row] != [MaxVertexStreams]*Query{}
}
