package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/bezier"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// evaluatorState is the state of 21.1 but for the maps themselves, which no attribute group holds.
type evaluatorState struct {
	// enabled is indexed like evaluatorMaps.
	enabled    [2][len(mapKinds)]bool
	autoNormal bool
	// curveGrid is glMapGrid1's, and the others glMapGrid2's.
	curveGrid, uGrid, vGrid grid
}

type grid struct {
	segments int
	from, to float32
}

// at reaches both ends exactly, as 21.1 requires.
func (g grid) at(i int) float32 {
	if i == g.segments {
		return g.to
	}
	return g.from + float32(i)*(g.to-g.from)/float32(g.segments)
}

func (c *Context) initEvaluators() {
	unit := grid{segments: 1, to: 1}
	c.evaluators = evaluatorState{curveGrid: unit, uGrid: unit, vGrid: unit}
	for kind, row := range mapKinds {
		c.maps[0][kind] = bezier.Constant(row.initial)
	}
	c.maps[1] = c.maps[0]
}

func (t *stateTable) addEvaluators() {
	for dimension, first := range firstMapTargets {
		for kind := range mapKinds {
			t.legacyFlag(first+gl.Enum(kind), 0, func(c *Context) *bool { return &c.evaluators.enabled[dimension][kind] })
		}
	}
	t.legacyFlag(gl.AUTO_NORMAL, 0, func(c *Context) *bool { return &c.evaluators.autoNormal })
	t.legacyValue(gl.MAX_EVAL_ORDER, func(*Context) value { return ints(bezier.MaxOrder) })
	t.legacyValue(gl.MAP1_GRID_SEGMENTS, func(c *Context) value { return ints(c.evaluators.curveGrid.segments) })
	t.legacyValue(gl.MAP1_GRID_DOMAIN, func(c *Context) value {
		return floats(c.evaluators.curveGrid.from, c.evaluators.curveGrid.to)
	})
	t.legacyValue(gl.MAP2_GRID_SEGMENTS, func(c *Context) value {
		return ints(c.evaluators.uGrid.segments, c.evaluators.vGrid.segments)
	})
	t.legacyValue(gl.MAP2_GRID_DOMAIN, func(c *Context) value {
		u, v := c.evaluators.uGrid, c.evaluators.vGrid
		return floats(u.from, u.to, v.from, v.to)
	})
}

func (c *Context) evalCoord1(u float32)    { c.evaluate(0, u, 0) }
func (c *Context) evalCoord2(u, v float32) { c.evaluate(1, u, v) }

// evaluate makes a vertex from the enabled maps, and leaves the current values as they were.
func (c *Context) evaluate(dimension int, u, v float32) {
	var before [len(mapKinds)]matrix.Vector
	for kind, row := range mapKinds {
		before[kind] = c.Current.Values[row.slot]
	}
	// Of two maps for one attribute, the later has more components and wins.
	var position *bezier.Patch
	for kind, enabled := range c.evaluators.enabled[dimension] {
		if patch := &c.maps[dimension][kind]; enabled && mapKinds[kind].slot == model.AttributePosition {
			position = patch
		} else if enabled {
			value, _, _ := patch.At(u, v)
			c.setAttributeVector(mapKinds[kind].slot, value)
		}
	}
	if position != nil {
		point, alongU, alongV := position.At(u, v)
		if dimension == 1 && c.evaluators.autoNormal {
			normal := bezier.Normal(point, alongU, alongV)
			if c.UsesFixedVertexStage() {
				normal = matrix.Normalized(normal)
			}
			c.setAttribute(model.AttributeNormal, normal[0], normal[1], normal[2], 1)
		}
		c.vertex(point[0], point[1], point[2], point[3])
	}
	for kind, row := range mapKinds {
		c.setAttributeVector(row.slot, before[kind])
	}
}

func (c *Context) checkSegments(segments int) bool {
	if segments <= 0 {
		c.fail(gl.INVALID_VALUE, "a grid cannot have %d segments", segments)
	}
	return segments > 0
}

func (c *Context) glMapGrid1f(un int, u1, u2 float32) {
	if c.checkSegments(un) {
		c.evaluators.curveGrid = grid{un, u1, u2}
	}
}

func (c *Context) glMapGrid2f(un int, u1, u2 float32, vn int, v1, v2 float32) {
	if c.checkSegments(min(un, vn)) {
		c.evaluators.uGrid, c.evaluators.vGrid = grid{un, u1, u2}, grid{vn, v1, v2}
	}
}

func (c *Context) glMapGrid1d(un int, u1, u2 float32) { c.glMapGrid1f(un, u1, u2) }

func (c *Context) glMapGrid2d(un int, u1, u2 float32, vn int, v1, v2 float32) {
	c.glMapGrid2f(un, u1, u2, vn, v1, v2)
}

func (c *Context) glEvalPoint1(i int) { c.evalCoord1(c.evaluators.curveGrid.at(i)) }

func (c *Context) glEvalPoint2(i, j int) {
	c.evalCoord2(c.evaluators.uGrid.at(i), c.evaluators.vGrid.at(j))
}

// evaluateRow makes one primitive of the points from first to last.
func (c *Context) evaluateRow(mode gl.Enum, first, last int, point func(int)) {
	c.glBegin(mode)
	if c.gate&gateBegin == 0 {
		return
	}
	for n := first; n <= last; n++ {
		point(n)
	}
	c.glEnd()
}

// checkMesh bounds the host's time and memory.
func (c *Context) checkMesh(points float64) bool {
	const most = 1 << 24
	if points > most {
		c.fail(gl.OUT_OF_MEMORY, "a mesh is limited to %d points", most)
	}
	return points <= most
}

func (c *Context) glEvalMesh1(mode gl.Enum, i1, i2 int) {
	if !c.checkMesh(float64(i2 - i1 + 1)) {
		return
	}
	switch mode {
	case gl.POINT:
		c.evaluateRow(gl.POINTS, i1, i2, c.glEvalPoint1)
	case gl.LINE:
		c.evaluateRow(gl.LINE_STRIP, i1, i2, c.glEvalPoint1)
	default:
		c.failEnum("mode", mode)
	}
}

func (c *Context) glEvalMesh2(mode gl.Enum, i1, i2, j1, j2 int) {
	if !c.checkMesh(float64(max(i2-i1+1, 1)) * float64(max(j2-j1+1, 1))) {
		return
	}
	switch mode {
	case gl.POINT:
		for j := j1; j <= j2; j++ {
			c.evaluateRow(gl.POINTS, i1, i2, func(i int) { c.glEvalPoint2(i, j) })
		}
	case gl.LINE:
		for j := j1; j <= j2; j++ {
			c.evaluateRow(gl.LINE_STRIP, i1, i2, func(i int) { c.glEvalPoint2(i, j) })
		}
		for i := i1; i <= i2; i++ {
			c.evaluateRow(gl.LINE_STRIP, j1, j2, func(j int) { c.glEvalPoint2(i, j) })
		}
	case gl.FILL:
		for j := j1; j < j2; j++ {
			c.evaluateRow(gl.QUAD_STRIP, i1, i2, func(i int) {
				c.glEvalPoint2(i, j)
				c.glEvalPoint2(i, j+1)
			})
		}
	default:
		c.failEnum("mode", mode)
	}
}
