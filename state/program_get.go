package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// Queries of program objects (7.14).

// stageProperties are the names of glGetProgramiv that need a linked stage.
var stageProperties = map[gl.Enum]struct {
	stage glsl.Stage
	get   func(*shaderStage) value
}{
	gl.GEOMETRY_VERTICES_OUT:        {glsl.Geometry, func(s *shaderStage) value { return ints(s.Vertices) }},
	gl.GEOMETRY_INPUT_TYPE:          {glsl.Geometry, func(s *shaderStage) value { return ints(s.Input) }},
	gl.GEOMETRY_OUTPUT_TYPE:         {glsl.Geometry, func(s *shaderStage) value { return ints(s.Output) }},
	gl.GEOMETRY_SHADER_INVOCATIONS:  {glsl.Geometry, func(s *shaderStage) value { return ints(s.Invocations) }},
	gl.TESS_CONTROL_OUTPUT_VERTICES: {glsl.TessControl, func(s *shaderStage) value { return ints(s.Vertices) }},
	gl.TESS_GEN_MODE:                {glsl.TessEvaluation, func(s *shaderStage) value { return ints(s.Input) }},
	gl.TESS_GEN_SPACING:             {glsl.TessEvaluation, func(s *shaderStage) value { return ints(s.Spacing) }},
	gl.TESS_GEN_VERTEX_ORDER:        {glsl.TessEvaluation, func(s *shaderStage) value { return ints(s.Winding) }},
	gl.TESS_GEN_POINT_MODE:          {glsl.TessEvaluation, func(s *shaderStage) value { return bools(s.PointMode) }},
	gl.COMPUTE_WORK_GROUP_SIZE:      {glsl.Compute, func(s *shaderStage) value { return ints(s.LocalSize[:]...) }},
}

func (c *Context) programProperty(p *program, name gl.Enum) value {
	if p == nil {
		return value{}
	}
	if name == gl.COMPLETION_STATUS_KHR {
		return bools(p.linking == nil || p.linking.Done())
	}
	if p.linking != nil {
		c.finishLink(p)
	}
	l := p.reflected()
	switch name {
	case gl.DELETE_STATUS:
		return bools(p.deleted)
	case gl.LINK_STATUS:
		return bools(p.linkStatus)
	case gl.VALIDATE_STATUS:
		return bools(p.validated)
	case gl.INFO_LOG_LENGTH:
		return textLength(p.log)
	case gl.ATTACHED_SHADERS:
		return ints(len(p.shaders))
	case gl.PROGRAM_SEPARABLE:
		return bools(p.next.Separable)
	case gl.PROGRAM_BINARY_RETRIEVABLE_HINT:
		return bools(p.retrievable)
	case gl.PROGRAM_BINARY_LENGTH:
		return ints(pick(p.linkStatus, len(l.recipe.Encode()), 0))
	case gl.TRANSFORM_FEEDBACK_BUFFER_MODE:
		return ints(pick(l.recipe.FeedbackSeparate, gl.SEPARATE_ATTRIBS, gl.INTERLEAVED_ATTRIBS))
	case gl.ACTIVE_ATTRIBUTES:
		return ints(len(l.attributes()))
	case gl.ACTIVE_ATTRIBUTE_MAX_LENGTH:
		return ints(longestName(l.attributes()))
	case gl.ACTIVE_UNIFORMS:
		return ints(len(l.lists[gl.UNIFORM]))
	case gl.ACTIVE_UNIFORM_MAX_LENGTH:
		return ints(longestName(l.lists[gl.UNIFORM]))
	case gl.ACTIVE_UNIFORM_BLOCKS:
		return ints(len(l.lists[gl.UNIFORM_BLOCK]))
	case gl.ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH:
		return ints(longestName(l.lists[gl.UNIFORM_BLOCK]))
	case gl.TRANSFORM_FEEDBACK_VARYINGS:
		return ints(len(l.lists[gl.TRANSFORM_FEEDBACK_VARYING]))
	case gl.TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH:
		return ints(longestName(l.lists[gl.TRANSFORM_FEEDBACK_VARYING]))
	case gl.ACTIVE_ATOMIC_COUNTER_BUFFERS:
		return ints(len(l.lists[gl.ATOMIC_COUNTER_BUFFER]))
	}
	switch row, known := stageProperties[name]; {
	case !known:
		c.failEnum("name", name)
	case l.stages[row.stage] == nil:
		c.fail(gl.INVALID_OPERATION, "program %d has no linked %v stage", p.name, row.stage)
	default:
		return row.get(l.stages[row.stage])
	}
	return value{}
}

func (c *Context) glGetProgramiv(program gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.programProperty(c.programWithoutWaiting(program), name))
}

func (c *Context) glGetProgramInfoLog(name gl.Name, size int, length []int32, out []byte) {
	if p := c.namedProgram(name); p != nil {
		c.putString(p.log, size, length, out)
	}
}

func (c *Context) glGetAttachedShaders(name gl.Name, size int, count []int32, out []gl.Name) {
	p := c.programWithoutWaiting(name)
	if p == nil || !c.checkCount("count", size) {
		return
	}
	shaders := p.shaders[:min(size, len(p.shaders))]
	if c.fits(len(out), len(shaders)) {
		for i, s := range shaders {
			out[i] = s.name
		}
		putAt(count, 0, int32(len(shaders)))
	}
}
