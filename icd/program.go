package icd

import (
	"cmp"
	"math/bits"
	"slices"
	"sync"
	"sync/atomic"
	"unsafe"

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
	device   *Device
	released bool
	stages   Stages
	modules  [StageCount]vk.ShaderModule

	bindings         []Binding // by number, with counts filled in
	descriptorCounts [bindingKinds]uint32
	constantStages   []Stage // in the order of their bindings
	writes           bool    // to storage resources
	setLayout        vk.DescriptorSetLayout
	layout           vk.PipelineLayout
	template         vk.DescriptorUpdateTemplate

	mutex       sync.Mutex // over the maps
	pipelines   map[pipelineKey]*pipeline
	selections  map[uint64]*selection    // by hash
	specialized int                      // how many of the pipelines are
	recent      atomic.Pointer[pipeline] // generic
}

const bindingKinds = StorageTexelBuffer + 1

var descriptorTypes = [bindingKinds]vk.DescriptorType{
	Constants:          vk.DescriptorTypeUniformBufferDynamic,
	UniformBuffer:      vk.DescriptorTypeUniformBuffer,
	StorageBuffer:      vk.DescriptorTypeStorageBuffer,
	Texture:            vk.DescriptorTypeCombinedImageSampler,
	StorageImage:       vk.DescriptorTypeStorageImage,
	TexelBuffer:        vk.DescriptorTypeUniformTexelBuffer,
	StorageTexelBuffer: vk.DescriptorTypeStorageTexelBuffer,
}

func (s Stages) has(stage Stage) bool { return s&(1<<stage) != 0 }

func (b *Binding) access() access {
	if (b.Kind == StorageBuffer || b.Kind == StorageImage || b.Kind == StorageTexelBuffer) && !b.ReadOnly {
		return write
	}
	return read
}

func (b *Binding) stage() Stage { return Stage(bits.TrailingZeros8(uint8(b.Stages))) }

// NewProgram makes a program. Its pipelines are built as draws need them.
func (d *Device) NewProgram(desc ProgramDesc) (*Program, error) {
	p := &Program{device: d, bindings: slices.Clone(desc.Bindings), pipelines: map[pipelineKey]*pipeline{}}
	slices.SortFunc(p.bindings, func(a, b Binding) int { return cmp.Compare(a.Number, b.Number) })
	err := p.makeLayouts()
	for stage, code := range desc.Code {
		if err == nil && len(code) > 0 {
			p.stages |= 1 << stage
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

func (p *Program) makeLayouts() error {
	d := p.device
	var layouts []vk.DescriptorSetLayoutBinding
	var entries []vk.DescriptorUpdateTemplateEntry
	var offset uintptr
	for i := range p.bindings {
		b := &p.bindings[i]
		b.Count = max(b.Count, 1)
		number, count, kind := uint32(b.Number), uint32(b.Count), descriptorTypes[b.Kind]
		layouts = append(layouts, vk.DescriptorSetLayoutBinding{
			Binding: number, DescriptorType: kind, DescriptorCount: count, StageFlags: vk.ShaderStageFlags(b.Stages),
		})
		entries = append(entries, vk.DescriptorUpdateTemplateEntry{
			DstBinding: number, DescriptorType: kind, DescriptorCount: count, Offset: offset, Stride: unsafe.Sizeof(descriptor{}),
		})
		offset += uintptr(count) * unsafe.Sizeof(descriptor{})
		p.descriptorCounts[b.Kind] += count
		p.writes = p.writes || b.access() == write
		if b.Kind == Constants {
			b.Size = min(alignUp(max(b.Size, 1), 16), d.limits.UniformBufferRange)
			p.constantStages = append(p.constantStages, b.stage())
		}
	}
	set := vk.DescriptorSetLayoutCreateInfo{BindingCount: uint32(len(layouts)), Bindings: first(layouts)}
	if err := d.check(d.vk.CreateDescriptorSetLayout(d.handle, &set, &p.setLayout), "making a descriptor set layout"); err != nil {
		return err
	}
	layout := vk.PipelineLayoutCreateInfo{SetLayoutCount: 1, SetLayouts: &p.setLayout}
	if err := d.check(d.vk.CreatePipelineLayout(d.handle, &layout, &p.layout), "making a pipeline layout"); err != nil || len(entries) == 0 {
		return err
	}
	template := vk.DescriptorUpdateTemplateCreateInfo{
		DescriptorUpdateEntryCount: uint32(len(entries)), DescriptorUpdateEntries: &entries[0], DescriptorSetLayout: p.setLayout,
	}
	return d.check(d.vk.CreateDescriptorUpdateTemplate(d.handle, &template, &p.template), "making a descriptor template")
}

// Release frees the program once the device is done with it.
func (p *Program) Release() {
	p.released = true
	p.device.release(p)
}

func (p *Program) destroy(d *Device) {
	for _, built := range p.pipelines {
		d.vk.DestroyPipeline(d.handle, built.handle())
	}
	for _, module := range p.modules {
		d.vk.DestroyShaderModule(d.handle, module)
	}
	d.vk.DestroyDescriptorUpdateTemplate(d.handle, p.template)
	d.vk.DestroyPipelineLayout(d.handle, p.layout)
	d.vk.DestroyDescriptorSetLayout(d.handle, p.setLayout)
}

func (p *Program) bindPoint() vk.PipelineBindPoint {
	if p.stages.has(Compute) {
		return vk.PipelineBindPointCompute
	}
	return vk.PipelineBindPointGraphics
}
