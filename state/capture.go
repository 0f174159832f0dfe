package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A xfbObject is a transform feedback object (13.3).
type xfbObject struct {
	object
	buffers        [maxXfbBuffers]indexedBuffer
	active, paused bool
	// ended is set once there is something for glDrawTransformFeedback to draw.
	ended bool
	// primitive is GL_POINTS, GL_LINES or GL_TRIANGLES.
	primitive gl.Enum
	layout    xfbLayout
	// recorder is nil until feedback has first begun.
	recorder *icd.Capture
	// ranges is where it began, and filled how many bytes of each the log has given.
	ranges [maxXfbBuffers]icd.BufferRange
	filled [maxXfbBuffers]int
}

// A xfbLayout is what the last vertex stage in use writes to each buffer.
type xfbLayout struct {
	// source is the program that has that stage.
	source *object
	// strides are in bytes, and zero for a buffer that is not written.
	strides [maxXfbBuffers]int
	streams [maxXfbBuffers]int
}

func (l *xfbLayout) buffersOf(stream int) (buffers []int) {
	for i, stride := range l.strides {
		if stride != 0 && l.streams[i] == stream {
			buffers = append(buffers, i)
		}
	}
	return buffers
}

type xfbState struct {
	names   names[xfbObject]
	bound   *xfbObject
	initial xfbObject
}

// xfbRecording reports whether draws are recorded, which also forbids changing the program.
func (c *Context) xfbRecording() bool { return c.xfb.bound.active && !c.xfb.bound.paused }

// xfbUses reports whether any feedback, bound and running or not, was begun with the program.
func (c *Context) xfbUses(program *object) bool {
	for f := range c.xfb.names.all() {
		if f.active && f.layout.source == program {
			return true
		}
	}
	return c.xfb.initial.active && c.xfb.initial.layout.source == program
}

func (c *Context) glBeginTransformFeedback(primitive gl.Enum) {
	f, layout := c.xfb.bound, c.xfbLayoutInUse()
	switch {
	case primitive != gl.POINTS && primitive != gl.LINES && primitive != gl.TRIANGLES:
		c.failEnum("primitive", primitive)
		return
	case f.active:
		c.fail(gl.INVALID_OPERATION, "transform feedback is active already")
		return
	case layout.strides == [maxXfbBuffers]int{} || !c.limits.hasXfb:
		c.fail(gl.INVALID_OPERATION, "no program in use has outputs to capture")
		return
	}
	var ranges [maxXfbBuffers]icd.BufferRange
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
	if c.restartXfb(f, ranges) {
		f.primitive, f.layout = primitive, layout
		c.setXfbStatus(true, false)
	}
}

// restartXfb has f record from the start of ranges, and reports whether it can.
func (c *Context) restartXfb(f *xfbObject, ranges [maxXfbBuffers]icd.BufferRange) bool {
	if f.recorder == nil {
		capture, err := c.device.NewCapture()
		if !c.ok(err) {
			return false
		}
		f.recorder = capture
	}
	f.recorder.Reset(ranges[:])
	f.ranges, f.filled = ranges, [maxXfbBuffers]int{}
	return true
}

// xfbVertexCount waits for the number that one of f's buffers holds.
func (c *Context) xfbVertexCount(f *xfbObject, buffer int) int {
	if c.limits.logsXfb {
		return f.filled[buffer] / f.layout.strides[buffer]
	}
	return c.encoder.CapturedBytes(f.recorder, buffer) / f.layout.strides[buffer]
}

func (c *Context) setXfbStatus(active, paused bool) {
	f := c.xfb.bound
	f.active, f.paused = active, paused
	c.sendXfb()
	c.dirty |= dirtyXfb | dirtyVariant
}

// sendXfb starts or stops the device's recording, as the bound transform feedback says.
func (c *Context) sendXfb() {
	c.encoder.SetCapture(pick(c.xfbRecording(), c.xfb.bound.recorder, nil))
}

func (c *Context) glEndTransformFeedback() {
	if !c.xfb.bound.active {
		c.fail(gl.INVALID_OPERATION, "transform feedback is not active")
		return
	}
	c.xfb.bound.ended = true
	c.setXfbStatus(false, false)
}

func (c *Context) glPauseTransformFeedback() {
	if !c.xfbRecording() {
		c.fail(gl.INVALID_OPERATION, "transform feedback is not active, or is paused already")
		return
	}
	c.setXfbStatus(true, true)
}

func (c *Context) glResumeTransformFeedback() {
	switch f := c.xfb.bound; {
	case !f.paused:
		c.fail(gl.INVALID_OPERATION, "transform feedback is not paused")
	case f.layout != c.xfbLayoutInUse():
		c.fail(gl.INVALID_OPERATION, "the program that transform feedback began with is not in use")
	default:
		c.setXfbStatus(true, false)
	}
}
