package render

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// An OutlineKind says how polygons that are not filled are drawn, when some of their triangles' edges are hidden
// or the device cannot draw them.
type OutlineKind uint8

const (
	noOutline OutlineKind = iota
	// outlineEdges and outlineCorners draw lines or points in place of the polygons, which then have no face.
	outlineEdges
	outlineCorners
	// outlineStage has a generated geometry stage draw them, which knows the face.
	outlineStage
)

// outlineOf chooses how to draw a mode; flagged says that some edge flag may be false.
func (r *Renderer) outlineOf(mode gl.Enum, flagged bool) OutlineKind {
	p := &r.Polygon
	front, back := p.VisibleModes()
	hidesEdges := primitive.HasDiagonals(mode) || flagged && primitive.HasEdgeFlags(mode)
	beyondDevice := mode >= gl.TRIANGLES && mode <= gl.POLYGON && (!r.Device.Features().PolygonModes || r.stipplesInShader())
	if !hidesEdges && !beyondDevice || front == gl.FILL || front != back || r.keepsVertexOrder() {
		return noOutline
	}
	needsFace := p.Cull || p.IsOffset(front) || r.interpolatesFlat() || r.Lighting.TwoSided || r.ProgramTwoSide || r.UserStage(glsl.Fragment) != nil
	switch {
	case needsFace && r.canRelay():
		return outlineStage
	case p.Cull && r.Device.Features().PolygonModes:
		return noOutline
	}
	return pick(front == gl.LINE, outlineEdges, outlineCorners)
}

// canRelay reports whether a generated geometry stage has room for what the fragment stage reads.
func (r *Renderer) canRelay() bool {
	const ofGalvan = 3 // the back colours, and hidden values
	fragment := r.UserStage(glsl.Fragment)
	return r.Device.Features().GeometryShader && (fragment == nil || 4*(fragment.InputLocations+ofGalvan) <= r.Limits.GeometryInputComponents)
}

func (r *Renderer) outlineVariant() glsl.Outline {
	if r.drawing.outline != outlineStage {
		return glsl.NoOutline
	}
	return pick(r.primitiveRules().DeviceLast, glsl.OutlineLastProvokes, glsl.OutlineFirstProvokes)
}

// outlineOffset returns the polygon offset in force, and the depth range's extent, which is never zero.
func (r *Renderer) outlineOffset() (model.PolygonOffset, float32) {
	depth := float32(r.Viewport.Depths[0].Far - r.Viewport.Depths[0].Near)
	if mode, _ := r.Polygon.VisibleModes(); !r.Polygon.IsOffset(mode) || depth == 0 {
		return model.PolygonOffset{}, 1
	}
	return r.Polygon.Offset, depth
}
