package icd

import (
	"math"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Filter chooses between or mixes neighbouring texels.
type Filter uint8

// The filters.
const (
	Nearest Filter = iota
	Linear
)

// Wrap says what lies outside a texture.
type Wrap uint8

// The wrap modes.
const (
	Repeat Wrap = iota
	MirroredRepeat
	ClampToEdge
	ClampToBorder
	MirrorClampToEdge
)

// SamplerDesc describes a sampler.
type SamplerDesc struct {
	Mag, Min, Mip           Filter
	Mipmapped               bool // else only the view's first level is read
	Wrap                    [3]Wrap
	Compared                bool
	Compare                 Compare
	Seamless                bool
	IntegerBorder           bool
	Border                  [4]uint32 // the bits of floats, or integers
	MinLOD, MaxLOD, LODBias float32
	Anisotropy              float32 // off at 1 or less
}

func (d *Device) samplerInfo(s SamplerDesc, form samplerForm) vk.SamplerCreateInfo {
	if form&unfiltered != 0 {
		s.Mag, s.Min, s.Mip, s.Anisotropy = Nearest, Nearest, Nearest, 0
	}
	if !s.Mipmapped {
		// The range still straddles 0, where magnifying gives way to minifying (Vulkan 1.3, VkSamplerCreateInfo).
		s.Mip, s.MinLOD, s.MaxLOD = Nearest, clamp(s.MinLOD, 0, 0.25), clamp(s.MaxLOD, 0, 0.25)
		if s.Min == s.Mag { // and then no level of detail need be computed
			s.MinLOD, s.MaxLOD = 0, 0
		}
	}
	for i, wrap := range s.Wrap {
		if wrap == MirrorClampToEdge && !d.features.MirrorClampToEdge {
			s.Wrap[i] = MirroredRepeat
		}
	}
	anisotropy := clamp(s.Anisotropy, 1, d.limits.Anisotropy)
	info := vk.SamplerCreateInfo{
		MagFilter: vk.Filter(s.Mag), MinFilter: vk.Filter(s.Min), MipmapMode: vk.SamplerMipmapMode(s.Mip),
		AddressModeU: vk.SamplerAddressMode(s.Wrap[0]), AddressModeV: vk.SamplerAddressMode(s.Wrap[1]), AddressModeW: vk.SamplerAddressMode(s.Wrap[2]),
		MipLodBias:       clamp(s.LODBias, -d.limits.LODBias, d.limits.LODBias),
		AnisotropyEnable: vk.BoolOf(anisotropy > 1), MaxAnisotropy: anisotropy,
		CompareEnable: vk.BoolOf(s.Compared && form&uncompared == 0), CompareOp: vk.CompareOp(s.Compare),
		MinLod: min(s.MinLOD, s.MaxLOD), MaxLod: max(s.MinLOD, s.MaxLOD),
	}
	if !s.Seamless && d.features.NonSeamlessCube {
		info.Flags = vk.SamplerCreateNonSeamlessCubeMapEXT
	}
	var exact bool
	if info.BorderColor, exact = nearestBorder(s); !exact && d.features.CustomBorderColor {
		info.BorderColor = vk.BorderColorFloatCustomEXT
		if s.IntegerBorder {
			info.BorderColor = vk.BorderColorIntCustomEXT
		}
		info.Chain(&vk.SamplerCustomBorderColorCreateInfoEXT{CustomBorderColor: s.Border})
	}
	return info
}

// clamp gives low for a NaN.
func clamp(value, low, high float32) float32 {
	if value >= low {
		return min(value, high)
	}
	return low
}

// nearestBorder picks among the border colours that every device has.
func nearestBorder(s SamplerDesc) (border vk.BorderColor, exact bool) {
	one, high := math.Float32bits(1), func(bits uint32) bool { return math.Float32frombits(bits) >= 0.5 }
	if s.IntegerBorder {
		// Each integer border follows its float twin.
		border, one, high = vk.BorderColorIntTransparentBlack, 1, func(bits uint32) bool { return bits != 0 }
	}
	switch {
	case high(s.Border[0]) || high(s.Border[1]) && high(s.Border[2]):
		return border + vk.BorderColorFloatOpaqueWhite, s.Border == [4]uint32{one, one, one, one}
	case high(s.Border[3]):
		return border + vk.BorderColorFloatOpaqueBlack, s.Border == [4]uint32{0, 0, 0, one}
	}
	return border, s.Border == [4]uint32{}
}
