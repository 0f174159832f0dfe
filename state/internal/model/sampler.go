package model

import "github.com/galvan-gl/galvan/internal/gl"

// A Sampler is a sampler object (8.2). It owns no device memory, so its references are not counted.
type Sampler struct {
	Object
	SamplerParameters
	// Revision moves whenever a parameter changes.
	Revision uint32
}

// SamplerParameters is the sampling state that textures and samplers both have (table 23.23).
type SamplerParameters struct {
	MinFilter, MagFilter gl.Enum
	Wrap                 [3]gl.Enum
	// Border holds the bits of floats or of integers, as they were given.
	Border                              [4]uint32
	MinLOD, MaxLOD, LODBias, Anisotropy float32
	CompareMode, CompareFunction        gl.Enum
	SRGBDecode                          gl.Enum
	Seamless                            bool
}

func (p *SamplerParameters) NeedsMipmap() bool { return p.MinFilter >= gl.NEAREST_MIPMAP_NEAREST }

// EnumOf finds a parameter that is an enum, or returns nil.
func (p *SamplerParameters) EnumOf(name gl.Enum) *gl.Enum {
	switch name {
	case gl.TEXTURE_MIN_FILTER:
		return &p.MinFilter
	case gl.TEXTURE_MAG_FILTER:
		return &p.MagFilter
	case gl.TEXTURE_WRAP_S:
		return &p.Wrap[0]
	case gl.TEXTURE_WRAP_T:
		return &p.Wrap[1]
	case gl.TEXTURE_WRAP_R:
		return &p.Wrap[2]
	case gl.TEXTURE_COMPARE_MODE:
		return &p.CompareMode
	case gl.TEXTURE_COMPARE_FUNC:
		return &p.CompareFunction
	case gl.TEXTURE_SRGB_DECODE_EXT:
		return &p.SRGBDecode
	}
	return nil
}

// FloatOf finds a parameter that is a number, or returns nil.
func (p *SamplerParameters) FloatOf(name gl.Enum) *float32 {
	switch name {
	case gl.TEXTURE_MIN_LOD:
		return &p.MinLOD
	case gl.TEXTURE_MAX_LOD:
		return &p.MaxLOD
	case gl.TEXTURE_LOD_BIAS:
		return &p.LODBias
	case gl.TEXTURE_MAX_ANISOTROPY:
		return &p.Anisotropy
	}
	return nil
}

func (p *SamplerParameters) Has(name gl.Enum) bool {
	return p.EnumOf(name) != nil || p.FloatOf(name) != nil || name == gl.TEXTURE_BORDER_COLOR
}
