package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Conditional rendering (10.10).

func (c *Context) glBeginConditionalRender(name gl.Name, mode gl.Enum) {
	q := c.Queries.Names.Get(name)
	inverted := mode >= gl.QUERY_WAIT_INVERTED && mode <= gl.QUERY_BY_REGION_NO_WAIT_INVERTED
	switch {
	case c.Queries.Condition != nil:
		c.fail(gl.INVALID_OPERATION, "conditional rendering is active already")
	case q == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a query", name)
	case !inverted && (mode < gl.QUERY_WAIT || mode > gl.QUERY_BY_REGION_NO_WAIT):
		c.failEnum("mode", mode)
	case q.Active || !isCondition(q.Target):
		c.fail(gl.INVALID_OPERATION, "query %d is active, or is not an occlusion or overflow query", name)
	default:
		model.Assign(&c.Queries.Condition, q)
		c.Queries.ConditionInverted = inverted
		c.SetCondition(q, inverted, waitsForQuery(mode))
	}
}

func waitsForQuery(mode gl.Enum) bool {
	return mode == gl.QUERY_WAIT || mode == gl.QUERY_BY_REGION_WAIT || mode == gl.QUERY_WAIT_INVERTED || mode == gl.QUERY_BY_REGION_WAIT_INVERTED
}

func isCondition(target gl.Enum) bool {
	return target == gl.SAMPLES_PASSED || target == gl.ANY_SAMPLES_PASSED || target == gl.ANY_SAMPLES_PASSED_CONSERVATIVE ||
		target == gl.TRANSFORM_FEEDBACK_OVERFLOW || target == gl.TRANSFORM_FEEDBACK_STREAM_OVERFLOW
}

func (c *Context) glEndConditionalRender() {
	if c.Queries.Condition == nil {
		c.fail(gl.INVALID_OPERATION, "conditional rendering is not active")
		return
	}
	c.SetCondition(nil, false, false)
	model.Assign(&c.Queries.Condition, nil)
}
