package model

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// TextureParameters is the state of a texture that glTexParameter sets (8.10).
type TextureParameters struct {
	Sampling                    SamplerParameters
	BaseLevel, MaxLevel         int
	Swizzle                     [4]gl.Enum
	DepthMode, DepthStencilMode gl.Enum
	GenerateMipmap              bool
	Priority                    float32
}

// LimitLevel keeps a level within an immutable texture (ARB_texture_storage).
func (t *Texture) LimitLevel(level int) int {
	return pick(t.ImmutableLevels > 0, min(level, t.ImmutableLevels-1), level)
}

// A SampledTexture is what a draw needs of a texture on a unit. Each texture keeps the last one.
type SampledTexture struct {
	Key SamplingKey
	SamplingTraits
	Format *format.Format
	// Numeric is Uint, Sint or Float: the type of sampler that can read the texture.
	Numeric icd.Numeric
	View    *icd.View
	Sampler *icd.Sampler
	// ShadowView and ShadowSampler are for a shadow sampler, and nil unless the texture is read as depth.
	ShadowView    *icd.View
	ShadowSampler *icd.Sampler
	// BorderSamplers are nil unless a shader should add the border.
	BorderSamplers [BorderRoles]*icd.Sampler
	Border         [4]uint32
}

// A SamplingKey is what sampling depends on outside the texture. The zero key matches nothing.
type SamplingKey struct {
	Sampler         *Sampler
	SamplerRevision uint32
	LODBias         float32
	Seamless, Valid bool
}

// SamplingTraits is what shaders depend on.
type SamplingTraits struct {
	Complete, Compared bool
	// Clamp has bit i set if GL_CLAMP needs coordinate i limited to [0,1].
	Clamp uint8
	// Base is the base format for the texture environment.
	Base gl.Enum
	// Swizzle is left to the shader where no view can apply it: after a comparison, and for a buffer.
	Swizzle icd.Swizzle
}

// SampledAspect is the plane that lookups read (8.16).
func (t *Texture) SampledAspect(f *format.Format) icd.Aspect {
	if f.Base == gl.DEPTH_STENCIL {
		return pick(t.DepthStencilMode == gl.STENCIL_INDEX, icd.AspectStencil, icd.AspectDepth)
	}
	return f.Aspects()
}

// LookupSwizzle joins the base format's mapping with the texture's swizzle (15.2.1).
func (t *Texture) LookupSwizzle(base gl.Enum, aspect icd.Aspect) (swizzle icd.Swizzle) {
	stored := format.BaseSwizzle(base)
	if aspect == icd.AspectDepth && base == gl.ALPHA {
		stored[3] = icd.ChannelRed
	}
	for i, source := range t.Swizzle {
		if source <= gl.ONE {
			swizzle[i] = icd.ChannelZero + icd.Channel(source)
		} else {
			swizzle[i] = stored[source-gl.RED]
		}
	}
	return swizzle
}

// A BorderRole says which border a binding has: the nearest to the texture's own that the device can give, or one of
// the two from which a shader works out the exact one.
type BorderRole uint8

const (
	OwnBorder BorderRole = iota
	TransparentBorder
	WhiteBorder
	BorderRoles
)
