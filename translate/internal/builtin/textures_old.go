package builtin

import (
	"strings"

	d "github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

var gpuShader4 = anywhere(d.Only(d.EXTGpuShader4))

// oldSamplerOverloads returns the functions whose names include the sampler's shape, such as shadow2DProjLod
// (GLSL 4.60 section 8.9.5, ARB_shader_texture_lod, EXT_texture_array and EXT_gpu_shader4).
func oldSamplerOverloads(name string, sampler *types.Type) []*Overload {
	t := sampler.Texture
	if t.Multisample || t.Dim == types.DimCube && t.Arrayed {
		return nil
	}
	shape := strings.TrimSuffix(t.Suffix(), "Shadow")
	if !t.Shadow {
		switch name {
		case "textureSize" + shape:
			return requiring(gpuShader4, samplerOverloads("textureSize", sampler))
		case "texelFetch" + shape:
			return requiring(gpuShader4, samplerOverloads("texelFetch", sampler))
		case "texelFetch" + shape + "Offset":
			return requiring(gpuShader4, samplerOverloads("texelFetchOffset", sampler))
		}
	}
	stem := "texture"
	if t.Shadow {
		stem = "shadow"
	}
	suffix, ok := strings.CutPrefix(name, stem+shape)
	l, rest := parseLookup(suffix)
	if !ok || rest != "" && (rest != "ARB" || !l.grad) {
		return nil
	}
	result := types.Vector(t.Sampled, 4)
	inGLSL110 := t.Sampled == types.KindFloat && !l.offset && (!t.Shadow || t.Dim != types.DimCube)
	switch {
	case rest == "ARB" && inGLSL110 && !t.Arrayed:
		return l.overloads(sampler, result, anywhere(d.Only(d.ARBShaderTextureLod)))
	case rest == "ARB":
		return nil
	case !inGLSL110 || l.grad:
		return l.overloads(sampler, result, gpuShader4)
	case t.Arrayed:
		return l.overloads(sampler, result, anywhere(d.Only(d.EXTTextureArray|d.EXTGpuShader4)))
	case t.Dim == types.DimRect:
		return l.overloads(sampler, result, anywhere(d.Desktop))
	case !l.lod:
		return l.overloads(sampler, result, anywhere(d.OldInterface))
	}
	overloads := l.overloads(sampler, result, Availability{d.OldInterface, d.InVertex})
	for _, o := range overloads {
		o.When = append(o.When, anywhere(d.Since(130, d.Never, d.ARBShaderTextureLod|d.EXTGpuShader4).Until(420, 0).Lenient()))
	}
	return overloads
}

// requiring replaces the conditions under which each overload exists, in place.
func requiring(when Availability, overloads []*Overload) []*Overload {
	for _, o := range overloads {
		o.When = []Availability{when}
	}
	return overloads
}
