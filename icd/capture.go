package icd

import (
	"encoding/binary"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Capture holds the buffers of a transform feedback and how far each is filled.
type Capture struct {
	buffers  [MaxCaptureBuffers]BufferRange
	counters *Buffer                 // a word for each buffer
	counted  [MaxCaptureBuffers]bool // else the buffer is empty, whatever its counter says
	resets   int

	// What the running capture was started with.
	startedAt               int
	handles, counterHandles [MaxCaptureBuffers]vk.Buffer
}

var counterOffsets = [MaxCaptureBuffers]uint64{0, 4, 8, 12}

// NewCapture makes a capture.
func (d *Device) NewCapture() (*Capture, error) {
	counters, err := d.NewBuffer(4*MaxCaptureBuffers, DeviceMemory)
	if err != nil {
		return nil, err
	}
	return &Capture{counters: counters}, nil
}

// Release frees the capture once the device is done with it.
func (c *Capture) Release() { c.counters.Release() }

// Reset gives the capture new buffers, to be filled from their start.
func (c *Capture) Reset(buffers []BufferRange) {
	c.buffers, c.counted = [MaxCaptureBuffers]BufferRange{}, [MaxCaptureBuffers]bool{}
	copy(c.buffers[:], buffers)
	c.resets++
	c.counters.device.changes.Add(1)
}

// SetCapture makes draws append to c. Nil pauses or ends; setting c again resumes.
func (e *Encoder) SetCapture(c *Capture) {
	if e.device.features.Capture && update(&e.state.capture, c) {
		e.stopCapture()
		e.stopMeters()
		e.dirty |= dirtyCapture
	}
}

// wantedCapture gives the capture that the next draw appends to, if any.
func (e *Encoder) wantedCapture() *Capture {
	if c := e.state.capture; c != nil && c.counters.size > 0 {
		return c
	}
	return nil
}

func (c *Capture) currentHandles() (handles [MaxCaptureBuffers]vk.Buffer) {
	for i, r := range c.buffers {
		if r = r.fitted(); r.Size > 0 {
			handles[i] = r.Buffer.storage.handle
		}
	}
	return handles
}

func (e *Encoder) gatherCapture() {
	c := e.wantedCapture()
	if c != nil && c == e.sent.capture && c.startedAt == c.resets && c.handles == c.currentHandles() {
		return
	}
	e.stopCapture()
	if c == nil {
		return
	}
	e.useBuffer(c.counters.Whole(), write, vk.PipelineStageTransformFeedbackEXT|vk.PipelineStageDrawIndirect)
	for _, r := range c.buffers {
		if r = r.fitted(); r.Size > 0 {
			e.useBuffer(r, write, vk.PipelineStageTransformFeedbackEXT)
		}
	}
}

func (e *Encoder) startCapture() {
	c := e.wantedCapture()
	if c == nil || c == e.sent.capture {
		return
	}
	c.startedAt, c.handles, c.counterHandles = c.resets, c.currentHandles(), [MaxCaptureBuffers]vk.Buffer{}
	var resumed [MaxCaptureBuffers]vk.Buffer
	var offsets, sizes [MaxCaptureBuffers]uint64
	handles, count := c.handles, e.device.limits.CaptureBuffers
	for i, r := range c.buffers[:count] {
		if r = r.fitted(); r.Size == 0 {
			// A buffer stays bound until another takes its place, so an unused one gets a range of no bytes.
			handles[i] = c.counters.storage.handle
			continue
		}
		offsets[i], sizes[i], c.counterHandles[i] = uint64(r.Offset), min(uint64(r.Size), e.device.largest.capturedRange), c.counters.storage.handle
		if c.counted[i] {
			resumed[i] = c.counterHandles[i]
		}
		c.counted[i] = true
	}
	e.vk.CmdBindTransformFeedbackBuffersEXT(e.commands(), 0, uint32(count), &handles[0], &offsets[0], &sizes[0])
	e.vk.CmdBeginTransformFeedbackEXT(e.commands(), 0, uint32(count), &resumed[0], &counterOffsets[0])
	e.sent.capture = c
}

func (e *Encoder) stopCapture() {
	if c := e.sent.capture; c != nil {
		e.vk.CmdEndTransformFeedbackEXT(e.commands(), 0, uint32(e.device.limits.CaptureBuffers), &c.counterHandles[0], &counterOffsets[0])
		e.sent.capture = nil
		e.dirty |= dirtyCapture
	}
}

// DrawCaptured draws as many vertices, of stride bytes each, as one of the capture's buffers holds.
func (e *Encoder) DrawCaptured(c *Capture, buffer, stride, instances int) {
	e.forgetIndirection(countedBytes)
	counter := BufferRange{c.counters, int(counterOffsets[buffer]), 4}.fitted()
	if c.counted[buffer] && counter.Size > 0 && stride > 0 && instances > 0 && e.prepareDraw(guessedWork*instances, counter) {
		e.vk.CmdDrawIndirectByteCountEXT(e.commands(), uint32(instances), 0, c.counters.storage.handle, uint64(counter.Offset), 0, uint32(stride))
		e.counters.Draws++
	}
	e.finishCommand()
}

// CapturedBytes waits for the capture and gives how much of one of its buffers is filled.
func (e *Encoder) CapturedBytes(c *Capture, buffer int) int {
	word := e.ReadBuffer(BufferRange{c.counters, int(counterOffsets[buffer]), 4})
	if !c.counted[buffer] || word == nil {
		return 0
	}
	return int(binary.NativeEndian.Uint32(word))
}
