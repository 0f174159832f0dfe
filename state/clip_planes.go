package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// clipPlanes holds the user clip planes in eye coordinates (13.7). clipState has their switches.
type clipPlanes [maxClipDistances]matrix.Vector

func (c *Context) clipPlane(name gl.Enum) *matrix.Vector {
	if name-gl.CLIP_PLANE0 >= maxClipDistances {
		c.failEnum("plane", name)
		return nil
	}
	return &c.clipPlanes[name-gl.CLIP_PLANE0]
}

func (c *Context) glClipPlane(name gl.Enum, equation []float64) {
	if plane := c.clipPlane(name); plane != nil && c.fits(len(equation), 4) {
		set(c, plane, c.matrices.modelView.top.TransformPlane(narrowed(equation)), dirtyBuiltins)
	}
}

func (c *Context) glGetClipPlane(name gl.Enum, out []float64) {
	if plane := c.clipPlane(name); plane != nil {
		putValue(c, out, floats(plane[:]...))
	}
}

// narrowed returns the first four doubles as floats.
func narrowed(v []float64) matrix.Vector {
	return matrix.Vector{float32(v[0]), float32(v[1]), float32(v[2]), float32(v[3])}
}
