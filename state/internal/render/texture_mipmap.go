package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// texelsChanged generates the mipmap again if that is automatic.
func (r *Renderer) texelsChanged(s model.ImageSet, level int) {
	if base, _ := s.LevelRange(); s.GenerateMipmap && level == base && model.CanGenerateMipmap(s.Image(s.Face, base).Format) {
		r.DeriveMipmap(s)
	}
}

// DeriveMipmap replaces the levels after the base, whose image is defined.
func (r *Renderer) DeriveMipmap(s model.ImageSet) {
	base, last := s.LevelRange()
	last = min(last, r.MaxLevels(s.Target)-1)
	top := s.Image(s.Face, base).ImageLayout
	if last <= base {
		return
	}
	faces := pick(s.WholeCube, model.CubeFaces, 1)
	for level := base + 1; level <= last && s.ImmutableLevels == 0; level++ {
		l := top
		l.Size = s.Target.Minified(top.Size, level-base)
		for face := range faces {
			r.SetImage(s.Texture, s.Face+face, level, l)
		}
	}
	if !r.deriveOnDevice(s, base, last) {
		for face := range faces {
			r.deriveInMemory(s.Texture, s.Face+face, base, last)
		}
	}
}

// deriveOnDevice filters the levels after base on the device, and reports whether it could.
func (r *Renderer) deriveOnDevice(s model.ImageSet, base, last int) bool {
	r.gatherMipmap(s.Texture)
	top := s.Image(s.Face, base)
	// A device need not filter depth.
	if top.Format.Compressed() || top.Format.HasDepth() || top.Store == nil {
		return false
	}
	for level := base + 1; level <= last; level++ {
		if s.Image(s.Face, level).Store != top.Store {
			return false
		}
	}
	desc := s.ViewDesc(top, last-base+1)
	if s.Target == model.TextureCube && !s.WholeCube {
		desc.Shape, desc.Layers = icd.Shape2D, 1
	}
	return r.encoder.GenerateMipmaps(top.Store.Image.View(desc))
}

func (r *Renderer) deriveInMemory(t *model.Texture, face, base, last int) {
	top := t.Image(face, base)
	above := pixel.New(model.MemoryEncoding(top.Format), top.Size)
	r.ReadTexels(above, t, face, base, model.TexelBox{Size: top.Size})
	for level := base + 1; level <= last; level++ {
		below := pixel.New(above.Encoding, t.Image(face, level).Size)
		pixel.Shrink(below, above, top.Format.SRGB)
		r.writeTexels(t, face, level, model.TexelBox{Size: below.Size}, below, pixel.Options{})
		above = below
	}
}
