package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (t *stateTable) addXFB() {
	t.value(gl.TRANSFORM_FEEDBACK_BINDING, func(c *Context) value { return ints(c.XFB.Bound.Name) })
	t.value(gl.TRANSFORM_FEEDBACK_ACTIVE, func(c *Context) value { return bools(c.XFB.Bound.Active) })
	t.value(gl.TRANSFORM_FEEDBACK_PAUSED, func(c *Context) value { return bools(c.XFB.Bound.Paused) })
}

func newXFBObject(name gl.Name) *model.XFBObject {
	return &model.XFBObject{Object: model.Object{Name: name}}
}

func (c *Context) glGenTransformFeedbacks(count int, out []gl.Name) {
	generateNames(c, &c.XFB.Names, count, out, nil)
}

func (c *Context) glCreateTransformFeedbacks(count int, out []gl.Name) {
	generateNames(c, &c.XFB.Names, count, out, newXFBObject)
}

func (c *Context) glIsTransformFeedback(name gl.Name) bool { return c.XFB.Names.Get(name) != nil }

func (c *Context) glDeleteTransformFeedbacks(count int, list []gl.Name) {
	list = c.nameList(count, list)
	for _, name := range list {
		if f := c.XFB.Names.Get(name); f != nil && f.Active {
			c.fail(gl.INVALID_OPERATION, "transform feedback %d is active", name)
			return
		}
	}
	for _, name := range list {
		if f := c.XFB.Names.Remove(name); f != nil {
			if f == c.XFB.Bound {
				c.XFB.Bound = &c.XFB.Initial
			}
			f.Destroy()
		}
	}
}

func (c *Context) namedXFB(name gl.Name) *model.XFBObject {
	if name == 0 {
		return &c.XFB.Initial
	}
	f := c.XFB.Names.Get(name)
	if f == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a transform feedback object", name)
	}
	return f
}

func (c *Context) glBindTransformFeedback(target gl.Enum, name gl.Name) {
	switch names := &c.XFB.Names; {
	case target != gl.TRANSFORM_FEEDBACK:
		c.failEnum("target", target)
	case c.XFBRecording():
		c.fail(gl.INVALID_OPERATION, "transform feedback is active and not paused")
	default:
		if names.Used(name) && names.Get(name) == nil {
			names.Set(name, newXFBObject(name))
		}
		if f := c.namedXFB(name); f != nil {
			c.XFB.Bound = f
		}
	}
}

// xfbBuffers returns f's bindings for a change, or raises an error and returns nil.
func (c *Context) xfbBuffers(f *model.XFBObject) []model.IndexedBuffer {
	if f == nil {
		return nil
	}
	if f.Active {
		c.fail(gl.INVALID_OPERATION, "the transform feedback is active")
		return nil
	}
	return f.Buffers[:]
}

func (c *Context) setXFBBuffer(feedback gl.Name, index int, name gl.Name, offset, size int) {
	bindings := c.xfbBuffers(c.namedXFB(feedback))
	if bindings == nil || !c.inRange("index", index, len(bindings)) {
		return
	}
	if b := c.Share.Buffers.Get(name); b != nil || name == 0 {
		bindings[index].Set(model.IndexedBuffer{Buffer: b, Offset: offset, Size: size})
	} else {
		c.fail(gl.INVALID_VALUE, "%d is not a buffer", name)
	}
}

func (c *Context) glTransformFeedbackBufferBase(feedback gl.Name, index int, name gl.Name) {
	c.setXFBBuffer(feedback, index, name, 0, 0)
}

func (c *Context) glTransformFeedbackBufferRange(feedback gl.Name, index int, name gl.Name, offset, size int) {
	if c.checkBoundRange(gl.TRANSFORM_FEEDBACK_BUFFER, offset, size) {
		c.setXFBBuffer(feedback, index, name, offset, size)
	}
}

func (c *Context) glGetTransformFeedbackiv(feedback gl.Name, name gl.Enum, out []int32) {
	switch f := c.namedXFB(feedback); {
	case f == nil:
	case name == gl.TRANSFORM_FEEDBACK_ACTIVE:
		putValue(c, out, bools(f.Active))
	case name == gl.TRANSFORM_FEEDBACK_PAUSED:
		putValue(c, out, bools(f.Paused))
	default:
		c.failEnum("name", name)
	}
}

func (c *Context) glGetTransformFeedbacki_v(feedback gl.Name, name gl.Enum, index int, out []int32) {
	switch f := c.namedXFB(feedback); {
	case f == nil || !c.inRange("index", index, model.MaxXFBBuffers):
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_BINDING:
		put(c, out, int32(nameOf(f.Buffers[index].Buffer)))
	default:
		c.failEnum("name", name)
	}
}

func (c *Context) glGetTransformFeedbacki64_v(feedback gl.Name, name gl.Enum, index int, out []int64) {
	switch f := c.namedXFB(feedback); {
	case f == nil || !c.inRange("index", index, model.MaxXFBBuffers):
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_START:
		put(c, out, int64(f.Buffers[index].Offset))
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_SIZE:
		put(c, out, int64(f.Buffers[index].Size))
	default:
		c.failEnum("name", name)
	}
}
