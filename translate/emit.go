package translate

import "github.com/galvan-gl/galvan/internal/glsl"

// Combination is a set of linked stages that run together.
type Combination struct {
	// Samplers lists the first 32 samplers of the stages, in the order of the bits of Variant.Clamp.
	Samplers []StageSampler
}

// StageSampler is a sampler of one stage.
type StageSampler struct {
	Stage glsl.Stage
	Unit  int // an index into the Units of the stage's program
}

// Combine joins stages from any programs: compute alone, or vertex with any others.
// An input that the stage before does not write reads zero.
func Combine(stages [glsl.StageCount]*LinkedStage) *Combination { return &Combination{} }

// Mask clears what the combination ignores, so that variants which print the same are equal. It does not allocate.
func (c *Combination) Mask(variant glsl.Variant) glsl.Variant { return variant }

// Emit prints the stages as GLSL for Vulkan.
func (c *Combination) Emit(variant glsl.Variant, target glsl.Target) *glsl.Emitted {
	return &glsl.Emitted{}
}
