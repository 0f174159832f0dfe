package state

import "github.com/galvan-gl/galvan/internal/gl"

func (t *stateTable) addCapture() {
	t.value(gl.TRANSFORM_FEEDBACK_BINDING, func(c *Context) value { return ints(c.feedback.bound.name) })
	t.value(gl.TRANSFORM_FEEDBACK_ACTIVE, func(c *Context) value { return bools(c.feedback.bound.active) })
	t.value(gl.TRANSFORM_FEEDBACK_PAUSED, func(c *Context) value { return bools(c.feedback.bound.paused) })
}

func newTransformFeedback(name gl.Name) *transformFeedback {
	return &transformFeedback{object: object{name: name}}
}

func (f *transformFeedback) destroy() {
	for i := range f.buffers {
		f.buffers[i].set(indexedBuffer{})
	}
	if f.capture != nil {
		f.capture.Release()
	}
}

func (c *Context) glGenTransformFeedbacks(count int, out []gl.Name) {
	c.feedback.names.generate(c, count, out, nil)
}

func (c *Context) glCreateTransformFeedbacks(count int, out []gl.Name) {
	c.feedback.names.generate(c, count, out, newTransformFeedback)
}

func (c *Context) glIsTransformFeedback(name gl.Name) bool { return c.feedback.names.get(name) != nil }

func (c *Context) glDeleteTransformFeedbacks(count int, list []gl.Name) {
	list = c.nameList(count, list)
	for _, name := range list {
		if f := c.feedback.names.get(name); f != nil && f.active {
			c.fail(gl.INVALID_OPERATION, "transform feedback %d is active", name)
			return
		}
	}
	for _, name := range list {
		if f := c.feedback.names.remove(name); f != nil {
			if f == c.feedback.bound {
				c.feedback.bound = &c.feedback.initial
			}
			f.destroy()
		}
	}
}

func (c *Context) namedFeedback(name gl.Name) *transformFeedback {
	if name == 0 {
		return &c.feedback.initial
	}
	f := c.feedback.names.get(name)
	if f == nil {
		c.fail(gl.INVALID_OPERATION, "%d is not a transform feedback object", name)
	}
	return f
}

func (c *Context) glBindTransformFeedback(target gl.Enum, name gl.Name) {
	switch names := &c.feedback.names; {
	case target != gl.TRANSFORM_FEEDBACK:
		c.failEnum("target", target)
	case c.capturing():
		c.fail(gl.INVALID_OPERATION, "transform feedback is active and not paused")
	default:
		if names.used(name) && names.get(name) == nil {
			names.set(name, newTransformFeedback(name))
		}
		if f := c.namedFeedback(name); f != nil {
			c.feedback.bound = f
		}
	}
}

// feedbackBuffers returns f's bindings for a change, or raises an error and returns nil.
func (c *Context) feedbackBuffers(f *transformFeedback) []indexedBuffer {
	if f == nil {
		return nil
	}
	if f.active {
		c.fail(gl.INVALID_OPERATION, "the transform feedback is active")
		return nil
	}
	return f.buffers[:]
}

func (c *Context) setFeedbackBuffer(feedback gl.Name, index int, name gl.Name, offset, size int) {
	bindings := c.feedbackBuffers(c.namedFeedback(feedback))
	if bindings == nil || !c.inRange("index", index, len(bindings)) {
		return
	}
	if b := c.share.bufferNames.get(name); b != nil || name == 0 {
		bindings[index].set(indexedBuffer{b, offset, size})
	} else {
		c.fail(gl.INVALID_VALUE, "%d is not a buffer", name)
	}
}

func (c *Context) glTransformFeedbackBufferBase(feedback gl.Name, index int, name gl.Name) {
	c.setFeedbackBuffer(feedback, index, name, 0, 0)
}

func (c *Context) glTransformFeedbackBufferRange(feedback gl.Name, index int, name gl.Name, offset, size int) {
	if c.checkBoundRange(gl.TRANSFORM_FEEDBACK_BUFFER, offset, size) {
		c.setFeedbackBuffer(feedback, index, name, offset, size)
	}
}

func (c *Context) glGetTransformFeedbackiv(feedback gl.Name, name gl.Enum, out []int32) {
	switch f := c.namedFeedback(feedback); {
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
	switch f := c.namedFeedback(feedback); {
	case f == nil || !c.inRange("index", index, maxFeedbackBuffers):
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_BINDING:
		put(c, out, int32(nameOf(f.buffers[index].buffer)))
	default:
		c.failEnum("name", name)
	}
}

func (c *Context) glGetTransformFeedbacki64_v(feedback gl.Name, name gl.Enum, index int, out []int64) {
	switch f := c.namedFeedback(feedback); {
	case f == nil || !c.inRange("index", index, maxFeedbackBuffers):
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_START:
		put(c, out, int64(f.buffers[index].offset))
	case name == gl.TRANSFORM_FEEDBACK_BUFFER_SIZE:
		put(c, out, int64(f.buffers[index].size))
	default:
		c.failEnum("name", name)
	}
}
