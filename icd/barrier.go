package icd

import (
	"cmp"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Barriers. One makes only some units of the device wait, and only for the stages that have worked since they last
// waited. So a tiler can bin a pass while it shades the one before, and a copy can run beside a draw.

// A unit is a group of stages that wait together.
type unit uint8

const (
	geometryUnit unit = iota // all that precedes rasterization, with the arguments of indirect commands
	fragmentUnit
	computeUnit
	transferUnit
	unitCount
)

// A unitSet has the bit 1<<u for each of its units.
type unitSet uint8

const allUnits unitSet = 1<<unitCount - 1

func (s unitSet) has(u unit) bool { return s&(1<<u) != 0 }

const (
	depthStages      = vk.PipelineStageEarlyFragmentTests | vk.PipelineStageLateFragmentTests
	attachmentStages = depthStages | vk.PipelineStageColorAttachmentOutput
	fragmentStages   = vk.PipelineStageFragmentShader | attachmentStages
	shaderStages     = vk.PipelineStageVertexShader | vk.PipelineStageTessellationControlShader | vk.PipelineStageTessellationEvaluationShader |
		vk.PipelineStageGeometryShader | vk.PipelineStageFragmentShader | vk.PipelineStageComputeShader
)

var unitStages = [unitCount]vk.PipelineStageFlags{
	geometryUnit: ^(fragmentStages | vk.PipelineStageComputeShader | vk.PipelineStageTransfer),
	fragmentUnit: fragmentStages,
	computeUnit:  vk.PipelineStageComputeShader,
	transferUnit: vk.PipelineStageTransfer,
}

// stageAccesses has a row for every stage that a use may name.
var stageAccesses = [...]struct {
	stages        vk.PipelineStageFlags
	reads, writes vk.AccessFlags
}{
	{vk.PipelineStageDrawIndirect, vk.AccessIndirectCommandRead, 0},
	{vk.PipelineStageConditionalRenderingEXT, vk.AccessConditionalRenderingReadEXT, 0},
	{vk.PipelineStageConditionalRenderingEXT, vk.AccessConditionalRenderingReadEXT, 0},
	{vk.PipelineStageVertexInput, vk.AccessIndexRead | vk.AccessVertexAttributeRead, 0},
	{shaderStages, vk.AccessUniformRead | vk.AccessShaderRead, vk.AccessShaderWrite},
	{vk.PipelineStageTransformFeedbackEXT, vk.AccessTransformFeedbackCounterReadEXT, vk.AccessTransformFeedbackWriteEXT | vk.AccessTransformFeedbackCounterWriteEXT},
	{depthStages, vk.AccessDepthStencilAttachmentRead, vk.AccessDepthStencilAttachmentWrite},
	{vk.PipelineStageColorAttachmentOutput, vk.AccessColorAttachmentRead, vk.AccessColorAttachmentWrite},
	{vk.PipelineStageTransfer, vk.AccessTransferRead, vk.AccessTransferWrite},
}

func accessesOf(stages vk.PipelineStageFlags) (reads, writes vk.AccessFlags) {
	for _, row := range stageAccesses {
		if row.stages&stages != 0 {
			reads, writes = reads|row.reads, writes|row.writes
		}
	}
	return reads, writes
}

func unitsOf(stages vk.PipelineStageFlags) (units unitSet) {
	for u := range unitCount {
		if stages&unitStages[u] != 0 {
			units |= 1 << u
		}
	}
	return units
}

// stagesOf gives those stages of the units that the device has.
func (d *Device) stagesOf(units unitSet) (stages vk.PipelineStageFlags) {
	for _, row := range stageAccesses {
		stages |= row.stages
	}
	for u := range unitCount {
		if !units.has(u) {
			stages &^= unitStages[u]
		}
	}
	if !d.features.Tessellation {
		stages &^= vk.PipelineStageTessellationControlShader | vk.PipelineStageTessellationEvaluationShader
	}
	if !d.features.GeometryShader {
		stages &^= vk.PipelineStageGeometryShader
	}
	if !d.fast.conditions {
		stages &^= vk.PipelineStageConditionalRenderingEXT
	}
	if !d.fast.conditions {
		stages &^= vk.PipelineStageConditionalRenderingEXT
	}
	if !d.features.Capture {
		stages &^= vk.PipelineStageTransformFeedbackEXT
	}
	return stages
}

// native relies on Vulkan's having the shader stages in the same order.
func (s Stages) native() vk.PipelineStageFlags {
	stages := vk.PipelineStageFlags(s&^(1<<Compute)) * vk.PipelineStageVertexShader
	if s.has(Compute) {
		stages |= vk.PipelineStageComputeShader
	}
	return stages
}

// work is the stages that some commands ran in, and those of them that wrote.
type work struct{ stages, writers vk.PipelineStageFlags }

func (w *work) add(other work) { w.stages, w.writers = w.stages|other.stages, w.writers|other.writers }

// epochs knows what the barriers of one command buffer have ordered. An epoch is the commands between two barriers.
type epochs struct {
	lane    lane
	now     tick
	current work
	// Each unit has waited for the epochs before since, and ahead is the work of the ended ones from there on.
	since [unitCount]tick
	ahead [unitCount]work
}

func firstEpoch(l lane, now tick) epochs {
	return epochs{lane: l, now: now, since: [unitCount]tick{now, now, now, now}}
}

func (p *epochs) record(u *use) {
	u.marks[p.lane][u.access].add(u.span, p.now)
	p.current.stages |= u.stages
	if u.access == write {
		p.current.writers |= u.stages
	}
}

func (p *epochs) conflicts(u *use) bool {
	m := &u.marks[p.lane]
	return p.unordered(&m[write], u) || u.access == write && p.unordered(&m[read], u)
}

// unordered reports whether the use might run beside what the mark stands for, on the same part of the resource.
func (p *epochs) unordered(m *mark, u *use) bool {
	if !m.overlaps(u.span) || m.last > p.now {
		return false
	}
	for i, since := range p.since {
		if m.last >= since && u.stages&unitStages[i] != 0 {
			return true
		}
	}
	return false
}

// advance starts the next epoch with a barrier for some units, and gives the work that they wait for.
func (p *epochs) advance(waiting unitSet, next tick) (awaited work) {
	for u := range unitCount {
		if p.ahead[u].add(p.current); waiting.has(u) {
			awaited.add(p.ahead[u])
			p.since[u], p.ahead[u] = next, work{}
		}
	}
	p.now, p.current = next, work{}
	return awaited
}

// A barrier is gathered until the next command, so that several causes share one.
type barrier struct {
	awaited     work
	waiting     unitSet
	transitions []vk.ImageMemoryBarrier
}

// widened adds the units that had better wait now than later.
func (e *Encoder) widened(r *recording, waiting unitSet) unitSet {
	if e.device.fast.generalLayout {
		return allUnits // a CPU device drains its work at any barrier
	}
	// A pass that has begun cannot wait, so each of its units waits now for what may have been written for it.
	if waiting.has(geometryUnit) {
		waiting |= 1 << fragmentUnit
	}
	if waiting.has(fragmentUnit) && (r.ahead[geometryUnit].writers|r.current.writers)&^attachmentStages != 0 {
		waiting |= 1 << geometryUnit
	}
	return waiting
}

// order adds to the barrier that a command buffer is owed.
func (e *Encoder) order(r *recording, waiting unitSet) {
	waiting = e.widened(r, waiting)
	r.owed.awaited.add(r.advance(waiting, e.nextTick()))
	r.owed.waiting |= waiting
}

// orderMain needs that no pass has begun.
func (e *Encoder) orderMain(waiting unitSet) {
	e.order(&e.batch.main, waiting)
	e.current = 0
}

// placeBarrier records the barrier that a command buffer is owed.
func (e *Encoder) placeBarrier(r *recording) {
	e.recordBarrier(e.begin(r), &r.owed)
	r.owed = barrier{transitions: r.owed.transitions[:0]}
}

func (e *Encoder) recordBarrier(commands vk.CommandBuffer, b *barrier) {
	to := e.device.stagesOf(b.waiting)
	_, written := accessesOf(b.awaited.writers)
	reads, writes := accessesOf(to)
	memory := vk.MemoryBarrier{SrcAccessMask: written, DstAccessMask: reads | writes}
	for i := range b.transitions {
		t := &b.transitions[i]
		t.SrcAccessMask, t.DstAccessMask = written&accessesIn(t.OldLayout), (reads|writes)&accessesIn(t.NewLayout)
	}
	from := cmp.Or(b.awaited.stages, vk.PipelineStageTopOfPipe)
	e.vk.CmdPipelineBarrier(commands, from, to, 0, 1, &memory, 0, nil, uint32(len(b.transitions)), first(b.transitions))
	e.counters.Barriers++
}

// fullBarrier orders all earlier commands before all later ones, in later command buffers too, and changes layouts.
func (e *Encoder) fullBarrier(commands vk.CommandBuffer, forHost bool, transitions ...vk.ImageMemoryBarrier) {
	to := vk.PipelineStageAllCommands
	memory := vk.MemoryBarrier{SrcAccessMask: vk.AccessMemoryWrite, DstAccessMask: vk.AccessMemoryRead | vk.AccessMemoryWrite}
	if forHost {
		to, memory.DstAccessMask = to|vk.PipelineStageHost, memory.DstAccessMask|vk.AccessHostRead
	}
	e.vk.CmdPipelineBarrier(commands, vk.PipelineStageAllCommands, to, 0, 1, &memory, 0, nil, uint32(len(transitions)), first(transitions))
}
