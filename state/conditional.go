package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
)

// Conditional rendering (10.10).

func (c *Context) glBeginConditionalRender(name gl.Name, mode gl.Enum) {
	q := c.queries.names.get(name)
	inverted := mode >= gl.QUERY_WAIT_INVERTED && mode <= gl.QUERY_BY_REGION_NO_WAIT_INVERTED
	switch {
	case c.queries.condition != nil:
		c.fail(gl.INVALID_OPERATION, "conditional rendering is active already")
	case q == nil:
		c.fail(gl.INVALID_VALUE, "%d is not a query", name)
	case !inverted && (mode < gl.QUERY_WAIT || mode > gl.QUERY_BY_REGION_NO_WAIT):
		c.failEnum("mode", mode)
	case q.active || !isCondition(q.target):
		c.fail(gl.INVALID_OPERATION, "query %d is active, or is not an occlusion or overflow query", name)
	default:
		assign(&c.queries.condition, q)
		c.setCondition(q, inverted)
	}
}

func isCondition(target gl.Enum) bool {
	return target == gl.SAMPLES_PASSED || target == gl.ANY_SAMPLES_PASSED || target == gl.ANY_SAMPLES_PASSED_CONSERVATIVE ||
		target == gl.TRANSFORM_FEEDBACK_OVERFLOW || target == gl.TRANSFORM_FEEDBACK_STREAM_OVERFLOW
}

func (c *Context) glEndConditionalRender() {
	if c.queries.condition == nil {
		c.fail(gl.INVALID_OPERATION, "conditional rendering is not active")
		return
	}
	c.setCondition(nil, false)
	assign(&c.queries.condition, nil)
}
