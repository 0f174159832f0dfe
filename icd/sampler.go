package icd

import (
	"math"
	"sync"
	"sync/atomic"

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

// Sampler says how a texture is read. It needs no release.
type Sampler struct{ desc SamplerDesc }

const (
	// leastSamplers is how many Vulkan promises, for all of a device's encoders together.
	leastSamplers = 4000
	// maxSamplers bounds each cache.
	maxSamplers = 256
)

type samplerSet struct {
	sync.Mutex
	known   map[SamplerDesc]*Sampler
	handles atomic.Int32
}

// Sampler finds or makes a sampler.
func (d *Device) Sampler(desc SamplerDesc) *Sampler {
	if desc.Wrap[0] != ClampToBorder && desc.Wrap[1] != ClampToBorder && desc.Wrap[2] != ClampToBorder {
		desc.Border, desc.IntegerBorder = [4]uint32{}, false
	}
	d.samplers.Lock()
	defer d.samplers.Unlock()
	s := d.samplers.known[desc]
	if s == nil {
		if d.samplers.known == nil || len(d.samplers.known) >= maxSamplers {
			d.samplers.known = map[SamplerDesc]*Sampler{}
		}
		s = &Sampler{desc}
		d.samplers.known[desc] = s
	}
	return s
}

// A samplerPool is the Vulkan samplers of one encoder. A full one is discarded whole.
type samplerPool struct {
	tracker
	handles map[samplerUse]vk.Sampler
}

// A samplerUse is a sampler and what the texture's format rules out.
type samplerUse struct {
	sampler                *Sampler
	unfiltered, uncompared bool
}

var plainSampler = &Sampler{}

func (p *samplerPool) destroy(d *Device) {
	for _, handle := range p.handles {
		d.vk.DestroySampler(d.handle, handle)
	}
	d.samplers.handles.Add(-int32(len(p.handles)))
}

// samplerHandle gives a sampler fit for the view, which may be nil, or 0 on failure.
func (e *Encoder) samplerHandle(s *Sampler, v *View) vk.Sampler {
	d, key := e.device, samplerUse{sampler: s}
	if s == nil {
		key.sampler = plainSampler
	}
	if v != nil {
		key.uncompared = v.desc.Aspect != AspectDepth
		key.unfiltered = v.desc.Aspect == AspectStencil || !d.Supports(v.desc.Format, UsageFiltered) && (key.uncompared || !key.sampler.desc.Compared)
	}
	pool := e.own.samplers
	if pool == nil || len(pool.handles) >= maxSamplers {
		if pool != nil {
			d.discard(pool)
			e.batch.draws = maxBatchDraws // so that the batch ends soon, and lets go of it
		}
		pool = &samplerPool{handles: map[samplerUse]vk.Sampler{}}
		e.own.samplers = pool
	}
	e.hold(&pool.tracker)
	if handle, ok := pool.handles[key]; ok {
		return handle
	}
	handle, err := d.newSampler(key)
	if e.ok(err) {
		pool.handles[key] = handle
	}
	return handle
}

func (d *Device) newSampler(key samplerUse) (handle vk.Sampler, err error) {
	if d.samplers.handles.Load() >= leastSamplers {
		d.reclaim()
	}
	if err = ErrOutOfMemory; d.samplers.handles.Add(1) <= leastSamplers {
		info := d.samplerInfo(key)
		err = d.check(d.vk.CreateSampler(d.handle, &info, &handle), "making a sampler")
	}
	if err != nil {
		d.samplers.handles.Add(-1)
	}
	return handle, err
}

func (d *Device) samplerInfo(key samplerUse) vk.SamplerCreateInfo {
	s := key.sampler.desc
	if key.unfiltered {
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
		CompareEnable: vk.BoolOf(s.Compared && !key.uncompared), CompareOp: vk.CompareOp(s.Compare),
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
