package icd

import (
	"maps"
	"slices"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/galvan-gl/galvan/internal/settings"
)

// Work is counted in shader invocations. A selection earns a pipeline when it
// has done enough of it to repay a compile, in runs long enough to repay a switch of pipeline.
const (
	workToSpecialize = 1 << 16
	workForEachRun   = 1 << 13
	guessedFragments = 64 // of a draw
	shortPass        = 8  // draws

	maxSpecializedPipelines = 32 // of a program
	maxSelections           = 256
)

// A selection is one set of values for a program's specialization constants.
type selection struct {
	values     [StageCount][]uint32
	work, runs int
	earned     bool
}

func (s *selection) info(stage Stage) *vk.SpecializationInfo {
	if s == nil || len(s.values[stage]) == 0 {
		return nil
	}
	return specialization(s.values[stage])
}

// specialization gives each value to the constant with its index.
func specialization(values []uint32) *vk.SpecializationInfo {
	entries := make([]vk.SpecializationMapEntry, len(values))
	for id := range entries {
		entries[id] = vk.SpecializationMapEntry{ConstantID: uint32(id), Offset: uint32(4 * id), Size: 4}
	}
	return &vk.SpecializationInfo{
		MapEntryCount: uint32(len(entries)), MapEntries: &entries[0], DataSize: uintptr(4 * len(values)), Data: unsafe.Pointer(&values[0]),
	}
}

// findSelection starts a run of the values on offer. It gives nil if there are none, or no room to count them.
func (e *Encoder) findSelection() *selection {
	offered, p := &e.state.specialization, e.state.program
	hash, count := uint64(0), 0
	for stage := range offered {
		for _, value := range offered[stage] {
			hash = (hash + uint64(value) + uint64(stage+1)<<32) * 0x9e3779b97f4a7c15
		}
		count += len(offered[stage])
	}
	if count == 0 || e.device.subroutines == settings.AlwaysGeneric {
		return nil
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	s := p.selections[hash]
	if s == nil {
		if p.selections == nil {
			p.selections = map[uint64]*selection{}
		} else if len(p.selections) >= maxSelections {
			maps.DeleteFunc(p.selections, func(_ uint64, s *selection) bool { return !s.earned })
		}
		s = &selection{}
		for stage := range offered {
			s.values[stage] = slices.Clone(offered[stage])
		}
		p.selections[hash] = s
	}
	if !slices.EqualFunc(s.values[:], offered[:], slices.Equal) {
		return nil
	}
	s.runs++
	return s
}

// A candidate is a specialized pipeline that might be built.
type candidate struct {
	program *Program
	key     pipelineKey
}

// specializedPipeline credits the current selection with work, and gives its pipeline if that is built.
func (e *Encoder) specializedPipeline(work int) *pipeline {
	c := &e.pipelines
	if c.selection == nil {
		return nil
	}
	if c.specialized == nil {
		next := candidate{e.state.program, c.key}
		next.key.selection = c.selection
		if e.pass.begun && e.pass.draws < shortPass {
			c.inShortPass = append(c.inShortPass, next)
		}
		c.specialized = e.credit(next, work)
	}
	if c.specialized == nil || c.specialized.handle() == 0 {
		return nil
	}
	return c.specialized
}

// creditPass ends a pass. Fragments cannot be counted here, but the few draws of a short pass likely cover it.
func (e *Encoder) creditPass() {
	if p := &e.pass; p.draws <= shortPass {
		for _, c := range e.pipelines.inShortPass {
			e.credit(c, p.area.Width*p.area.Height/max(p.draws, 1))
		}
	}
	e.pipelines.inShortPass = emptied(e.pipelines.inShortPass)
}

// credit gives the candidate's pipeline once it is earned, unless the program has its fill.
// A build that fails leaves the generic pipeline in use.
func (e *Encoder) credit(c candidate, work int) *pipeline {
	d, p, key, s := e.device, c.program, c.key, c.key.selection
	s.work += work
	if !s.earned && d.subroutines != settings.AlwaysSpecialized && s.work < max(workToSpecialize, s.runs*workForEachRun) {
		return nil
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if found := p.pipelines[key]; found != nil || p.specialized >= maxSpecializedPipelines && d.subroutines != settings.AlwaysSpecialized {
		return found
	}
	target := &pipeline{key: key}
	p.pipelines[key], s.earned = target, true
	p.specialized++
	if d.subroutines == settings.AlwaysSpecialized {
		e.counters.PipelineCompiles++
		e.ok(p.build(target))
		return target
	}
	p.inBackground(func() { _ = p.build(target) })
	return target
}
