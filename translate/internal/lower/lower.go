// Package lower turns linked stages into GLSL for Vulkan.
//
// [Emit] lowers the stages that run together. An emission holds what they share, such as the bindings, and a connection
// lays out the varyings between two of them. A module is one stage: it copies the linked stage's functions into a
// [tree.Module], runs the list in passes.go over that, and only then has it printed.
//
// The linked stage is never changed, so any number of variants may be emitted at once. Code that came from the user,
// and all that has a double in it, stays a typed tree until it is printed; only boilerplate is [tree.Verbatim].
// Declarations and helpers are made on first use, so a module holds only what it needs.
//
// Inputs and outputs become plain globals. A generated main fills them, calls the user's, and then does what
// OpenGL does after a stage, such as clipping by planes or the alpha test.
package lower

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
)

// Stages holds the stages that run together, and nil for the others.
type Stages [glsl.StageCount]*link.Stage

// emission is what the modules of one combination share.
type emission struct {
	glsl.Emitted
	stages  Stages
	variant glsl.Variant
	target  glsl.Target
}

// Emit lowers and prints each stage, and adds those that Vulkan or the variant needs besides.
func Emit(stages Stages, variant glsl.Variant, target glsl.Target) *glsl.Emitted {
	if target.Standalone {
		variant = stages.standaloneVariant(variant)
	}
	e := &emission{stages: stages, variant: stages.Mask(variant), target: target}
	var inputs *connection
	for _, stage := range stages {
		if stage == nil {
			continue
		}
		if inputs == nil {
			inputs = e.connect(nil, stage)
		}
		if stage.Stage == glsl.TessEvaluation && stages[glsl.TessControl] == nil && !target.Standalone {
			e.Modules[glsl.TessControl] = e.newModule(glsl.TessControl).passThrough(inputs).printed()
		}
		outputs := e.connect(stage, stages.after(stage.Stage))
		e.Modules[stage.Stage] = e.lowerStage(stage, inputs, outputs).printed()
		inputs = outputs
		if e.relays(stage) {
			e.Modules[glsl.Geometry] = e.relay(inputs).printed()
		}
	}
	switch {
	case e.variant.CapturePass:
		e.Modules[glsl.Fragment] = e.capturer(stages[glsl.Vertex], inputs).printed()
	case stages[glsl.Fragment] == nil && target.NoClipDistances && e.variant.ClipPlanes != 0:
		e.Modules[glsl.Fragment] = e.clipper(inputs).printed()
	}
	return &e.Emitted
}

// after returns the stage that reads a stage's outputs, or nil.
func (s Stages) after(stage glsl.Stage) *link.Stage {
	for next := stage + 1; next <= glsl.Fragment; next++ {
		if s[next] != nil {
			return s[next]
		}
	}
	return nil
}

// lastBeforeRaster returns the stage whose vertices are clipped and go to transform feedback, or nil.
func (s Stages) lastBeforeRaster() *link.Stage {
	for _, stage := range [...]glsl.Stage{glsl.Geometry, glsl.TessEvaluation, glsl.Vertex} {
		if s[stage] != nil {
			return s[stage]
		}
	}
	return nil
}
