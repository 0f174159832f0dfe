package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// RestartXFB has f record from the start of ranges, and reports whether it can.
func (r *Renderer) RestartXFB(f *model.XFBObject, ranges [model.MaxXFBBuffers]icd.BufferRange) bool {
	if f.Recorder == nil {
		capture, err := r.Device.NewCapture()
		if !r.ok(err) {
			return false
		}
		f.Recorder = capture
	}
	f.Recorder.Reset(ranges[:])
	f.Ranges, f.Filled = ranges, [model.MaxXFBBuffers]int{}
	return true
}

// XFBVertexCount waits for the number that one of f's buffers holds.
func (r *Renderer) XFBVertexCount(f *model.XFBObject, buffer int) int {
	if r.Limits.LogsXFB {
		return f.Filled[buffer] / f.Layout.Strides[buffer]
	}
	return r.encoder.CapturedBytes(f.Recorder, buffer) / f.Layout.Strides[buffer]
}

// SendXFB starts or stops the device's recording, as the bound transform feedback says.
func (r *Renderer) SendXFB() {
	r.encoder.SetCapture(pick(r.XFBRecording(), r.XFB.Bound.Recorder, nil))
}
