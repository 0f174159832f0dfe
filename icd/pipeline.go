package icd

import (
	"slices"
	"sync/atomic"
	"unique"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A pipelineKey is all that a program's pipelines differ in.
type pipelineKey struct {
	formats     targetFormats
	topology    Topology // one of its class, as the rest is dynamic
	patchSize   uint8
	depthClamp  bool // never dynamic; see lavapipe.go
	repeats     bool // it has the second form of the vertex shader
	multisample Multisample
	baked       unique.Handle[bakedState] // zero where the device makes it all dynamic
	selection   *selection                // nil for the generic pipeline
}

// bakedState is the state that only extensions make dynamic. Each part is zero where it is.
type bakedState struct {
	vertices vertexLayout
	raster   rasterModes
	blend    Blend
}

type pipeline struct {
	key   pipelineKey
	built atomic.Uint64
	used  atomic.Bool
	// linked is what linking made, the libraries first. It stays after a compiled pipeline has taken its place.
	linked []vk.Pipeline
}

func (p *pipeline) destroy(d *Device) {
	if !slices.Contains(p.linked, p.handle()) {
		d.vk.DestroyPipeline(d.handle, p.handle())
	}
	for _, handle := range slices.Backward(p.linked) {
		d.vk.DestroyPipeline(d.handle, handle)
	}
}

// handle is 0 until the pipeline is built.
func (p *pipeline) handle() vk.Pipeline { return vk.Pipeline(p.built.Load()) }

// pipelineState is the encoder's choice of pipeline.
type pipelineState struct {
	key                         pipelineKey
	generic, specialized, bound *pipeline
	selection                   *selection
	inShortPass                 []candidate
}

func (e *Encoder) pipelineKey() pipelineKey {
	s, d := &e.state, e.device
	if s.program.stages.has(Compute) {
		return pipelineKey{}
	}
	key := pipelineKey{formats: e.pass.formats, topology: s.assembly.Topology, multisample: e.effectiveMultisample()}
	key.depthClamp = s.raster.DepthClamp && d.features.DepthClamp
	switch {
	case key.topology == Patches:
		key.patchSize = max(s.assembly.PatchSize, 1)
	case d.fast.anyTopology && !s.program.stages.has(Geometry), key.topology == TriangleStrip, key.topology == TriangleFan:
		key.topology = Triangles
	case key.topology == LineStrip, key.topology == LineStripAdjacency, key.topology == TriangleStripAdjacency:
		key.topology--
	}
	if fast := &d.fast; !fast.dynamicVertexInput || !fast.dynamicRaster || !fast.dynamicBlend {
		var baked bakedState
		if !fast.dynamicVertexInput {
			baked.vertices = e.vertices.layout
		}
		if !fast.dynamicRaster {
			baked.raster = e.rasterModes()
		}
		if !fast.dynamicBlend {
			baked.blend = e.effectiveBlend()
			baked.blend.Constant = [4]float32{}
		}
		key.baked = unique.Make(baked)
	}
	return key
}

// choosePipeline binds the best pipeline that is built, for a command that does so much work.
func (e *Encoder) choosePipeline(work int) bool {
	p, c := e.state.program, &e.pipelines
	if e.dirty&dirtyPipeline != 0 {
		c.key, c.generic, c.specialized = e.pipelineKey(), nil, nil
		e.hold(&p.tracker)
	}
	if e.dirty&dirtySelection != 0 {
		c.selection, c.specialized = e.findSelection(), nil
	}
	if c.bound = e.specializedPipeline(work); c.bound != nil {
		e.counters.SpecializedDraws++
	} else if c.bound = e.repeatingPipeline(); c.bound == nil {
		if c.generic == nil {
			if c.generic = e.genericPipeline(); c.generic == nil {
				return false
			}
		}
		c.bound = c.generic
	}
	if handle := c.bound.handle(); update(&e.sent.pipeline, handle) {
		e.stopCapture() // Vulkan binds no pipeline while capturing
		e.vk.CmdBindPipeline(e.commands(), p.bindPoint(), handle)
	}
	return true
}

func (e *Encoder) genericPipeline() *pipeline {
	p, key := e.state.program, e.pipelines.key
	if recent := p.recent.Load(); recent != nil && recent.key == key {
		return recent
	}
	var found *pipeline
	if p.mutex.TryLock() { // else another encoder may be compiling
		found = p.pipelines[key]
		p.mutex.Unlock()
	}
	if found == nil {
		found = e.awaitGeneric(key)
	}
	if found != nil {
		p.recent.Store(found)
	}
	return found
}

// awaitGeneric yields unless the draw is a step of another command.
func (e *Encoder) awaitGeneric(key pipelineKey) (found *pipeline) {
	if e.state.internal {
		return e.findOrBuild(key)
	}
	e.yield(func() { found = e.findOrBuild(key) })
	return found
}

func (e *Encoder) findOrBuild(key pipelineKey) *pipeline {
	p := e.state.program
	p.mutex.Lock()
	defer p.mutex.Unlock()
	found := p.pipelines[key]
	if found == nil {
		found = &pipeline{key: key}
		if !e.ok(e.buildGeneric(found)) {
			found.destroy(e.device)
			return nil
		}
		p.pipelines[key] = found
	}
	return found
}

// buildGeneric needs the program's mutex.
func (e *Encoder) buildGeneric(target *pipeline) error {
	p := e.state.program
	// With no processor to spare, a library is worth its cost only to a program that needs several pipelines.
	if !p.usesLibraries() || !e.device.compilers.spare && len(p.pipelines) == 0 {
		e.counters.PipelineCompiles++
		return p.build(target)
	}
	shaders := p.library(target.key)
	if !shaders.ready.Load() {
		e.counters.PipelineCompiles++
	}
	if err := p.link(target, shaders); err != nil {
		return err
	}
	if e.device.compilers.spare {
		p.inBackground(func() { _ = p.build(target) })
	}
	return nil
}

// build compiles a whole pipeline, and may run on any goroutine. A failure changes nothing.
func (p *Program) build(target *pipeline) error {
	d := p.device
	handle, err := p.compile(func(cache vk.PipelineCache, handle *vk.Pipeline) vk.Result {
		if p.stages.has(Compute) {
			info := vk.ComputePipelineCreateInfo{Stage: p.stageInfos(target.key)[0], Layout: p.layout}
			return d.vk.CreateComputePipelines(d.handle, cache, 1, &info, handle)
		}
		return d.vk.CreateGraphicsPipelines(d.handle, cache, 1, p.graphicsInfo(target.key), handle)
	})
	if err == nil {
		target.built.Store(uint64(handle))
	}
	return err
}
