package check

import (
	"cmp"
	"fmt"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// qualifyVarying checks the qualifiers of an input or output variable (sections 4.3.4, 4.3.6 and 4.5).
func (c *checker) qualifyVarying(at syntax.Node, q *qualifiers) {
	c.checkVaryingQualifiers(at, q)
	if q.has(interpolationQualifier) && q.storageKeyword == "varying" && !c.Extensions.Has(dialect.EXTGpuShader4) {
		c.toleratef(at, "`%s' cannot qualify `varying'", q.Interpolation)
	}
	if q.Storage == types.Out {
		q.Layout = c.takeOutputRouting(at, q, c.defaults.blocks[types.Out])
		c.takeXfbOffset(q)
	}
	c.takeLocation(at, q)
	if q.Layout.Location.Set && q.storageKeyword != q.Storage.String() {
		c.toleratef(at, "a location qualifies `%s', not `%s'", q.Storage, q.storageKeyword)
	}
	if q.Storage == types.Out && c.Stage == dialect.Fragment {
		q.Layout.Index = c.takeBelow(q, "index", 2)
		if q.Layout.Index.Set && (!q.Layout.Location.Set || c.ES) {
			c.errorf(at, "`index' needs a location, and desktop GLSL")
		}
	}
}

// isBetweenStages tells an interface with another stage from vertex attributes and fragment outputs.
func (c *checker) isBetweenStages(storage types.Storage) bool {
	return storage == types.In && c.Stage != dialect.Vertex || storage == types.Out && c.Stage != dialect.Fragment
}

// checkVaryingQualifiers checks what an input or output variable, block or member says besides its layout.
func (c *checker) checkVaryingQualifiers(at syntax.Node, q *qualifiers) {
	allowed := storageQualifier | precisionQualifier | preciseQualifier | invariantQualifier
	if c.isBetweenStages(q.Storage) {
		allowed |= interpolationQualifier | auxiliaryQualifier
	}
	c.allow(q, allowed, fmt.Sprintf("a %s shader's %sput", c.Stage, q.Storage))
	if q.Invariant {
		c.checkInvariant(at, q.Storage)
	}
	switch {
	case c.Stage == dialect.Compute:
		c.errorf(at, "a compute shader cannot declare inputs or outputs")
	case q.Patch && (c.Stage != dialect.TessControl || q.Storage != types.Out) && (c.Stage != dialect.TessEvaluation || q.Storage != types.In):
		c.errorf(at, "`patch' only qualifies a control shader's outputs and an evaluation shader's inputs")
	}
}

// checkInvariant applies section 4.8.1. Inputs were once required to repeat the qualifier, and desktop GLSL allows it.
func (c *checker) checkInvariant(at syntax.Node, storage types.Storage) {
	switch {
	case storage == types.Out && (c.Stage != dialect.Fragment || c.AtLeast(130, 100)):
	case storage == types.In && c.isBetweenStages(storage) && !c.AtLeast(dialect.Never, 300):
	default:
		c.errorf(at, "`invariant' only qualifies what passes between stages")
	}
}

// takeLocation applies sections 4.4.1 and 4.4.2.
func (c *checker) takeLocation(at syntax.Node, q *qualifiers) {
	q.Layout.Location, q.Layout.Component = c.take(q, "location"), c.takeBelow(q, "component", 4)
	switch {
	case !q.Layout.Location.Set:
	case c.isBetweenStages(q.Storage):
		c.require(at, dialect.VaryingLocations, "a location between stages")
	default:
		c.require(at, dialect.AttributeLocations, "a location")
	}
}

// checkVaryingType checks the type of an input or output variable or block member.
func (c *checker) checkVaryingType(at syntax.Node, t *types.Type, q *types.Qualifiers) {
	c.checkComponent(at, t, q.Layout)
	c.checkXfbOffset(at, t, q.Layout)
	element, between := t.Innermost(), c.isBetweenStages(q.Storage)
	isAttribute := !between && q.Storage == types.In
	switch {
	case t.Contains(types.KindBool), !between && element.IsRecord(),
		!between && !isAttribute && (element.IsMatrix() || element.Kind == types.KindDouble),
		c.ES && t.IsArray() && (t.Element.IsArray() || t.Element.IsRecord()):
		c.errorf(at, "a %s shader's %sput cannot have type %s", c.Stage, q.Storage, t)
	case element.IsRecord():
		c.require(at, dialect.VaryingStructures, "a structure as an input or output")
	case element.IsInteger():
		c.require(at, dialect.IntegerVaryings, "an integer input or output")
	case isAttribute && element.Kind == types.KindDouble:
		c.require(at, dialect.DoubleAttributes, "a double as a vertex input")
	}
	if isAttribute && t.IsArray() {
		c.require(at, dialect.AttributeArrays, "an array as a vertex input")
	}
	if c.Stage == dialect.Fragment && between && q.Interpolation != types.Flat && t.Contains(types.KindInt, types.KindUint, types.KindDouble) {
		c.errorf(at, "a fragment input that holds integers or doubles must be flat")
	}
}

func (c *checker) checkComponent(at syntax.Node, t *types.Type, layout types.Layout) {
	element, first := t.Innermost(), layout.Component.Value
	width := 1
	if element.Kind == types.KindDouble {
		width = 2
	}
	switch {
	case !layout.Component.Set:
	case !layout.Location.Set:
		c.errorf(at, "`component' needs a location")
	case element.Columns != 1:
		c.errorf(at, "`component' applies to scalars and vectors, not %s", t)
	case first+width*element.Rows > 4 || first%width != 0:
		c.errorf(at, "%s cannot start at component %d", element, first)
	}
}

// isPerVertex reports whether v has an outer dimension for the vertices of a primitive or patch.
func (c *checker) isPerVertex(v *tree.Variable) bool {
	switch {
	case v.Patch || v.Builtin && !v.IsBlock():
		return false
	case v.Storage == types.In:
		return (dialect.InTessellation | dialect.InGeometry).Has(c.Stage)
	}
	return v.Storage == types.Out && c.Stage == dialect.TessControl
}

// checkVertexArray gives a per-vertex variable the size that its stage implies, as far as that is known.
func (c *checker) checkVertexArray(at syntax.Node, v *tree.Variable) {
	switch {
	case !c.isPerVertex(v):
	case !v.Type.IsArray():
		c.errorf(at, "a %s shader's per-vertex %sput must be an array", c.Stage, v.Storage)
	case v.Storage == types.In && c.Stage != dialect.Geometry:
		c.sizeVertexArray(at, v, c.limits.PatchVertices)
	default:
		if count := cmp.Or(c.unit.Layout.Input.Vertices(), c.unit.Layout.Vertices.Value); count != 0 {
			c.sizeVertexArray(at, v, count)
			return
		}
		if !v.Type.IsUnsized() {
			c.defaults.vertexCount = cmp.Or(c.defaults.vertexCount, v.Type.Length)
			c.sizeVertexArray(at, v, c.defaults.vertexCount)
		}
		c.defaults.vertexArrays = append(c.defaults.vertexArrays, v)
	}
}

// sizeVertexArrays applies a stage's vertex count, unless it is zero, to the arrays declared so far.
func (c *checker) sizeVertexArrays(at syntax.Node, count int) {
	if count == 0 {
		return
	}
	for _, v := range c.defaults.vertexArrays {
		c.sizeVertexArray(at, v, count)
	}
	c.defaults.vertexArrays = nil
}

// sizeVertexArray gives an array that is indexed by vertex its length, or reports that it has or needs another.
func (c *checker) sizeVertexArray(at syntax.Node, v *tree.Variable, count int) {
	switch {
	case v.Type.IsUnsized() && v.MinLength > count:
		c.errorf(at, "`%s' is used with index %d, but there are %d vertices", v.Name, v.MinLength-1, count)
	case v.Type.IsUnsized():
		v.Type = types.ArrayOf(v.Type.Element, count)
	case v.Type.Length != count:
		c.errorf(at, "`%s' has %d elements, but there are %d vertices", v.Name, v.Type.Length, count)
	}
}
