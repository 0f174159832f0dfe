package model

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

const (
	MaxMatrixStackDepth = 64
	// MaxProgramMatrices counts ARB_vertex_program's GL_MATRIXi_ARB.
	MaxProgramMatrices = 8
)

// MatrixState holds the matrix stacks (12.1.1).
type MatrixState struct {
	Mode                  gl.Enum
	ModelView, Projection MatrixStack
	Texture               [MaxTextureCoords]MatrixStack
	Program               [MaxProgramMatrices]MatrixStack
}

type MatrixStack struct {
	Top   matrix.Matrix
	Saved []matrix.Matrix
	// Changes is what a new top makes stale.
	Changes Dirty
}

// ClipPlanes holds the user clip planes in eye coordinates (13.7). ClipState has their switches.
type ClipPlanes [MaxClipDistances]matrix.Vector

// TexGenState says how s, t, r and q of each coordinate set are generated (12.1.3).
type TexGenState [MaxTextureCoords][4]TexGen

type TexGen struct {
	Enabled               bool
	Mode                  fixedkey.TexGen
	ObjectPlane, EyePlane matrix.Vector
}
