package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) framebufferParameter(f *model.Framebuffer, name gl.Enum, x int) {
	if f == nil {
		return
	}
	switch parameter, limit := f.Empty.Parameter(name); {
	case parameter == nil:
		c.failEnum("name", name)
	case !c.isObject(f):
	case limit == gl.NONE:
		*parameter = pick(x != 0, 1, 0)
	case c.inRange("value", x, c.limit(limit)+1):
		set(c, parameter, x, model.DirtyFramebuffer)
	}
}

func (c *Context) glFramebufferParameteri(target, name gl.Enum, x int) {
	c.framebufferParameter(c.boundFramebuffer(target), name, x)
}

func (c *Context) glNamedFramebufferParameteri(framebuffer gl.Name, name gl.Enum, x int) {
	c.framebufferParameter(c.namedFramebuffer(framebuffer), name, x)
}
