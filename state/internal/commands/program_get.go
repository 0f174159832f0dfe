package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Queries of program objects (7.14).

// stageProperties are the names of glGetProgramiv that need a linked stage.
var stageProperties = map[gl.Enum]struct {
	stage glsl.Stage
	get   func(*model.ShaderStage) value
}{
	gl.GEOMETRY_VERTICES_OUT:        {glsl.Geometry, func(s *model.ShaderStage) value { return ints(s.Vertices) }},
	gl.GEOMETRY_INPUT_TYPE:          {glsl.Geometry, func(s *model.ShaderStage) value { return ints(s.Input) }},
	gl.GEOMETRY_OUTPUT_TYPE:         {glsl.Geometry, func(s *model.ShaderStage) value { return ints(s.Output) }},
	gl.GEOMETRY_SHADER_INVOCATIONS:  {glsl.Geometry, func(s *model.ShaderStage) value { return ints(s.Invocations) }},
	gl.TESS_CONTROL_OUTPUT_VERTICES: {glsl.TessControl, func(s *model.ShaderStage) value { return ints(s.Vertices) }},
	gl.TESS_GEN_MODE:                {glsl.TessEvaluation, func(s *model.ShaderStage) value { return ints(s.Input) }},
	gl.TESS_GEN_SPACING:             {glsl.TessEvaluation, func(s *model.ShaderStage) value { return ints(s.Spacing) }},
	gl.TESS_GEN_VERTEX_ORDER:        {glsl.TessEvaluation, func(s *model.ShaderStage) value { return ints(s.Winding) }},
	gl.TESS_GEN_POINT_MODE:          {glsl.TessEvaluation, func(s *model.ShaderStage) value { return bools(s.PointMode) }},
	gl.COMPUTE_WORK_GROUP_SIZE:      {glsl.Compute, func(s *model.ShaderStage) value { return ints(s.LocalSize[:]...) }},
}

func (c *Context) programProperty(p *model.Program, name gl.Enum) value {
	if p == nil {
		return value{}
	}
	if name == gl.COMPLETION_STATUS_KHR {
		return bools(p.Linking == nil || p.Linking.Done())
	}
	if p.Linking != nil {
		c.finishLink(p)
	}
	l := p.Reflected()
	switch name {
	case gl.DELETE_STATUS:
		return bools(p.Deleted)
	case gl.LINK_STATUS:
		return bools(p.LinkStatus)
	case gl.VALIDATE_STATUS:
		return bools(p.Validated)
	case gl.INFO_LOG_LENGTH:
		return textLength(p.Log)
	case gl.ATTACHED_SHADERS:
		return ints(len(p.Shaders))
	case gl.PROGRAM_SEPARABLE:
		return bools(p.Next.Separable)
	case gl.PROGRAM_BINARY_RETRIEVABLE_HINT:
		return bools(p.Retrievable)
	case gl.PROGRAM_BINARY_LENGTH:
		return ints(pick(p.LinkStatus, len(l.Recipe.Encode()), 0))
	case gl.TRANSFORM_FEEDBACK_BUFFER_MODE:
		return ints(pick(l.Recipe.FeedbackSeparate, gl.SEPARATE_ATTRIBS, gl.INTERLEAVED_ATTRIBS))
	case gl.ACTIVE_ATTRIBUTES:
		return ints(len(l.Attributes()))
	case gl.ACTIVE_ATTRIBUTE_MAX_LENGTH:
		return ints(longestName(l.Attributes()))
	case gl.ACTIVE_UNIFORMS:
		return ints(len(l.Lists[gl.UNIFORM]))
	case gl.ACTIVE_UNIFORM_MAX_LENGTH:
		return ints(longestName(l.Lists[gl.UNIFORM]))
	case gl.ACTIVE_UNIFORM_BLOCKS:
		return ints(len(l.Lists[gl.UNIFORM_BLOCK]))
	case gl.ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH:
		return ints(longestName(l.Lists[gl.UNIFORM_BLOCK]))
	case gl.TRANSFORM_FEEDBACK_VARYINGS:
		return ints(len(l.Lists[gl.TRANSFORM_FEEDBACK_VARYING]))
	case gl.TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH:
		return ints(longestName(l.Lists[gl.TRANSFORM_FEEDBACK_VARYING]))
	case gl.ACTIVE_ATOMIC_COUNTER_BUFFERS:
		return ints(len(l.Lists[gl.ATOMIC_COUNTER_BUFFER]))
	}
	switch row, known := stageProperties[name]; {
	case !known:
		c.failEnum("name", name)
	case l.Stages[row.stage] == nil:
		c.fail(gl.INVALID_OPERATION, "program %d has no linked %v stage", p.Name, row.stage)
	default:
		return row.get(l.Stages[row.stage])
	}
	return value{}
}

func (c *Context) glGetProgramiv(program gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.programProperty(c.programWithoutWaiting(program), name))
}

func (c *Context) glGetProgramInfoLog(name gl.Name, size int, length []int32, out []byte) {
	if p := c.namedProgram(name); p != nil {
		c.putString(p.Log, size, length, out)
	}
}

func (c *Context) glGetAttachedShaders(name gl.Name, size int, count []int32, out []gl.Name) {
	p := c.programWithoutWaiting(name)
	if p == nil || !c.checkCount("count", size) {
		return
	}
	shaders := p.Shaders[:min(size, len(p.Shaders))]
	if c.fits(len(out), len(shaders)) {
		for i, s := range shaders {
			out[i] = s.Name
		}
		putAt(count, 0, int32(len(shaders)))
	}
}
