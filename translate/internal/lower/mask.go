package lower

import "github.com/galvan-gl/galvan/internal/glsl"

// Sampler is a sampler of one stage.
type Sampler struct {
	Stage glsl.Stage
	Unit  int // an index into the Units of the stage's program
}

// Samplers lists the samplers that Variant.Clamp has bits for. The fragment stage's come first.
func (s Stages) Samplers() []Sampler {
	var list []Sampler
	for stage := glsl.StageCount - 1; stage >= 0; stage-- {
		if s[stage] != nil {
			for _, unit := range s[stage].Samplers {
				list = append(list, Sampler{glsl.Stage(stage), unit})
			}
		}
	}
	return list[:min(len(list), 32)]
}

// SamplersOf returns the bits of the samplers that give values of a kind, by comparing or not.
func (s Stages) SamplersOf(kind glsl.Kind, shadow bool) (mask uint32) {
	for bit, sampler := range s.Samplers() {
		for _, texture := range s[sampler.Stage].Textures {
			if described, _ := texture.Describe(); texture.Unit == sampler.Unit && described.Kind == kind && described.Shadow == shadow {
				mask |= 1 << bit
			}
		}
	}
	return mask
}

// Mask clears what the stages ignore.
func (s Stages) Mask(v glsl.Variant) glsl.Variant {
	kept := glsl.Variant{
		Clamp: v.Clamp, ClampReference: v.ClampReference, Borders: v.Borders, OtherSign: v.OtherSign,
		SwizzledBuffers: v.SwizzledBuffers, NormalizedBuffers: v.NormalizedBuffers,
	}
	last := s.lastBeforeRaster()
	if last != nil {
		kept.ClipPlanes, kept.PointSize, kept.DepthZeroToOne = v.ClipPlanes, v.PointSize, v.DepthZeroToOne
		if last.ClipDistances > 0 {
			if kept.SwitchedClips = v.SwitchedClips; v.SwitchedClips {
				kept.ClipPlanes = 0xff
			}
			kept.ClipPlanes &= 1<<last.ClipDistances - 1
		}
		if !last.WritesPointSize {
			kept.PointSize = min(v.PointSize, glsl.PointSizeFromState)
		}
		kept.ClampVertexColor = v.ClampVertexColor && last.LegacyOutputs&glsl.LegacyColors != 0
		kept.OneLayer = v.OneLayer && last.WritesLayer
		kept.CapturePass = v.CapturePass
		kept.Capture = (v.Capture || v.CapturePass) && len(last.XfbOutputs) > 0
		kept.Log, kept.LogLastProvokes = v.Log, v.LogLastProvokes && v.Log != glsl.NoLog
	}
	if s[glsl.Geometry] != nil {
		kept.Log, kept.LogLastProvokes = min(v.Log, glsl.LogPoints), false
	}
	if last == s[glsl.Vertex] && last != nil {
		kept.Outline = v.Outline
	}
	if s[glsl.TessEvaluation] != nil && s[glsl.TessControl] == nil {
		kept.PatchVertices = v.PatchVertices
	}
	fragment := s[glsl.Fragment]
	if fragment == nil {
		return kept
	}
	kept.PolygonStipple, kept.AlphaTest, kept.ClampFragmentColor = v.PolygonStipple, v.AlphaTest, v.ClampFragmentColor
	kept.AlphaToOne, kept.AlphaToCoverage = v.AlphaToOne, v.AlphaToCoverage && v.AlphaToOne
	kept.Pixels, kept.LineStipple = v.Pixels, v.LineStipple
	kept.DualSource, kept.PerSample = v.DualSource, v.PerSample && v.Multisampled
	kept.Multisampled = v.Multisampled && fragment.DependsOnSamples
	kept.FlatShade = v.FlatShade && fragment.LegacyInputs&glsl.LegacyColors != 0
	kept.TwoSided = v.TwoSided && last != nil &&
		fragment.LegacyInputs&last.LegacyOutputs&(glsl.LegacyBackColor|glsl.LegacyBackSecondaryColor) != 0
	kept.CoordReplace = v.CoordReplace & uint8(fragment.LegacyInputs&glsl.LegacyTexCoords)
	kept.PointOriginLowerLeft = v.PointOriginLowerLeft && (kept.CoordReplace != 0 || fragment.ReadsPointCoord)
	kept.FrontAndBack = v.FrontAndBack && !fragment.Broadcasts && !v.DualSource
	if fragment.Broadcasts && v.DrawBuffers > 1 {
		kept.DrawBuffers = v.DrawBuffers
	}
	if kept.PerSample {
		kept.Multisampled = true
	}
	return kept
}
