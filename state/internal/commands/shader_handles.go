package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// The commands of ARB_shader_objects that take a shader and a program alike. The rest are aliases.

func (c *Context) glDeleteObjectARB(name gl.Name) {
	if c.glIsShader(name) {
		c.glDeleteShader(name)
	} else {
		c.glDeleteProgram(name)
	}
}

func (c *Context) glGetHandleARB(name gl.Enum) gl.Name {
	if name != gl.PROGRAM_OBJECT_ARB {
		c.failEnum("name", name)
		return 0
	}
	return nameOf(c.Programs.Current)
}

func (c *Context) handleProperty(handle gl.Name, name gl.Enum) value {
	switch entry := c.shaderOrProgram(handle); {
	case entry == model.ShaderOrProgram{}:
		return value{}
	case name == gl.OBJECT_TYPE_ARB:
		return ints(pick(entry.Shader != nil, gl.SHADER_OBJECT_ARB, gl.PROGRAM_OBJECT_ARB))
	case entry.Shader != nil:
		return c.shaderProperty(entry.Shader, name)
	default:
		return c.programProperty(entry.Program, name)
	}
}

func (c *Context) glGetObjectParameterivARB(handle gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.handleProperty(handle, name))
}

func (c *Context) glGetObjectParameterfvARB(handle gl.Name, name gl.Enum, out []float32) {
	putValue(c, out, c.handleProperty(handle, name))
}

func (c *Context) glGetInfoLogARB(handle gl.Name, size int, length []int32, out []byte) {
	if c.glIsShader(handle) {
		c.glGetShaderInfoLog(handle, size, length, out)
	} else {
		c.glGetProgramInfoLog(handle, size, length, out)
	}
}

func (c *Context) glGetAttachedObjectsARB(program gl.Name, size int, count []int32, out []gl.Name) {
	c.glGetAttachedShaders(program, size, count, out)
}
