package icd

import (
	"cmp"
	"math/bits"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/galvan-gl/galvan/icd/internal/rebind"
	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Stage is a shader stage.
type Stage uint8

// The stages.
const (
	Vertex Stage = iota
	TessControl
	TessEvaluation
	Geometry
	Fragment
	Compute
	StageCount
)

// Stages is a set of stages: Stage s is bit 1<<s.
type Stages uint8

// BindingKind is the sort of resource at a binding.
type BindingKind uint8

// The binding kinds.
const (
	Constants BindingKind = iota // a uniform buffer fed by SetConstants; one stage only
	UniformBuffer
	StorageBuffer
	Texture // an image with its sampler
	StorageImage
	TexelBuffer
	StorageTexelBuffer
)

// Binding is a resource of descriptor set 0.
type Binding struct {
	Number   int
	Kind     BindingKind
	Count    int // of an array; 0 means 1
	Stages   Stages
	Size     int  // of Constants, in bytes
	ReadOnly bool // a storage resource that no stage writes
	// What the shader declares, so that an empty binding can be given a stand-in.
	Shape                Shape
	Numeric              Numeric // Uint, Sint, or anything else for floats
	Shadow, Multisampled bool
}

// ProgramDesc describes a program.
type ProgramDesc struct {
	// Code is the SPIR-V of each stage, with the entry point "main": compute
	// alone, or vertex with any others. Tessellation needs both its stages.
	Code     [StageCount][]uint32
	Bindings []Binding
}

// Program is a set of shaders that run together.
type Program struct {
	tracker
	device    *Device
	released  bool
	stages    Stages
	seesDraws bool
	modules   [StageCount]vk.ShaderModule

	sets   [setCount]setLayout
	layout vk.PipelineLayout
	shared *programLayout // owns the handles of those two
	writes bool           // to storage resources

	constantStages, pushedStages Stages
	constants                    [StageCount]constantBlock
	repeating                    repeatingShader

	cache driverCache

	mutex       sync.Mutex // over the maps
	pipelines   map[pipelineKey]*pipeline
	libraries   map[libraryKey]*library
	selections  map[uint64]*selection    // by hash
	specialized int                      // how many of the pipelines are
	recent      atomic.Pointer[pipeline] // generic
}

func (s Stages) has(stage Stage) bool { return s&(1<<stage) != 0 }

func (s Stages) first() Stage { return Stage(bits.TrailingZeros8(uint8(s))) }

func (b *Binding) access() access {
	if (b.Kind == StorageBuffer || b.Kind == StorageImage || b.Kind == StorageTexelBuffer) && !b.ReadOnly {
		return write
	}
	return read
}

func (b *Binding) stage() Stage { return b.Stages.first() }

// NewProgram makes a program. Its pipelines are built as draws need them.
func (d *Device) NewProgram(desc ProgramDesc) (*Program, error) {
	p := &Program{device: d, pipelines: map[pipelineKey]*pipeline{}, libraries: map[libraryKey]*library{}}
	if err := d.limits.checkBindings(desc.Bindings); err != nil {
		return nil, err
	}
	if d.compilers.keepsPipelines() {
		p.cache.key = d.cacheKey(&desc.Code)
	}
	desc.Bindings = d.completed(desc.Bindings)
	for stage, code := range desc.Code {
		if len(code) > 0 {
			p.stages |= 1 << stage
			p.seesDraws = p.seesDraws || seesDraws(code)
		}
	}
	p.writes = slices.ContainsFunc(desc.Bindings, func(b Binding) bool { return b.access() == write })
	p.placeConstants(&desc)
	err := p.findLayout(desc.Bindings)
	for stage := range StageCount {
		if err == nil && p.stages.has(stage) {
			code := spreadOverSets(desc.Code[stage], desc.Bindings)
			if block := p.constants[stage]; p.pushedStages.has(stage) {
				code = rebind.Push(code, block.binding, uint32(block.offset))
			}
			p.modules[stage], err = d.newModule(code)
		}
	}
	if err != nil {
		p.destroy(d)
		return nil, err
	}
	d.register(p)
	return p, nil
}

// completed gives the bindings in order, with their counts and sizes as the device will have them.
func (d *Device) completed(bindings []Binding) []Binding {
	bindings = slices.SortedFunc(slices.Values(bindings), func(a, b Binding) int { return cmp.Compare(a.Number, b.Number) })
	for i := range bindings {
		b := &bindings[i]
		if b.Count = max(b.Count, 1); b.Kind == Constants {
			b.Size = min(alignUp(max(b.Size, 1), 16), d.limits.UniformBufferRange)
		}
	}
	return bindings
}

func (d *Device) newModule(code []uint32) (module vk.ShaderModule, err error) {
	code = d.loadable(code)
	info := vk.ShaderModuleCreateInfo{CodeSize: uintptr(4 * len(code)), Code: &code[0]}
	err = d.check(d.vk.CreateShaderModule(d.handle, &info, &module), "making a shader module")
	return module, err
}

// Release frees the program once the device is done with it.
func (p *Program) Release() {
	p.released = true
	p.device.release(p)
}

func (p *Program) destroy(d *Device) {
	for _, built := range p.pipelines {
		built.destroy(d)
	}
	for _, shaders := range p.libraries {
		d.vk.DestroyPipeline(d.handle, shaders.handle)
	}
	d.vk.DestroyPipelineCache(d.handle, p.cache.handle)
	for _, module := range p.modules {
		d.vk.DestroyShaderModule(d.handle, module)
	}
	d.vk.DestroyShaderModule(d.handle, p.repeating.module)
	if p.shared != nil {
		p.shared.release(d)
	}
}

func (p *Program) bindPoint() vk.PipelineBindPoint {
	if p.stages.has(Compute) {
		return vk.PipelineBindPointCompute
	}
	return vk.PipelineBindPointGraphics
}
