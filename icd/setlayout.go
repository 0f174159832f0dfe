package icd

import (
	"slices"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A program's bindings are spread over sets by how often they change, since
// binding a set makes the driver look again at all that is in it.
const (
	resourceSet = iota
	constantSet // of every stage but the fragment's
	fragmentConstantSet
	setCount
)

func (b *Binding) set() int {
	switch {
	case b.Kind != Constants:
		return resourceSet
	case b.stage() == Fragment:
		return fragmentConstantSet
	}
	return constantSet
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

// A descriptor overlays VkDescriptorBufferInfo, VkDescriptorImageInfo and VkBufferView.
type descriptor [3]uint64

// A setLayout is the shape of one of a program's sets. Its template reads a descriptor for each element in turn.
type setLayout struct {
	bindings []Binding // by number
	counts   [bindingKinds]uint32
	handle   vk.DescriptorSetLayout
	template vk.DescriptorUpdateTemplate
}

func (l *setLayout) make(d *Device) error {
	var layouts []vk.DescriptorSetLayoutBinding
	var entries []vk.DescriptorUpdateTemplateEntry
	var offset uintptr
	for _, b := range l.bindings {
		number, count, kind := uint32(b.Number), uint32(b.Count), descriptorTypes[b.Kind]
		layouts = append(layouts, vk.DescriptorSetLayoutBinding{
			Binding: number, DescriptorType: kind, DescriptorCount: count, StageFlags: vk.ShaderStageFlags(b.Stages),
		})
		entries = append(entries, vk.DescriptorUpdateTemplateEntry{
			DstBinding: number, DescriptorType: kind, DescriptorCount: count, Offset: offset, Stride: unsafe.Sizeof(descriptor{}),
		})
		offset += uintptr(count) * unsafe.Sizeof(descriptor{})
		l.counts[b.Kind] += count
	}
	set := vk.DescriptorSetLayoutCreateInfo{BindingCount: uint32(len(layouts)), Bindings: first(layouts)}
	if err := d.check(d.vk.CreateDescriptorSetLayout(d.handle, &set, &l.handle), "making a descriptor set layout"); err != nil || len(entries) == 0 {
		return err
	}
	template := vk.DescriptorUpdateTemplateCreateInfo{
		DescriptorUpdateEntryCount: uint32(len(entries)), DescriptorUpdateEntries: &entries[0], DescriptorSetLayout: l.handle,
	}
	return d.check(d.vk.CreateDescriptorUpdateTemplate(d.handle, &template, &l.template), "making a descriptor template")
}

func (l *setLayout) destroy(d *Device) {
	d.vk.DestroyDescriptorUpdateTemplate(d.handle, l.template)
	d.vk.DestroyDescriptorSetLayout(d.handle, l.handle)
}

// spreadOverSets gives a copy of a module in which each of the bindings is in its set (SPIR-V 2.3 and 3.20).
func spreadOverSets(code []uint32, bindings []Binding) []uint32 {
	const (
		headerWords            = 5
		decorateWithOneWord    = 4<<16 | 71
		function               = 5<<16 | 54 // follows all decorations
		binding, descriptorSet = 33, 34
	)
	code = slices.Clone(code)
	numbers, sets := map[uint32]int{}, map[uint32]*uint32{} // by variable
	for at := headerWords; at+4 <= len(code) && code[at] != function; at += max(int(code[at]>>16), 1) {
		if code[at] == decorateWithOneWord && code[at+2] == binding {
			numbers[code[at+1]] = int(code[at+3])
		} else if code[at] == decorateWithOneWord && code[at+2] == descriptorSet {
			sets[code[at+1]] = &code[at+3]
		}
	}
	for variable, set := range sets {
		if i := slices.IndexFunc(bindings, func(b Binding) bool { return b.Number == numbers[variable] }); i >= 0 {
			*set = uint32(bindings[i].set())
		}
	}
	return code
}
