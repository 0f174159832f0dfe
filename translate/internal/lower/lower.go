// Package lower writes linked stages as GLSL for Vulkan.
//
// Lowering happens while printing: each file here replaces one sort of expression that Vulkan lacks by text, and
// declares what that text needs on first use. So the linked tree is never changed or copied, whatever the variant,
// and a module holds only what it uses.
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

// Emit prints each stage.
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
			e.Modules[glsl.TessControl] = e.newModule(glsl.TessControl).passThrough(inputs)
		}
		m := e.newModule(stage.Stage)
		m.Stage, m.inputs, m.outputs = stage, inputs, e.connect(stage, stages.after(stage.Stage))
		e.Modules[stage.Stage], inputs = m.lower(), m.outputs
		if e.relays(stage) {
			e.Modules[glsl.Geometry] = e.relay(inputs)
		}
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

// lastBeforeRaster returns the stage whose vertices are clipped and captured, or nil.
func (s Stages) lastBeforeRaster() *link.Stage {
	for _, stage := range [...]glsl.Stage{glsl.Geometry, glsl.TessEvaluation, glsl.Vertex} {
		if s[stage] != nil {
			return s[stage]
		}
	}
	return nil
}
