package icd

import (
	"sync"
	"sync/atomic"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// With pipeline libraries, a program's shaders are compiled once, perhaps ahead of its first draw. New target
// formats, blending or vertex layouts then cost a quick link, and a whole pipeline follows in the background.

// A libraryKey is the part of a pipelineKey that compiled shaders depend on.
type libraryKey struct {
	patchSize, samples uint8
	loops              Aspect
	depthClamp         bool
	multisample        Multisample
	raster             rasterModes
}

// A library is a program's shaders, compiled.
type library struct {
	building sync.Mutex
	ready    atomic.Bool
	handle   vk.Pipeline
}

func (p *Program) usesLibraries() bool {
	return p.device.fast.pipelineLibraries && !p.stages.has(Compute)
}

// library finds or adds the library that suits a pipeline, without building it. It needs the program's mutex.
func (p *Program) library(of pipelineKey) *library {
	key := libraryKey{of.patchSize, of.formats.samples, of.formats.loops, of.depthClamp, of.multisample, of.bakedState().raster}
	if p.libraries[key] == nil {
		p.libraries[key] = &library{}
	}
	return p.libraries[key]
}

// Foresee compiles a program's shaders in the background for a draw like the last, if that can spare a later draw a wait.
func (e *Encoder) Foresee(p *Program) {
	key := e.pipelines.key
	if !p.usesLibraries() || !e.device.compilers.spare || key.formats.samples == 0 || p.stages.has(TessEvaluation) != (key.topology == Patches) {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	shaders := p.library(key)
	p.inBackground(func() { _ = p.buildLibrary(shaders, key) })
}

// buildLibrary waits if another goroutine is at it.
func (p *Program) buildLibrary(l *library, key pipelineKey) (err error) {
	l.building.Lock()
	defer l.building.Unlock()
	if l.ready.Load() {
		return nil
	}
	info := asLibrary(p.graphicsInfo(key.withoutTargets()), vk.GraphicsPipelineLibraryPreRasterizationShadersEXT|vk.GraphicsPipelineLibraryFragmentShaderEXT)
	l.handle, err = p.compile(func(cache vk.PipelineCache, handle *vk.Pipeline) vk.Result {
		return p.device.vk.CreateGraphicsPipelines(p.device.handle, cache, 1, info, handle)
	})
	l.ready.Store(err == nil)
	return err
}

func (key pipelineKey) withoutTargets() pipelineKey {
	key.formats = targetFormats{samples: key.formats.samples, loops: key.formats.loops}
	return key
}

func asLibrary(info *vk.GraphicsPipelineCreateInfo, parts vk.GraphicsPipelineLibraryFlagsEXT) *vk.GraphicsPipelineCreateInfo {
	info.Flags |= vk.PipelineCreateLibraryKHR
	info.Chain(&vk.GraphicsPipelineLibraryCreateInfoEXT{Flags: parts})
	return info
}

// link joins shaders to the vertex input and the colour output of the target's key.
func (p *Program) link(target *pipeline, shaders *library) error {
	d := p.device
	if err := p.buildLibrary(shaders, target.key); err != nil {
		return err
	}
	create := func(info *vk.GraphicsPipelineCreateInfo) error {
		var handle vk.Pipeline
		err := d.check(d.vk.CreateGraphicsPipelines(d.handle, 0, 1, info, &handle), "linking a pipeline")
		target.linked = append(target.linked, handle)
		return err
	}
	if err := create(asLibrary(d.stateInfo(target.key.withoutTargets()), vk.GraphicsPipelineLibraryVertexInputInterfaceEXT)); err != nil {
		return err
	}
	if err := create(asLibrary(d.stateInfo(target.key), vk.GraphicsPipelineLibraryFragmentOutputInterfaceEXT)); err != nil {
		return err
	}
	parts := []vk.Pipeline{target.linked[0], shaders.handle, target.linked[1]}
	whole := vk.GraphicsPipelineCreateInfo{Flags: target.key.formats.pipelineFlags(), Layout: p.layout}
	whole.Chain(&vk.PipelineLibraryCreateInfoKHR{LibraryCount: uint32(len(parts)), Libraries: &parts[0]})
	err := create(&whole)
	target.built.Store(uint64(target.linked[2]))
	return err
}
