package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// completeSize returns a framebuffer's size, or raises the error for one that is not complete.
func (c *Context) completeSize(f *model.Framebuffer) (model.AttachedImage, bool) {
	if f == nil {
		return model.AttachedImage{}, false
	}
	status, whole := c.FramebufferStatus(f)
	return whole, c.isComplete(status)
}

func (c *Context) isComplete(status gl.Enum) bool {
	if status != gl.FRAMEBUFFER_COMPLETE {
		c.fail(gl.INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is not complete: %v", status)
	}
	return status == gl.FRAMEBUFFER_COMPLETE
}

func (c *Context) checkStatus(f *model.Framebuffer) gl.Enum {
	if f == nil {
		return 0
	}
	status, _ := c.FramebufferStatus(f)
	return status
}

func (c *Context) glCheckFramebufferStatus(target gl.Enum) gl.Enum {
	return c.checkStatus(c.boundFramebuffer(target))
}

func (c *Context) glCheckNamedFramebufferStatus(name gl.Name, target gl.Enum) gl.Enum {
	switch {
	case c.boundFramebuffer(target) == nil:
		return 0
	case target == gl.READ_FRAMEBUFFER:
		return c.checkStatus(c.namedReadFramebuffer(name))
	}
	return c.checkStatus(c.namedFramebuffer(name))
}
