package icd

import (
	"fmt"
	"slices"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A program's bindings are spread over sets by how often they change, since
// binding a set makes the driver look again at all that is in it.
const (
	resourceSet = iota // of every stage but the fragment's
	fragmentResourceSet
	constantSet
	fragmentConstantSet
	setCount
)

func (b *Binding) set() int {
	set := resourceSet
	if b.Kind == Constants {
		set = constantSet
	}
	if b.Stages.has(Fragment) {
		set++
	}
	return set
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

// checkBindings refuses more of a kind than the device has, which Vulkan leaves undefined.
func (l *Limits) checkBindings(bindings []Binding) error {
	for _, limit := range []struct {
		name               string
		kinds              [2]BindingKind
		inStage, inProgram int
	}{
		{"uniform buffers", [2]BindingKind{Constants, UniformBuffer}, l.StageUniformBuffers, l.UniformBuffers},
		{"storage buffers", [2]BindingKind{StorageBuffer, StorageBuffer}, l.StageStorageBuffers, l.StorageBuffers},
		{"textures", [2]BindingKind{Texture, TexelBuffer}, l.StageTextures, l.Textures},
		{"storage images", [2]BindingKind{StorageImage, StorageTexelBuffer}, l.StageStorageImages, l.StorageImages},
	} {
		var inStage [StageCount]int
		inProgram := 0
		for _, b := range bindings {
			if !slices.Contains(limit.kinds[:], b.Kind) {
				continue
			}
			inProgram += max(b.Count, 1)
			for stage := range StageCount {
				if b.Stages.has(stage) {
					inStage[stage] += max(b.Count, 1)
				}
			}
		}
		if slices.Max(inStage[:]) > limit.inStage || inProgram > limit.inProgram {
			return fmt.Errorf("the device has %d %s for a stage and %d for a program: %w", limit.inStage, limit.name, limit.inProgram, ErrOutOfMemory)
		}
	}
	return nil
}

// A descriptor overlays VkDescriptorBufferInfo, VkDescriptorImageInfo and VkBufferView.
type descriptor struct{ first, second, third uint64 }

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
