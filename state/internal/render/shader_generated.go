package render

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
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
	stages map[Key]*model.ShaderStage
	// recent spares hashing when a program goes back and forth among a few keys.
	recent [4]struct {
		key   Key
		stage *model.ShaderStage
	}
	misses int
}

func (cache *stageCache[Key]) find(r *Renderer, stage glsl.Stage, key Key, source func(Key) string) *model.ShaderStage {
	for i := range cache.recent {
		if entry := &cache.recent[i]; entry.stage != nil && entry.key == key {
			return entry.stage
		}
	}
	found, known := cache.stages[key]
	if !known {
		if cache.stages == nil || len(cache.stages) == maxCachedStages {
			for _, old := range cache.stages {
				old.Retire()
			}
			*cache = stageCache[Key]{stages: map[Key]*model.ShaderStage{}}
		}
		found = r.GeneratedStage(stage, source(key))
		cache.stages[key] = found
	}
	cache.misses++
	entry := &cache.recent[cache.misses%len(cache.recent)]
	entry.key, entry.stage = key, found
	return found
}

func (r *Renderer) fixedVertexStage(key fixedkey.Vertex) *model.ShaderStage {
	return r.Caches.generated.vertex.find(r, glsl.Vertex, key, translate.FixedVertex)
}

func (r *Renderer) fixedFragmentStage(key fixedkey.Fragment) *model.ShaderStage {
	return r.Caches.generated.fragment.find(r, glsl.Fragment, key, translate.FixedFragment)
}

// GeneratedStage compiles and links GLSL that Galvan wrote. If that fails, which is a bug, it logs why and returns nil.
func (r *Renderer) GeneratedStage(stage glsl.Stage, source string) *model.ShaderStage {
	sources, limits := []string{source}, r.Compiler.Options.Limits
	compiled := translate.Compile(stage, sources, translate.CompileOptions{Limits: limits, Internal: true})
	linked := &translate.Program{Log: compiled.Log}
	if compiled.OK {
		linked = translate.Link([]*translate.Shader{compiled}, translate.LinkOptions{Separable: true, Limits: limits})
	}
	DumpShader(r.Settings.DumpFolder, "generated", stage, sources, linked.Log)
	if !linked.OK {
		model.LogLine(fmt.Sprintf("a generated %v shader is faulty; %s\n%s", stage, reportRequest, linked.Log))
		return nil
	}
	return model.NewLinkedProgram(linked, &recipe.Recipe{Separable: true}).Stages[stage]
}
