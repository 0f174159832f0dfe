package icd

import (
	"cmp"
	"math/bits"
	"slices"
	"sync"
	"sync/atomic"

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

	sets           [setCount]setLayout
	layout         vk.PipelineLayout
	constantStages Stages
	writes         bool // to storage resources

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
	err := p.makeLayouts(desc.Bindings)
	for stage, code := range desc.Code {
		if err == nil && len(code) > 0 {
			p.stages |= 1 << stage
			p.seesDraws = p.seesDraws || seesDraws(code)
			code = d.loadable(spreadOverSets(code, desc.Bindings))
			info := vk.ShaderModuleCreateInfo{CodeSize: uintptr(4 * len(code)), Code: &code[0]}
			err = d.check(d.vk.CreateShaderModule(d.handle, &info, &p.modules[stage]), "making a shader module")
		}
	}
	if err != nil {
		p.destroy(d)
		return nil, err
	}
	d.register(p)
	return p, nil
}

func (p *Program) makeLayouts(bindings []Binding) error {
	d := p.device
	for _, b := range slices.SortedFunc(slices.Values(bindings), func(a, b Binding) int { return cmp.Compare(a.Number, b.Number) }) {
		b.Count = max(b.Count, 1)
		if b.Kind == Constants {
			b.Size = min(alignUp(max(b.Size, 1), 16), d.limits.UniformBufferRange)
			p.constantStages |= b.Stages
		}
		p.writes = p.writes || b.access() == write
		p.sets[b.set()].bindings = append(p.sets[b.set()].bindings, b)
	}
	var handles [setCount]vk.DescriptorSetLayout
	for i := range p.sets {
		if err := p.sets[i].make(d); err != nil {
			return err
		}
		handles[i] = p.sets[i].handle
	}
	info := vk.PipelineLayoutCreateInfo{SetLayoutCount: setCount, SetLayouts: &handles[0]}
	return d.check(d.vk.CreatePipelineLayout(d.handle, &info, &p.layout), "making a pipeline layout")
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
	d.vk.DestroyPipelineLayout(d.handle, p.layout)
	for i := range p.sets {
		p.sets[i].destroy(d)
	}
}

func (p *Program) bindPoint() vk.PipelineBindPoint {
	if p.stages.has(Compute) {
		return vk.PipelineBindPointCompute
	}
	return vk.PipelineBindPointGraphics
}
