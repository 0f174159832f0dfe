package icd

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
