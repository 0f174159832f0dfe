package state

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// fixedTargets lists the targets that fixed-function texturing can enable, the strongest first (16.2).
var fixedTargets = [...]struct {
	target textureTarget
	key    fixedkey.Target
}{
	{textureCube, fixedkey.TargetCube}, {texture3D, fixedkey.Target3D}, {textureRectangle, fixedkey.TargetRectangle},
	{texture2D, fixedkey.Target2D}, {texture1D, fixedkey.Target1D},
}

// textureEnables holds, for each unit, a switch for each of fixedTargets.
type textureEnables [fixedkey.TextureUnits][len(fixedTargets)]bool

func (t *stateTable) addFixedStages() {
	for i, row := range fixedTargets {
		flag := func(c *Context) *bool {
			if unit, ok := c.activeCoordinateSet(); ok {
				return &c.textureEnables[unit][i]
			}
			return nil
		}
		t.capability(row.target.enum(), capability{flag: flag, dirty: dirtyStages, legacy: true, unstacked: true})
	}
	t.legacyValue(gl.MAX_TEXTURE_UNITS, func(*Context) value { return ints(fixedkey.TextureUnits) })
	t.legacyValue(gl.MAX_TEXTURE_COORDS, func(*Context) value { return ints(maxTextureCoords) })
	t.legacyFlag(gl.VERTEX_PROGRAM_TWO_SIDE, dirtyVariant, func(c *Context) *bool { return &c.programTwoSide })
}

// fixedFragmentKey describes the fixed-function fragment stage.
func (c *Context) fixedFragmentKey() (key fixedkey.Fragment) {
	for unit := range key.Units {
		if c.textureEnables[unit] != [len(fixedTargets)]bool{} {
			c.describeUnit(&key.Units[unit], unit)
		}
	}
	key.Fog = c.fog.key()
	// Lighting always has its colours summed, but only a separate specular colour adds anything (16.3).
	key.ColorSum = c.fog.colorSum
	if c.lighting.enabled && c.usesFixedVertexStage() {
		key.ColorSum = c.lighting.colorControl == gl.SEPARATE_SPECULAR_COLOR
	}
	key.Unclamped = !c.clampsFragmentColor()
	points := &c.pointParameters
	key.RoundPoints = c.shading.draw.rasterized == gl.POINTS && points.smooth && !points.sprite && !c.multisampling()
	return key
}

// describeUnit leaves the key empty if the strongest enabled target's texture is incomplete (16.2).
func (c *Context) describeUnit(key *fixedkey.Unit, unit int) {
	for i, row := range fixedTargets {
		if !c.textureEnables[unit][i] {
			continue
		}
		if texture := c.sampledOnUnit(unit, row.target); texture.complete {
			key.Target, key.Shadow, key.Format = row.key, texture.compared, environmentFormat(texture.base, texture.compared)
			c.texEnv[unit].describe(key, unit)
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
func (c *Context) fixedVertexKey(read glsl.Legacy) (key fixedkey.Vertex) {
	usesNormal := c.lighting.enabled
	if c.lighting.enabled {
		key.Lighting = c.lightingKey()
	}
	for unit := range key.TexCoords {
		if read&(1<<unit) == 0 {
			continue
		}
		coords := &key.TexCoords[unit]
		coords.Used, coords.Transformed = true, c.matrices.texture[unit].top != matrix.Identity
		for i := range coords.Generate {
			if generator := &c.texGen[unit][i]; generator.enabled {
				coords.Generate[i] = generator.mode
				usesNormal = usesNormal || generator.mode >= fixedkey.TexGenSphereMap
			}
		}
	}
	if usesNormal && c.normals.normalize {
		key.Normals = fixedkey.NormalsNormalized
	} else if usesNormal && c.normals.rescale {
		key.Normals = fixedkey.NormalsRescaled
	}
	if read&glsl.LegacyFogFragCoord != 0 {
		key.Fog = pick(c.fog.source == gl.FOG_COORD, fixedkey.FogFromCoordinate, fixedkey.FogFromDepth)
	}
	key.SecondaryColor = read&(glsl.LegacyFrontSecondaryColor|glsl.LegacyBackSecondaryColor) != 0
	key.ClipVertex = c.clip.distances != [maxClipDistances]bool{} || read&glsl.LegacyClipVertex != 0
	key.PointAttenuation = c.shading.draw.rasterized == gl.POINTS && c.pointParameters.attenuated()
	return key
}

func (c *Context) lightingKey() fixedkey.Lighting {
	model := &c.lighting
	key := fixedkey.Lighting{
		Enabled: true, TwoSided: model.twoSided, SeparateSpecular: model.colorControl == gl.SEPARATE_SPECULAR_COLOR,
		Specular: c.reflectsSpecularly(), FromColor: model.colorMaterial.tracking, FromAttribute: c.shading.draw.streamedMaterials,
	}
	key.LocalViewer = key.Specular && model.localViewer
	for i := range key.Lights {
		key.Lights[i] = model.lights[i].key()
	}
	return key
}

// fillLegacyVariant sets the parts of a variant that come from the compatibility profile's state, and the clip
// planes and point size that they mix with.
func (c *Context) fillLegacyVariant(v *glsl.Variant, fixedVertex bool) {
	v.ClipPlanes = bitsOf(c.clip.distances)
	v.ClampVertexColor = c.clampsDrawn(c.colorClamp.vertex)
	v.FlatShade = c.lighting.shadeModel == gl.FLAT
	v.TwoSided = pick(fixedVertex, c.lighting.enabled && c.lighting.twoSided, c.programTwoSide)
	v.AlphaTest, v.Pixels = c.alphaTestKey(), c.shading.draw.pixels.source
	seesUnclamped := c.currentTargets().shape.unbounded || v.AlphaTest != glsl.AlphaAlways || v.Pixels != glsl.NoPixels
	v.ClampFragmentColor = c.clampsFragmentColor() && seesUnclamped
	v.FrontAndBack = c.currentTargets().shape.frontAndBack
	v.Outline = c.shading.draw.outline
	v.PolygonStipple = c.shading.draw.rasterized == gl.TRIANGLES && c.polygonStipple.enabled
	v.LineStipple = c.shading.draw.lineStipple
	v.PointSize, v.CoordReplace, v.PointOriginLowerLeft = glsl.NoPoints, 0, false
	if points := &c.pointParameters; c.shading.draw.rasterized == gl.POINTS {
		fromShader := pick(fixedVertex, points.attenuated(), c.point.programSize)
		v.PointSize = pick(fromShader, glsl.PointSizeFromShader, glsl.PointSizeFromState)
		v.PointOriginLowerLeft = points.spriteOrigin == gl.LOWER_LEFT
		v.CoordReplace = pick(points.sprite, bitsOf(points.replaceCoords), 0)
	}
}

func bitsOf(flags [8]bool) (bits uint8) {
	for i, on := range flags {
		bits |= pick[uint8](on, 1, 0) << i
	}
	return bits
}
