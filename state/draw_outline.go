package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// An outlineKind says how polygons that are not filled are drawn, when some of their triangles' edges are hidden
// or the device cannot draw them.
type outlineKind uint8

const (
	noOutline outlineKind = iota
	// outlineEdges and outlineCorners draw lines or points in place of the polygons, which then have no face.
	outlineEdges
	outlineCorners
	// outlineStage has a generated geometry stage draw them, which knows the face.
	outlineStage
)

// outlineOf chooses how to draw a mode; flagged says that some edge flag may be false.
func (c *Context) outlineOf(mode gl.Enum, flagged bool) outlineKind {
	p := &c.polygon
	front, back := p.visibleModes()
	hidesEdges := primitive.HasDiagonals(mode) || flagged && primitive.HasEdgeFlags(mode)
	beyondDevice := mode >= gl.TRIANGLES && mode <= gl.POLYGON && (!c.device.Features().PolygonModes || c.stipplesInShader())
	if !hidesEdges && !beyondDevice || front == gl.FILL || front != back || c.keepsVertexOrder() {
		return noOutline
	}
	needsFace := p.cull || p.isOffset(front) || c.interpolatesFlat() || c.lighting.twoSided || c.programTwoSide || c.userStage(glsl.Fragment) != nil
	switch {
	case needsFace && c.canRelay():
		return outlineStage
	case p.cull && c.device.Features().PolygonModes:
		return noOutline
	}
	return pick(front == gl.LINE, outlineEdges, outlineCorners)
}

// canRelay reports whether a generated geometry stage has room for what the fragment stage reads.
func (c *Context) canRelay() bool {
	const ofGalvan = 3 // the back colours, and hidden values
	fragment := c.userStage(glsl.Fragment)
	return c.device.Features().GeometryShader && (fragment == nil || 4*(fragment.InputLocations+ofGalvan) <= c.limits.GeometryInputComponents)
}

func (c *Context) outlineVariant() glsl.Outline {
	if c.drawing.outline != outlineStage {
		return glsl.NoOutline
	}
	return pick(c.primitiveRules().DeviceLast, glsl.OutlineLastProvokes, glsl.OutlineFirstProvokes)
}

func (t builtinTable) addOutline() {
	const changes = dirtyRaster | dirtyViewport | dirtyFramebuffer
	t.vector(glsl.OutlineFaces, changes, func(c *Context, _ int) matrix.Vector {
		p := &c.polygon
		offset, depth := c.outlineOffset()
		return matrix.Vector{
			pick[float32](p.cull && p.cullFace != gl.BACK, 0, 1), pick[float32](p.cull && p.cullFace != gl.FRONT, 0, 1),
			pick[float32](p.frontFace == gl.CCW, 1, -1), pick(depth < 0, -offset.factor, offset.factor),
		}
	})
	t.vector(glsl.OutlineOffset, changes, func(c *Context, _ int) matrix.Vector {
		offset, depth := c.outlineOffset()
		box := c.viewport.boxes[0]
		// Below 23 bits, a step would be lost in the single-precision position.
		bits := min(componentBits(c.framebuffers.draw.imageAt(depthAttachment).format)[4], 23)
		step := float32(math.Ldexp(1, -int(bits)))
		return matrix.Vector{2 / max(box.width, 1), 2 / max(box.height, 1), offset.units * step / depth, offset.clamp / depth}
	})
}

// outlineOffset returns the polygon offset in force, and the depth range's extent, which is never zero.
func (c *Context) outlineOffset() (polygonOffset, float32) {
	depth := float32(c.viewport.depths[0].far - c.viewport.depths[0].near)
	if mode, _ := c.polygon.visibleModes(); !c.polygon.isOffset(mode) || depth == 0 {
		return polygonOffset{}, 1
	}
	return c.polygon.offset, depth
}
