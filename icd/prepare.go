package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// runnable reports whether there is a program and the condition lets it run.
func (e *Encoder) runnable() bool {
	if update(&e.changesSeen, e.device.changes.Load()) {
		e.dirty |= dirtyResources
	}
	p := e.state.program
	return p != nil && !p.released && !e.state.skipping
}

// prepareDraw brings the main commands up to date for a draw of so many vertices, whose arguments may lie in buffers.
func (e *Encoder) prepareDraw(vertices int, arguments ...BufferRange) bool {
	if !e.runnable() {
		return false
	}
	p := e.state.program
	if !p.stages.has(Vertex) || p.stages.has(TessEvaluation) != (e.state.assembly.Topology == Patches) {
		return false
	}
	e.followRepeats()
	if e.dirty == 0 && len(arguments) == 0 && e.pipelines.selection == nil {
		e.pass.draws++
		return true
	}
	if e.dirty&dirtyVertexLayout != 0 {
		e.layOutVertices()
	}
	// A second round follows if choosing a pipeline had to stop the capture.
	for again := true; again; {
		if (e.dirty&dirtyResources != 0 || len(arguments) > 0 || !e.pass.begun) && !e.enterPass(arguments) {
			return false
		}
		capturing := e.sent.capture != nil
		if e.dirty&(dirtyPipeline|dirtySelection) != 0 || e.pipelines.selection != nil {
			if !e.choosePipeline(vertices + guessedFragments) {
				return false
			}
		}
		again = capturing && e.sent.capture == nil
	}
	e.pass.draws++
	if e.dirty&(dirtyVertexLayout|dirtyVertexBuffers|dirtyIndices) != 0 {
		e.sendVertices()
	}
	if e.dirty&(dirtyRaster|dirtyMeters) != 0 && update(&e.sent.scissoredOut, e.discardsByScissor()) {
		e.dirty |= dirtyRaster | dirtyViewports
	}
	if e.dirty&dirtyFixedState != 0 {
		e.sendFixedState()
	}
	if e.dirty&(dirtyBindings|dirtyConstants) != 0 && !e.sendBindings() {
		return false
	}
	e.stopInlining()
	e.weighFragmentChange()
	if e.dirty&(dirtyCapture|dirtyMeters) != 0 {
		e.startMeters()
		e.startCapture()
	}
	if e.dirty = 0; e.state.program.writes {
		e.dirty = dirtyBindings
	}
	return true
}

// enterPass orders the draw after what it depends on, and begins the pass if need be.
func (e *Encoder) enterPass(arguments []BufferRange) bool {
	for p := &e.pass; ; e.endPass() {
		if !e.openPass() || e.dirty&dirtyBindings != 0 && !e.admitLoops() {
			return false
		}
		if !p.begun {
			e.dirty |= dirtyResources
		}
		e.gatherArguments(arguments)
		switch {
		case !e.gatherForDraw():
			return false
		case !p.open: // gathering ended it
		case !p.begun && (!p.clears.any() || !e.storesToTarget()):
			e.beginPassFor(e.uses, e.placements)
			return true
		case p.begun && e.waitingUnits(e.uses) == 0 && e.placed(e.placements):
			for i := range e.uses {
				e.recordIn(&e.batch.main, &e.uses[i])
			}
			return true
		}
	}
}

// storesToTarget reports whether the draw's shaders write to a target, which a deferred clear must precede.
func (e *Encoder) storesToTarget() bool {
	return slices.ContainsFunc(e.uses, func(u use) bool { return u.access == write && e.pass.attaches(u.tracker) })
}

// gatherArguments starts the list of a command's uses.
func (e *Encoder) gatherArguments(arguments []BufferRange) {
	e.uses, e.placements = e.uses[:0], e.placements[:0]
	for _, r := range arguments {
		if r.Size > 0 {
			e.useBuffer(r, read, vk.PipelineStageDrawIndirect)
		}
	}
}

func (e *Encoder) gatherForDraw() bool {
	if e.dirty&dirtyIndices != 0 {
		e.gatherIndices()
	}
	if e.dirty&dirtyCapture != 0 {
		e.gatherCapture()
	}
	return (e.dirty&dirtyVertexBuffers == 0 || e.gatherVertexBuffers()) && (e.dirty&dirtyBindings == 0 || e.gatherBindings())
}

func (e *Encoder) prepareDispatch(work int, arguments ...BufferRange) bool {
	if !e.runnable() || !e.state.program.stages.has(Compute) {
		return false
	}
	e.endPass()
	e.followRepeats()
	e.dirty |= dirtyBindings
	if e.gatherArguments(arguments); !e.gatherBindings() {
		return false
	}
	e.declare(e.uses, e.placements)
	if !e.choosePipeline(work) || !e.sendBindings() {
		return false
	}
	e.stopInlining()
	e.startMeters()
	e.dirty &^= dirtyPipeline | dirtySelection | dirtyConstants
	e.counters.Dispatches++
	return true
}
