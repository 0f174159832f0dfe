package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// programErrorString is GL_PROGRAM_ERROR_STRING_ARB.
func (c *Context) programErrorString() string { return c.Assembly.ErrorString }

func (c *Context) glGetProgramStringARB(target, name gl.Enum, out model.Pointer) {
	t := c.assemblyTarget(target)
	if t == nil {
		return
	}
	if name != gl.PROGRAM_STRING_ARB {
		c.failEnum("name", name)
	} else if text, ok := c.clientBytes(out, len(t.Bound.Source)); ok {
		copy(text, t.Bound.Source)
	}
}

func (c *Context) glGetProgramivARB(target, name gl.Enum, out []int32) {
	t := c.assemblyTarget(target)
	if t == nil {
		return
	}
	if answer, ok := t.Bound.Property(name); ok {
		put(c, out, int32(answer))
	} else {
		c.failEnum("name", name)
	}
}
