package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/bezier"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// mapKinds is table 21.1, in the order of the targets from GL_MAP1_COLOR_4 on.
var mapKinds = [...]struct {
	slot       model.Attribute
	components int
	initial    matrix.Vector
}{
	{model.AttributeColor, 4, model.OpaqueWhite},
	{model.AttributeColorIndex, 1, matrix.Vector{1, 0, 0, 1}},
	{model.AttributeNormal, 3, matrix.Vector{0, 0, 1, 1}},
	{model.AttributeTexCoord, 1, model.OpaqueBlack},
	{model.AttributeTexCoord, 2, model.OpaqueBlack},
	{model.AttributeTexCoord, 3, model.OpaqueBlack},
	{model.AttributeTexCoord, 4, model.OpaqueBlack},
	{model.AttributePosition, 3, model.OpaqueBlack},
	{model.AttributePosition, 4, model.OpaqueBlack},
}

// firstMapTargets holds the first target of the curves, then of the surfaces.
var firstMapTargets = [2]gl.Enum{gl.MAP1_COLOR_4, gl.MAP2_COLOR_4}

// evaluatorMaps holds the curves, then the surfaces.
type evaluatorMaps [2][len(mapKinds)]bezier.Patch

// findMap returns the indices of a target in evaluatorMaps.
func findMap(target gl.Enum) (dimension, kind int, ok bool) {
	for dimension, first := range firstMapTargets {
		if target-first < gl.Enum(len(mapKinds)) {
			return dimension, int(target - first), true
		}
	}
	return 0, 0, false
}

// A mapCall is the arguments of glMap1 or glMap2.
type mapCall[T float32 | float64] struct {
	dimension        int
	target           gl.Enum
	u, v             bezier.Domain
	uStride, vStride int
	points           []T
}

// command reads the control points, and returns what the call does with them.
func (m mapCall[T]) command() func(*Context) {
	dimension, kind, ok := findMap(m.target)
	if !ok || dimension != m.dimension {
		return func(c *Context) { c.failEnum("target", m.target) }
	}
	components := mapKinds[kind].components
	valid := func(d bezier.Domain, stride int) bool {
		return d.Order >= 1 && d.Order <= bezier.MaxOrder && d.From != d.To && stride >= components
	}
	if !valid(m.u, m.uStride) || !valid(m.v, m.vStride) {
		return func(c *Context) { c.fail(gl.INVALID_VALUE, "an order, a stride or an interval is out of range") }
	}
	if have, need := len(m.points), (m.u.Order-1)*m.uStride+(m.v.Order-1)*m.vStride+components; have < need {
		return func(c *Context) { c.fits(have, need) }
	}
	patch := bezier.Patch{U: m.u, V: m.v, Points: make([]matrix.Vector, m.u.Order*m.v.Order)}
	for n := range patch.Points {
		patch.Points[n] = model.OpaqueBlack
		for k, x := range m.points[n/m.v.Order*m.uStride+n%m.v.Order*m.vStride:][:components] {
			patch.Points[n][k] = float32(x)
		}
	}
	return func(c *Context) {
		if c.ActiveUnit != 0 {
			c.fail(gl.INVALID_OPERATION, "the active texture unit is not the first")
			return
		}
		c.maps[dimension][kind] = patch
	}
}

func curveCommand[T float32 | float64](target gl.Enum, u1, u2 float32, stride, order int, points []T) func(*Context) {
	u, v := bezier.Domain{Order: order, From: u1, To: u2}, bezier.Domain{Order: 1, To: 1}
	return mapCall[T]{0, target, u, v, stride, stride, points}.command()
}

func surfaceCommand[T float32 | float64](
	target gl.Enum, u1, u2 float32, uStride, uOrder int, v1, v2 float32, vStride, vOrder int, points []T,
) func(*Context) {
	u, v := bezier.Domain{Order: uOrder, From: u1, To: u2}, bezier.Domain{Order: vOrder, From: v1, To: v2}
	return mapCall[T]{1, target, u, v, uStride, vStride, points}.command()
}

func (c *Context) glMap1f(target gl.Enum, u1, u2 float32, stride, order int, points []float32) {
	curveCommand(target, u1, u2, stride, order, points)(c)
}

func (c *Context) glMap1d(target gl.Enum, u1, u2 float32, stride, order int, points []float64) {
	curveCommand(target, u1, u2, stride, order, points)(c)
}

func (c *Context) compileMap1f(target gl.Enum, u1, u2 float32, stride, order int, points []float32) {
	c.compileCommand(curveCommand(target, u1, u2, stride, order, points))
}

func (c *Context) compileMap1d(target gl.Enum, u1, u2 float32, stride, order int, points []float64) {
	c.compileCommand(curveCommand(target, u1, u2, stride, order, points))
}

func (c *Context) glMap2f(target gl.Enum, u1, u2 float32, us, un int, v1, v2 float32, vs, vn int, points []float32) {
	surfaceCommand(target, u1, u2, us, un, v1, v2, vs, vn, points)(c)
}

func (c *Context) glMap2d(target gl.Enum, u1, u2 float32, us, un int, v1, v2 float32, vs, vn int, points []float64) {
	surfaceCommand(target, u1, u2, us, un, v1, v2, vs, vn, points)(c)
}

func (c *Context) compileMap2f(target gl.Enum, u1, u2 float32, us, un int, v1, v2 float32, vs, vn int, points []float32) {
	c.compileCommand(surfaceCommand(target, u1, u2, us, un, v1, v2, vs, vn, points))
}

func (c *Context) compileMap2d(target gl.Enum, u1, u2 float32, us, un int, v1, v2 float32, vs, vn int, points []float64) {
	c.compileCommand(surfaceCommand(target, u1, u2, us, un, v1, v2, vs, vn, points))
}

// getMap answers a query of 21.1.1 in at most size bytes.
func getMap[T int32 | float32 | float64](c *Context, target, query gl.Enum, size int, out []T) {
	dimension, kind, ok := findMap(target)
	if !ok {
		c.failEnum("target", target)
		return
	}
	var answer []float32
	switch patch := &c.maps[dimension][kind]; query {
	case gl.ORDER:
		answer = []float32{float32(patch.U.Order), float32(patch.V.Order)}[:dimension+1]
	case gl.DOMAIN:
		answer = []float32{patch.U.From, patch.U.To, patch.V.From, patch.V.To}[:2*dimension+2]
	case gl.COEFF:
		for _, point := range patch.Points {
			answer = append(answer, point[:mapKinds[kind].components]...)
		}
	default:
		c.failEnum("query", query)
		return
	}
	if c.fits(len(out), len(answer)) && c.fits(size, len(model.BytesOf(out[:len(answer)]))) {
		for i, x := range answer {
			putValue(c, out[i:], floats(x))
		}
	}
}

func (c *Context) glGetMapfv(target, query gl.Enum, out []float32) {
	getMap(c, target, query, math.MaxInt, out)
}

func (c *Context) glGetMapdv(target, query gl.Enum, out []float64) {
	getMap(c, target, query, math.MaxInt, out)
}

func (c *Context) glGetMapiv(target, query gl.Enum, out []int32) {
	getMap(c, target, query, math.MaxInt, out)
}

func (c *Context) glGetnMapfv(target, query gl.Enum, size int, out []float32) {
	getMap(c, target, query, size, out)
}

func (c *Context) glGetnMapdv(target, query gl.Enum, size int, out []float64) {
	getMap(c, target, query, size, out)
}

func (c *Context) glGetnMapiv(target, query gl.Enum, size int, out []int32) {
	getMap(c, target, query, size, out)
}
