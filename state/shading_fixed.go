package state

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/recipe"
	"github.com/galvan-gl/galvan/translate"
)

// generatedStages holds the stages that stand for fixed function.
type generatedStages struct {
	vertex   stageCache[fixedkey.Vertex]
	fragment stageCache[fixedkey.Fragment]
	probe    stageCache[fixedkey.Probe]
}

// maxCachedStages is far above what a program uses at one time.
const maxCachedStages = 1024

type stageCache[Key comparable] struct {
	stages map[Key]*shaderStage
	// recent spares hashing when a program goes back and forth among a few keys.
	recent [4]struct {
		key   Key
		stage *shaderStage
	}
	misses int
}

func (cache *stageCache[Key]) find(c *Context, stage glsl.Stage, key Key, source func(Key) string) *shaderStage {
	for i := range cache.recent {
		if entry := &cache.recent[i]; entry.stage != nil && entry.key == key {
			return entry.stage
		}
	}
	found, known := cache.stages[key]
	if !known {
		if cache.stages == nil || len(cache.stages) == maxCachedStages {
			for _, old := range cache.stages {
				old.retire()
			}
			*cache = stageCache[Key]{stages: map[Key]*shaderStage{}}
		}
		found = c.generatedStage(stage, source(key))
		cache.stages[key] = found
	}
	cache.misses++
	entry := &cache.recent[cache.misses%len(cache.recent)]
	entry.key, entry.stage = key, found
	return found
}

func (c *Context) fixedVertexStage(key fixedkey.Vertex) *shaderStage {
	return c.caches.generated.vertex.find(c, glsl.Vertex, key, translate.FixedVertex)
}

func (c *Context) fixedFragmentStage(key fixedkey.Fragment) *shaderStage {
	return c.caches.generated.fragment.find(c, glsl.Fragment, key, translate.FixedFragment)
}

// generatedStage compiles and links GLSL that Galvan wrote. If that fails, which is a bug, it logs why and returns nil.
func (c *Context) generatedStage(stage glsl.Stage, source string) *shaderStage {
	sources, limits := []string{source}, c.compiler.options.Limits
	compiled := translate.Compile(stage, sources, translate.CompileOptions{Limits: limits, Internal: true})
	linked := &translate.Program{Log: compiled.Log}
	if compiled.OK {
		linked = translate.Link([]*translate.Shader{compiled}, translate.LinkOptions{Separable: true, Limits: limits})
	}
	dumpShader(c.settings.DumpFolder, "generated", stage, sources, linked.Log)
	if !linked.OK {
		logLine(fmt.Sprintf("a generated %v shader is faulty; %s\n%s", stage, reportRequest, linked.Log))
		return nil
	}
	return newLinkedProgram(linked, &recipe.Recipe{Separable: true}).stages[stage]
}
