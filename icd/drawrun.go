package icd

import (
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A drawRun is draws with nothing between them, which go to the driver as one command.
type drawRun struct {
	draws         []vk.MultiDrawIndexedInfoEXT // which starts as VkMultiDrawInfoEXT does
	indexed       bool
	firstInstance uint32
	instances     uint32 // beyond the first, of a lone draw that others repeat
}

// maxDrawRun is the least maxMultiDrawCount.
const maxDrawRun = 1024

// issue follows prepareDraw.
func (e *Encoder) issue(d *Draw) {
	r := &e.run
	next := vk.MultiDrawIndexedInfoEXT{FirstIndex: uint32(d.First), IndexCount: uint32(d.Count), VertexOffset: int32(d.BaseVertex)}
	if d.Indexed {
		next.FirstIndex += uint32(e.firstIndex())
	}
	if e.isRepeating() {
		e.startRepeats(next, d.Indexed)
		return
	}
	// Drivers differ in what they restart between the draws of one command.
	if d.Instances > 1 || !e.device.fast.multiDraw || e.state.program.seesDraws || e.state.raster.LineStipple || e.state.capture != nil {
		e.drawOne(e.commands(), next, d.Indexed, uint32(d.Instances), uint32(d.FirstInstance))
		return
	}
	for rest, longest := next.IndexCount, e.longestPiece(d); rest > 0; rest -= next.IndexCount {
		if len(r.draws) > 0 && (r.indexed != d.Indexed || r.firstInstance != uint32(d.FirstInstance) || len(r.draws) == maxDrawRun) {
			e.endRun()
		}
		next.IndexCount = min(rest, longest)
		r.draws, r.indexed, r.firstInstance = append(r.draws, next), d.Indexed, uint32(d.FirstInstance)
		next.FirstIndex += next.IndexCount
	}
}

func (e *Encoder) drawOne(commands vk.CommandBuffer, d vk.MultiDrawIndexedInfoEXT, indexed bool, instances, firstInstance uint32) {
	if indexed {
		e.vk.CmdDrawIndexed(commands, d.IndexCount, instances, d.FirstIndex, d.VertexOffset, firstInstance)
	} else {
		e.vk.CmdDraw(commands, d.IndexCount, instances, d.FirstIndex, firstInstance)
	}
}

// endRun needs a run that is not empty.
func (e *Encoder) endRun() {
	r, commands := &e.run, e.current
	count, stride := uint32(len(r.draws)), uint32(unsafe.Sizeof(r.draws[0]))
	switch {
	case count == 1:
		e.drawOne(commands, r.draws[0], r.indexed, 1+r.instances, r.firstInstance)
	case r.indexed:
		e.vk.CmdDrawMultiIndexedEXT(commands, count, &r.draws[0], 1, r.firstInstance, stride, nil)
	default:
		e.vk.CmdDrawMultiEXT(commands, count, (*vk.MultiDrawInfoEXT)(unsafe.Pointer(&r.draws[0])), 1, r.firstInstance, stride)
	}
	r.draws, r.instances = r.draws[:0], 0
}
