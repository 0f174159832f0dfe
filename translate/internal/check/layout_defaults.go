package check

import (
	"fmt"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// layoutDefaults holds what earlier declarations leave for later ones.
type layoutDefaults struct {
	blocks         map[types.Storage]types.Layout // for Uniform, Buffer and Out
	counterOffsets map[int]int                    // the next offset of each binding
	vertexArrays   []*tree.Variable               // those that a stage's layout will size
	vertexCount    int                            // the length of the first of them that has one
}

func newLayoutDefaults() layoutDefaults {
	block := types.Layout{Packing: types.SharedPacking, Order: types.ColumnMajor}
	return layoutDefaults{
		blocks:         map[types.Storage]types.Layout{types.Uniform: block, types.Buffer: block},
		counterOffsets: map[int]int{},
	}
}

// setDefaults checks `layout(...) in;' and its kin.
func (c *checker) setDefaults(d *syntax.Requalify, q *qualifiers) {
	c.allow(q, storageQualifier, "a default layout")
	storage := c.globalStorage(d, q)
	if !c.scopes.isGlobal() || !q.has(layoutQualifier) {
		c.errorf(d, "a declaration of qualifiers alone must be a layout outside functions")
	}
	switch defaults := c.defaults.blocks[storage]; storage {
	case types.Uniform, types.Buffer:
		c.defaults.blocks[storage] = c.takePacking(d, q, storage, defaults)
	case types.In:
		c.stageInputLayout(d, q)
	case types.Out:
		c.defaults.blocks[storage] = c.takeOutputRouting(d, q, defaults)
		c.stageOutputLayout(d, q)
	}
	c.rejectLayout(q, fmt.Sprintf("a %s shader's default for `%s'", c.Stage, storage))
}

// recordLayout records a stage-wide layout, which all of a shader's declarations must agree on.
func recordLayout[T comparable](c *checker, at syntax.Node, setting *T, stated T, what string) {
	var unset T
	if stated == unset {
		return
	}
	if *setting != unset && *setting != stated {
		c.errorf(at, "the %s contradicts an earlier declaration", what)
	}
	*setting = stated
}

// recordLayoutWord records a layout that is one of several words.
func recordLayoutWord[Word ~string](c *checker, q *qualifiers, setting *Word, what string, words ...Word) {
	for _, item := range takeAll(q, words...) {
		recordLayout(c, item, setting, Word(item.name), what)
	}
}

// stageInputLayout applies section 4.4.1.
func (c *checker) stageInputLayout(at syntax.Node, q *qualifiers) {
	l := &c.unit.Layout
	switch c.Stage {
	case dialect.TessEvaluation:
		recordLayoutWord(c, q, &l.Input, "primitive mode", tree.Triangles, tree.Quads, tree.Isolines)
		recordLayoutWord(c, q, &l.Spacing, "spacing", tree.EqualSpacing, tree.FractionalEvenSpacing, tree.FractionalOddSpacing)
		recordLayoutWord(c, q, &l.Winding, "vertex order", tree.Clockwise, tree.CounterClockwise)
		l.PointMode = takeWord(q, "point_mode") != "" || l.PointMode
	case dialect.Geometry:
		recordLayoutWord(c, q, &l.Input, "input primitive", tree.Points, tree.Lines, tree.LinesAdjacency, tree.Triangles, tree.TrianglesAdjacency)
		recordLayout(c, at, &l.Invocations, c.takeInRange(q, "invocations", 1, c.limits.GeometryInvocations), "number of invocations")
		c.sizeVertexArrays(at, l.Input.Vertices())
	case dialect.Fragment:
		l.EarlyFragmentTests = takeWord(q, "early_fragment_tests") != "" || l.EarlyFragmentTests
	case dialect.Compute:
		c.localSize(at, q)
	}
}

func (c *checker) localSize(at syntax.Node, q *qualifiers) {
	var size [3]int
	stated := false
	for i, name := range [...]string{"local_size_x", "local_size_y", "local_size_z"} {
		value := c.takeInRange(q, name, 1, c.limits.WorkGroupSize[i])
		size[i], stated = value.Or(1), stated || value.Set
	}
	if size[0]*size[1]*size[2] > c.limits.WorkGroupInvocations {
		c.errorf(at, "the work group exceeds the limit of %d invocations", c.limits.WorkGroupInvocations)
	}
	if stated {
		recordLayout(c, at, &c.unit.Layout.LocalSize, size, "local size")
	}
}

// stageOutputLayout applies section 4.4.2.
func (c *checker) stageOutputLayout(at syntax.Node, q *qualifiers) {
	l := &c.unit.Layout
	switch c.Stage {
	case dialect.TessControl:
		recordLayout(c, at, &l.Vertices, c.takeInRange(q, "vertices", 1, c.limits.PatchVertices), "number of vertices")
		c.sizeVertexArrays(at, l.Vertices.Value)
	case dialect.Geometry:
		recordLayoutWord(c, q, &l.Output, "output primitive", tree.Points, tree.LineStrip, tree.TriangleStrip)
		recordLayout(c, at, &l.MaxVertices, c.takeInRange(q, "max_vertices", 0, c.limits.GeometryOutputVertices), "number of vertices")
	}
}

// requalify checks `invariant a, b;' (sections 4.8.1 and 4.9), or sets defaults.
func (c *checker) requalify(d *syntax.Requalify) {
	q := c.qualifiers(d.Qualifiers, false)
	if d.Names == nil {
		c.setDefaults(d, q)
		return
	}
	for _, name := range d.Names {
		x := c.name(name)
		if x.variable == nil {
			continue
		}
		target := &x.variable.Qualifiers
		if x.field != nil {
			target = &x.field.Qualifiers
		}
		switch {
		case x.use().Used():
			c.errorf(name, "`%s' cannot be requalified after its use", name.Text)
		case q.Invariant && !c.scopes.isGlobal():
			c.errorf(name, "`invariant' is only allowed outside functions")
		case q.Invariant:
			c.checkInvariant(name, x.variable.Storage)
		case !c.scopes.isGlobal() && (x.variable.Builtin || c.scopes.visible[name.Text].level == 0):
			c.errorf(name, "global `%s' cannot be made precise inside a function", name.Text)
		}
		target.Invariant, target.Precise = target.Invariant || q.Invariant, target.Precise || q.Precise
	}
}
