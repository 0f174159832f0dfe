package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Queries, and the conditions that are made of them.

// PrepareQuery gives q a counter of a kind for a vertex stream, unless it has one.
func (r *Renderer) PrepareQuery(q *model.Query, kind icd.QueryKind, stream int) {
	if q.Counter == nil || q.Stream != stream {
		q.Destroy()
		q.Counter, q.Stream = r.Device.NewQuery(kind, stream), stream
	}
}

func (r *Renderer) BeginQuery(q *model.Query) {
	r.noticeQueryChange()
	r.encoder.BeginQuery(q.Counter)
}

func (r *Renderer) EndQuery(q *model.Query) {
	r.noticeQueryChange()
	r.encoder.EndQuery(q.Counter)
}

// noticeQueryChange matters on a device without transform feedback, where shaders count the primitives for a query.
func (r *Renderer) noticeQueryChange() {
	if r.Limits.LogsXFB {
		r.Dirty |= model.DirtyVariant
	}
}

// QueryResult returns the result of a query that has ended, and whether there is one yet.
func (r *Renderer) QueryResult(q *model.Query, wait bool) (result uint64, ready bool) {
	return r.encoder.QueryResult(q.Counter, wait)
}

func (r *Renderer) CopyQueryResult(to *model.Buffer, offset int, q *model.Query, how icd.QueryCopy) {
	r.encoder.CopyQueryResult(to.Storage, offset, q.Counter, how)
}

// SetCondition makes drawing depend on a query's result, or on nothing if the query is nil.
func (r *Renderer) SetCondition(q *model.Query, inverted, wait bool) {
	var condition icd.Condition
	if q != nil {
		condition = icd.Condition{Query: q.Counter, Inverted: inverted, Wait: wait}
	}
	r.encoder.SetCondition(condition)
}

// DeviceTime is the device's clock, in nanoseconds.
func (r *Renderer) DeviceTime() uint64 { return r.encoder.Now() }
