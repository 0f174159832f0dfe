package icd

import (
	"slices"
	"sync"

	"github.com/galvan-gl/galvan/icd/internal/rebind"
	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Repeats. Particles, glyphs and markers are one small mesh drawn many times, with other vertex constants each time.
// Such draws become the instances of one. Their constants lie in a row, and a second form of the vertex shader takes
// those of its instance. That form is compiled in the background, once a program has repeated enough to repay it.

const (
	// leastRepeats is how many draws in a row must repeat before the pipeline is changed for them.
	leastRepeats   = 8
	repeatsToBuild = 512
	// longestRepeat is in vertices. Past it the draw itself costs more than its command, and uniform loads are faster.
	longestRepeat = 1024
	// repeatsInADraw is how many repeats count as one draw towards a flush.
	repeatsInADraw = 4
)

// A repeatingShader is the second form of a program's vertex shader.
type repeatingShader struct {
	code    []uint32 // of the first form; nil if there can be no second
	repeats int      // that it would have served
	making  sync.Once
	module  vk.ShaderModule
}

// repeatState follows the run of draws that repeat the one before.
type repeatState struct {
	draw        Draw
	indexOffset int
	count       int
	// wanted asks the next prepareDraw for the second form, and on says that the last one asked.
	wanted, on bool
	// room is how many more instances the pending draw can take.
	room int
}

func (d *Device) mostRepeats(blockSize int) int {
	return min(d.limits.UniformBufferRange, maxUniformRange) / blockSize
}

// repeat reports whether it has added the draw to the pending one. If not, the draw must be prepared and issued.
func (e *Encoder) repeat(d *Draw) bool {
	r, c, p := &e.repeats, &e.constants, e.state.program
	if e.dirty&^dirtyConstants != 0 || *d != r.draw || e.state.indices.Offset != r.indexOffset || c.changed&^(1<<Vertex) != 0 ||
		p == nil || p.repeating.code == nil || e.changesSeen != e.device.changes.Load() {
		r.draw, r.indexOffset, r.count, r.room = *d, e.state.indices.Offset, 0, 0
		return false
	}
	block := &p.constants[Vertex]
	if r.room > 0 && len(e.run.draws) > 0 && !e.state.skipping {
		copy(c.ring.chunk.bytes[c.ring.used:][:block.size], e.state.constants[Vertex])
		c.ring.used += block.size
		c.changed, c.uploaded, e.dirty = 0, c.uploaded&^(1<<Vertex), 0
		r.room--
		e.run.instances++
		e.pass.draws++
		return true
	}
	if e.dirty != 0 {
		r.count++
	}
	r.wanted = r.count >= leastRepeats && e.mayRepeat(d)
	return false
}

func (e *Encoder) mayRepeat(d *Draw) bool {
	layout, s := &e.vertices.layout, &e.state
	return d.Instances == 1 && d.FirstInstance == 0 && d.Count <= longestRepeat &&
		s.capture == nil && !s.raster.LineStipple && e.pipelines.selection == nil &&
		!slices.ContainsFunc(layout.divisors[:layout.bufferCount], func(divisor uint32) bool { return divisor != 0 })
}

// followRepeats comes first in preparing any draw or dispatch.
func (e *Encoder) followRepeats() {
	r := &e.repeats
	if r.wanted || r.on { // each repeating draw starts a row of constants
		e.dirty |= dirtySelection | dirtyConstants
		e.constants.uploaded &^= 1 << Vertex
	}
	r.on, r.room = r.wanted, 0
}

// repeatingPipeline gives the pipeline with the second form, if that is wanted and built.
func (e *Encoder) repeatingPipeline() *pipeline {
	p, key := e.state.program, e.pipelines.key
	if !e.repeats.on {
		return nil
	}
	if p.repeating.repeats++; p.repeating.repeats < repeatsToBuild || !p.mutex.TryLock() {
		return nil
	}
	defer p.mutex.Unlock()
	key.repeats = true
	target := p.pipelines[key]
	if target == nil {
		target = &pipeline{key: key}
		p.pipelines[key] = target
		p.inBackground(func() { p.buildRepeating(target) })
	}
	if target.handle() == 0 {
		return nil
	}
	return target
}

// buildRepeating leaves the first form in use if it fails.
func (p *Program) buildRepeating(target *pipeline) {
	d, s, block := p.device, &p.repeating, p.constants[Vertex]
	s.making.Do(func() {
		s.module, _ = d.newModule(rebind.PerInstance(s.code, block.binding, uint32(block.size), uint32(d.mostRepeats(block.size))))
	})
	if s.module != 0 {
		_ = p.build(target)
	}
}

// isRepeating reports whether the bound pipeline has the second form.
func (e *Encoder) isRepeating() bool { return e.pipelines.bound.key.repeats }

// startRepeats makes a prepared draw the pending one, which those that repeat it can join.
func (e *Encoder) startRepeats(d vk.MultiDrawIndexedInfoEXT, indexed bool) {
	e.commands()
	r, c, size := &e.run, &e.constants, e.state.program.constants[Vertex].size
	r.draws, r.indexed, r.firstInstance = append(r.draws, d), indexed, 0
	if c.ring.used == int(c.offsets[Vertex])+size {
		e.repeats.room = e.device.mostRepeats(size) - 1
	}
}
