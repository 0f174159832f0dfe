package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// stagesFrom returns the stages for which p is current.
func (c *Context) stagesFrom(p *model.Program) (stages glsl.Stages) {
	for stage := range glsl.Stage(glsl.StageCount) {
		if c.Programs.ProgramFor(stage) == p {
			stages |= 1 << stage
		}
	}
	return stages
}

// activateStages takes stages afresh from their programs, and resets their subroutine selections (7.10).
func (c *Context) activateStages(stages glsl.Stages) {
	s := &c.Programs
	for stage := range glsl.Stage(glsl.StageCount) {
		if !stages.Has(stage) {
			continue
		}
		var active *model.ShaderStage
		if p := s.ProgramFor(stage); p != nil {
			active = p.Linked.Stages[stage]
		}
		if s.Active[stage] != active {
			s.Active[stage], s.Checked = active, false
			c.Dirty |= model.DirtyStages
		}
		if active != nil && len(active.Subroutines) > 0 {
			c.resetSelections(active)
		}
	}
	// Binding is when another context's changes to a program must show (5.3.3).
	if c.Share.Contexts > 1 && stages != 0 {
		s.Checked = false
		c.Dirty |= model.DirtyVariant | model.DirtyExecutable
	}
}

// checkXFBNotRecording refuses a change of program while transform feedback records (13.3.2).
func (c *Context) checkXFBNotRecording() bool {
	if c.XFBRecording() {
		c.fail(gl.INVALID_OPERATION, "transform feedback is active and not paused")
		return false
	}
	return true
}

func (c *Context) glUseProgram(name gl.Name) {
	p, ok := c.programOrNone(name)
	if !ok || !c.checkXFBNotRecording() {
		return
	}
	if p == nil || c.Programs.Current == nil {
		c.Programs.Checked = false // a pipeline may come or go, with the same stages and other rules
	}
	model.Assign(&c.Programs.Current, p)
	c.activateStages(model.AllStages)
	spirv.Warm() // a draw is now likely
}

// xfbLayoutInUse describes the last vertex stage in use; it is zero when nothing is captured.
func (c *Context) xfbLayoutInUse() (layout model.XFBLayout) {
	if last := c.Programs.Active.LastVertexStage(); last != nil {
		layout.Source = &c.Programs.ProgramFor(last.Stage).Object
		for i, buffer := range last.Feedback {
			layout.Strides[i], layout.Streams[i] = buffer.Stride, buffer.Stream
		}
	}
	return layout
}
