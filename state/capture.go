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
