package commands

import (
	"math"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/recipe"
)

// programWithoutWaiting is namedProgram for commands that need not wait for a link.
func (c *Context) programWithoutWaiting(name gl.Name) *model.Program {
	entry := c.shaderOrProgram(name)
	if entry.Shader != nil {
		c.fail(gl.INVALID_OPERATION, "%d is a shader, not a program", name)
	}
	return entry.Program
}

// namedProgram returns the program called name, or raises an error and returns nil.
func (c *Context) namedProgram(name gl.Name) *model.Program {
	p := c.programWithoutWaiting(name)
	if p != nil && p.Linking != nil {
		c.finishLink(p)
		return c.namedProgram(name) // which may be gone after the wait
	}
	return p
}

// usableProgram is namedProgram for commands that need the last link to have succeeded.
func (c *Context) usableProgram(name gl.Name) *model.Program {
	p := c.namedProgram(name)
	if p != nil && !p.LinkStatus {
		c.fail(gl.INVALID_OPERATION, "program %d has not been linked successfully", name)
		return nil
	}
	return p
}

// programOrNone is usableProgram for commands where zero means no program.
func (c *Context) programOrNone(name gl.Name) (*model.Program, bool) {
	if name == 0 {
		return nil, true
	}
	p := c.usableProgram(name)
	return p, p != nil
}

func (c *Context) newProgram() *model.Program {
	p := model.Retain(&model.Program{
		Object: model.Object{Name: c.Share.Programs.Reserve()},
		Share:  c.Share,
		Next:   recipe.Recipe{Attributes: map[string]int{}, FragData: map[string]int{}, FragDataIndex: map[string]int{}},
	})
	c.Share.Programs.Set(p.Name, &model.ShaderOrProgram{Program: p})
	return p
}

func (c *Context) glCreateProgram() gl.Name { return c.newProgram().Name }

func (c *Context) glDeleteProgram(name gl.Name) {
	if name == 0 {
		return
	}
	if p := c.programWithoutWaiting(name); p != nil && !p.Deleted {
		p.Deleted = true
		model.Release(p)
	}
}

func (c *Context) glIsProgram(name gl.Name) bool { return c.programObject(gl.PROGRAM, name) != nil }

func (c *Context) programAndShader(programName, shaderName gl.Name) (*model.Program, *model.Shader) {
	if p := c.programWithoutWaiting(programName); p != nil {
		return p, c.namedShader(shaderName)
	}
	return nil, nil
}

func (c *Context) glAttachShader(programName, shaderName gl.Name) {
	switch p, s := c.programAndShader(programName, shaderName); {
	case s == nil:
	case slices.Contains(p.Shaders, s):
		c.fail(gl.INVALID_OPERATION, "shader %d is attached already", shaderName)
	default:
		p.Shaders = append(p.Shaders, model.Retain(s))
	}
}

func (c *Context) glDetachShader(programName, shaderName gl.Name) {
	switch p, s := c.programAndShader(programName, shaderName); {
	case s == nil:
	case !slices.Contains(p.Shaders, s):
		c.fail(gl.INVALID_OPERATION, "shader %d is not attached", shaderName)
	default:
		p.Shaders = slices.DeleteFunc(p.Shaders, func(other *model.Shader) bool { return other == s })
		model.Release(s)
	}
}

func (c *Context) glProgramParameteri(program gl.Name, name gl.Enum, setting int) {
	switch p := c.programWithoutWaiting(program); {
	case p == nil:
	case name != gl.PROGRAM_SEPARABLE && name != gl.PROGRAM_BINARY_RETRIEVABLE_HINT:
		c.failEnum("name", name)
	case setting != gl.TRUE && setting != gl.FALSE:
		c.fail(gl.INVALID_VALUE, "%d is neither GL_TRUE nor GL_FALSE", setting)
	case name == gl.PROGRAM_SEPARABLE:
		p.Next.Separable = setting == gl.TRUE
	default:
		p.NextRetrievable = setting == gl.TRUE
	}
}

// checkBindable refuses to bind a location to a built-in variable (11.1.1, 15.2.3).
func (c *Context) checkBindable(name string) bool {
	reserved := strings.HasPrefix(name, "gl_")
	if reserved {
		c.fail(gl.INVALID_OPERATION, "the name %q is reserved", name)
	}
	return !reserved
}

func (c *Context) glBindAttribLocation(program gl.Name, index int, name string) {
	if p := c.programWithoutWaiting(program); p != nil && c.checkBindable(name) && c.inRange("attribute", index, model.MaxVertexAttributes) {
		p.Next.Attributes[name] = index
	}
}

