package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// SamplingKey is all that decides how a texture is sampled through a unit, apart from the texture itself.
func (r *Renderer) SamplingKey(u *model.TextureUnit, t *model.Texture) model.SamplingKey {
	key := model.SamplingKey{Sampler: u.Sampler, LODBias: u.LODBias, Seamless: r.SeamlessCubeMaps && t.Target.IsCube(), Valid: true}
	if u.Sampler != nil {
		key.SamplerRevision = u.Sampler.Revision
	}
	return key
}

// SampledOnUnit says how a unit's texture is read. The result lasts until the next call.
func (r *Renderer) SampledOnUnit(unit int, target model.TextureTarget) *model.SampledTexture {
	u := &r.Units[unit]
	t := u.Bound[target]
	if key := r.SamplingKey(u, t); key != t.Sampled.Key {
		t.Sampled = r.sampleTexture(t, key)
	}
	return &t.Sampled
}

// BindSampled gives the encoder a unit's texture. One that is incomplete, or not what the shader declares, is left out.
func (r *Renderer) BindSampled(b *icd.Binding, unit int, target model.TextureTarget, role model.BorderRole) {
	switch s := r.SampledOnUnit(unit, target); {
	case target == model.TextureBuffer && s.Complete && samplerNumeric(r.fetchedTexel(s.Format).Numeric()) == samplerNumeric(b.Numeric):
		r.encoder.BindTexelBuffer(b.Number, 0, r.BufferTexels(r.Units[unit].Bound[target], s.Format.BufferTexel), r.fetchedTexel(s.Format))
	case target == model.TextureBuffer:
		r.encoder.BindTexelBuffer(b.Number, 0, icd.BufferRange{}, icd.NoFormat)
	case b.Shadow:
		r.encoder.BindTexture(b.Number, 0, s.ShadowView, s.ShadowSampler)
	case s.Numeric == samplerNumeric(b.Numeric):
		r.encoder.BindTexture(b.Number, 0, s.View, pick(s.BorderSamplers[role] != nil, s.BorderSamplers[role], s.Sampler))
	default:
		r.encoder.BindTexture(b.Number, 0, nil, nil)
	}
}

func samplerNumeric(n icd.Numeric) icd.Numeric {
	return pick(n == icd.Uint || n == icd.Sint, n, icd.Float)
}

// sampleTexture works out a texture's view and sampler. An incomplete one has neither.
func (r *Renderer) sampleTexture(t *model.Texture, key model.SamplingKey) model.SampledTexture {
	s := model.SampledTexture{Key: key}
	s.Swizzle = format.BaseSwizzle(gl.RED)
	if t.Target == model.TextureBuffer {
		s.Format = r.BufferImage(t).Format
		s.Complete, s.Numeric, s.Swizzle = t.Buffer.Buffer != nil, samplerNumeric(s.Format.Numeric), bufferSwizzle(s.Format)
		return s
	}
	p := &t.Sampling
	if key.Sampler != nil && !t.Target.IsMultisampled() {
		p = &key.Sampler.SamplerParameters
	}
	if !t.CompleteFor(p) {
		return s
	}
	base, last := t.LevelRange()
	top := t.Image(0, base)
	aspect := t.SampledAspect(top.Format)
	s.Format, s.Numeric = top.Format, samplerNumeric(pick(aspect == icd.AspectStencil, icd.Uint, top.Format.Numeric))
	filtered := p.MagFilter != gl.NEAREST || p.MinFilter != gl.NEAREST && p.MinFilter != gl.NEAREST_MIPMAP_NEAREST
	if s.Numeric != icd.Float && filtered || !r.gatherMipmap(t) {
		return s
	}
	s.Complete, s.Base = true, pick(aspect == icd.AspectDepth, t.DepthMode, top.Format.Base)

	view := t.ViewDesc(top, pick(t.MipmapComplete(), last-base+1, 1))
	view.Aspect = aspect
	if p.SRGBDecode == gl.SKIP_DECODE_EXT {
		view.Format = top.Format.LinearTexel()
	}
	desc := r.samplerDesc(&s, t, p, top)
	swizzle := t.LookupSwizzle(s.Base, aspect)
	r.chooseSamplers(&s, desc, swizzle)
	if aspect == icd.AspectDepth {
		desc.Compared, desc.Compare = true, icd.Compare(p.CompareFunction-gl.NEVER)
		s.ShadowView, s.ShadowSampler = top.Store.Image.View(view), r.Device.Sampler(desc)
		s.Compared, s.Swizzle = p.CompareMode != gl.NONE, swizzle
	}
	view.Swizzle = swizzle
	s.View = top.Store.Image.View(view)
	return s
}

// bufferSwizzle takes alpha from a texel's last element.
func bufferSwizzle(f *format.Format) icd.Swizzle {
	swizzle := f.Swizzle()
	if swizzle[3] == icd.ChannelAlpha {
		swizzle[3] = icd.ChannelRed + icd.Channel(f.Components()-1)
	}
	return swizzle
}

// samplerDesc translates sampling state, and notes in s what it leaves to the shader.
func (r *Renderer) samplerDesc(s *model.SampledTexture, t *model.Texture, p *model.SamplerParameters, top *model.TextureImage) icd.SamplerDesc {
	// The low bits of the filter enums say whether texels, and then levels, are mixed.
	desc := icd.SamplerDesc{
		Mipmapped: p.NeedsMipmap(), Seamless: t.Target.IsCube() && (s.Key.Seamless || p.Seamless),
		MinLOD: min(p.MinLOD, p.MaxLOD), MaxLOD: max(p.MinLOD, p.MaxLOD),
		LODBias: clamp(p.LODBias+s.Key.LODBias, -r.Limits.LODBias, r.Limits.LODBias),
	}
	if s.Numeric == icd.Float {
		desc.Mag, desc.Min, desc.Mip = icd.Filter(p.MagFilter&1), icd.Filter(p.MinFilter&1), icd.Filter(p.MinFilter>>1&1)
		desc.Anisotropy = min(p.Anisotropy, r.Limits.Anisotropy)
	}
	desc.Wrap = [3]icd.Wrap{icd.ClampToEdge, icd.ClampToEdge, icd.ClampToEdge}
	for axis := range pick(desc.Seamless, 0, t.Target.Axes()) {
		desc.Wrap[axis] = wrapOf(p.Wrap[axis])
		// GL_CLAMP reaches the border only by filtering. The device has no border texels, and the edge is nearest to them.
		if p.Wrap[axis] == gl.CLAMP && desc.Mag == icd.Linear && desc.Min == icd.Linear && top.Border == 0 {
			desc.Wrap[axis] = icd.ClampToBorder
			s.Clamp |= pick[uint8](t.Target.IsCube(), 0, 1<<axis)
		}
		if desc.Wrap[axis] == icd.ClampToBorder {
			desc.IntegerBorder, desc.Border = s.Numeric != icd.Float, borderColor(p.Border, top.Format, s.Numeric)
		}
	}
	return desc
}

func wrapOf(mode gl.Enum) icd.Wrap {
	switch mode {
	case gl.REPEAT:
		return icd.Repeat
	case gl.MIRRORED_REPEAT:
		return icd.MirroredRepeat
	case gl.CLAMP_TO_BORDER:
		return icd.ClampToBorder
	case gl.MIRROR_CLAMP_TO_EDGE:
		return icd.MirrorClampToEdge
	}
	return icd.ClampToEdge
}
