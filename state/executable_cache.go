package state

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/translate"
)

// A combination is a set of stages that have run together. Each of them lists it for as long as it has an executable.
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
	// foreseen are being translated ahead of their first draw.
	foreseen []*executable
}

// combinationOf finds or makes the combination of stages, which have a vertex or a compute stage.
func combinationOf(stages *stageSet) *combination {
	leader := stages[glsl.Vertex]
	if leader == nil {
		leader = stages[glsl.Compute]
	}
	if leader.recent != nil && leader.recent.stages == *stages {
		return leader.recent
	}
	if leader.recent = leader.combinations[*stages]; leader.recent != nil {
		return leader.recent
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
			stage.combinations[*stages] = made
		}
	}
	return made
}

// executableFor returns what runs the stages under a variant, or nil if that cannot be built.
func (c *Context) executableFor(stages *stageSet, variant glsl.Variant) *executable {
	of := combinationOf(stages)
	c.describeSamplers(&variant, of)
	e := c.cachedExecutable(of, variant)
	if e.translation != nil {
		c.buildExecutable(e)
	}
	return pick(e.program != nil, e, nil)
}

// cachedExecutable finds or adds an executable, without building it.
func (c *Context) cachedExecutable(of *combination, variant glsl.Variant) *executable {
	cache := &c.share.executables
	cache.clock++
	variant = of.Mask(variant)
	for _, e := range of.executables {
		if e.variant == variant {
			e.lastUse = cache.clock
			return e
		}
	}
	return cache.add(of, variant, c.compiler.target)
}

func (cache *executableCache) add(of *combination, variant glsl.Variant, target glsl.Target) *executable {
	e := retain(&executable{combination: of, variant: variant, lastUse: cache.clock, slot: len(cache.all)})
	e.translation = task.New(func() translation { return translateCombination(of, variant, target) })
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

// forget drops all that a stage, which may be nil, is a part of.
func (cache *executableCache) forget(stage *shaderStage) {
	if stage == nil {
		return
	}
	for _, of := range stage.combinations {
		for len(of.executables) > 0 {
			cache.drop(of.executables[0])
		}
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
			delete(stage.combinations, of.stages)
			stage.recent = nil
		}
	}
	release(e)
}

// foreseeExecutable translates a whole program in the background, for a draw like the last. A context that has
// not drawn may never do so, and does not pay for this.
func (c *Context) foreseeExecutable(l *linkedProgram) {
	whole := l.stages[glsl.Compute] != nil || l.stages[glsl.Vertex] != nil && l.stages[glsl.Fragment] != nil
	if c.shading.executable == nil || c.compiler.threads == 0 || !whole || l.stages.validateChain() != nil {
		return
	}
	if e := c.cachedExecutable(combinationOf(&l.stages), c.shading.variant); e.translation != nil {
		e.translation.Start()
		c.share.executables.foreseen = append(c.share.executables.foreseen, e)
	}
	c.buildForeseen()
}

// buildForeseen hands the device the programs whose translation has ended, to compile in the background too.
func (c *Context) buildForeseen() {
	cache := &c.share.executables
	cache.foreseen = slices.DeleteFunc(cache.foreseen, func(e *executable) bool {
		if e.translation == nil || !e.translation.Done() {
			return e.translation == nil
		}
		if c.buildExecutable(e); e.program != nil {
			c.encoder.Foresee(e.program)
		}
		return true
	})
}

// foreseeLinkedPrograms catches up, at a context's first draw, with the programs that were linked before it.
func (c *Context) foreseeLinkedPrograms() {
	for entry := range c.share.programNames.all() {
		if p := entry.program; p != nil && p.linkStatus && len(c.share.executables.all) < maxExecutables/2 {
			c.foreseeExecutable(p.linked)
		}
	}
}
