package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// describeSamplers adds to a variant what a combination's textures leave to its shaders.
func (c *Context) describeSamplers(v *glsl.Variant, of *combination) {
	if !c.api.HasLegacy() && of.Signed|of.Unsigned|of.Shadow == 0 && c.device.Features().BorderSwizzle {
		return
	}
	var twins [glsl.StageCount]int
	for n, sampler := range of.Samplers {
		stage, bit := of.stages[sampler.Stage], uint32(1)<<n
		target := stage.program.targets[sampler.Unit]
		s := c.sampledOnUnit(stage.program.units[sampler.Unit], target)
		for axis := range v.Clamp {
			v.Clamp[axis] |= uint32(s.clamp) >> axis & 1 << n
		}
		// Programs get away with the wrong signedness elsewhere.
		v.OtherSign |= bit & (pick(s.numeric == icd.Sint, of.Unsigned, 0) | pick(s.numeric == icd.Uint, of.Signed, 0))
		if s.shadowView != nil && s.format.Numeric == icd.Unorm && s.format.Texel.Numeric() == icd.Float {
			v.ClampReference |= bit & of.Shadow
		}
		if s.borderSamplers[whiteBorder] != nil && len(stage.Samplers)+twins[sampler.Stage] < c.limits.StageTextures {
			v.Borders |= bit &^ of.Shadow
			twins[sampler.Stage]++
		}
		if target == textureBuffer && s.format.Legacy {
			v.SwizzledBuffers |= bit
		}
	}
}
