package model

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A XFBObject is a transform feedback object (13.3).
type XFBObject struct {
	Object
	Buffers        [MaxXFBBuffers]IndexedBuffer
	Active, Paused bool
	// Ended is set once there is something for glDrawTransformFeedback to draw.
	Ended bool
	// Primitive is GL_POINTS, GL_LINES or GL_TRIANGLES.
	Primitive gl.Enum
	Layout    XFBLayout
	// Recorder is nil until feedback has first begun.
	Recorder *icd.Capture
	// Ranges is where it began, and filled how many bytes of each the log has given.
	Ranges [MaxXFBBuffers]icd.BufferRange
	Filled [MaxXFBBuffers]int
}

// A XFBLayout is what the last vertex stage in use writes to each buffer.
type XFBLayout struct {
	// Source is the program that has that stage.
	Source *Object
	// Strides are in bytes, and zero for a buffer that is not written.
	Strides [MaxXFBBuffers]int
	Streams [MaxXFBBuffers]int
}

// BuffersOf lists the buffers that a vertex stream writes to.
func (l *XFBLayout) BuffersOf(stream int) (buffers []int) {
	for i, stride := range l.Strides {
		if stride != 0 && l.Streams[i] == stream {
			buffers = append(buffers, i)
		}
	}
	return buffers
}

type XFBState struct {
	Names   Names[XFBObject]
	Bound   *XFBObject
	Initial XFBObject
}

// XFBRecording reports whether draws are recorded, which also forbids changing the program.
func (c *Context) XFBRecording() bool { return c.XFB.Bound.Active && !c.XFB.Bound.Paused }

func (f *XFBObject) Destroy() {
	for i := range f.Buffers {
		f.Buffers[i].Set(IndexedBuffer{})
	}
	if f.Recorder != nil {
		f.Recorder.Release()
	}
}
