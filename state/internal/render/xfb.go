package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// RestartXfb has f record from the start of ranges, and reports whether it can.
func (r *Renderer) RestartXfb(f *model.XFBObject, ranges [model.MaxXfbBuffers]icd.BufferRange) bool {
	if f.Recorder == nil {
		capture, err := r.Device.NewCapture()
		if !r.ok(err) {
			return false
		}
		f.Recorder = capture
	}
	f.Recorder.Reset(ranges[:])
	f.Ranges, f.Filled = ranges, [model.MaxXfbBuffers]int{}
	return true
}

// XFBVertexCount waits for the number that one of f's buffers holds.
func (r *Renderer) XFBVertexCount(f *model.XFBObject, buffer int) int {
	if r.Limits.LogsXfb {
		return f.Filled[buffer] / f.Layout.Strides[buffer]
	}
	return r.encoder.CapturedBytes(f.Recorder, buffer) / f.Layout.Strides[buffer]
}

// SendXfb starts or stops the device's recording, as the bound transform feedback says.
func (r *Renderer) SendXfb() {
	r.encoder.SetCapture(pick(r.XFBRecording(), r.XFB.Bound.Recorder, nil))
}