func (c *Context) glBindFragDataLocation(program gl.Name, color int, name string) {
	c.glBindFragDataLocationIndexed(program, color, 0, name)
}

func (c *Context) glBindFragDataLocationIndexed(program gl.Name, color, index int, name string) {
	p, colors := c.programWithoutWaiting(program), pick(index == 0, c.Limits.DrawBuffers, c.Limits.DualSourceDrawBuffers)
	if p != nil && c.checkBindable(name) && c.inRange("index", index, 2) && c.inRange("colour number", color, colors) {
		p.Next.FragData[name], p.Next.FragDataIndex[name] = color, index
	}
}

func (c *Context) glTransformFeedbackVaryings(program gl.Name, count int, varyings []string, mode gl.Enum) {
	p, separate := c.programWithoutWaiting(program), mode == gl.SEPARATE_ATTRIBS
	if p == nil || !c.checkCount("count", count) || !c.fits(len(varyings), count) {
		return
	}
	varyings = slices.Clone(varyings[:count])
	buffers := 1
	for _, name := range varyings {
		if name == "gl_NextBuffer" {
			buffers++
		}
	}
	switch {
	case !separate && mode != gl.INTERLEAVED_ATTRIBS:
		c.failEnum("buffer mode", mode)
	case separate && count > model.MaxXFBBuffers:
		c.fail(gl.INVALID_VALUE, "%d separate varyings are more than %d", count, model.MaxXFBBuffers)
	case separate && slices.ContainsFunc(varyings, model.IsXFBMarker):
		c.fail(gl.INVALID_OPERATION, "gl_NextBuffer and gl_SkipComponents need GL_INTERLEAVED_ATTRIBS")
	case buffers > model.MaxXFBBuffers:
		c.fail(gl.INVALID_OPERATION, "%d buffers are more than %d", buffers, model.MaxXFBBuffers)
	default:
		p.Next.FeedbackVaryings, p.Next.FeedbackSeparate = varyings, separate
	}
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

// stageOf returns the stage of a shader type, or raises an error.
func (c *Context) stageOf(shaderType gl.Enum) (glsl.Stage, bool) {
	for stage := range glsl.Stage(glsl.StageCount) {
		if shaderStages[stage].shader == shaderType && c.Compiler.Stages.Has(stage) {
			return stage, true
		}
	}
	c.failEnum("shader type", shaderType)
	return 0, false
}

func (c *Context) initPrograms() {
	c.initCompiler()
	c.initAssembly()
	c.Compiler.Threads = math.MaxUint32
}

func (c *Context) releasePrograms() {
	model.Assign(&c.Programs.Current, nil)
	c.releaseAssembly()
	for p := range c.Programs.Pipelines.All() {
		p.Destroy()
	}
}

func (t *stateTable) addPrograms() {
	t.addAssembly()
	t.value(gl.CURRENT_PROGRAM, func(c *Context) value { return ints(nameOf(c.Programs.Current)) })
	t.value(gl.PROGRAM_PIPELINE_BINDING, func(c *Context) value { return ints(nameOf(c.Programs.Pipeline)) })
	t.value(gl.MAX_SHADER_COMPILER_THREADS_KHR, func(c *Context) value { return ints(c.Compiler.Threads) })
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

// ShaderOrProgram returns what name names, or raises an error and returns neither.
func (c *Context) shaderOrProgram(name gl.Name) model.ShaderOrProgram {
	if entry := c.Share.Programs.Get(name); entry != nil {
		return *entry
	}
	c.fail(gl.INVALID_VALUE, "%d is neither a program nor a shader", name)
	return model.ShaderOrProgram{}
}

// programObject finds a GL_SHADER, GL_PROGRAM or GL_PROGRAM_PIPELINE for labels, or returns nil with no error.
func (c *Context) programObject(identifier gl.Enum, name gl.Name) *model.Object {
	entry := c.Share.Programs.Get(name)
	switch {
	case identifier == gl.PROGRAM_PIPELINE:
		return headerOf(c.Programs.Pipelines.Get(name))
	case entry == nil:
		return nil
	case identifier == gl.SHADER:
		return headerOf(entry.Shader)
	}
	return headerOf(entry.Program)
}

// textLength is how queries measure a log or a source: with its NUL, unless it is empty.
func textLength(text string) value { return ints(len(text) + min(len(text), 1)) }
