package model

import "github.com/galvan-gl/galvan/internal/glsl"

// ProgramState says which programs are in use (7.3).
type ProgramState struct {
	Current   *Program
	Pipeline  *ProgramPipeline
	Pipelines Names[ProgramPipeline]

	// Active holds the user's stages, from current or else from pipeline.
	Active StageSet
	// Selections holds each active stage's subroutine at each location (7.10).
	Selections [glsl.StageCount][]uint32
	// Checked is set while the active stages are known to be fit to draw, and primitives to describe them.
	Checked    bool
	Primitives StagePrimitives
}

// UserStage returns the stage that a program object supplies, or nil.
func (c *Context) UserStage(stage glsl.Stage) *ShaderStage { return c.Programs.Active[stage] }

// ProgramFor returns the program that is current for a stage, or nil.
func (s *ProgramState) ProgramFor(stage glsl.Stage) *Program {
	if s.Current != nil || s.Pipeline == nil {
		return s.Current
	}
	return s.Pipeline.Programs[stage]
}

// A ProgramPipeline is a program pipeline object (7.4).
type ProgramPipeline struct {
	Object
	Programs [glsl.StageCount]*Program
	// Edited is the active program, which glUniform changes.
	Edited    *Program
	Validated bool
	Log       string
}

func (p *ProgramPipeline) Destroy() {
	Assign(&p.Edited, nil)
	for i := range p.Programs {
		Assign(&p.Programs[i], nil)
	}
}

func (c *Context) UsesFixedVertexStage() bool { return c.ProgrammedStage(glsl.Vertex) == nil }
