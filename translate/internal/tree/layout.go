package tree

import "github.com/galvan-gl/galvan/translate/internal/types"

// StageLayout holds the layout qualifiers that concern a whole stage. Words are spelled as in GLSL,
// and are empty when the shader does not declare them.
type StageLayout struct {
	// Input is a geometry shader's input primitive, or an evaluation shader's primitive mode.
	Input       Primitive
	Output      Primitive
	MaxVertices types.Optional
	Invocations types.Optional

	Vertices  types.Optional // of a control shader's output patch
	Spacing   Spacing
	Winding   Winding
	PointMode bool

	EarlyFragmentTests                  bool
	OriginUpperLeft, PixelCenterInteger bool
	Depth                               DepthLayout

	LocalSize [3]int // zeros when not declared

	// XfbStrides holds the declared stride of each transform feedback buffer that has one.
	XfbStrides map[int]int
	// UsesXfb is set if any xfb_ qualifier is written.
	UsesXfb bool
}

// Primitive is a primitive named by a layout qualifier.
type Primitive string

// The primitives.
const (
	Points             Primitive = "points"
	Lines              Primitive = "lines"
	LinesAdjacency     Primitive = "lines_adjacency"
	Triangles          Primitive = "triangles"
	TrianglesAdjacency Primitive = "triangles_adjacency"
	LineStrip          Primitive = "line_strip"
	TriangleStrip      Primitive = "triangle_strip"
	Quads              Primitive = "quads"
	Isolines           Primitive = "isolines"
)

// Vertices returns the length of a geometry shader's input arrays, or 0 if p is not an input primitive.
func (p Primitive) Vertices() int {
	switch p {
	case Points:
		return 1
	case Lines:
		return 2
	case Triangles:
		return 3
	case LinesAdjacency:
		return 4
	case TrianglesAdjacency:
		return 6
	}
	return 0
}

// Spacing is how tessellation divides an edge.
type Spacing string

// The spacings.
const (
	EqualSpacing          Spacing = "equal_spacing"
	FractionalEvenSpacing Spacing = "fractional_even_spacing"
	FractionalOddSpacing  Spacing = "fractional_odd_spacing"
)

// Winding is the vertex order of tessellated triangles.
type Winding string

// The windings.
const (
	Clockwise        Winding = "cw"
	CounterClockwise Winding = "ccw"
)

// DepthLayout is a promise about the values written to gl_FragDepth.
type DepthLayout string

// The promises.
const (
	DepthAny       DepthLayout = "depth_any"
	DepthGreater   DepthLayout = "depth_greater"
	DepthLess      DepthLayout = "depth_less"
	DepthUnchanged DepthLayout = "depth_unchanged"
)
