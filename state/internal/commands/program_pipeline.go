package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func newProgramPipeline(name gl.Name) *model.ProgramPipeline {
	return &model.ProgramPipeline{Object: model.Object{Name: name}}
}

func (c *Context) glGenProgramPipelines(count int, out []gl.Name) {
	generateNames(c, &c.Programs.Pipelines, count, out, nil)
}

func (c *Context) glCreateProgramPipelines(count int, out []gl.Name) {
	generateNames(c, &c.Programs.Pipelines, count, out, newProgramPipeline)
}

func (c *Context) glIsProgramPipeline(name gl.Name) bool {
	return c.Programs.Pipelines.Get(name) != nil
}

func (c *Context) glDeleteProgramPipelines(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		if p := c.Programs.Pipelines.Remove(name); p != nil {
			if p == c.Programs.Pipeline {
				c.bindPipeline(nil)
			}
			p.Destroy()
		}
	}
}

// namedPipeline returns the pipeline called name, which it creates at its first use, or raises an error and returns nil.
func (c *Context) namedPipeline(name gl.Name) *model.ProgramPipeline {
	names := &c.Programs.Pipelines
	if !names.Used(name) {
		c.fail(gl.INVALID_OPERATION, "%d is not a program pipeline", name)
		return nil
	}
	if names.Get(name) == nil {
		names.Set(name, newProgramPipeline(name))
	}
	return names.Get(name)
}

func (c *Context) bindPipeline(p *model.ProgramPipeline) {
	c.Programs.Pipeline, c.Programs.Checked = p, false
	c.activateStages(model.AllStages)
}

func (c *Context) glBindProgramPipeline(name gl.Name) {
	if !c.checkXFBNotRecording() {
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
		if bits&row.bit != 0 && c.Compiler.Stages.Has(glsl.Stage(stage)) {
			stages |= 1 << stage
			unknown &^= row.bit
		}
	}
	if unknown != 0 && bits != gl.ALL_SHADER_BITS {
		c.fail(gl.INVALID_VALUE, "the bits %#x name no stage", unknown)
		return
	}
	inUse := target == c.Programs.Pipeline && c.Programs.Current == nil
	p, ok := c.programOrNone(program)
	if !ok || inUse && !c.checkXFBNotRecording() {
		return
	}
	if p != nil && !p.Linked.Recipe.Separable {
		c.fail(gl.INVALID_OPERATION, "program %d was not linked as separable", program)
		return
	}
	for stage := range glsl.Stage(glsl.StageCount) {
		if stages.Has(stage) {
			model.Assign(&target.Programs[stage], pick(p != nil && p.Linked.Stages[stage] != nil, p, nil))
		}
	}
	if inUse {
		c.activateStages(stages)
	}
}

func (c *Context) glActiveShaderProgram(pipeline, program gl.Name) {
	if p, ok := c.programOrNone(program); ok {
		if target := c.namedPipeline(pipeline); target != nil {
			model.Assign(&target.Edited, p)
		}
	}
}

func (c *Context) glGetProgramPipelineiv(pipeline gl.Name, name gl.Enum, out []int32) {
	switch p := c.namedPipeline(pipeline); {
	case p == nil:
	case name == gl.ACTIVE_PROGRAM:
		putValue(c, out, ints(nameOf(p.Edited)))
	case name == gl.VALIDATE_STATUS:
		putValue(c, out, bools(p.Validated))
	case name == gl.INFO_LOG_LENGTH:
		putValue(c, out, textLength(p.Log))
	default:
		if stage, ok := c.stageOf(name); ok {
			putValue(c, out, ints(nameOf(p.Programs[stage])))
		}
	}
}

func (c *Context) glGetProgramPipelineInfoLog(pipeline gl.Name, size int, length []int32, out []byte) {
	if !c.Programs.Pipelines.Used(pipeline) {
		c.fail(gl.INVALID_VALUE, "%d is not a program pipeline", pipeline)
		return
	}
	c.putString(c.namedPipeline(pipeline).Log, size, length, out)
}
