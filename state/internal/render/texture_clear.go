package render

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// FillTexels sets every texel of a box to one value.
func (r *Renderer) FillTexels(t *model.Texture, face, level int, box model.TexelBox, one pixel.Image) {
	m := t.Image(face, level)
	if m.Border > 0 || !m.Format.Renderable {
		row := pixel.New(one.Encoding, model.SizeOf(box.Width, 1, 1))
		for x := range box.Width {
			copy(row.Data[x*one.Bytes:], one.Data)
		}
		row.Size, row.RowBytes, row.ImageBytes = box.Size, 0, 0
		r.writeTexels(t, face, level, box, row, pixel.Options{})
	} else if r.PlaceImage(t, face, level) {
		region := m.Texels(t.Target, box).Region
		region.Aspect = m.Format.Aspects()
		r.encoder.ClearImage(region, clearValueOf(one, m.Format, m.Store.Format))
	}
}

// clearValueOf gives the value with which the device stores a pixel of a view's format in an image of another.
func clearValueOf(one pixel.Image, view, stored *format.Format) (value icd.ClearValue) {
	for aspect := range planesOf(view, one.Kind) {
		texel := pixel.New(model.PlainEncoding(view, aspect), one.Size)
		pixel.Convert(texel, one, pixel.Options{Clamp: aspect == icd.AspectDepth})
		texel.Encoding = pixel.Texel(stored.Texel, aspect)
		var groups [1]pixel.Group
		texel.Decode(groups[:], 0, 0)
		switch aspect {
		case icd.AspectDepth:
			value.Depth = float32(groups[0][0])
		case icd.AspectStencil:
			value.Stencil = uint8(groups[0][0])
		default:
			for i, x := range groups[0] {
				if stored.SRGB && i < 3 {
					x = pixel.FromSRGB(x)
				}
				value.Color[i] = pick(stored.Integer(), uint32(int64(x)), math.Float32bits(float32(x)))
			}
		}
	}
	return value
}
