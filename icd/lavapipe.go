package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// Ways around faults of lavapipe 22. Each is valid Vulkan, and done on no other driver.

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
	var memory vk.DeviceMemory
	if d.lavapipe && d.vk.AllocateMemory(d.handle, &vk.MemoryAllocateInfo{AllocationSize: 3 * blockSize / 4}, &memory) == vk.Success {
		d.vk.FreeMemory(d.handle, memory)
	}
}
