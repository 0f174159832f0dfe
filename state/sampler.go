package state

import "github.com/galvan-gl/galvan/internal/gl"

// A sampler is a sampler object (8.2). It owns no device memory, so its references are not counted.
type sampler struct {
	object
	samplerParameters
	// revision moves whenever a parameter changes.
	revision uint32
}

func newSampler(name gl.Name) *sampler {
	return &sampler{object: object{name: name}, samplerParameters: initialSamplerParameters}
}

func (c *Context) glGenSamplers(count int, out []gl.Name) { c.glCreateSamplers(count, out) }

func (c *Context) glCreateSamplers(count int, out []gl.Name) {
	generateNames(c, &c.share.samplers, count, out, newSampler)
}

func (c *Context) glIsSampler(name gl.Name) bool { return c.share.samplers.get(name) != nil }

func (c *Context) glDeleteSamplers(count int, list []gl.Name) {
	for _, name := range c.nameList(count, list) {
		s := c.share.samplers.remove(name)
		for unit := range c.unitsUsed {
			if c.units[unit].sampler == s {
				set(c, &c.units[unit].sampler, nil, dirtySampling)
			}
		}
	}
}

// namedSampler returns a sampler, or raises an error and returns nil.
func (c *Context) namedSampler(name gl.Name) *sampler {
	s := c.share.samplers.get(name)
	if s == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a sampler", name)
	}
	return s
}

func (c *Context) glBindSampler(unit int, name gl.Name) {
	if !c.inRange("unit", unit, c.limits.combinedTextures) || name != 0 && c.namedSampler(name) == nil {
		return
	}
	set(c, &c.units[unit].sampler, c.share.samplers.get(name), dirtySampling)
	if c.share.contexts > 1 {
		c.dirty |= dirtySampling
	}
	c.unitsUsed = max(c.unitsUsed, unit+1)
}

func (c *Context) glBindSamplers(first, count int, list []gl.Name) {
	c.bindUnits(first, count, c.limits.combinedTextures, list, c.glBindSampler)
}

func (c *Context) samplerParameter(samplerName gl.Name, name gl.Enum, given parameterValue) {
	s := c.namedSampler(samplerName)
	if s == nil || !c.checkParameterCount(name, given) {
		return
	}
	if changed := s.samplerParameters; c.setSampling(&changed, name, given) && changed != s.samplerParameters {
		s.samplerParameters = changed
		s.revision++
		c.dirty |= dirtySampling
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
		return c.getSampling(&s.samplerParameters, name, pure)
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
