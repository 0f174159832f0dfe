package state

import "github.com/galvan-gl/galvan/internal/gl"

// emptyFramebuffer holds the parameters of a framebuffer with no attachments (9.2.1).
type emptyFramebuffer struct{ width, height, layers, samples, fixedSampleLocations int }

// parameter finds one of table 9.1's parameters, with the name of its limit.
func (e *emptyFramebuffer) parameter(name gl.Enum) (*int, gl.Enum) {
	switch name {
	case gl.FRAMEBUFFER_DEFAULT_WIDTH:
		return &e.width, gl.MAX_FRAMEBUFFER_WIDTH
	case gl.FRAMEBUFFER_DEFAULT_HEIGHT:
		return &e.height, gl.MAX_FRAMEBUFFER_HEIGHT
	case gl.FRAMEBUFFER_DEFAULT_LAYERS:
		return &e.layers, gl.MAX_FRAMEBUFFER_LAYERS
	case gl.FRAMEBUFFER_DEFAULT_SAMPLES:
		return &e.samples, gl.MAX_FRAMEBUFFER_SAMPLES
	case gl.FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS:
		return &e.fixedSampleLocations, gl.NONE
	}
	return nil, gl.NONE
}

func (c *Context) framebufferParameter(f *framebuffer, name gl.Enum, x int) {
	if f == nil {
		return
	}
	switch parameter, limit := f.empty.parameter(name); {
	case parameter == nil:
		c.failEnum("name", name)
	case !c.isObject(f):
	case limit == gl.NONE:
		*parameter = pick(x != 0, 1, 0)
	case c.inRange("value", x, c.limit(limit)+1):
		set(c, parameter, x, dirtyFramebuffer)
	}
}

func (c *Context) glFramebufferParameteri(target, name gl.Enum, x int) {
	c.framebufferParameter(c.boundFramebuffer(target), name, x)
}

func (c *Context) glNamedFramebufferParameteri(framebuffer gl.Name, name gl.Enum, x int) {
	c.framebufferParameter(c.namedFramebuffer(framebuffer), name, x)
}
