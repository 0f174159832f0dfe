package commands

import "github.com/galvan-gl/galvan/internal/gl"

// The typed forms of the commands that set and query texture parameters (8.10, 8.11.2).

func (c *Context) glTexParameteri(target, name gl.Enum, x int32) {
	c.textureParameter(c.boundParameters(target), name, scalarParameter(x, givenAsInteger))
}

func (c *Context) glTexParameterf(target, name gl.Enum, x float32) {
	c.textureParameter(c.boundParameters(target), name, scalarParameter(x, givenAsFloat))
}

func (c *Context) glTexParameteriv(target, name gl.Enum, values []int32) {
	c.textureParameter(c.boundParameters(target), name, vectorParameter(name, values, givenAsInteger))
}

func (c *Context) glTexParameterfv(target, name gl.Enum, values []float32) {
	c.textureParameter(c.boundParameters(target), name, vectorParameter(name, values, givenAsFloat))
}

func (c *Context) glTexParameterIiv(target, name gl.Enum, values []int32) {
	c.textureParameter(c.boundParameters(target), name, vectorParameter(name, values, givenAsPureInteger))
}

func (c *Context) glTexParameterIuiv(target, name gl.Enum, values []uint32) {
	c.textureParameter(c.boundParameters(target), name, vectorParameter(name, values, givenAsPureInteger))
}

func (c *Context) glGetTexParameteriv(target, name gl.Enum, out []int32) {
	putValue(c, out, c.getTextureParameter(c.boundParameters(target).Texture, name, false))
}

func (c *Context) glGetTexParameterfv(target, name gl.Enum, out []float32) {
	putValue(c, out, c.getTextureParameter(c.boundParameters(target).Texture, name, false))
}

func (c *Context) glGetTexParameterIiv(target, name gl.Enum, out []int32) {
	putValue(c, out, c.getTextureParameter(c.boundParameters(target).Texture, name, true))
}

func (c *Context) glGetTexParameterIuiv(target, name gl.Enum, out []uint32) {
	putValue(c, out, c.getTextureParameter(c.boundParameters(target).Texture, name, true))
}

func (c *Context) glTextureParameteri(t gl.Name, name gl.Enum, x int32) {
	c.textureParameter(c.namedParameters(t), name, scalarParameter(x, givenAsInteger))
}

func (c *Context) glTextureParameterf(t gl.Name, name gl.Enum, x float32) {
	c.textureParameter(c.namedParameters(t), name, scalarParameter(x, givenAsFloat))
}

func (c *Context) glTextureParameteriv(t gl.Name, name gl.Enum, values []int32) {
	c.textureParameter(c.namedParameters(t), name, vectorParameter(name, values, givenAsInteger))
}

func (c *Context) glTextureParameterfv(t gl.Name, name gl.Enum, values []float32) {
	c.textureParameter(c.namedParameters(t), name, vectorParameter(name, values, givenAsFloat))
}

func (c *Context) glTextureParameterIiv(t gl.Name, name gl.Enum, values []int32) {
	c.textureParameter(c.namedParameters(t), name, vectorParameter(name, values, givenAsPureInteger))
}

func (c *Context) glTextureParameterIuiv(t gl.Name, name gl.Enum, values []uint32) {
	c.textureParameter(c.namedParameters(t), name, vectorParameter(name, values, givenAsPureInteger))
}

func (c *Context) glGetTextureParameteriv(t gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.getTextureParameter(c.namedParameters(t).Texture, name, false))
}

func (c *Context) glGetTextureParameterfv(t gl.Name, name gl.Enum, out []float32) {
	putValue(c, out, c.getTextureParameter(c.namedParameters(t).Texture, name, false))
}

func (c *Context) glGetTextureParameterIiv(t gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.getTextureParameter(c.namedParameters(t).Texture, name, true))
}

func (c *Context) glGetTextureParameterIuiv(t gl.Name, name gl.Enum, out []uint32) {
	putValue(c, out, c.getTextureParameter(c.namedParameters(t).Texture, name, true))
}
