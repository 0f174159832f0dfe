package render

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func borderRoleOf(b glsl.Binding, all []glsl.Binding) model.BorderRole {
	hasTwin := slices.ContainsFunc(all, func(other glsl.Binding) bool {
		return other.Kind == glsl.BorderBinding && other.Stage == b.Stage && other.Index == b.Index
	})
	switch {
	case b.Kind == glsl.BorderBinding:
		return model.WhiteBorder
	case hasTwin:
		return model.TransparentBorder
	}
	return model.OwnBorder
}

// borderColor limits a border colour to what a normalized format can hold (8.14.2).
func borderColor(border [4]uint32, f *format.Format, numeric icd.Numeric) [4]uint32 {
	if numeric == icd.Float && f.Numeric != icd.Float {
		for i, bits := range border {
			border[i] = math.Float32bits(clamp(math.Float32frombits(bits), pick[float32](f.Numeric == icd.Snorm, -1, 0), 1))
		}
	}
	return border
}

// chooseSamplers gives s a sampler, and two more if the device cannot show this border through this swizzle.
func (r *Renderer) chooseSamplers(s *model.SampledTexture, desc icd.SamplerDesc, swizzle icd.Swizzle) {
	one := pick(desc.IntegerBorder, 1, math.Float32bits(1))
	transparent, white := [4]uint32{}, [4]uint32{one, one, one, one}
	features := r.Device.Features()
	s.Sampler = r.Device.Sampler(desc)
	if desc.Border != transparent && desc.Border != white && !features.BorderSwizzle &&
		(!features.CustomBorderColor || swizzle != icd.Swizzle{icd.ChannelRed, icd.ChannelGreen, icd.ChannelBlue, icd.ChannelAlpha}) {
		for i, source := range swizzle {
			if source >= icd.ChannelRed {
				s.Border[i] = desc.Border[source-icd.ChannelRed]
			}
		}
		desc.Border = white
		s.BorderSamplers[model.WhiteBorder], desc.Border = r.Device.Sampler(desc), transparent
		s.BorderSamplers[model.TransparentBorder] = r.Device.Sampler(desc)
	}
}
