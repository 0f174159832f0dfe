package builtin

import (
	"slices"
	"strings"

	d "github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// lookup is the variety of a texture function, as the parts of its name spell it (GLSL 4.60 section 8.9).
type lookup struct{ proj, lod, grad, offset bool }

// parseLookup reads "Proj", "Lod" or "Grad", and "Offset", each optional, and returns what is left.
func parseLookup(suffix string) (l lookup, rest string) {
	rest, l.proj = strings.CutPrefix(suffix, "Proj")
	rest, l.lod = strings.CutPrefix(rest, "Lod")
	if !l.lod {
		rest, l.grad = strings.CutPrefix(rest, "Grad")
	}
	rest, l.offset = strings.CutPrefix(rest, "Offset")
	return l, rest
}

func floats(size int) *types.Type { return types.Vector(types.KindFloat, size) }
func ints(size int) *types.Type   { return types.Vector(types.KindInt, size) }

// texel returns the type that a lookup gives.
func texel(t types.Texture) *types.Type {
	if t.Shadow {
		return types.Float
	}
	return types.Vector(t.Sampled, 4)
}

// layered returns the number of coordinates with the array layer.
func layered(t types.Texture) int {
	if t.Arrayed {
		return t.Coordinates() + 1
	}
	return t.Coordinates()
}

// extent returns the type of a texture's size.
func extent(t types.Texture) *types.Type {
	if t.Dim == types.DimCube {
		return ints(layered(t) - 1)
	}
	return ints(layered(t))
}

func hasLevels(t types.Texture) bool {
	return t.Dim != types.DimRect && t.Dim != types.DimBuffer && !t.Multisample
}

func textureOverloads(name string) (overloads []*Overload) {
	if !strings.HasPrefix(name, "tex") && !strings.HasPrefix(name, "shadow") {
		return nil
	}
	for _, sampler := range types.Textures {
		if sampler.Kind == types.KindSampler {
			overloads = append(overloads, samplerOverloads(name, sampler)...)
			overloads = append(overloads, oldSamplerOverloads(name, sampler)...)
		}
	}
	return overloads
}

func samplerOverloads(name string, sampler *types.Type) []*Overload {
	t := sampler.Texture
	one := func(exists bool, when Availability, result *types.Type, params ...*types.Type) []*Overload {
		if !exists {
			return nil
		}
		return []*Overload{newOverload(when, result, append([]*types.Type{sampler}, params...)...)}
	}
	switch name {
	case "textureSize":
		return slices.Concat(one(hasLevels(t), since130, extent(t), types.Int), one(!hasLevels(t), since130, extent(t)))
	case "textureQueryLod":
		return one(hasLevels(t), Availability{d.Since(400, d.Never, d.ARBTextureQueryLod), d.InFragment}, types.Vec2, floats(t.Coordinates()))
	case "textureQueryLOD":
		return one(hasLevels(t), Availability{d.Only(d.ARBTextureQueryLod), d.InFragment}, types.Vec2, floats(t.Coordinates()))
	case "textureQueryLevels":
		return one(hasLevels(t), anywhere(d.Since(430, d.Never, d.ARBTextureQueryLevels)), types.Int)
	case "textureSamples":
		return one(t.Multisample, sampleCounts, types.Int)
	case "texelFetch", "texelFetchOffset":
		params := []*types.Type{ints(layered(t))}
		if hasLevels(t) || t.Multisample {
			params = append(params, types.Int)
		}
		exists := !t.Shadow && t.Dim != types.DimCube
		if name == "texelFetchOffset" {
			params, exists = append(params, ints(t.Coordinates())), exists && !t.Multisample && t.Dim != types.DimBuffer
		}
		return one(exists, since130, texel(t), params...)
	case "textureGather", "textureGatherOffset", "textureGatherOffsets":
		return gatherOverloads(name, sampler)
	}
	if suffix, ok := strings.CutPrefix(name, "texture"); ok {
		if l, rest := parseLookup(suffix); rest == "" {
			// Cube map arrays have no older names, so their extension brings these to any version.
			if t.Dim == types.DimCube && t.Arrayed {
				return l.overloads(sampler, texel(t), anywhere(d.Since(130, d.Never, d.ARBTextureCubeMapArray)))
			}
			return l.overloads(sampler, texel(t), since130)
		}
	}
	return nil
}

var sampleCounts = anywhere(d.Since(450, d.Never, d.ARBShaderTextureImageSamples))

func (l lookup) appliesTo(t types.Texture) bool {
	cube := t.Dim == types.DimCube
	switch {
	case t.Multisample || t.Dim == types.DimBuffer,
		l.proj && (t.Arrayed || cube),
		l.offset && cube,
		l.lod && (t.Dim == types.DimRect || t.Shadow && layered(t) > 2),
		l.grad && t.Shadow && layered(t) == 4:
		return false
	}
	return true
}

// coordinates returns the alternative forms of the parameters that say where to sample.
func (l lookup) coordinates(t types.Texture) [][]*types.Type {
	size := layered(t)
	switch {
	case l.proj && (t.Shadow || size == 3):
		return [][]*types.Type{{types.Vec4}}
	case l.proj:
		return [][]*types.Type{{floats(size + 1)}, {types.Vec4}}
	case t.Shadow && size == 4:
		return [][]*types.Type{{types.Vec4, types.Float}}
	case t.Shadow:
		return [][]*types.Type{{floats(max(size+1, 3))}}
	}
	return [][]*types.Type{{floats(size)}}
}

func (l lookup) overloads(sampler, result *types.Type, when Availability) (overloads []*Overload) {
	t := sampler.Texture
	if !l.appliesTo(t) {
		return nil
	}
	for _, coordinates := range l.coordinates(t) {
		params := append([]*types.Type{sampler}, coordinates...)
		if l.lod {
			params = append(params, types.Float)
		}
		if l.grad {
			params = append(params, floats(t.Coordinates()), floats(t.Coordinates()))
		}
		if l.offset {
			params = append(params, ints(t.Coordinates()))
		}
		overloads = append(overloads, newOverload(when, result, params...))
		if !l.lod && !l.grad && hasLevels(t) && (!t.Shadow || !t.Arrayed || t.Dim == types.Dim1D) {
			withBias := Availability{when.Feature, d.InFragment}
			overloads = append(overloads, newOverload(withBias, result, append(params, types.Float)...))
		}
	}
	return overloads
}

// gatherOverloads returns the functions of GLSL 4.60 section 8.9.4.
func gatherOverloads(name string, sampler *types.Type) []*Overload {
	t := sampler.Texture
	flat := t.Dim == types.Dim2D || t.Dim == types.DimRect
	if t.Multisample || !flat && (t.Dim != types.DimCube || name != "textureGather") {
		return nil
	}
	params := []*types.Type{sampler, floats(layered(t))}
	if t.Shadow {
		params = append(params, types.Float)
	}
	plain, full := anywhere(d.Since(400, 310, d.ARBTextureGather|d.ARBGpuShader5)), gpuShader5
	switch name {
	case "textureGatherOffset":
		params = append(params, ints(2))
	case "textureGatherOffsets":
		params = append(params, types.ArrayOf(ints(2), 4))
		plain, full = anywhere(d.GpuShader5), anywhere(d.GpuShader5)
	}
	result := types.Vector(t.Sampled, 4)
	if t.Shadow {
		return []*Overload{newOverload(full, result, params...)}
	}
	if t.Dim == types.DimRect {
		plain = full
	}
	return []*Overload{newOverload(plain, result, params...), newOverload(full, result, append(params, types.Int)...)}
}
