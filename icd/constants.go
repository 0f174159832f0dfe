package icd

import (
	"bytes"
	"math/bits"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A constantBlock is the Constants binding of one of a program's stages.
type constantBlock struct {
	binding uint32
	size    int // a multiple of 16
	offset  int // in the push constants, if it is there
}

// constantState sends each stage's constants. Small ones are pushed, and the others go to a ring.
// A set names the ring's chunk and a draw gives only offsets, so new constants write no descriptor.
type constantState struct {
	changed Stages // since the last draw
	pushed  Stages // whose constants the command buffer has, for the bound layout

	ring     ring
	uploaded Stages // whose constants lie at offsets, in this batch
	offsets  [StageCount]uint32
	// sets are the bound ones, which hold for what is described.
	sets      [setCount]vk.DescriptorSet
	described constantSets
}

// constantSets is all that the descriptors of the ring depend on.
type constantSets struct {
	program   *Program
	chunk     *storage
	repeating bool
}

// SetConstants copies the contents of the stage's Constants binding. They stay across programs.
func (e *Encoder) SetConstants(stage Stage, data []byte) {
	if stored, c := &e.state.constants[stage], &e.constants; !bytes.Equal(*stored, data) {
		*stored = append((*stored)[:0], data...)
		c.changed, c.pushed, c.uploaded = c.changed|1<<stage, c.pushed&^(1<<stage), c.uploaded&^(1<<stage)
		e.dirty |= dirtyConstants
	}
}

func (c *constantState) forget() {
	c.uploaded = 0
	c.unbind()
}

// unbind follows a change of the pipeline layout.
func (c *constantState) unbind() { c.pushed, c.described = 0, constantSets{} }

// sendConstants needs the pipeline to be chosen.
func (e *Encoder) sendConstants() bool {
	c, p := &e.constants, e.state.program
	pushed := p.pushedStages
	if e.isRepeating() {
		pushed &^= 1 << Vertex
	}
	c.changed = 0
	for stale := pushed &^ c.pushed; stale != 0; stale &= stale - 1 {
		e.push(stale.first())
	}
	return p.constantStages == pushed || e.sendThroughRing(p.constantStages&^pushed)
}

func (e *Encoder) push(stage Stage) {
	p, data := e.state.program, e.state.constants[stage]
	block := &p.constants[stage]
	if len(data) < block.size {
		data = append(data[:len(data):len(data)], make([]byte, block.size-len(data))...)
	}
	e.vk.CmdPushConstants(e.commands(), p.layout, 1<<stage, uint32(block.offset), uint32(block.size), unsafe.Pointer(&data[0]))
	e.constants.pushed |= 1 << stage
	e.fragmentChanged = e.fragmentChanged || stage == Fragment
}

// sendThroughRing binds the sets whose constants have moved.
func (e *Encoder) sendThroughRing(stages Stages) bool {
	c := &e.constants
	moved := stages &^ c.uploaded
	if !e.uploadConstants(stages) {
		return false
	}
	if wanted := (constantSets{e.state.program, c.ring.chunk, e.isRepeating()}); wanted != c.described {
		if moved = stages; !e.writeConstantSets(stages) {
			return false
		}
		c.described = wanted
	}
	if moved&^(1<<Fragment) != 0 {
		e.bindConstants(constantSet)
	}
	if moved.has(Fragment) {
		e.bindConstants(fragmentConstantSet)
		e.fragmentChanged = true
	}
	return true
}

// uploadConstants leaves the constants of all the stages in one chunk. The vertex stage's go last, where repeats can follow.
func (e *Encoder) uploadConstants(stages Stages) bool {
	c := &e.constants
	for stages&^c.uploaded != 0 {
		stage := Stage(bits.Len8(uint8(stages&^c.uploaded)) - 1)
		data, before := e.state.constants[stage], c.ring.chunk
		data = data[:min(len(data), maxUniformRange)]
		chunk, offset := e.take(&c.ring, HostMemory, alignUp(len(data), 16), e.device.limits.UniformBufferAlignment, maxUniformRange)
		if chunk == nil {
			c.forget()
			return false
		}
		if chunk != before {
			c.uploaded = 0
		}
		copy(chunk.bytes[offset:], data)
		c.offsets[stage] = uint32(offset)
		c.uploaded |= 1 << stage
	}
	return true
}

func (e *Encoder) writeConstantSets(stages Stages) bool {
	c, p := &e.constants, e.state.program
	c.described = constantSets{}
	for set := constantSet; set < setCount; set++ {
		layout := &p.sets[set]
		if len(layout.bindings) == 0 || !stages.has(layout.bindings[0].stage()) {
			continue
		}
		var descriptors [StageCount]descriptor
		for i := range layout.bindings {
			size := layout.bindings[i].Size
			if set == constantSet && e.isRepeating() {
				size *= e.device.mostRepeats(size)
			}
			descriptors[i] = descriptor{uint64(c.ring.chunk.handle), 0, uint64(size)}
		}
		if c.sets[set] = e.writeSet(layout, descriptors[:len(layout.bindings)]); c.sets[set] == 0 {
			return false
		}
	}
	return true
}

func (e *Encoder) bindConstants(set int) {
	c, p := &e.constants, e.state.program
	bindings := p.sets[set].bindings
	var offsets [StageCount]uint32
	for i := range bindings {
		offsets[i] = c.offsets[bindings[i].stage()]
	}
	e.vk.CmdBindDescriptorSets(e.commands(), p.bindPoint(), p.layout, uint32(set), 1, &c.sets[set], uint32(len(bindings)), &offsets[0])
}
