package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// colorClampState says where colours are clamped to [0, 1]: GL_TRUE, GL_FALSE or GL_FIXED_ONLY.
type colorClampState struct{ vertex, fragment, read gl.Enum }

func (c *Context) initColorClamp() {
	c.colorClamp = colorClampState{vertex: gl.TRUE, fragment: gl.FIXED_ONLY, read: gl.FIXED_ONLY}
	if !c.api.HasLegacy() {
		c.colorClamp.vertex, c.colorClamp.fragment = gl.FALSE, gl.FALSE
	}
}

func (t *stateTable) addColorClamp() {
	t.legacyValue(gl.CLAMP_VERTEX_COLOR, func(c *Context) value { return ints(c.colorClamp.vertex) })
	t.legacyValue(gl.CLAMP_FRAGMENT_COLOR, func(c *Context) value { return ints(c.colorClamp.fragment) })
	t.value(gl.CLAMP_READ_COLOR, func(c *Context) value { return ints(c.colorClamp.read) })
}

func (c *Context) glClampColor(target, when gl.Enum) {
	var storage *gl.Enum
	switch {
	case target == gl.CLAMP_READ_COLOR:
		storage = &c.colorClamp.read
	case target == gl.CLAMP_VERTEX_COLOR && c.api.HasLegacy():
		storage = &c.colorClamp.vertex
	case target == gl.CLAMP_FRAGMENT_COLOR && c.api.HasLegacy():
		storage = &c.colorClamp.fragment
	default:
		c.failEnum("target", target)
		return
	}
	c.setChoice(storage, when, dirtyStages|dirtyVariant|dirtyBuiltins|dirtyBlend, gl.TRUE, gl.FALSE, gl.FIXED_ONLY)
}

func (c *Context) clampsDrawn(when gl.Enum) bool {
	return when == gl.TRUE || when == gl.FIXED_ONLY && c.drawsOnlyFixedPoint()
}

func (c *Context) clampsFragmentColor() bool { return c.clampsDrawn(c.colorClamp.fragment) }

// vertexColor applies vertex colour clamping (13.1).
func (c *Context) vertexColor(color matrix.Vector) matrix.Vector {
	return pick(c.clampsDrawn(c.colorClamp.vertex), matrix.Saturated(color), color)
}

// fragmentColor applies fragment colour clamping.
func (c *Context) fragmentColor(color matrix.Vector) matrix.Vector {
	return pick(c.clampsFragmentColor(), matrix.Saturated(color), color)
}
