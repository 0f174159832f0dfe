package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// A sampledTexture is what a draw needs of a texture on a unit. Each texture keeps the last one.
type sampledTexture struct {
	key samplingKey
	samplingTraits
	format *format.Format
	// numeric is Uint, Sint or Float: the type of sampler that can read the texture.
	numeric icd.Numeric
	view    *icd.View
	sampler *icd.Sampler
	// shadowView and shadowSampler are for a shadow sampler, and nil unless the texture is read as depth.
	shadowView    *icd.View
	shadowSampler *icd.Sampler
	// borderSamplers are nil unless a shader should add the border.
	borderSamplers [borderRoles]*icd.Sampler
	border         [4]uint32
}

// A samplingKey is what sampling depends on outside the texture. The zero key matches nothing.
type samplingKey struct {
	sampler         *sampler
	samplerRevision uint32
	lodBias         float32
	seamless, valid bool
}

// samplingTraits is what shaders depend on.
type samplingTraits struct {
	complete, compared bool
	// clamp has bit i set if GL_CLAMP needs coordinate i limited to [0,1].
	clamp uint8
	// base is the base format for the texture environment.
	base gl.Enum
	// swizzle is left to the shader where no view can apply it: after a comparison, and for a buffer.
	swizzle icd.Swizzle
}

func (c *Context) samplingKey(u *textureUnit, t *texture) samplingKey {
	key := samplingKey{sampler: u.sampler, lodBias: u.lodBias, seamless: c.seamlessCubeMaps && t.target.isCube(), valid: true}
	if u.sampler != nil {
		key.samplerRevision = u.sampler.revision
	}
	return key
}

// sampledOnUnit says how a unit's texture is read. The result lasts until the next call.
func (c *Context) sampledOnUnit(unit int, target textureTarget) *sampledTexture {
	u := &c.units[unit]
	t := u.bound[target]
	if key := c.samplingKey(u, t); key != t.sampled.key {
		t.sampled = c.sampleTexture(t, key)
	}
	return &t.sampled
}

// bindSampled gives the encoder a unit's texture. One that is incomplete, or not what the shader declares, is left out.
func (c *Context) bindSampled(b *icd.Binding, unit int, target textureTarget, role borderRole) {
	switch s := c.sampledOnUnit(unit, target); {
	case target == textureBuffer && s.complete && s.numeric == samplerNumeric(b.Numeric):
		c.encoder.BindTexelBuffer(b.Number, 0, c.bufferTexels(c.units[unit].bound[target], s.format.BufferTexel), s.format.BufferTexel)
	case target == textureBuffer:
		c.encoder.BindTexelBuffer(b.Number, 0, icd.BufferRange{}, icd.NoFormat)
	case b.Shadow:
		c.encoder.BindTexture(b.Number, 0, s.shadowView, s.shadowSampler)
	case s.numeric == samplerNumeric(b.Numeric):
		c.encoder.BindTexture(b.Number, 0, s.view, pick(s.borderSamplers[role] != nil, s.borderSamplers[role], s.sampler))
	default:
		c.encoder.BindTexture(b.Number, 0, nil, nil)
	}
}

func samplerNumeric(n icd.Numeric) icd.Numeric {
	return pick(n == icd.Uint || n == icd.Sint, n, icd.Float)
}

