package model

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// Mipmaps: their levels, their completeness and their generation (8.14.3 to 8.14.5, 8.17).

// LevelRange gives the base level and q, the last level of the mipmap, which is less if there is none.
func (t *Texture) LevelRange() (base, last int) {
	base, last = t.BaseLevel, t.MaxLevel
	if t.ImmutableLevels > 0 {
		base = min(base, t.View.Levels-1)
		last = clamp(last, base, t.View.Levels-1)
	}
	return base, min(last, base+t.Target.MipmapLevels(t.Image(0, base).Size)-1)
}

// FacesMatch reports whether a level has an image, and the same in every face.
func (t *Texture) FacesMatch(level int) bool { return t.continuesMipmap(level, level) }

func (t *Texture) continuesMipmap(base, level int) bool {
	for _, m := range t.ImagesOf(level) {
		if !t.Image(0, base).matches(&m.ImageLayout, t.Target, level-base) {
			return false
		}
	}
	return true
}

// MipmapComplete reports whether every level from the base to the last follows from the base (8.17).
func (t *Texture) MipmapComplete() bool {
	base, last := t.LevelRange()
	for level := base; level <= last; level++ {
		if !t.continuesMipmap(base, level) {
			return false
		}
	}
	return base <= last
}

// CompleteFor is completeness without the rules that depend on the format.
func (t *Texture) CompleteFor(sampling *SamplerParameters) bool {
	if sampling.NeedsMipmap() && t.Target.HasMipmaps() {
		return t.MipmapComplete()
	}
	base, _ := t.LevelRange()
	return t.FacesMatch(base)
}

// CanGenerateMipmap reports whether images of a format can be filtered and stored again.
func CanGenerateMipmap(f *format.Format) bool {
	return !f.Integer() && !f.HasStencil() && (!f.Compressed() || f.Scheme.CanEncode())
}

// ViewDesc describes all the layers of some levels, from that of a placed image on.
func (t *Texture) ViewDesc(top *TextureImage, levels int) icd.ViewDesc {
	layers := pick(t.Target == Texture3D, 1, t.Target.Layered(top.Size).Depth*t.Target.Faces())
	return icd.ViewDesc{Shape: t.Target.Shape(), Format: top.Format.Texel, Level: top.Level, Levels: levels, Layer: top.Layer, Layers: layers}
}
