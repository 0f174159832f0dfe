package model

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// AlphaTestState is the state of 17.3.4.
type AlphaTestState struct {
	Enabled   bool
	Function  gl.Enum
	Reference float32
}

type DepthState struct {
	Test     bool
	Write    bool
	Function gl.Enum
}

type StencilState struct {
	Test bool
	// Faces holds the front, then the back.
	Faces [2]StencilFace
}

type StencilFace struct {
	Test       StencilTest
	Operations StencilOperations
	WriteMask  uint32
}

type StencilTest struct {
	Function  gl.Enum
	Reference int32
	Mask      uint32
}

type StencilOperations struct{ Fail, DepthFail, Pass gl.Enum }

// BlendState is what decides how a fragment's colour reaches the colour buffers (17.3.8 to 17.4.2).
type BlendState struct {
	Enabled   [MaxDrawBuffers]bool
	Functions [MaxDrawBuffers]BlendFunction
	Equations [MaxDrawBuffers]BlendEquation
	Masks     [MaxDrawBuffers]ColorMask
	Color     [4]float32

	LogicOpEnabled      bool
	IndexLogicOpEnabled bool
	LogicOp             gl.Enum
	Dither              bool
}

type BlendFunction struct{ SourceRGB, DestinationRGB, SourceAlpha, DestinationAlpha gl.Enum }

type BlendEquation struct{ RGB, Alpha gl.Enum }

// ColorMask says which of red, green, blue and alpha are written.
type ColorMask [4]bool

// IsSecondSource reports whether a blend factor reads the fragment shader's second colour.
func IsSecondSource(factor gl.Enum) bool {
	return factor == gl.SRC1_COLOR || factor == gl.SRC1_ALPHA ||
		factor == gl.ONE_MINUS_SRC1_COLOR || factor == gl.ONE_MINUS_SRC1_ALPHA
}

// UsesSecondSource reports whether blending into a draw buffer reads the fragment's second colour.
func (b *BlendState) UsesSecondSource(buffer int) bool {
	f := &b.Functions[buffer]
	return b.Enabled[buffer] && (IsSecondSource(f.SourceRGB) || IsSecondSource(f.DestinationRGB) ||
		IsSecondSource(f.SourceAlpha) || IsSecondSource(f.DestinationAlpha))
}

// ColorClampState says where colours are clamped to [0, 1]: GL_TRUE, GL_FALSE or GL_FIXED_ONLY.
type ColorClampState struct{ Vertex, Fragment, Read gl.Enum }

func (m ColorMask) Channels() (channels icd.ColorMask) {
	for i, on := range m {
		if on {
			channels |= icd.MaskRed << i
		}
	}
	return channels
}

func (b ScissorBox) Rect() icd.Rect {
	return icd.Rect{X: int(b.X), Y: int(b.Y), Width: int(b.Width), Height: int(b.Height)}
}
