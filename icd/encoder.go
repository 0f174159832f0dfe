package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Encoder records commands. Its setters are cheap and drop what changes nothing.
// A command that fails is skipped and remembered for Err.
type Encoder struct {
	device   *Device
	vk       *vk.Commands
	err      error
	counters Counters

	state           retainedState
	dirty           dirtyBits
	sent            sentState
	pass            pass
	bindings        bindingState
	constants       constantState
	writtenSets     [256]writtenSet // by hash
	vertices        vertexState
	pipelines       pipelineState
	fragmentChanged bool // by the draw being prepared
	run             drawRun
	meters          meterSet
	uses            []use  // of the draw or dispatch being prepared
	changesSeen     uint64 // the device's count

	batch          *batch
	inFlight, idle []*batch
	presenting     *Swapchain // the last to be given a picture in the background
	lastTick       tick
	lastSerial     serial

	staging   ring
	stream    stream
	consumers uint64 // how many draws and copies could have read from the stream
	readback  *storage
	own       ownResources
}

// retainedState is what the setters set.
type retainedState struct {
	targets        Targets
	program        *Program
	specialization [StageCount][]uint32
	constants      [StageCount][]byte

	attributes    []VertexAttribute
	vertexBuffers [MaxVertexBuffers]VertexBuffer
	indices       BufferRange
	indexType     IndexType

	assembly     Assembly
	raster       Raster
	multisample  Multisample
	depthStencil DepthStencil
	blend        Blend
	viewports    []Viewport
	scissors     []Rect

	capture  *Capture
	skipping bool // the condition failed
	internal bool // icd draws for itself, unseen by queries
}

// dirtyBits says what the next draw must look at.
type dirtyBits uint16

const (
	dirtyPipeline dirtyBits = 1 << iota
	dirtySelection
	dirtyVertexLayout
	dirtyVertexBuffers
	dirtyIndices
	dirtyAssembly
	dirtyRaster
	dirtyDepthStencil
	dirtyBlend
	dirtyViewports
	dirtyBindings
	dirtyConstants
	dirtyCapture
	dirtyMeters

	dirtyAll        = dirtyMeters<<1 - 1
	dirtyResources  = dirtyVertexBuffers | dirtyIndices | dirtyBindings | dirtyCapture
	dirtyFixedState = dirtyAssembly | dirtyRaster | dirtyDepthStencil | dirtyBlend | dirtyViewports
)

// Counters is running totals of an encoder's work.
type Counters struct {
	Draws, SpecializedDraws, Dispatches uint64
	PipelineCompiles                    uint64 // on the drawing goroutine
	Passes, Barriers, Submits, Waits    uint64
}

// NewEncoder makes an encoder.
func (d *Device) NewEncoder() (*Encoder, error) {
	b, err := d.newBatch()
	if err != nil {
		return nil, err
	}
	e := &Encoder{device: d, vk: d.vk, lastTick: tick(d.encoders.Add(1) << 40)}
	e.state.assembly.Topology = Triangles
	for i := range e.state.blend.Targets {
		e.state.blend.Targets[i].Write = MaskAll
	}
	e.startBatch(b)
	d.register(e)
	return e, nil
}

// Release finishes the encoder's work and frees it.
func (e *Encoder) Release() {
	if d := e.device; d.unregister(e) {
		e.Finish()
		e.destroy(d)
	}
}

func (e *Encoder) destroy(d *Device) {
	for _, b := range slices.Concat(e.inFlight, e.idle, []*batch{e.batch}) {
		b.destroy(d)
	}
	e.staging.release(d)
	e.constants.ring.release(d)
	e.stream.release()
	e.own.release(d)
	if e.readback != nil {
		d.discard(e.readback)
	}
}

// Err gives the first failure since the last call, or nil.
func (e *Encoder) Err() error {
	err := e.err
	e.err = nil
	return err
}

// ok remembers an error for Err, and reports whether there was none.
func (e *Encoder) ok(err error) bool {
	if err != nil && e.err == nil {
		e.err = err
	}
	return err == nil
}

func (e *Encoder) check(result vk.Result, doing string) bool {
	return result >= 0 || e.ok(e.device.check(result, doing))
}

// Counters gives the totals so far.
func (e *Encoder) Counters() Counters { return e.counters }

// update stores a value, and reports whether it differed.
func update[T comparable](stored *T, value T) bool {
	if *stored == value {
		return false
	}
	*stored = value
	return true
}

func updateAll[T comparable](stored *[]T, values []T) bool {
	if slices.Equal(*stored, values) {
		return false
	}
	*stored = append((*stored)[:0], values...)
	return true
}

// SetTargets sets what draws and clears write to.
func (e *Encoder) SetTargets(t *Targets) {
	if e.state.targets != *t {
		e.endPass()
		e.state.targets = *t
	}
}

// SetProgram sets the program of draws and dispatches alike, and drops any specialization.
func (e *Encoder) SetProgram(p *Program) {
	if update(&e.state.program, p) {
		e.dirty |= dirtyPipeline | dirtySelection | dirtyBindings | dirtyConstants | dirtyBlend
	}
	for stage := range StageCount {
		e.Specialize(stage, nil)
	}
}

// Specialize offers values for a stage's specialization constants, indexed by
// id; nil withdraws them. Draws must give the same result with or without: a
// specialized pipeline is used only once it has been earned and built.
func (e *Encoder) Specialize(stage Stage, values []uint32) {
	if updateAll(&e.state.specialization[stage], values) {
		e.dirty |= dirtySelection
	}
}

// SetAssembly sets how vertices make primitives.
func (e *Encoder) SetAssembly(a Assembly) {
	if update(&e.state.assembly, a) {
		e.dirty |= dirtyAssembly | dirtyPipeline
	}
}

// SetRaster sets the rasterizer's state.
func (e *Encoder) SetRaster(r Raster) {
	if r.ProvokingLast != e.state.raster.ProvokingLast && !e.device.fast.provokingPerPipeline && e.pass.begun {
		e.endPass()
	}
	if r.DepthClamp != e.state.raster.DepthClamp {
		e.dirty |= dirtyPipeline
	}
	if update(&e.state.raster, r) {
		e.dirty |= dirtyRaster | pipelineUnless(e.device.fast.dynamicRaster)
	}
}

func pipelineUnless(dynamic bool) dirtyBits {
	if dynamic {
		return 0
	}
	return dirtyPipeline
}

// SetMultisample sets the state of coverage.
func (e *Encoder) SetMultisample(m Multisample) {
	if update(&e.state.multisample, m) && e.pass.formats.samples > 1 { // a new pass looks again anyway
		e.dirty |= dirtyPipeline | dirtyRaster
	}
}

// SetDepthStencil sets the depth and stencil tests.
func (e *Encoder) SetDepthStencil(s DepthStencil) {
	if update(&e.state.depthStencil, s) {
		e.dirty |= dirtyDepthStencil
	}
}

// SetBlend sets the state of colour output.
func (e *Encoder) SetBlend(b *Blend) {
	if e.state.blend != *b {
		e.state.blend = *b
		e.dirty |= dirtyBlend | pipelineUnless(e.device.fast.dynamicBlend)
	}
}

// SetViewports sets the viewports, each with its scissor. Scissors are cut to
// the targets, and a viewport past the end of scissors has none.
func (e *Encoder) SetViewports(viewports []Viewport, scissors []Rect) {
	movedViewports := updateAll(&e.state.viewports, viewports)
	if movedScissors := updateAll(&e.state.scissors, scissors); movedScissors || movedViewports {
		e.dirty |= dirtyViewports
	}
}
