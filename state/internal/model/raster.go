package model

import "github.com/galvan-gl/galvan/internal/gl"

// PointState is the part of 14.4 that both profiles have.
type PointState struct {
	Size float32
	// ProgramSize lets the last vertex stage set the size.
	ProgramSize bool
}

type LineState struct {
	Width          float32
	Smooth         bool
	Stippled       bool
	StippleFactor  int
	StipplePattern uint16
}

type PolygonState struct {
	Cull      bool
	CullFace  gl.Enum
	FrontFace gl.Enum
	// Modes holds the front, then the back.
	Modes  [2]gl.Enum
	Smooth bool

	OffsetPoint, OffsetLine, OffsetFill bool
	Offset                              PolygonOffset
}

type PolygonOffset struct{ Factor, Units, Clamp float32 }

type MultisampleState struct {
	Enabled         bool
	AlphaToCoverage bool
	AlphaToOne      bool
	Coverage        bool
	CoverageValue   float32
	CoverageInvert  bool
	Masked          bool
	Mask            uint32
	Shading         bool
	MinShading      float32
}

// VisibleModes returns the polygon modes of the front and the back; a culled face takes the other's.
func (p *PolygonState) VisibleModes() (front, back gl.Enum) {
	switch {
	case p.Cull && p.CullFace == gl.FRONT:
		return p.Modes[1], p.Modes[1]
	case p.Cull:
		return p.Modes[0], p.Modes[0]
	}
	return p.Modes[0], p.Modes[1]
}

// IsOffset reports whether polygon offset is enabled for a polygon mode.
func (p *PolygonState) IsOffset(mode gl.Enum) bool {
	return mode == gl.FILL && p.OffsetFill || mode == gl.LINE && p.OffsetLine || mode == gl.POINT && p.OffsetPoint
}
