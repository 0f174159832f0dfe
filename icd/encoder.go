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
	repeats         repeatState
	run             drawRun
	meters          meterSet
	uses            []use       // of the draw or dispatch being prepared
	placements      []placement // likewise
	passUses        []use       // room for those of a pass that begins
	passPlacements  []placement
	changesSeen     uint64 // the device's count

	batch          *batch
	current        vk.CommandBuffer // takes the next of the main commands; 0 if something must precede that
	aside          asidePass
	away           []placement // the parts of images that the main commands have moved from home
	inFlight, idle []*batch
	backlog        int // the load of those in flight
	backlogLimit   int // at which Flush waits
	awaited        serial
	awaitAwaited   func() // made once, so that a wait allocates nothing
	yield          func(work func())
	presenting     *Swapchain // the last to be given a picture in the background
	lastTick       tick
	lastSerial     serial

	staging   ring
	stream    stream
	consumers uint64 // how many draws and copies could have read from the stream
	readback  download
	own       ownResources
	converter converter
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

	capture   *Capture
	skipping  bool      // the condition failed
	predicate predicate // the condition, if the host does not know its outcome
	internal  bool      // icd draws for itself, unseen by queries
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
	Conversions                         uint64 // dispatches of icd's own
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
	e.yield = func(work func()) { work() }
	e.awaitAwaited = func() { e.await(e.awaited) }
	e.backlogLimit = usualBacklog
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
		e.yield = func(work func()) { work() }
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
	e.own.release()
	e.readback.release(d)
	e.converter.release(d)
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
