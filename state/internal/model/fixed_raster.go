package model

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// PointParameters is the state of 14.4 beyond the size itself.
type PointParameters struct {
	Smooth, Sprite                  bool
	MinSize, MaxSize, FadeThreshold float32
	// Attenuation holds the constant, linear and quadratic factors.
	Attenuation   [3]float32
	SpriteOrigin  gl.Enum
	ReplaceCoords [MaxTextureCoords]bool
}

// Attenuated reports whether a point's size depends on its distance.
func (p *PointParameters) Attenuated() bool { return p.Attenuation != [3]float32{1} }

const StippleSize = 32

// PolygonStipple is the state of 14.6.2.
type PolygonStipple struct {
	Enabled bool
	// Rows starts at the bottom. Bit x of a row is column x.
	Rows [StippleSize]uint32
}

// FogState is the state of colour sum and fog (16.3 and 16.4), which share an attribute group.
type FogState struct {
	Enabled, ColorSum          bool
	Mode, Source               gl.Enum
	Density, Start, End, Index float32
	Color                      matrix.Vector
}

// Key is the mode as generated shaders know it, which is FogOff while fog is disabled.
func (f *FogState) Key() fixedkey.FogMode {
	switch {
	case !f.Enabled:
		return fixedkey.FogOff
	case f.Mode == gl.LINEAR:
		return fixedkey.FogLinear
	case f.Mode == gl.EXP:
		return fixedkey.FogExp
	}
	return fixedkey.FogExp2
}

// Scale is gl_Fog.scale. When linear fog has no depth it is huge, for a sharp edge, but finite, so that zero times it is zero.
func (f *FogState) Scale() float32 {
	if f.End == f.Start {
		return 1e30
	}
	return 1 / (f.End - f.Start)
}

// RasterPosition is where, and with which data, pixel rectangles and bitmaps are drawn (14.7).
type RasterPosition struct {
	Valid bool
	// Window holds x, y and z in window coordinates, and w in clip coordinates.
	Window                matrix.Vector
	Color, SecondaryColor matrix.Vector
	TexCoords             [MaxTextureCoords]matrix.Vector
	Distance              float32
}
