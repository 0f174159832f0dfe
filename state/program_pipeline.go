package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// A programPipeline is a program pipeline object (7.4).
type programPipeline struct {
	object
	programs [glsl.StageCount]*program
	// edited is the active program, which glUniform changes.
	edited    *program
	validated bool
	log       string
}

func newProgramPipeline(name gl.Name) *programPipeline {
	return &programPipeline{object: object{name: name}}
}

func (p *programPipeline) destroy() {
	assign(&p.edited, nil)
	for i := range p.programs {
		assign(&p.programs[i], nil)
	}
}

func (c *Context) glGenProgramPipelines(count int, out []gl.Name) {
	generateNames(c, &c.programs.pipelines, count, out, nil)
}

func (c *Context) glCreateProgramPipelines(count int, out []gl.Name) {
	generateNames(c, &c.programs.pipelines, count, out, newProgramPipeline)
}

func (c *Context) glIsProgramPipeline(name gl.Name) bool {
	return c.programs.pipelines.get(name) != nil
}

func (c *Context) glDeleteProgramPipelines(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if p := c.programs.pipelines.remove(name); p != nil {
			if p == c.programs.pipeline {
				c.bindPipeline(nil)
			}
			p.destroy()
		}
	}
}

// namedPipeline returns the pipeline called name, which it creates at its first use, or raises an error and returns nil.
func (c *Context) namedPipeline(name gl.Name) *programPipeline {
	names := &c.programs.pipelines
	if !names.used(name) {
		c.fail(gl.INVALID_OPERATION, "%d is not a program pipeline", name)
		return nil
	}
	if names.get(name) == nil {
		names.set(name, newProgramPipeline(name))
	}
	return names.get(name)
}

func (c *Context) bindPipeline(p *programPipeline) {
	c.programs.pipeline, c.programs.checked = p, false
	c.activateStages(allStages)
}

func (c *Context) glBindProgramPipeline(name gl.Name) {
	if !c.checkXfbNotRecording() {
		return
	}
	if name == 0 {
		c.bindPipeline(nil)
	} else if p := c.namedPipeline(name); p != nil {
		c.bindPipeline(p)
	}
}

func (c *Context) glUseProgramStages(pipeline gl.Name, bits gl.Bitfield, program gl.Name) {
	target := c.namedPipeline(pipeline)
	if target == nil {
		return
	}
	var stages glsl.Stages
	unknown := bits
	for stage, row := range shaderStages {
		if bits&row.bit != 0 {
			stages |= 1 << stage
			unknown &^= row.bit
		}
	}
	if unknown != 0 && bits != gl.ALL_SHADER_BITS {
		c.fail(gl.INVALID_VALUE, "the bits %#x name no stage", unknown)
		return
	}
	inUse := target == c.programs.pipeline && c.programs.current == nil
	p, ok := c.programOrNone(program)
	if !ok || inUse && !c.checkXfbNotRecording() {
		return
	}
	if p != nil && !p.linked.recipe.Separable {
		c.fail(gl.INVALID_OPERATION, "program %d was not linked as separable", program)
		return
	}
	for stage := range glsl.Stage(glsl.StageCount) {
		if stages.Has(stage) {
			assign(&target.programs[stage], pick(p != nil && p.linked.stages[stage] != nil, p, nil))
		}
	}
	if inUse {
		c.activateStages(stages)
	}
}

func (c *Context) glActiveShaderProgram(pipeline, program gl.Name) {
	if p, ok := c.programOrNone(program); ok {
		if target := c.namedPipeline(pipeline); target != nil {
			assign(&target.edited, p)
		}
	}
}

func (c *Context) glGetProgramPipelineiv(pipeline gl.Name, name gl.Enum, out []int32) {
	switch p := c.namedPipeline(pipeline); {
	case p == nil:
	case name == gl.ACTIVE_PROGRAM:
		putValue(c, out, ints(nameOf(p.edited)))
	case name == gl.VALIDATE_STATUS:
		putValue(c, out, bools(p.validated))
	case name == gl.INFO_LOG_LENGTH:
		putValue(c, out, textLength(p.log))
	default:
		if stage, ok := c.stageOf(name); ok {
			putValue(c, out, ints(nameOf(p.programs[stage])))
		}
	}
}

func (c *Context) glGetProgramPipelineInfoLog(pipeline gl.Name, size int, length []int32, out []byte) {
	if !c.programs.pipelines.used(pipeline) {
		c.fail(gl.INVALID_VALUE, "%d is not a program pipeline", pipeline)
		return
	}
	c.putString(c.namedPipeline(pipeline).log, size, length, out)
}
