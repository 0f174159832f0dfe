package model

import (
	"errors"
	"fmt"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// Validation (11.1.3.12).

// StagePrimitives says what the user's stages in use take and make; zero means that the stage is absent.
type StagePrimitives struct {
	// Tessellated is set with an evaluation stage, and tessellationOutput is GL_POINTS, GL_LINES or GL_TRIANGLES.
	Tessellated        bool
	tessellationOutput gl.Enum
	// GeometryInput is GL_POINTS, GL_LINES, GL_TRIANGLES or an adjacency list; geometryOutput is one of the first three.
	Geometry                      bool
	GeometryInput, geometryOutput gl.Enum
	// ReadsPrimitiveID is set if any stage reads gl_PrimitiveID or gl_PrimitiveIDIn.
	ReadsPrimitiveID bool
}

// Primitives says what the stages take and make, for the checks of a draw and for the rasterizer's state.
func (s *StageSet) Primitives() (p StagePrimitives) {
	if evaluation := s[glsl.TessEvaluation]; evaluation != nil {
		p.Tessellated = true
		p.tessellationOutput = pick[gl.Enum](evaluation.Input == gl.ISOLINES, gl.LINES, gl.TRIANGLES)
		if evaluation.PointMode {
			p.tessellationOutput = gl.POINTS
		}
	}
	if geometry := s[glsl.Geometry]; geometry != nil {
		p.Geometry, p.GeometryInput = true, geometry.Input
		switch geometry.Output {
		case gl.LINE_STRIP:
			p.geometryOutput = gl.LINES
		case gl.TRIANGLE_STRIP:
			p.geometryOutput = gl.TRIANGLES
		default:
			p.geometryOutput = gl.POINTS
		}
	}
	for _, stage := range s {
		p.ReadsPrimitiveID = p.ReadsPrimitiveID || stage != nil && stage.ReadsPrimitiveID
	}
	return p
}

// Validate checks the program or the pipeline in use.
func (s *ProgramState) Validate() error {
	switch {
	case s.Current != nil:
		return s.Current.Linked.Validate()
	case s.Pipeline != nil:
		return s.Pipeline.Validate()
	}
	return nil
}

// Validate says why the program cannot run with its samplers as they are set. A success is remembered.
func (l *LinkedProgram) Validate() error {
	if l.SamplersAgree {
		return nil
	}
	err := l.Stages.validateSamplers()
	l.SamplersAgree = err == nil
	return err
}

// validateSamplers, like vendors' drivers, lets samplers of one target share a unit whatever they return.
// It also passes over those left at their default, which programs do with samplers that they never reach.
func (s *StageSet) validateSamplers() error {
	var units [MaxTextureUnits]struct {
		used   bool
		target TextureTarget
	}
	for _, stage := range s {
		if stage == nil {
			continue
		}
		for _, sampler := range stage.Samplers {
			number, target := stage.Program.Units[sampler], stage.Program.Targets[sampler]
			if number == 0 && !stage.Program.Loaded[sampler] {
				continue
			}
			unit := &units[number]
			if unit.used && unit.target != target {
				return fmt.Errorf("texture unit %d is sampled both as %v and as %v", number, unit.target.Enum(), target.Enum())
			}
			unit.used, unit.target = true, target
		}
	}
	return nil
}

// ValidateChain checks that each stage has those that it cannot run without.
func (s *StageSet) ValidateChain() error {
	switch {
	case s[glsl.Vertex] == nil && (s[glsl.TessControl] != nil || s.LastVertexStage() != nil):
		return errors.New("a tessellation or geometry stage has no vertex stage before it")
	case s[glsl.TessControl] != nil && s[glsl.TessEvaluation] == nil:
		return errors.New("the tessellation control stage has no evaluation stage after it")
	}
	return nil
}

func (p *ProgramPipeline) Stages() (stages StageSet) {
	for i, program := range p.Programs {
		if program != nil {
			stages[i] = program.Linked.Stages[i]
		}
	}
	return stages
}

// Validate says why the pipeline cannot run (11.1.3.11), in words for its info log.
func (p *ProgramPipeline) Validate() error {
	stages := p.Stages()
	if stages == (StageSet{}) {
		return errors.New("the program pipeline is empty")
	}
	for _, program := range p.Programs {
		if program == nil {
			continue
		}
		if !program.Linked.Recipe.Separable {
			return fmt.Errorf("program %d has been linked again, and not as separable", program.Name)
		}
		if err := stages.validateMember(program); err != nil {
			return err
		}
	}
	return stages.validateSamplers()
}

// validateMember checks that all of a program's stages are in the set, with no other's between them.
func (s *StageSet) validateMember(p *Program) error {
	begun, interrupted := false, false
	for i, own := range p.Linked.Stages {
		switch {
		case own == nil:
			interrupted = interrupted || begun && s[i] != nil
		case s[i] != own:
			return fmt.Errorf("program %d is not in use for its %v stage", p.Name, own.Stage)
		case interrupted:
			return fmt.Errorf("another program comes between two stages of program %d", p.Name)
		default:
			begun = true
		}
	}
	return nil
}

// GeometryInputFor returns the input that a geometry shader must declare (11.3.1).
func (s *StagePrimitives) GeometryInputFor(mode gl.Enum) gl.Enum {
	switch mode {
	case gl.PATCHES:
		return s.tessellationOutput
	case gl.LINES_ADJACENCY, gl.LINE_STRIP_ADJACENCY:
		return gl.LINES_ADJACENCY
	case gl.TRIANGLES_ADJACENCY, gl.TRIANGLE_STRIP_ADJACENCY:
		return gl.TRIANGLES_ADJACENCY
	case gl.QUADS, gl.QUAD_STRIP, gl.POLYGON:
		return mode
	}
	return primitive.Class(mode)
}

// Output returns the class of primitive that leaves the last vertex stage.
func (s *StagePrimitives) Output(mode gl.Enum) gl.Enum {
	switch {
	case s.Geometry:
		return s.geometryOutput
	case s.Tessellated:
		return s.tessellationOutput
	}
	return primitive.Class(mode)
}
