package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func newSampler(name gl.Name) *model.Sampler {
	return &model.Sampler{Object: model.Object{Name: name}, SamplerParameters: initialSamplerParameters}
}

func (c *Context) glGenSamplers(count int, out []gl.Name) { c.glCreateSamplers(count, out) }

func (c *Context) glCreateSamplers(count int, out []gl.Name) {
	generateNames(c, &c.Share.Samplers, count, out, newSampler)
}

func (c *Context) glIsSampler(name gl.Name) bool { return c.Share.Samplers.Get(name) != nil }

func (c *Context) glDeleteSamplers(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		s := c.Share.Samplers.Remove(name)
		for unit := range c.UnitsUsed {
			if c.Units[unit].Sampler == s {
				set(c, &c.Units[unit].Sampler, nil, model.DirtySampling)
			}
		}
	}
}

// namedSampler returns a sampler, or raises an error and returns nil.
func (c *Context) namedSampler(name gl.Name) *model.Sampler {
	s := c.Share.Samplers.Get(name)
	if s == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a sampler", name)
	}
	return s
}

func (c *Context) glBindSampler(unit int, name gl.Name) {
	if !c.inRange("unit", unit, c.Limits.CombinedTextures) || name != 0 && c.namedSampler(name) == nil {
		return
	}
	set(c, &c.Units[unit].Sampler, c.Share.Samplers.Get(name), model.DirtySampling)
	if c.Share.Contexts > 1 {
		c.Dirty |= model.DirtySampling
	}
	c.UnitsUsed = max(c.UnitsUsed, unit+1)
}

func (c *Context) glBindSamplers(first, count int, list []gl.Name) {
	c.bindUnits(first, count, c.Limits.CombinedTextures, list, c.glBindSampler)
}

func (c *Context) samplerParameter(samplerName gl.Name, name gl.Enum, given parameterValue) {
	s := c.namedSampler(samplerName)
	if s == nil || !c.checkParameterCount(name, given) {
		return
	}
	if changed := s.SamplerParameters; c.setSampling(&changed, name, given) && changed != s.SamplerParameters {
		s.SamplerParameters = changed
		s.Revision++
		c.Dirty |= model.DirtySampling
	}
}

func (c *Context) glSamplerParameteri(s gl.Name, name gl.Enum, x int32) {
	c.samplerParameter(s, name, scalarParameter(x, givenAsInteger))
}

func (c *Context) glSamplerParameterf(s gl.Name, name gl.Enum, x float32) {
	c.samplerParameter(s, name, scalarParameter(x, givenAsFloat))
}

func (c *Context) glSamplerParameteriv(s gl.Name, name gl.Enum, values []int32) {
	c.samplerParameter(s, name, vectorParameter(name, values, givenAsInteger))
}

func (c *Context) glSamplerParameterfv(s gl.Name, name gl.Enum, values []float32) {
	c.samplerParameter(s, name, vectorParameter(name, values, givenAsFloat))
}

func (c *Context) glSamplerParameterIiv(s gl.Name, name gl.Enum, values []int32) {
	c.samplerParameter(s, name, vectorParameter(name, values, givenAsPureInteger))
}

func (c *Context) glSamplerParameterIuiv(s gl.Name, name gl.Enum, values []uint32) {
	c.samplerParameter(s, name, vectorParameter(name, values, givenAsPureInteger))
}

func (c *Context) getSamplerParameter(samplerName gl.Name, name gl.Enum, pure bool) value {
	if s := c.namedSampler(samplerName); s != nil {
		return c.getSampling(&s.SamplerParameters, name, pure)
	}
	return value{}
}

func (c *Context) glGetSamplerParameteriv(s gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.getSamplerParameter(s, name, false))
}

func (c *Context) glGetSamplerParameterfv(s gl.Name, name gl.Enum, out []float32) {
	putValue(c, out, c.getSamplerParameter(s, name, false))
}

func (c *Context) glGetSamplerParameterIiv(s gl.Name, name gl.Enum, out []int32) {
	putValue(c, out, c.getSamplerParameter(s, name, true))
}

func (c *Context) glGetSamplerParameterIuiv(s gl.Name, name gl.Enum, out []uint32) {
	putValue(c, out, c.getSamplerParameter(s, name, true))
}