func (c *Context) sampleTexture(t *texture, key samplingKey) sampledTexture {
	s := sampledTexture{key: key}
	s.swizzle = format.BaseSwizzle(gl.RED)
	if t.target == textureBuffer {
		s.format = c.bufferImage(t).format
		s.complete, s.numeric, s.swizzle = t.buffer.buffer != nil, samplerNumeric(s.format.Numeric), bufferSwizzle(s.format)
		return s
	}
	p := &t.sampling
	if key.sampler != nil && !t.target.isMultisampled() {
		p = &key.sampler.samplerParameters
	}
	if !t.completeFor(p) {
		return s
	}
	base, last := t.levelRange()
	top := t.image(0, base)
	aspect := t.sampledAspect(top.format)
	s.format, s.numeric = top.format, samplerNumeric(pick(aspect == icd.AspectStencil, icd.Uint, top.format.Numeric))
	filtered := p.magFilter != gl.NEAREST || p.minFilter != gl.NEAREST && p.minFilter != gl.NEAREST_MIPMAP_NEAREST
	if s.numeric != icd.Float && filtered || !c.gatherMipmap(t) {
		return s
	}
	s.complete, s.base = true, pick(aspect == icd.AspectDepth, t.depthMode, top.format.Base)

	view := t.viewDesc(top, pick(t.mipmapComplete(), last-base+1, 1))
	view.Aspect = aspect
	if p.srgbDecode == gl.SKIP_DECODE_EXT {
		view.Format = top.format.LinearTexel()
	}
	desc := c.samplerDesc(&s, t, p, top)
	swizzle := t.lookupSwizzle(s.base, aspect)
	c.chooseSamplers(&s, desc, swizzle)
	if aspect == icd.AspectDepth {
		desc.Compared, desc.Compare = true, icd.Compare(p.compareFunction-gl.NEVER)
		s.shadowView, s.shadowSampler = top.store.image.View(view), c.device.Sampler(desc)
		s.compared, s.swizzle = p.compareMode != gl.NONE, swizzle
	}
	view.Swizzle = swizzle
	s.view = top.store.image.View(view)
	return s
}

// sampledAspect is the plane that lookups read (8.16).
func (t *texture) sampledAspect(f *format.Format) icd.Aspect {
	if f.Base == gl.DEPTH_STENCIL {
		return pick(t.depthStencilMode == gl.STENCIL_INDEX, icd.AspectStencil, icd.AspectDepth)
	}
	return f.Aspects()
}

// lookupSwizzle joins the base format's mapping with the texture's swizzle (15.2.1).
func (t *texture) lookupSwizzle(base gl.Enum, aspect icd.Aspect) (swizzle icd.Swizzle) {
	stored := format.BaseSwizzle(base)
	if aspect == icd.AspectDepth && base == gl.ALPHA {
		stored[3] = icd.ChannelRed
	}
	for i, source := range t.swizzle {
		if source <= gl.ONE {
			swizzle[i] = icd.ChannelZero + icd.Channel(source)
		} else {
			swizzle[i] = stored[source-gl.RED]
		}
	}
	return swizzle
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
func (c *Context) samplerDesc(s *sampledTexture, t *texture, p *samplerParameters, top *textureImage) icd.SamplerDesc {
	// The low bits of the filter enums say whether texels, and then levels, are mixed.
	desc := icd.SamplerDesc{
		Mipmapped: p.needsMipmap(), Seamless: t.target.isCube() && (s.key.seamless || p.seamless),
		MinLOD: min(p.minLOD, p.maxLOD), MaxLOD: max(p.minLOD, p.maxLOD),
		LODBias: clamp(p.lodBias+s.key.lodBias, -c.limits.LODBias, c.limits.LODBias),
	}
	if s.numeric == icd.Float {
		desc.Mag, desc.Min, desc.Mip = icd.Filter(p.magFilter&1), icd.Filter(p.minFilter&1), icd.Filter(p.minFilter>>1&1)
		desc.Anisotropy = min(p.anisotropy, c.limits.Anisotropy)
	}
	desc.Wrap = [3]icd.Wrap{icd.ClampToEdge, icd.ClampToEdge, icd.ClampToEdge}
	for axis := range pick(desc.Seamless, 0, t.target.axes()) {
		desc.Wrap[axis] = wrapOf(p.wrap[axis])
		// GL_CLAMP reaches the border only by filtering. The device has no border texels, and the edge is nearest to them.
		if p.wrap[axis] == gl.CLAMP && desc.Mag == icd.Linear && desc.Min == icd.Linear && top.border == 0 {
			desc.Wrap[axis] = icd.ClampToBorder
			s.clamp |= pick[uint8](t.target.isCube(), 0, 1<<axis)
		}
		if desc.Wrap[axis] == icd.ClampToBorder {
			desc.IntegerBorder, desc.Border = s.numeric != icd.Float, borderColor(p.border, top.format, s.numeric)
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
