package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv"
)

// programState says which programs are in use (7.3).
type programState struct {
	current   *program
	pipeline  *programPipeline
	pipelines names[programPipeline]

	// active holds the user's stages, from current or else from pipeline.
	active stageSet
	// selections holds each active stage's subroutine at each location (7.10).
	selections [glsl.StageCount][]uint32
	// checked is set while the active stages are known to be fit to draw, and primitives to describe them.
	checked    bool
	primitives stagePrimitives
}

// userStage returns the stage that a program object supplies, or nil.
func (c *Context) userStage(stage glsl.Stage) *shaderStage { return c.programs.active[stage] }

// programFor returns the program that is current for a stage, or nil.
func (s *programState) programFor(stage glsl.Stage) *program {
	if s.current != nil || s.pipeline == nil {
		return s.current
	}
	return s.pipeline.programs[stage]
}

// stagesFrom returns the stages for which p is current.
func (c *Context) stagesFrom(p *program) (stages glsl.Stages) {
	for stage := range glsl.Stage(glsl.StageCount) {
		if c.programs.programFor(stage) == p {
			stages |= 1 << stage
		}
	}
	return stages
}

// activateStages takes stages afresh from their programs, and resets their subroutine selections (7.10).
func (c *Context) activateStages(stages glsl.Stages) {
	s := &c.programs
	for stage := range glsl.Stage(glsl.StageCount) {
		if !stages.Has(stage) {
			continue
		}
		var active *shaderStage
		if p := s.programFor(stage); p != nil {
			active = p.linked.stages[stage]
		}
		if s.active[stage] != active {
			s.active[stage], s.checked = active, false
			c.dirty |= dirtyStages
		}
		if active != nil && len(active.Subroutines) > 0 {
			c.resetSelections(active)
		}
	}
	// Binding is when another context's changes to a program must show (5.3.3).
	if c.share.contexts > 1 && stages != 0 {
		s.checked = false
		c.dirty |= dirtyVariant | dirtyExecutable
	}
}

// checkXfbNotRecording refuses a change of program while transform feedback records (13.3.2).
func (c *Context) checkXfbNotRecording() bool {
	if c.xfbRecording() {
		c.fail(gl.INVALID_OPERATION, "transform feedback is active and not paused")
		return false
	}
	return true
}

func (c *Context) glUseProgram(name gl.Name) {
	p, ok := c.programOrNone(name)
	if !ok || !c.checkXfbNotRecording() {
		return
	}
	if p == nil || c.programs.current == nil {
		c.programs.checked = false // a pipeline may come or go, with the same stages and other rules
	}
	assign(&c.programs.current, p)
	c.activateStages(allStages)
	spirv.Warm() // a draw is now likely
}

// xfbLayoutInUse describes the last vertex stage in use; it is zero when nothing is captured.
func (c *Context) xfbLayoutInUse() (layout xfbLayout) {
	if last := c.programs.active.lastVertexStage(); last != nil {
		layout.source = &c.programs.programFor(last.Stage).object
		for i, buffer := range last.Feedback {
			layout.strides[i], layout.streams[i] = buffer.Stride, buffer.Stream
		}
	}
	return layout
}
