package state

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate"
)

// A shader is a shader object (7.1). Unlike most objects it keeps its name until its last reference goes.
type shader struct {
	object
	share *shareGroup
	stage glsl.Stage
	// sources is nil until the shader has source.
	sources []string
	// module is the SPIR-V of glShaderBinary, or empty.
	module string
	// compiled is the last compilation or specialization, or nil.
	compiled *compilation
}

func (s *shader) destroy() { s.share.programs.remove(s.name) }

// outcome waits for the last compilation.
func (s *shader) outcome() *translate.Shader {
	if s.compiled == nil {
		return &translate.Shader{Stage: s.stage}
	}
	return s.compiled.Wait()
}

// namedShader returns the shader called name, or raises an error and returns nil.
func (c *Context) namedShader(name gl.Name) *shader {
	entry := c.shaderOrProgram(name)
	if entry.program != nil {
		c.fail(gl.INVALID_OPERATION, "%d is a program, not a shader", name)
	}
	return entry.shader
}

func (c *Context) glCreateShader(shaderType gl.Enum) gl.Name {
	stage, ok := c.stageOf(shaderType)
	if !ok {
		return 0
	}
	name := c.share.programs.reserve()
	s := retain(&shader{object: object{name: name}, share: c.share, stage: stage})
	c.share.programs.set(name, &shaderOrProgram{shader: s})
	return name
}

func (c *Context) glDeleteShader(name gl.Name) {
	if name == 0 {
		return
	}
	if s := c.namedShader(name); s != nil && !s.deleted {
		s.deleted = true
		release(s)
	}
}

func (c *Context) glIsShader(name gl.Name) bool { return c.programObject(gl.SHADER, name) != nil }

func (c *Context) glShaderSource(name gl.Name, count int, sources []string, _ []int32) {
	if s := c.namedShader(name); s != nil && c.checkCount("count", count) && c.fits(len(sources), count) {
		s.sources, s.module = slices.Clone(sources[:count]), ""
	}
}

func (c *Context) glCompileShader(name gl.Name) {
	s := c.namedShader(name)
	switch {
	case s == nil:
	case s.module != "":
		c.fail(gl.INVALID_OPERATION, "shader %d holds SPIR-V", name)
	case s.sources == nil:
		s.compiled = nil
	default:
		c.setCompilation(s, c.compileSources(s.stage, s.sources))
	}
}

func (c *Context) setCompilation(s *shader, compiled *compilation) {
	if s.compiled = compiled; c.reportsLogs() {
		c.reportLog("shader", s.name, s.outcome().OK, s.outcome().Log)
	}
}

// glReleaseShaderCompiler is a hint, and the compiler holds nothing between shaders.
func (c *Context) glReleaseShaderCompiler() {}

func (c *Context) shaderProperty(s *shader, name gl.Enum) value {
	if s == nil {
		return value{}
	}
	switch name {
	case gl.SHADER_TYPE:
		return ints(shaderStages[s.stage].shader)
	case gl.DELETE_STATUS:
		return bools(s.deleted)
	case gl.COMPILE_STATUS:
		return bools(s.outcome().OK)
	case gl.COMPLETION_STATUS_KHR:
		return bools(s.compiled == nil || s.compiled.Done())
	case gl.INFO_LOG_LENGTH:
		return textLength(s.outcome().Log)
	case gl.SHADER_SOURCE_LENGTH:
		return ints(len(strings.Join(s.sources, "")) + min(len(s.sources), 1))
	case gl.SPIR_V_BINARY:
		return bools(s.module != "")
	}
	c.failEnum("name", name)
	return value{}
}

func (c *Context) glGetShaderiv(shader gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.shaderProperty(c.namedShader(shader), name))
}

func (c *Context) glGetShaderInfoLog(name gl.Name, size int, length []int32, out []byte) {
	if s := c.namedShader(name); s != nil {
		c.putString(s.outcome().Log, size, length, out)
	}
}

func (c *Context) glGetShaderSource(name gl.Name, size int, length []int32, out []byte) {
	if s := c.namedShader(name); s != nil {
		c.putString(strings.Join(s.sources, ""), size, length, out)
	}
}

// glGetShaderPrecisionFormat gives one answer for all precisions: each is a full 32 bits.
func (c *Context) glGetShaderPrecisionFormat(shaderType, precisionType gl.Enum, bounds, precision []int32) {
	switch {
	case shaderType != gl.VERTEX_SHADER && shaderType != gl.FRAGMENT_SHADER:
		c.failEnum("shader type", shaderType)
	case precisionType < gl.LOW_FLOAT || precisionType > gl.HIGH_INT:
		c.failEnum("precision type", precisionType)
	case !c.fits(len(bounds), 2) || !c.fits(len(precision), 1):
	case precisionType <= gl.HIGH_FLOAT:
		bounds[0], bounds[1], precision[0] = 127, 127, 23
	default:
		bounds[0], bounds[1], precision[0] = 31, 30, 0
	}
}
