package render

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/translate"
)

// A combination is a set of stages that have run together.
type combination struct {
	*translate.Combination
	stages model.StageSet
	// executables has one for each variant that has been met. They are few, since the variants are masked.
	executables []*Executable
}

// maxExecutables bounds a share group's executables. Past it, the quarter that has gone unused for longest is dropped.
const maxExecutables = 4096

// An ExecutableCache holds one reference to each executable, and a context another to the one that it draws with.
type ExecutableCache struct {
	All   []*Executable
	clock uint64
	// precompiling are being translated ahead of their first draw.
	precompiling []*Executable
}

// stageCombinations lists the combinations that a stage is in, so that relinking its program can drop their executables.
type stageCombinations struct {
	cache *ExecutableCache
	all   map[model.StageSet]*combination
	// recent is the last combination that was looked up by this stage.
	recent *combination
}

func (cache *ExecutableCache) combinationsOf(stage *model.ShaderStage) *stageCombinations {
	if stage.Built == nil {
		stage.Built = &stageCombinations{cache: cache, all: map[model.StageSet]*combination{}}
	}
	return stage.Built.(*stageCombinations)
}

// Drop frees every executable that the stage is a part of.
func (s *stageCombinations) Drop() {
	for _, of := range s.all {
		for len(of.executables) > 0 {
			s.cache.drop(of.executables[0])
		}
	}
}

// combinationOf finds or makes the combination of stages, which have a vertex or a compute stage.
func (cache *ExecutableCache) combinationOf(stages *model.StageSet) *combination {
	first := cache.combinationsOf(cmp.Or(stages[glsl.Vertex], stages[glsl.Compute]))
	if first.recent != nil && first.recent.stages == *stages {
		return first.recent
	}
	if first.recent = first.all[*stages]; first.recent != nil {
		return first.recent
	}
	made := &combination{stages: *stages}
	var linked [glsl.StageCount]*translate.LinkedStage
	for i, stage := range stages {
		if stage != nil {
			linked[i] = stage.LinkedStage
		}
	}
	made.Combination = translate.Combine(linked)
	for _, stage := range stages {
		if stage != nil {
			cache.combinationsOf(stage).all[*stages] = made
		}
	}
	return made
}

// executableFor returns what runs the stages under a variant, or nil if that cannot be built.
func (r *Renderer) executableFor(stages *model.StageSet, variant glsl.Variant) *Executable {
	of := r.Caches.Executables.combinationOf(stages)
	r.describeSamplers(&variant, of)
	e := r.cachedExecutable(of, variant)
	if e.translation != nil {
		model.Await(&r.Context, e.translation)
	}
	if e.translation != nil { // unless another context built it during the wait
		r.buildExecutable(e)
	}
	return pick(e.program != nil, e, nil)
}

// cachedExecutable finds or adds an executable, without building it.
func (r *Renderer) cachedExecutable(of *combination, variant glsl.Variant) *Executable {
	cache := &r.Caches.Executables
	cache.clock++
	variant = of.Mask(variant)
	for _, e := range of.executables {
		if e.variant == variant {
			e.lastUse = cache.clock
			return e
		}
	}
	return cache.add(of, variant, r.Compiler.Target, r.Settings.DumpFolder)
}

func (cache *ExecutableCache) add(of *combination, variant glsl.Variant, target glsl.Target, dumpFolder string) *Executable {
	e := model.Retain(&Executable{combination: of, variant: variant, lastUse: cache.clock, slot: len(cache.All)})
	e.translation = task.New(func() translation { return translateCombination(of, variant, target, dumpFolder) })
	of.executables, cache.All = append(of.executables, e), append(cache.All, e)
	if len(cache.All) > maxExecutables {
		cache.Evict(maxExecutables * 3 / 4)
	}
	return e
}

// Evict drops all but the most recently used.
func (cache *ExecutableCache) Evict(keep int) {
	newestFirst := slices.Clone(cache.All)
	slices.SortFunc(newestFirst, func(a, b *Executable) int { return cmp.Compare(b.lastUse, a.lastUse) })
	for _, e := range newestFirst[keep:] {
		cache.drop(e)
	}
}

// drop takes an executable out of the cache. It lives on while a context still has it chosen.
func (cache *ExecutableCache) drop(e *Executable) {
	last := len(cache.All) - 1
	cache.All[last].slot = e.slot
	cache.All[e.slot], cache.All[last] = cache.All[last], nil
	cache.All = cache.All[:last]

	of := e.combination
	of.executables = slices.DeleteFunc(of.executables, func(other *Executable) bool { return other == e })
	for _, stage := range of.stages {
		if stage != nil && len(of.executables) == 0 {
			listed := cache.combinationsOf(stage)
			delete(listed.all, of.stages)
			listed.recent = nil
		}
	}
	model.Release(e)
}

// Precompile translates a whole program in the background, for a draw like the last. A context that has
// not drawn may never do so, and does not pay for this.
func (r *Renderer) Precompile(l *model.LinkedProgram) {
	whole := l.Stages[glsl.Compute] != nil || l.Stages[glsl.Vertex] != nil && l.Stages[glsl.Fragment] != nil
	if r.shading.executable == nil || r.Compiler.Threads == 0 || !whole || l.Stages.ValidateChain() != nil {
		return
	}
	if e := r.cachedExecutable(r.Caches.Executables.combinationOf(&l.Stages), r.shading.variant); e.translation != nil {
		e.translation.Start()
		r.Caches.Executables.precompiling = append(r.Caches.Executables.precompiling, e)
	}
	r.buildPrecompiled()
}

// buildPrecompiled hands the device the programs whose translation has ended, to compile in the background too.
func (r *Renderer) buildPrecompiled() {
	cache := &r.Caches.Executables
	cache.precompiling = slices.DeleteFunc(cache.precompiling, func(e *Executable) bool {
		if e.translation == nil || !e.translation.Done() {
			return e.translation == nil
		}
		r.buildExecutable(e)
		if e.program != nil {
			r.encoder.Foresee(e.program)
		}
		return true
	})
}

// precompileLinkedPrograms catches up, at a context's first draw, with the programs that were linked before it.
func (r *Renderer) precompileLinkedPrograms() {
	for entry := range r.Share.Programs.All() {
		if p := entry.Program; p != nil && p.LinkStatus && len(r.Caches.Executables.All) < maxExecutables/2 {
			r.Precompile(p.Linked)
		}
	}
}
