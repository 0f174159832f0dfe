package render

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// fixedFragmentKey describes the fixed-function fragment stage.
func (r *Renderer) fixedFragmentKey() (key fixedkey.Fragment) {
	for unit := range key.Units {
		if r.TextureEnables[unit] != [len(model.FixedTargets)]bool{} {
			r.describeUnit(&key.Units[unit], unit)
		}
	}
	key.Fog = r.Fog.Key()
	// Lighting always has its colours summed, but only a separate specular colour adds anything (16.3).
	key.ColorSum = r.Fog.ColorSum
	if r.Lighting.Enabled && r.UsesFixedVertexStage() {
		key.ColorSum = r.Lighting.ColorControl == gl.SEPARATE_SPECULAR_COLOR
	}
	key.Unclamped = !r.ClampsFragmentColor()
	points := &r.PointParameters
	key.RoundPoints = r.shading.draw.rasterized == gl.POINTS && points.Smooth && !points.Sprite && !r.multisampling()
	return key
}

// describeUnit leaves the key empty if the strongest enabled target's texture is incomplete (16.2).
func (r *Renderer) describeUnit(key *fixedkey.Unit, unit int) {
	for i, row := range model.FixedTargets {
		if !r.TextureEnables[unit][i] {
			continue
		}
		if texture := r.SampledOnUnit(unit, row.Target); texture.Complete {
			key.Target, key.Shadow, key.Format = row.Key, texture.Compared, environmentFormat(texture.Base, texture.Compared)
			r.TexEnv[unit].Describe(key, unit)
		}
		return
	}
}

func environmentFormat(base gl.Enum, shadow bool) fixedkey.Format {
	switch base {
	case gl.ALPHA:
		return fixedkey.FormatAlpha
	case gl.INTENSITY:
		return fixedkey.FormatIntensity
	case gl.RGBA, gl.LUMINANCE_ALPHA:
		return fixedkey.FormatRGBA
	}
	return pick(shadow && base == gl.RED, fixedkey.FormatRed, fixedkey.FormatRGB)
}

// fixedVertexKey describes the fixed-function vertex stage, given the varyings that the next stage reads.
func (r *Renderer) fixedVertexKey(read glsl.Legacy) (key fixedkey.Vertex) {
	usesNormal := r.Lighting.Enabled
	if r.Lighting.Enabled {
		key.Lighting = r.lightingKey()
	}
	for unit := range key.TexCoords {
		if read&(1<<unit) == 0 {
			continue
		}
		coords := &key.TexCoords[unit]
		coords.Used, coords.Transformed = true, r.Matrices.Texture[unit].Top != matrix.Identity
		for i := range coords.Generate {
			if generator := &r.TexGen[unit][i]; generator.Enabled {
				coords.Generate[i] = generator.Mode
				usesNormal = usesNormal || generator.Mode >= fixedkey.TexGenSphereMap
			}
		}
	}
	if usesNormal && r.Normals.Normalize {
		key.Normals = fixedkey.NormalsNormalized
	} else if usesNormal && r.Normals.Rescale {
		key.Normals = fixedkey.NormalsRescaled
	}
	if read&glsl.LegacyFogFragCoord != 0 {
		key.Fog = pick(r.Fog.Source == gl.FOG_COORD, fixedkey.FogFromCoordinate, fixedkey.FogFromDepth)
	}
	key.SecondaryColor = read&(glsl.LegacyFrontSecondaryColor|glsl.LegacyBackSecondaryColor) != 0
	key.ClipVertex = r.Clip.Distances != [model.MaxClipDistances]bool{} || read&glsl.LegacyClipVertex != 0
	key.PointAttenuation = r.shading.draw.rasterized == gl.POINTS && r.PointParameters.Attenuated()
	return key
}

func (r *Renderer) lightingKey() fixedkey.Lighting {
	lighting := &r.Lighting
	key := fixedkey.Lighting{
		Enabled: true, TwoSided: lighting.TwoSided, SeparateSpecular: lighting.ColorControl == gl.SEPARATE_SPECULAR_COLOR,
		Specular: r.ReflectsSpecularly(), FromColor: lighting.ColorMaterial.Tracking, FromAttribute: r.shading.draw.streamedMaterials,
	}
	key.LocalViewer = key.Specular && lighting.LocalViewer
	for i := range key.Lights {
		key.Lights[i] = lighting.Lights[i].Key()
	}
	return key
}

