package translate

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/lower"
)

// Combination is a set of linked stages that run together.
type Combination struct {
	// Samplers lists the first 32 samplers of the stages, in the order of the bits of Variant.Clamp.
	Samplers []StageSampler
	// These have the bits of the integer and the shadow samplers.
	Signed, Unsigned, Shadow uint32

	stages lower.Stages
}

// StageSampler is a sampler of one stage, given by its index into the Units of the stage's program.
type StageSampler = lower.Sampler

// Combine joins stages from any programs: compute alone, or vertex with any others.
// An input that the stage before does not write reads zero.
func Combine(stages [glsl.StageCount]*LinkedStage) *Combination {
	c := &Combination{}
	for kind, stage := range stages {
		if stage != nil {
			c.stages[kind] = stage.linked
		}
	}
	c.Samplers = c.stages.Samplers()
	c.Signed, c.Unsigned, c.Shadow = c.stages.SamplersOf(glsl.Int, false), c.stages.SamplersOf(glsl.Uint, false), c.stages.SamplersOf(glsl.Float, true)
	return c
}

// Mask clears what the combination ignores, so that variants which print the same are equal. It does not allocate.
func (c *Combination) Mask(variant glsl.Variant) glsl.Variant { return c.stages.Mask(variant) }

// Emit prints the stages as GLSL for Vulkan.
func (c *Combination) Emit(variant glsl.Variant, target glsl.Target) *glsl.Emitted {
	return lower.Emit(c.stages, variant, target)
}
