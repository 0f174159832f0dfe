package state

import "github.com/galvan-gl/galvan/icd"

// Queries, and the conditions that are made of them.

// prepareQuery gives q a counter of a kind for a vertex stream, unless it has one.
func (c *Context) prepareQuery(q *query, kind icd.QueryKind, stream int) {
	if q.counter == nil || q.stream != stream {
		q.destroy()
		q.counter, q.stream = c.device.NewQuery(kind, stream), stream
	}
}

func (c *Context) beginQuery(q *query) {
	c.noticeQueryChange()
	c.encoder.BeginQuery(q.counter)
}

func (c *Context) endQuery(q *query) {
	c.noticeQueryChange()
	c.encoder.EndQuery(q.counter)
}

// noticeQueryChange matters on a device without transform feedback, where shaders count the primitives for a query.
func (c *Context) noticeQueryChange() {
	if c.limits.logsXfb {
		c.dirty |= dirtyVariant
	}
}

// queryResult returns the result of a query that has ended, and whether there is one yet.
func (c *Context) queryResult(q *query, wait bool) (result uint64, ready bool) {
	return c.encoder.QueryResult(q.counter, wait)
}

func (c *Context) copyQueryResult(to *buffer, offset int, q *query, how icd.QueryCopy) {
	c.encoder.CopyQueryResult(to.storage, offset, q.counter, how)
}

// setCondition makes drawing depend on a query's result, or on nothing if the query is nil.
func (c *Context) setCondition(q *query, inverted bool) {
	var condition icd.Condition
	if q != nil {
		condition = icd.Condition{Query: q.counter, Inverted: inverted, Wait: true}
	}
	c.encoder.SetCondition(condition)
}

// deviceTime is the device's clock, in nanoseconds.
func (c *Context) deviceTime() uint64 { return c.encoder.Now() }
