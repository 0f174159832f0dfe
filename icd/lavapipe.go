package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// Ways around faults and slow paths of lavapipe 22. Each is valid Vulkan, and done on no other driver.
//
// Three more cost a GPU nothing, so every driver gets them: depth clamp is never dynamic, since lavapipe forgets
// it at each bind; index buffers are bound whole, since it ignores their offset in indirect draws; and a quad
// is bounded by its viewport, since its scissor loses samples along the edges.

// stopInlining precedes the first use of a pipeline. lavapipe compiles a shader
// that branches on uniforms anew, with their values, at every draw that changes
// a buffer binding. It gives that up for good once it has compiled one with no
// new values to put in, which an empty command and a second bind bring about.
func (e *Encoder) stopInlining() {
	if chosen := e.pipelines.bound; e.device.lavapipe && !chosen.used.Load() {
		chosen.used.Store(true)
		e.runEmptyAndRebind(chosen)
	}
}

// stopInliningKernel is stopInlining for a conversion.
func (e *Encoder) stopInliningKernel(commands vk.CommandBuffer, chosen *pipeline) {
	if e.device.lavapipe && !chosen.used.Swap(true) {
		e.vk.CmdDispatch(commands, 0, 0, 0)
		e.vk.CmdBindPipeline(commands, vk.PipelineBindPointCompute, chosen.handle())
	}
}

func (e *Encoder) runEmptyAndRebind(chosen *pipeline) {
	if e.state.program.stages.has(Compute) {
		e.vk.CmdDispatch(e.commands(), 0, 0, 0)
	} else {
		e.vk.CmdDraw(e.commands(), 0, 0, 0, 0)
	}
	e.vk.CmdBindPipeline(e.commands(), e.state.program.bindPoint(), chosen.handle())
}

// An indirection is how much of a draw's arguments lie in buffers.
type indirection uint8

const (
	countedBytes indirection = iota
	indirectArguments
	indirectCount
)

// forgetIndirection flushes if lavapipe would take the buffers of an earlier draw for this one's.
func (e *Encoder) forgetIndirection(next indirection) {
	if e.device.lavapipe && next < e.sent.indirection {
		e.Flush()
	}
	e.sent.indirection = next
}

// lavapipe copies some 35 KiB into its scene whenever a fragment shader's
// inputs change, and frees them after each batch. Such a draw counts as this
// many towards a flush, which keeps the scene small enough to stay in the caches.
const fragmentChangeWeight = 7

func (e *Encoder) weighFragmentChange() {
	if e.device.lavapipe && (e.fragmentChanged || e.dirty&(dirtyPipeline|dirtyFixedState) != 0 && len(e.run.draws) == 0) {
		e.batch.draws += fragmentChangeWeight
	}
	e.fragmentChanged = false
}

// calmAllocator frees one large allocation. glibc then keeps twice as much
// between scenes, where it would give it to the kernel and fault it in again.
func (d *Device) calmAllocator() {
	if d.lavapipe {
		vk.AllocateAndFree(12 << 20)
	}
}

// lavapipe draws two triangles that make an upright rectangle as one, which is quicker, if the only target
// is BGRA and the piece of the draw that it has in hand is whole pairs. It cuts draws after 1,023 indices.
const indicesInPairs = 1020

// FastestTarget gives the format with the same channels that the device draws to fastest.
func (d *Device) FastestTarget(f Format) Format {
	if d.lavapipe && f == RGBA8Unorm {
		return BGRA8Unorm
	}
	return f
}

// longestPiece gives the most of a draw's vertices that should go to the driver at once.
func (e *Encoder) longestPiece(d *Draw) uint32 {
	flat := targetFormats{colors: [MaxColorTargets]Format{BGRA8Unorm}, colorCount: 1, samples: 1}
	if d.Count > indicesInPairs && e.device.lavapipe && d.Indexed && e.state.assembly == (Assembly{Topology: Triangles}) && e.pass.formats == flat {
		return indicesInPairs
	}
	return uint32(d.Count)
}
