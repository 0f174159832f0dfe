package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// xfbUses reports whether any feedback, bound and running or not, was begun with the program.
func (c *Context) xfbUses(program *model.Object) bool {
	for f := range c.XFB.Names.All() {
		if f.Active && f.Layout.Source == program {
			return true
		}
	}
	return c.XFB.Initial.Active && c.XFB.Initial.Layout.Source == program
}

func (c *Context) glBeginTransformFeedback(primitive gl.Enum) {
	f, layout := c.XFB.Bound, c.xfbLayoutInUse()
	switch {
	case primitive != gl.POINTS && primitive != gl.LINES && primitive != gl.TRIANGLES:
		c.failEnum("primitive", primitive)
		return
	case f.Active:
		c.fail(gl.INVALID_OPERATION, "transform feedback is active already")
		return
	case layout.Strides == [model.MaxXFBBuffers]int{} || !c.Limits.HasXFB:
		c.fail(gl.INVALID_OPERATION, "no program in use has outputs to capture")
		return
	}
	var ranges [model.MaxXFBBuffers]icd.BufferRange
	for i, stride := range layout.Strides {
		if stride == 0 {
			continue
		}
		if f.Buffers[i].Buffer == nil {
			c.fail(gl.INVALID_OPERATION, "no buffer is bound at index %d", i)
			return
		}
		ranges[i] = f.Buffers[i].Span()
	}
	if c.RestartXFB(f, ranges) {
		f.Primitive, f.Layout = primitive, layout
		c.setXFBStatus(true, false)
	}
}

func (c *Context) setXFBStatus(active, paused bool) {
	f := c.XFB.Bound
	f.Active, f.Paused = active, paused
	c.SendXFB()
	c.Dirty |= model.DirtyXFB | model.DirtyVariant
}

func (c *Context) glEndTransformFeedback() {
	if !c.XFB.Bound.Active {
		c.fail(gl.INVALID_OPERATION, "transform feedback is not active")
		return
	}
	c.XFB.Bound.Ended = true
	c.setXFBStatus(false, false)
}

func (c *Context) glPauseTransformFeedback() {
	if !c.XFBRecording() {
		c.fail(gl.INVALID_OPERATION, "transform feedback is not active, or is paused already")
		return
	}
	c.setXFBStatus(true, true)
}

func (c *Context) glResumeTransformFeedback() {
	switch f := c.XFB.Bound; {
	case !f.Paused:
		c.fail(gl.INVALID_OPERATION, "transform feedback is not paused")
	case f.Layout != c.xfbLayoutInUse():
		c.fail(gl.INVALID_OPERATION, "the program that transform feedback began with is not in use")
	default:
		c.setXFBStatus(true, false)
	}
}
