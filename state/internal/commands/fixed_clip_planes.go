package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) clipPlane(name gl.Enum) *matrix.Vector {
	if name-gl.CLIP_PLANE0 >= model.MaxClipDistances {
		c.failEnum("plane", name)
		return nil
	}
	return &c.ClipPlanes[name-gl.CLIP_PLANE0]
}

func (c *Context) glClipPlane(name gl.Enum, equation []float64) {
	if plane := c.clipPlane(name); plane != nil && c.fits(len(equation), 4) {
		set(c, plane, c.Matrices.ModelView.Top.TransformPlane(narrowed(equation)), model.DirtyBuiltins)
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
