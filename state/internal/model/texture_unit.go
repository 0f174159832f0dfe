package model

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A TextureUnit is a texture image unit (8.1, 8.2).
type TextureUnit struct {
	// Bound is never nil: name zero is the context's default texture.
	Bound   [TextureTargetCount]*Texture
	Sampler *Sampler
	LODBias float32
}

// An ImageUnit lets shaders load from and store to a texture image (8.26).
type ImageUnit struct {
	Texture *Texture
	ImageAccess
}

type ImageAccess struct {
	Level, Layer int
	Layered      bool
	Access       gl.Enum
	Format       *format.Format
}

// Suits reports whether a unit's format can show texels of another: they match by size.
func (u *ImageUnit) Suits(f *format.Format) bool {
	return f.Sized.Image && ViewCompatible(f, u.Format)
}
