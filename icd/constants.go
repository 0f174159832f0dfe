package icd

import (
	"bytes"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// constantState places each stage's constants in a ring. A set names the
// ring's chunk and a draw gives only offsets, so new constants write no descriptor.
type constantState struct {
	ring     ring
	uploaded Stages // whose constants lie at offsets, in this batch
	offsets  [StageCount]uint32

	// The sets hold for this program and chunk, in this batch.
	sets    [setCount]vk.DescriptorSet
	program *Program
	chunk   *storage
}

// SetConstants copies the contents of the stage's Constants binding. They stay across programs.
func (e *Encoder) SetConstants(stage Stage, data []byte) {
	if stored := &e.state.constants[stage]; !bytes.Equal(*stored, data) {
		*stored = append((*stored)[:0], data...)
		e.constants.uploaded &^= 1 << stage
		e.dirty |= dirtyConstants
	}
}

func (c *constantState) forget() { c.uploaded, c.program = 0, nil }

// sendConstants binds the sets whose constants have moved.
func (e *Encoder) sendConstants() bool {
	c, p := &e.constants, e.state.program
	moved := p.constantStages &^ c.uploaded
	if !e.uploadConstants(p.constantStages) {
		return false
	}
	if c.program != p || c.chunk != c.ring.chunk {
		if moved = p.constantStages; !e.writeConstantSets() {
			return false
		}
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

// uploadConstants leaves the constants of all the stages in one chunk.
func (e *Encoder) uploadConstants(stages Stages) bool {
	c := &e.constants
	for stages&^c.uploaded != 0 {
		stage := (stages &^ c.uploaded).first()
		data, before := e.state.constants[stage], c.ring.chunk
		data = data[:min(len(data), maxUniformRange)]
		chunk, offset := e.take(&c.ring, HostMemory, len(data), e.device.limits.UniformBufferAlignment, maxUniformRange)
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

func (e *Encoder) writeConstantSets() bool {
	c, p := &e.constants, e.state.program
	c.program = nil
	for set := constantSet; set < setCount; set++ {
		layout := &p.sets[set]
		if len(layout.bindings) == 0 {
			continue
		}
		var descriptors [StageCount]descriptor
		for i := range layout.bindings {
			descriptors[i] = descriptor{uint64(c.ring.chunk.handle), 0, uint64(layout.bindings[i].Size)}
		}
		if c.sets[set] = e.writeSet(layout, descriptors[:len(layout.bindings)]); c.sets[set] == 0 {
			return false
		}
	}
	c.program, c.chunk = p, c.ring.chunk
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
