package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A transformFeedback is a transform feedback object (13.3).
type transformFeedback struct {
	object
	buffers        [maxFeedbackBuffers]indexedBuffer
	active, paused bool
	// ended is set once there is something for glDrawTransformFeedback to draw.
	ended bool
	// primitive is GL_POINTS, GL_LINES or GL_TRIANGLES.
	primitive gl.Enum
	layout    captureLayout
	// capture is nil until feedback has first begun.
	capture *icd.Capture
	// ranges is where it began, and filled how many bytes of each the log has given.
	ranges [maxFeedbackBuffers]icd.BufferRange
	filled [maxFeedbackBuffers]int
}

// A captureLayout is what the last vertex stage in use writes to each buffer.
type captureLayout struct {
	// source is the program that has that stage.
	source *object
	// strides are in bytes, and zero for a buffer that is not written.
	strides [maxFeedbackBuffers]int
	streams [maxFeedbackBuffers]int
}

func (l *captureLayout) buffersOf(stream int) (buffers []int) {
	for i, stride := range l.strides {
		if stride != 0 && l.streams[i] == stream {
			buffers = append(buffers, i)
		}
	}
	return buffers
}

type captureState struct {
	names   names[transformFeedback]
	bound   *transformFeedback
	initial transformFeedback
	log     *icd.Buffer
}

// capturing reports whether draws are recorded, which also forbids changing the program.
func (c *Context) capturing() bool { return c.feedback.bound.active && !c.feedback.bound.paused }

// capturesFrom reports whether any feedback, bound and running or not, was begun with the program.
func (c *Context) capturesFrom(program *object) bool {
	for f := range c.feedback.names.all() {
		if f.active && f.layout.source == program {
			return true
		}
	}
	return c.feedback.initial.active && c.feedback.initial.layout.source == program
}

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

func (c *Context) glBeginTransformFeedback(primitive gl.Enum) {
	f, layout := c.feedback.bound, c.captureLayout()
	switch {
	case primitive != gl.POINTS && primitive != gl.LINES && primitive != gl.TRIANGLES:
		c.failEnum("primitive", primitive)
		return
	case f.active:
		c.fail(gl.INVALID_OPERATION, "transform feedback is active already")
		return
	case layout.strides == [maxFeedbackBuffers]int{} || !c.limits.captures:
		c.fail(gl.INVALID_OPERATION, "no program in use has outputs to capture")
		return
	}
	var ranges [maxFeedbackBuffers]icd.BufferRange
	for i, stride := range layout.strides {
		if stride == 0 {
			continue
		}
		if f.buffers[i].buffer == nil {
			c.fail(gl.INVALID_OPERATION, "no buffer is bound at index %d", i)
			return
		}
		ranges[i] = f.buffers[i].span()
	}
	if c.restartCapture(f, primitive, layout, ranges) {
		c.setCapturing(true, false)
	}
}

func (c *Context) restartCapture(f *transformFeedback, primitive gl.Enum, layout captureLayout, ranges [maxFeedbackBuffers]icd.BufferRange) bool {
	if f.capture == nil {
		capture, err := c.device.NewCapture()
		if !c.succeeded(err) {
			return false
		}
		f.capture = capture
	}
	f.capture.Reset(ranges[:])
	f.primitive, f.layout, f.ranges, f.filled = primitive, layout, ranges, [maxFeedbackBuffers]int{}
	return true
}

// capturedVertices waits for the number that one of f's buffers holds.
func (c *Context) capturedVertices(f *transformFeedback, buffer int) int {
	if c.limits.logsCapture {
		return f.filled[buffer] / f.layout.strides[buffer]
	}
	return c.encoder.CapturedBytes(f.capture, buffer) / f.layout.strides[buffer]
}

func (c *Context) setCapturing(active, paused bool) {
	f := c.feedback.bound
	f.active, f.paused = active, paused
	c.encoder.SetCapture(pick(c.capturing(), f.capture, nil))
	c.dirty |= dirtyFeedback | dirtyVariant
}

func (c *Context) glEndTransformFeedback() {
	if !c.feedback.bound.active {
		c.fail(gl.INVALID_OPERATION, "transform feedback is not active")
		return
	}
	c.feedback.bound.ended = true
	c.setCapturing(false, false)
}

func (c *Context) glPauseTransformFeedback() {
	if !c.capturing() {
		c.fail(gl.INVALID_OPERATION, "transform feedback is not active, or is paused already")
		return
	}
	c.setCapturing(true, true)
}

func (c *Context) glResumeTransformFeedback() {
	switch f := c.feedback.bound; {
	case !f.paused:
		c.fail(gl.INVALID_OPERATION, "transform feedback is not paused")
	case f.layout != c.captureLayout():
		c.fail(gl.INVALID_OPERATION, "the program that transform feedback began with is not in use")
	default:
		c.setCapturing(true, false)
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
