package state

import "github.com/galvan-gl/galvan/internal/gl"

func (t *stateTable) addXfb() {
	t.value(gl.TRANSFORM_FEEDBACK_BINDING, func(c *Context) value { return ints(c.xfb.bound.name) })
	t.value(gl.TRANSFORM_FEEDBACK_ACTIVE, func(c *Context) value { return bools(c.xfb.bound.active) })
	t.value(gl.TRANSFORM_FEEDBACK_PAUSED, func(c *Context) value { return bools(c.xfb.bound.paused) })
}

func newXfbObject(name gl.Name) *xfbObject {
	return &xfbObject{object: object{name: name}}
}

func (f *xfbObject) destroy() {
	for i := range f.buffers {
		f.buffers[i].set(indexedBuffer{})
	}
	if f.recorder != nil {
		f.recorder.Release()
	}
}

func (c *Context) glGenTransformFeedbacks(count int, out []gl.Name) {
	generateNames(c, &c.xfb.names, count, out, nil)
}

func (c *Context) glCreateTransformFeedbacks(count int, out []gl.Name) {
	generateNames(c, &c.xfb.names, count, out, newXfbObject)
}

func (c *Context) glIsTransformFeedback(name gl.Name) bool { return c.xfb.names.get(name) != nil }

func (c *Context) glDeleteTransformFeedbacks(count int, list []gl.Name) {
	list = c.nameList(count, list)
	for _, name := range list {
		if f := c.xfb.names.get(name); f != nil && f.active {
			c.fail(gl.INVALID_OPERATION, "transform feedback %d is active", name)
			return
		}
	}
	for _, name := range list {
		if f := c.xfb.names.remove(name); f != nil {
			if f == c.xfb.bound {
				c.xfb.bound = &c.xfb.initial
			}
			f.destroy()
		}
	}
}

func (c *Context) namedXfb(name gl.Name) *xfbObject {
	if name == 0 {
		return &c.xfb.initial
	}
	f := c.xfb.names.get(name)
	if f == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a transform feedback object", name)
	}
	return f
}

func (c *Context) glBindTransformFeedback(target gl.Enum, name gl.Name) {
	switch names := &c.xfb.names; {
	case target != gl.TRANSFORM_FEEDBACK:
		c.failEnum("target", target)
	case c.xfbRecording():
		c.fail(gl.INVALID_OPERATION, "transform feedback is active and not paused")
	default:
		if names.used(name) && names.get(name) == nil {
			names.set(name, newXfbObject(name))
		}
		if f := c.namedXfb(name); f != nil {
			c.xfb.bound = f
		}
	}
}

// xfbBuffers returns f's bindings for a change, or raises an error and returns nil.
func (c *Context) xfbBuffers(f *xfbObject) []indexedBuffer {
	if f == nil {
		return nil
	}
	if f.active {
		c.fail(gl.INVALID_OPERATION, "the transform feedback is active")
		return nil
	}
	return f.buffers[:]
}

func (c *Context) setXfbBuffer(feedback gl.Name, index int, name gl.Name, offset, size int) {
	bindings := c.xfbBuffers(c.namedXfb(feedback))
	if bindings == nil || !c.inRange("index", index, len(bindings)) {
		return
	}
	if b := c.share.buffers.get(name); b != nil || name == 0 {
		bindings[index].set(indexedBuffer{b, offset, size})
	} else {
		c.fail(gl.INVALID_VALUE, "%d is not a buffer", name)
	}
}

func (c *Context) glTransformFeedbackBufferBase(feedback gl.Name, index int, name gl.Name) {
	c.setXfbBuffer(feedback, index, name, 0, 0)
}

func (c *Context) glTransformFeedbackBufferRange(feedback gl.Name, index int, name gl.Name, offset, size int) {
	if c.checkBoundRange(gl.TRANSFORM_FEEDBACK_BUFFER, offset, size) {
		c.setXfbBuffer(feedback, index, name, offset, size)
	}
}

func (c *Context) glGetTransformFeedbackiv(feedback gl.Name, name gl.Enum, out []int32) {
	switch f := c.namedXfb(feedback); {
	case f == nil:
	case name == gl.TRANSFORM_FEEDBACK_ACTIVE:
		putValue(c, out, bools(f.active))
	case name == gl.TRANSFORM_FEEDBACK_PAUSED:
		putValue(c, out, bools(f.paused))
	default:
		c.failEnum("name", name)
	}
}

func (c *Context) glGetTransformFeedbacki_v(feedback gl.Name, name gl.Enum, index int, out []int32) {
	switch f := c.namedXfb(feedback); {
	case f == nil || !c.inRange("index", index, maxXfbBuffers):
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_BINDING:
		put(c, out, int32(nameOf(f.buffers[index].buffer)))
	default:
		c.failEnum("name", name)
	}
}

func (c *Context) glGetTransformFeedbacki64_v(feedback gl.Name, name gl.Enum, index int, out []int64) {
	switch f := c.namedXfb(feedback); {
	case f == nil || !c.inRange("index", index, maxXfbBuffers):
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_START:
		put(c, out, int64(f.buffers[index].offset))
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_SIZE:
		put(c, out, int64(f.buffers[index].size))
	default:
		c.failEnum("name", name)
	}
}
