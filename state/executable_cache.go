package state

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/translate"
)

// A combination is a set of stages that have run together.
type combination struct {
	*translate.Combination
	stages stageSet
	// executables has one for each variant that has been met. They are few, since the variants are masked.
	executables []*executable
}

// maxExecutables bounds a share group's executables. Past it, the quarter that has gone unused for longest is dropped.
const maxExecutables = 4096

// An executableCache holds one reference to each executable, and a context another to the one that it draws with.
type executableCache struct {
	all   []*executable
	clock uint64
	// precompiling are being translated ahead of their first draw.
	precompiling []*executable
}

// stageCombinations lists the combinations that a stage is in, so that relinking its program can drop their executables.
type stageCombinations struct {
	cache *executableCache
	all   map[stageSet]*combination
	// recent is the last combination that was looked up by this stage.
	recent *combination
}

func (cache *executableCache) combinationsOf(stage *shaderStage) *stageCombinations {
	if stage.Built == nil {
		stage.Built = &stageCombinations{cache: cache, all: map[stageSet]*combination{}}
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
func (cache *executableCache) combinationOf(stages *stageSet) *combination {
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
func (c *Context) executableFor(stages *stageSet, variant glsl.Variant) *executable {
	of := c.caches.executables.combinationOf(stages)
	c.describeSamplers(&variant, of)
	e := c.cachedExecutable(of, variant)
	if e.translation != nil {
		c.buildExecutable(e)
	}
	return pick(e.program != nil, e, nil)
}

// cachedExecutable finds or adds an executable, without building it.
func (c *Context) cachedExecutable(of *combination, variant glsl.Variant) *executable {
	cache := &c.caches.executables
	cache.clock++
	variant = of.Mask(variant)
	for _, e := range of.executables {
		if e.variant == variant {
			e.lastUse = cache.clock
			return e
		}
	}
	return cache.add(of, variant, c.compiler.target, c.settings.DumpFolder)
}

func (cache *executableCache) add(of *combination, variant glsl.Variant, target glsl.Target, dumpFolder string) *executable {
	e := retain(&executable{combination: of, variant: variant, lastUse: cache.clock, slot: len(cache.all)})
	e.translation = task.New(func() translation { return translateCombination(of, variant, target, dumpFolder) })
	of.executables, cache.all = append(of.executables, e), append(cache.all, e)
	if len(cache.all) > maxExecutables {
		cache.evict(maxExecutables * 3 / 4)
	}
	return e
}

// evict drops all but the most recently used.
func (cache *executableCache) evict(keep int) {
	newestFirst := slices.Clone(cache.all)
	slices.SortFunc(newestFirst, func(a, b *executable) int { return cmp.Compare(b.lastUse, a.lastUse) })
	for _, e := range newestFirst[keep:] {
		cache.drop(e)
	}
}

func (cache *executableCache) drop(e *executable) {
	last := len(cache.all) - 1
	cache.all[last].slot = e.slot
	cache.all[e.slot], cache.all[last] = cache.all[last], nil
	cache.all = cache.all[:last]

	of := e.combination
	of.executables = slices.DeleteFunc(of.executables, func(other *executable) bool { return other == e })
	for _, stage := range of.stages {
		if stage != nil && len(of.executables) == 0 {
			listed := cache.combinationsOf(stage)
			delete(listed.all, of.stages)
			listed.recent = nil
		}
	}
	release(e)
}

// precompile translates a whole program in the background, for a draw like the last. A context that has
// not drawn may never do so, and does not pay for this.
func (c *Context) precompile(l *linkedProgram) {
	whole := l.stages[glsl.Compute] != nil || l.stages[glsl.Vertex] != nil && l.stages[glsl.Fragment] != nil
	if c.shading.executable == nil || c.compiler.threads == 0 || !whole || l.stages.validateChain() != nil {
		return
	}
	if e := c.cachedExecutable(c.caches.executables.combinationOf(&l.stages), c.shading.variant); e.translation != nil {
		e.translation.Start()
		c.caches.executables.precompiling = append(c.caches.executables.precompiling, e)
	}
	c.buildPrecompiled()
}

// buildPrecompiled hands the device the programs whose translation has ended, to compile in the background too.
func (c *Context) buildPrecompiled() {
	cache := &c.caches.executables
	cache.precompiling = slices.DeleteFunc(cache.precompiling, func(e *executable) bool {
		if e.translation == nil || !e.translation.Done() {
			return e.translation == nil
		}
		if c.buildExecutable(e); e.program != nil {
			c.encoder.Foresee(e.program)
		}
		return true
	})
}

// precompileLinkedPrograms catches up, at a context's first draw, with the programs that were linked before it.
func (c *Context) precompileLinkedPrograms() {
	for entry := range c.share.programs.all() {
		if p := entry.program; p != nil && p.linkStatus && len(c.caches.executables.all) < maxExecutables/2 {
			c.precompile(p.linked)
		}
	}
}
