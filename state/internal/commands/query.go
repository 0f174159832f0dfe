package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

const occlusionTargets = 3

func (t *stateTable) addQueries() {
	t.value(gl.TIMESTAMP, func(c *Context) value { return ints(c.DeviceTime()) })
}

func (c *Context) releaseQueries() {
	for q := range c.Queries.Names.All() {
		model.Release(q)
	}
	model.Assign(&c.Queries.Condition, nil)
	for i := range c.Queries.Active {
		for _, q := range c.Queries.Active[i] {
			model.Release(q)
		}
	}
}

func (c *Context) measures(kind icd.QueryKind) bool {
	switch features := c.Device.Features(); {
	case kind >= icd.VerticesSubmitted:
		return features.Statistics
	case kind >= icd.PrimitivesGenerated:
		return c.Limits.HasXFB
	case kind >= icd.TimeElapsed:
		return features.Timestamps
	}
	return true
}

// querySlot returns a target's row and where its active query is kept, or raises an error and returns nil.
func (c *Context) querySlot(target gl.Enum, stream int) (*model.QueryTarget, **model.Query) {
	for i := range model.QueryTargets {
		if row := &model.QueryTargets[i]; row.Target == target && c.measures(row.Kind) {
			if !c.inRange("index", stream, pick(row.Streams, c.Limits.VertexStreams, 1)) {
				return nil, nil
			}
			return row, &c.Queries.Active[pick(i < occlusionTargets, 0, i)][stream]
		}
	}
	c.failEnum("target", target)
	return nil, nil
}

func newQuery(name gl.Name, target gl.Enum) *model.Query {
	return model.Retain(&model.Query{Object: model.Object{Name: name}, Target: target})
}

func (c *Context) glGenQueries(count int, out []gl.Name) {
	generateNames(c, &c.Queries.Names, count, out, nil)
}

func (c *Context) glCreateQueries(target gl.Enum, count int, out []gl.Name) {
	if row, _ := c.querySlot(target, 0); row != nil {
		generateNames(c, &c.Queries.Names, count, out, func(name gl.Name) *model.Query { return newQuery(name, target) })
	}
}

func (c *Context) glIsQuery(name gl.Name) bool { return c.Queries.Names.Get(name) != nil }

func (c *Context) glDeleteQueries(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if q := c.Queries.Names.Remove(name); q != nil {
			if q.Active {
				c.glEndQueryIndexed(q.Target, q.Stream)
			}
			model.Release(q)
		}
	}
}

// queryToStart returns the query that is about to measure, or raises an error and returns nil.
func (c *Context) queryToStart(row *model.QueryTarget, stream int, name gl.Name) *model.Query {
	names := &c.Queries.Names
	q := names.Get(name)
	switch {
	case name == 0 || !names.Used(name) && (!c.API.HasLegacy() || row.Kind == icd.Timestamp):
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenQueries", name)
		return nil
	case q == nil:
		q = newQuery(name, row.Target)
		names.Set(name, q)
	case q.Active || q == c.Queries.Condition:
		c.fail(gl.INVALID_OPERATION, "query %d is in use", name)
		return nil
	case q.Target != row.Target:
		c.fail(gl.INVALID_OPERATION, "query %d is a %v query", name, q.Target)
		return nil
	}
	c.PrepareQuery(q, row.Kind, stream)
	return q
}

func (c *Context) glBeginQuery(target gl.Enum, name gl.Name) { c.glBeginQueryIndexed(target, 0, name) }

func (c *Context) glBeginQueryIndexed(target gl.Enum, stream int, name gl.Name) {
	switch row, slot := c.querySlot(target, stream); {
	case row == nil:
	case target == gl.TIMESTAMP:
		c.failEnum("target", target)
	case *slot != nil:
		c.fail(gl.INVALID_OPERATION, "a %v query is active already", (*slot).Target)
	default:
		if q := c.queryToStart(row, stream, name); q != nil {
			model.Assign(slot, q)
			q.Active = true
			c.BeginQuery(q)
		}
	}
}

func (c *Context) glEndQuery(target gl.Enum) { c.glEndQueryIndexed(target, 0) }

func (c *Context) glEndQueryIndexed(target gl.Enum, stream int) {
	switch row, slot := c.querySlot(target, stream); {
	case row == nil:
	case target == gl.TIMESTAMP:
		c.failEnum("target", target)
	case *slot == nil || (*slot).Target != target:
		c.fail(gl.INVALID_OPERATION, "no %v query is active", target)
	default:
		(*slot).Active = false
		c.EndQuery(*slot)
		model.Assign(slot, nil)
	}
}

func (c *Context) glQueryCounter(name gl.Name, target gl.Enum) {
	if target != gl.TIMESTAMP {
		c.failEnum("target", target)
	} else if row, _ := c.querySlot(target, 0); row != nil {
		if q := c.queryToStart(row, 0, name); q != nil {
			c.EndQuery(q)
		}
	}
}

func (c *Context) glGetQueryiv(target, name gl.Enum, out []int32) {
	c.glGetQueryIndexediv(target, 0, name, out)
}

func (c *Context) glGetQueryIndexediv(target gl.Enum, stream int, name gl.Enum, out []int32) {
	switch row, slot := c.querySlot(target, stream); {
	case row == nil:
	case name == gl.CURRENT_QUERY && *slot != nil && (*slot).Target == target:
		put(c, out, int32((*slot).Name))
	case name == gl.CURRENT_QUERY:
		put(c, out, 0)
	case name != gl.QUERY_COUNTER_BITS:
		c.failEnum("name", name)
	case row.Kind == icd.Timestamp || row.Kind == icd.TimeElapsed:
		put(c, out, int32(c.Limits.TimestampBits))
	case row.Kind == icd.AnySamplesPassed || row.Kind == icd.StreamOverflow || row.Kind == icd.AnyStreamOverflow:
		put(c, out, 1)
	default:
		put(c, out, 64)
	}
}