// fillLegacyVariant sets the parts of a variant that come from the compatibility profile's state, and the clip
// planes and point size that they mix with.
func (r *Renderer) fillLegacyVariant(v *glsl.Variant, fixedVertex bool) {
	v.ClipPlanes, v.SwitchedClips = bitsOf(r.Clip.Distances), !r.Compiler.Target.NoClipDistances
	if v.SwitchedClips && !r.API.HasLegacy() {
		v.ClipPlanes = 0 // without planes, only the distances that a shader writes can clip
	}
	v.ClampVertexColor = r.clampsDrawn(r.ColorClamp.Vertex)
	v.FlatShade = r.Lighting.ShadeModel == gl.FLAT
	v.TwoSided = pick(fixedVertex, r.Lighting.Enabled && r.Lighting.TwoSided, r.ProgramTwoSide)
	v.AlphaTest, v.Pixels = r.alphaTestKey(), r.shading.draw.pixels.source
	seesUnclamped := r.CurrentTargets().Shape.unbounded || v.AlphaTest != glsl.AlphaAlways || v.Pixels != glsl.NoPixels
	v.ClampFragmentColor = r.ClampsFragmentColor() && seesUnclamped
	v.FrontAndBack = r.CurrentTargets().Shape.frontAndBack
	v.Outline = r.shading.draw.outline
	v.PolygonStipple = r.shading.draw.rasterized == gl.TRIANGLES && r.PolygonStipple.Enabled
	v.LineStipple = r.shading.draw.lineStipple
	v.PointSize, v.CoordReplace, v.PointOriginLowerLeft = glsl.NoPoints, 0, false
	if points := &r.PointParameters; r.shading.draw.rasterized == gl.POINTS {
		fromShader := pick(fixedVertex, points.Attenuated(), r.Point.ProgramSize)
		v.PointSize = pick(fromShader, glsl.PointSizeFromShader, glsl.PointSizeFromState)
		v.PointOriginLowerLeft = points.SpriteOrigin == gl.LOWER_LEFT
		v.CoordReplace = pick(points.Sprite, bitsOf(points.ReplaceCoords), 0)
	}
}

func bitsOf(flags [8]bool) (bits uint8) {
	for i, on := range flags {
		bits |= pick[uint8](on, 1, 0) << i
	}
	return bits
}

// AlphaReference is the alpha test's reference, clamped as fragment colours are.
func (r *Renderer) AlphaReference() float32 {
	return r.fragmentColor([4]float32{r.AlphaTest.Reference})[0]
}

// alphaTestKey leaves the test out when the first draw buffer holds integers.
func (r *Renderer) alphaTestKey() glsl.AlphaTest {
	if !r.AlphaTest.Enabled || r.AlphaTest.Function == gl.ALWAYS || r.drawsIntegers(0) {
		return glsl.AlphaAlways
	}
	return glsl.AlphaNever + glsl.AlphaTest(r.AlphaTest.Function-gl.NEVER)
}

func (r *Renderer) clampsDrawn(when gl.Enum) bool {
	return when == gl.TRUE || when == gl.FIXED_ONLY && r.drawsOnlyFixedPoint()
}

func (r *Renderer) ClampsFragmentColor() bool { return r.clampsDrawn(r.ColorClamp.Fragment) }

// VertexColor applies vertex colour clamping (13.1).
func (r *Renderer) VertexColor(color matrix.Vector) matrix.Vector {
	return pick(r.clampsDrawn(r.ColorClamp.Vertex), matrix.Saturated(color), color)
}

// fragmentColor applies fragment colour clamping.
func (r *Renderer) fragmentColor(color matrix.Vector) matrix.Vector {
	return pick(r.ClampsFragmentColor(), matrix.Saturated(color), color)
}

// ReflectsSpecularly reports whether either side's specular colour can be other than black.
func (r *Renderer) ReflectsSpecularly() bool {
	const both = 1<<fixedkey.Specular | 1<<(fixedkey.Back+fixedkey.Specular)
	if (r.Lighting.ColorMaterial.Tracking|r.shading.draw.streamedMaterials)&both != 0 {
		return true
	}
	front, back := r.MaterialValue(fixedkey.Specular), r.MaterialValue(fixedkey.Back+fixedkey.Specular)
	return [3]float32(front[:]) != [3]float32{} || [3]float32(back[:]) != [3]float32{}
}
