package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// bindImageUnit gives the encoder a unit's image. Where access would be invalid it gives none.
func (r *Renderer) bindImageUnit(b *icd.Binding, unit int, floatsAsBits bool) {
	u := r.ImageUnits[unit]
	if floatsAsBits && u.Texture != nil && u.Format.Enum == gl.R32F {
		u.Format = r.Formats.Lookup(gl.R32UI)
	}
	t := u.Texture
	usable := t != nil && samplerNumeric(u.Format.Numeric) == samplerNumeric(b.Numeric)
	switch {
	case b.Kind != icd.StorageTexelBuffer && usable:
		r.encoder.BindImage(b.Number, 0, r.imageUnitView(&u, b))
	case b.Kind != icd.StorageTexelBuffer:
		r.encoder.BindImage(b.Number, 0, nil)
	case usable && t.Buffer.Buffer != nil && u.Suits(t.Buffer.Format):
		r.encoder.BindTexelBuffer(b.Number, 0, r.BufferTexels(t, u.Format.Texel), u.Format.Texel)
	default:
		r.encoder.BindTexelBuffer(b.Number, 0, icd.BufferRange{}, icd.NoFormat)
	}
}

func (r *Renderer) imageUnitView(u *model.ImageUnit, b *icd.Binding) *icd.View {
	t := u.Texture
	base, last := t.LevelRange()
	if !t.CompleteFor(&model.SamplerParameters{}) || u.Level != base && (u.Level < base || u.Level > last || !t.MipmapComplete()) {
		return nil
	}
	m := t.Image(0, u.Level)
	if m.Border > 0 || !u.Suits(m.Format) || !r.MayBeShaderImage(&m.ImageLayout) || (m.Samples > 0) != b.Multisampled || !r.gatherMipmap(t) {
		return nil
	}
	desc := t.ViewDesc(m, 1)
	desc.Format = u.Format.Texel
	if t.Target.HasLayers() && !u.Layered {
		if _, _, layers := t.Extent(0, u.Level); u.Layer >= layers || t.Target == model.Texture3D && !r.Device.Features().SliceOf3DImage {
			return nil
		}
		desc.Shape, desc.Layer, desc.Layers = pick(t.Target.Axes() == 1, icd.Shape1D, icd.Shape2D), m.Layer+u.Layer, 1
	}
	if desc.Shape != b.Shape {
		return nil
	}
	return m.Store.Image.View(desc)
}
