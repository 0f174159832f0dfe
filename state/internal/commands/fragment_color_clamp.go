package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initColorClamp() {
	c.ColorClamp = model.ColorClampState{Vertex: gl.TRUE, Fragment: gl.FIXED_ONLY, Read: gl.FIXED_ONLY}
	if !c.API.HasLegacy() {
		c.ColorClamp.Vertex, c.ColorClamp.Fragment = gl.FALSE, gl.FALSE
	}
}

func (t *stateTable) addColorClamp() {
	t.legacyValue(gl.CLAMP_VERTEX_COLOR, func(c *Context) value { return ints(c.ColorClamp.Vertex) })
	t.legacyValue(gl.CLAMP_FRAGMENT_COLOR, func(c *Context) value { return ints(c.ColorClamp.Fragment) })
	t.value(gl.CLAMP_READ_COLOR, func(c *Context) value { return ints(c.ColorClamp.Read) })
}

func (c *Context) glClampColor(target, when gl.Enum) {
	var storage *gl.Enum
	switch {
	case target == gl.CLAMP_READ_COLOR:
		storage = &c.ColorClamp.Read
	case target == gl.CLAMP_VERTEX_COLOR && c.API.HasLegacy():
		storage = &c.ColorClamp.Vertex
	case target == gl.CLAMP_FRAGMENT_COLOR && c.API.HasLegacy():
		storage = &c.ColorClamp.Fragment
	default:
		c.failEnum("target", target)
		return
	}
	c.setChoice(storage, when, model.DirtyStages|model.DirtyVariant|model.DirtyBuiltins|model.DirtyBlend, gl.TRUE, gl.FALSE, gl.FIXED_ONLY)
}
