package state

import (
	"errors"
	"fmt"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// Validation (11.1.3.12).

// stagePrimitives says what the user's stages in use take and make; zero means that the stage is absent.
type stagePrimitives struct {
	// tessellated is set with an evaluation stage, and tessellationOutput is GL_POINTS, GL_LINES or GL_TRIANGLES.
	tessellated        bool
	tessellationOutput gl.Enum
	// geometryInput is GL_POINTS, GL_LINES, GL_TRIANGLES or an adjacency list; geometryOutput is one of the first three.
	geometry                      bool
	geometryInput, geometryOutput gl.Enum
	// readsPrimitiveID is set if any stage reads gl_PrimitiveID or gl_PrimitiveIDIn.
	readsPrimitiveID bool
}

func (s *stageSet) primitives() (p stagePrimitives) {
	if evaluation := s[glsl.TessEvaluation]; evaluation != nil {
		p.tessellated = true
		p.tessellationOutput = pick[gl.Enum](evaluation.Input == gl.ISOLINES, gl.LINES, gl.TRIANGLES)
		if evaluation.PointMode {
			p.tessellationOutput = gl.POINTS
		}
	}
	if geometry := s[glsl.Geometry]; geometry != nil {
		p.geometry, p.geometryInput = true, geometry.Input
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
		p.readsPrimitiveID = p.readsPrimitiveID || stage != nil && stage.ReadsPrimitiveID
	}
	return p
}

// validate checks the program or the pipeline in use.
func (s *programState) validate() error {
	switch {
	case s.current != nil:
		return s.current.linked.validate()
	case s.pipeline != nil:
		return s.pipeline.validate()
	}
	return nil
}

func (l *linkedProgram) validate() error {
	if l.samplersAgree {
		return nil
	}
	err := l.stages.validateSamplers()
	l.samplersAgree = err == nil
	return err
}

// validateSamplers, like vendors' drivers, lets samplers of one target share a unit whatever they return.
// It also passes over those left at their default, which programs do with samplers that they never reach.
func (s *stageSet) validateSamplers() error {
	var units [maxTextureUnits]struct {
		used   bool
		target textureTarget
	}
	for _, stage := range s {
		if stage == nil {
			continue
		}
		for _, sampler := range stage.Samplers {
			number, target := stage.program.units[sampler], stage.program.targets[sampler]
			if number == 0 && !stage.program.loaded[sampler] {
				continue
			}
			unit := &units[number]
			if unit.used && unit.target != target {
				return fmt.Errorf("texture unit %d is sampled both as %v and as %v", number, unit.target.enum(), target.enum())
			}
			unit.used, unit.target = true, target
		}
	}
	return nil
}

// validateChain checks that each stage has those that it cannot run without.
func (s *stageSet) validateChain() error {
	switch {
	case s[glsl.Vertex] == nil && (s[glsl.TessControl] != nil || s.lastVertexStage() != nil):
		return errors.New("a tessellation or geometry stage has no vertex stage before it")
	case s[glsl.TessControl] != nil && s[glsl.TessEvaluation] == nil:
		return errors.New("the tessellation control stage has no evaluation stage after it")
	}
	return nil
}

func (p *programPipeline) stages() (stages stageSet) {
	for i, program := range p.programs {
		if program != nil {
			stages[i] = program.linked.stages[i]
		}
	}
	return stages
}

func (p *programPipeline) validate() error {
	stages := p.stages()
	if stages == (stageSet{}) {
		return errors.New("the program pipeline is empty")
	}
	for _, program := range p.programs {
		if program == nil {
			continue
		}
		if !program.linked.recipe.Separable {
			return fmt.Errorf("program %d has been linked again, and not as separable", program.name)
		}
		if err := stages.validateMember(program); err != nil {
			return err
		}
	}
	return stages.validateSamplers()
}

// validateMember checks that all of a program's stages are in the set, with no other's between them.
func (s *stageSet) validateMember(p *program) error {
	begun, interrupted := false, false
	for i, own := range p.linked.stages {
		switch {
		case own == nil:
			interrupted = interrupted || begun && s[i] != nil
		case s[i] != own:
			return fmt.Errorf("program %d is not in use for its %v stage", p.name, own.Stage)
		case interrupted:
			return fmt.Errorf("another program comes between two stages of program %d", p.name)
		default:
			begun = true
		}
	}
	return nil
}

func validationLog(err error) string {
	if err == nil {
		return ""
	}
	return "error: " + err.Error() + "\n"
}

func (c *Context) glValidateProgram(name gl.Name) {
	switch p := c.namedProgram(name); {
	case p == nil:
	case !p.linkStatus:
		p.validated = false // the link's log says more than a new one could
	default:
		err := p.linked.validate()
		p.validated, p.log = err == nil, validationLog(err)
	}
}

func (c *Context) glValidateProgramPipeline(name gl.Name) {
	p := c.namedPipeline(name)
	if p == nil {
		return
	}
	err := p.validate()
	if stages := p.stages(); err == nil {
		err = stages.validateChain()
	}
	p.validated, p.log = err == nil, validationLog(err)
}
