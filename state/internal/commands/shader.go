package commands

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// namedShader returns the shader called name, or raises an error and returns nil.
func (c *Context) namedShader(name gl.Name) *model.Shader {
	entry := c.shaderOrProgram(name)
	if entry.Program != nil {
		c.fail(gl.INVALID_OPERATION, "%d is a program, not a shader", name)
	}
	return entry.Shader
}

func (c *Context) glCreateShader(shaderType gl.Enum) gl.Name {
	stage, ok := c.stageOf(shaderType)
	if !ok {
		return 0
	}
	name := c.Share.Programs.Reserve()
	s := model.Retain(&model.Shader{Object: model.Object{Name: name}, Share: c.Share, Stage: stage})
	c.Share.Programs.Set(name, &model.ShaderOrProgram{Shader: s})
	return name
}

func (c *Context) glDeleteShader(name gl.Name) {
	if name == 0 {
		return
	}
	if s := c.namedShader(name); s != nil && !s.Deleted {
		s.Deleted = true
		model.Release(s)
	}
}

func (c *Context) glIsShader(name gl.Name) bool { return c.programObject(gl.SHADER, name) != nil }

func (c *Context) glShaderSource(name gl.Name, count int, sources []string, _ []int32) {
	if s := c.namedShader(name); s != nil && c.checkCount("count", count) && c.fits(len(sources), count) {
		s.Sources, s.Module = slices.Clone(sources[:count]), ""
	}
}

func (c *Context) glCompileShader(name gl.Name) {
	s := c.namedShader(name)
	switch {
	case s == nil:
	case s.Module != "":
		c.fail(gl.INVALID_OPERATION, "shader %d holds SPIR-V", name)
	case s.Sources == nil:
		s.Compiled = nil
	default:
		c.setCompilation(s, c.compileSources(s.Stage, s.Sources))
	}
}

func (c *Context) setCompilation(s *model.Shader, compiled *model.Compilation) {
	if s.Compiled = compiled; c.reportsLogs() {
		c.reportLog("shader", s.Name, c.Outcome(s).OK, c.Outcome(s).Log)
	}
}

// glReleaseShaderCompiler is a hint, and the compiler holds nothing between shaders.
func (c *Context) glReleaseShaderCompiler() {}

func (c *Context) shaderProperty(s *model.Shader, name gl.Enum) value {
	if s == nil {
		return value{}
	}
	switch name {
	case gl.SHADER_TYPE:
		return ints(shaderStages[s.Stage].shader)
	case gl.DELETE_STATUS:
		return bools(s.Deleted)
	case gl.COMPILE_STATUS:
		return bools(c.Outcome(s).OK)
	case gl.COMPLETION_STATUS_KHR:
		return bools(s.Compiled == nil || s.Compiled.Done())
	case gl.INFO_LOG_LENGTH:
		return textLength(c.Outcome(s).Log)
	case gl.SHADER_SOURCE_LENGTH:
		return ints(len(strings.Join(s.Sources, "")) + min(len(s.Sources), 1))
	case gl.SPIR_V_BINARY:
		return bools(s.Module != "")
	}
	c.failEnum("name", name)
	return value{}
}

func (c *Context) glGetShaderiv(shader gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.shaderProperty(c.namedShader(shader), name))
}

func (c *Context) glGetShaderInfoLog(name gl.Name, size int, length []int32, out []byte) {
	if s := c.namedShader(name); s != nil {
		c.putString(c.Outcome(s).Log, size, length, out)
	}
}

func (c *Context) glGetShaderSource(name gl.Name, size int, length []int32, out []byte) {
	if s := c.namedShader(name); s != nil {
		c.putString(strings.Join(s.Sources, ""), size, length, out)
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
