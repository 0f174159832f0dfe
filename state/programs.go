package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// Programs and shaders (chapter 7).
//
// A program object, once linked, has a linkedProgram, which holds its uniforms and a shaderStage for each of its
// stages. A draw takes stages from programs or generates them; together they are a combination, and with the
// state that is compiled into shaders they give an executable.

// A shaderOrProgram is an entry of the name space that the two share. One of its fields is set.
type shaderOrProgram struct {
	shader  *shader
	program *program
}

// shaderStages is table 7.1, with the bits of glUseProgramStages.
var shaderStages = [glsl.StageCount]struct {
	shader gl.Enum
	bit    gl.Bitfield
}{
	glsl.Vertex:         {gl.VERTEX_SHADER, gl.VERTEX_SHADER_BIT},
	glsl.TessControl:    {gl.TESS_CONTROL_SHADER, gl.TESS_CONTROL_SHADER_BIT},
	glsl.TessEvaluation: {gl.TESS_EVALUATION_SHADER, gl.TESS_EVALUATION_SHADER_BIT},
	glsl.Geometry:       {gl.GEOMETRY_SHADER, gl.GEOMETRY_SHADER_BIT},
	glsl.Fragment:       {gl.FRAGMENT_SHADER, gl.FRAGMENT_SHADER_BIT},
	glsl.Compute:        {gl.COMPUTE_SHADER, gl.COMPUTE_SHADER_BIT},
}

const allStages glsl.Stages = 1<<glsl.StageCount - 1

// stageOf returns the stage of a shader type, or raises an error.
func (c *Context) stageOf(shaderType gl.Enum) (glsl.Stage, bool) {
	for stage := range glsl.Stage(glsl.StageCount) {
		if shaderStages[stage].shader == shaderType && c.compiler.stages.Has(stage) {
			return stage, true
		}
	}
	c.failEnum("shader type", shaderType)
	return 0, false
}

func (c *Context) initPrograms() {
	c.initCompiler()
	c.initAssembly()
	c.compiler.threads = math.MaxUint32
}

func (c *Context) releasePrograms() {
	assign(&c.programs.current, nil)
	c.releaseAssembly()
	for p := range c.programs.pipelines.all() {
		p.destroy()
	}
}

func (t *stateTable) addPrograms() {
	t.addAssembly()
	t.value(gl.CURRENT_PROGRAM, func(c *Context) value { return ints(nameOf(c.programs.current)) })
	t.value(gl.PROGRAM_PIPELINE_BINDING, func(c *Context) value { return ints(nameOf(c.programs.pipeline)) })
	t.value(gl.MAX_SHADER_COMPILER_THREADS_KHR, func(c *Context) value { return ints(c.compiler.threads) })
	for name, constant := range map[gl.Enum]int{
		gl.SHADER_COMPILER:            gl.TRUE,
		gl.NUM_SHADER_BINARY_FORMATS:  1,
		gl.SHADER_BINARY_FORMATS:      gl.SHADER_BINARY_FORMAT_SPIR_V,
		gl.NUM_PROGRAM_BINARY_FORMATS: 1,
		gl.PROGRAM_BINARY_FORMATS:     programBinaryFormat,
	} {
		t.value(name, func(*Context) value { return ints(constant) })
	}
}

// shaderOrProgram returns what name names, or raises an error and returns neither.
func (c *Context) shaderOrProgram(name gl.Name) shaderOrProgram {
	if entry := c.share.programs.get(name); entry != nil {
		return *entry
	}
	c.fail(gl.INVALID_VALUE, "%d is neither a program nor a shader", name)
	return shaderOrProgram{}
}

// programObject finds a GL_SHADER, GL_PROGRAM or GL_PROGRAM_PIPELINE for labels, or returns nil with no error.
func (c *Context) programObject(identifier gl.Enum, name gl.Name) *object {
	entry := c.share.programs.get(name)
	switch {
	case identifier == gl.PROGRAM_PIPELINE:
		return headerOf(c.programs.pipelines.get(name))
	case entry == nil:
		return nil
	case identifier == gl.SHADER:
		return headerOf(entry.shader)
	}
	return headerOf(entry.program)
}

// textLength is how queries measure a log or a source: with its NUL, unless it is empty.
func textLength(text string) value { return ints(len(text) + min(len(text), 1)) }
