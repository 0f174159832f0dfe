package icd

import (
	"slices"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// maxUniformRange bounds a uniform buffer, so that one buffer of zeros can stand in for any.
const maxUniformRange = 64 << 10

// A slot is what is bound to one element of a binding.
type slot struct {
	buffer  BufferRange
	format  Format
	view    *View
	sampler *Sampler
}

// A descriptor overlays VkDescriptorBufferInfo, VkDescriptorImageInfo and VkBufferView.
type descriptor [3]uint64

type bindingState struct {
	slots       [][]slot     // by binding and element
	descriptors []descriptor // of the current program
	set         vk.DescriptorSet
	recent      [64]writtenSet // by hash

	constants ring
	uploaded  Stages // whose constants lie at offsets, in this batch
	offsets   [StageCount]uint32
}

// A writtenSet can be bound again, in the same batch, when a draw wants the same descriptors.
type writtenSet struct {
	batch       tick
	layout      vk.DescriptorSetLayout
	descriptors []descriptor
	set         vk.DescriptorSet
}

func (e *Encoder) slot(binding, element int) *slot {
	slots := &e.bindings.slots
	if binding >= len(*slots) {
		*slots = append(*slots, make([][]slot, binding+1-len(*slots))...)
	}
	elements := &(*slots)[binding]
	if element >= len(*elements) {
		*elements = append(*elements, make([]slot, element+1-len(*elements))...)
	}
	return &(*elements)[element]
}

func (e *Encoder) bind(binding, element int, s slot) {
	if update(e.slot(binding, element), s) {
		e.dirty |= dirtyBindings
	}
}

// BindBuffer sets an element of a UniformBuffer or StorageBuffer binding. Like the other bindings, it stays across programs.
func (e *Encoder) BindBuffer(binding, element int, r BufferRange) {
	e.bind(binding, element, slot{buffer: r})
}

// BindTexture sets an element of a Texture binding. The view may be nil, and may be a current target.
func (e *Encoder) BindTexture(binding, element int, v *View, s *Sampler) {
	e.bind(binding, element, slot{view: v, sampler: s})
}

// BindImage sets an element of a StorageImage binding. The view may be nil.
func (e *Encoder) BindImage(binding, element int, v *View) { e.bind(binding, element, slot{view: v}) }

// BindTexelBuffer sets an element of a TexelBuffer or StorageTexelBuffer binding.
func (e *Encoder) BindTexelBuffer(binding, element int, r BufferRange, f Format) {
	e.bind(binding, element, slot{buffer: r, format: f})
}

// uploadConstants puts the constants of the program's stages in one chunk, which the descriptor set names.
func (e *Encoder) uploadConstants() bool {
	b, stages := &e.bindings, e.state.program.constantStages
	for i := 0; i < len(stages); i++ {
		stage := stages[i]
		if b.uploaded.has(stage) {
			continue
		}
		data, before := e.state.constants[stage], b.constants.chunk
		data = data[:min(len(data), maxUniformRange)]
		chunk, offset := e.take(&b.constants, len(data), e.device.limits.UniformBufferAlignment, maxUniformRange)
		if chunk == nil {
			return false
		}
		if chunk != before {
			b.uploaded, i = 0, -1
			e.dirty |= dirtyBindings
		}
		copy(chunk.bytes[offset:], data)
		b.offsets[stage] = uint32(offset)
		b.uploaded |= 1 << stage
	}
	return true
}

// useBuffer notes that the next draw or dispatch uses a fitted range.
func (e *Encoder) useBuffer(r BufferRange, a access) *storage {
	s := e.storageOf(r, a)
	e.uses = append(e.uses, use{&s.tracker, a})
	return s
}

func (e *Encoder) gatherBindings() bool {
	b, p := &e.bindings, e.state.program
	b.descriptors = b.descriptors[:0]
	for i := range p.bindings {
		binding := &p.bindings[i]
		for element := range binding.Count {
			d, ok := e.describe(binding, element)
			if !ok {
				return false
			}
			b.descriptors = append(b.descriptors, d)
		}
	}
	return true
}

func (e *Encoder) describe(b *Binding, element int) (descriptor, bool) {
	switch b.Kind {
	case Constants:
		return descriptor{uint64(e.bindings.constants.chunk.handle), 0, uint64(b.Size)}, true
	case UniformBuffer, StorageBuffer:
		return e.describeBuffer(b, e.slot(b.Number, element).buffer.fitted())
	case Texture, StorageImage:
		return e.describeImage(b, e.slot(b.Number, element))
	}
	return e.describeTexelBuffer(b, e.slot(b.Number, element))
}

func (e *Encoder) describeBuffer(b *Binding, r BufferRange) (descriptor, bool) {
	limit, align := e.device.limits.StorageBufferRange, e.device.limits.StorageBufferAlignment
	if b.Kind == UniformBuffer {
		limit, align = e.device.limits.UniformBufferRange, e.device.limits.UniformBufferAlignment
	}
	if r.Size == 0 || r.Offset%align != 0 {
		if b.Kind == StorageBuffer && e.device.fast.nullDescriptors {
			return descriptor{0, 0, vk.WholeSize}, true
		}
		if r = e.standInBuffer(b); r.Size == 0 {
			return descriptor{}, false
		}
	}
	s := e.useBuffer(r, b.access())
	if b.Kind == UniformBuffer {
		// Drivers check bounds by the vec4, and a block may end within one.
		r.Size = min(alignUp(r.Size, 16), s.size-r.Offset)
	}
	return descriptor{uint64(s.handle), uint64(r.Offset), uint64(min(r.Size, limit))}, true
}

func (e *Encoder) describeImage(b *Binding, s *slot) (descriptor, bool) {
	role, v := asTexture, s.view
	if b.Kind == StorageImage {
		role = asStorage
	}
	if !v.serves(role) {
		v = nil
		if !e.device.fast.nullDescriptors {
			if v = e.standInView(b); v == nil {
				return descriptor{}, false
			}
		}
	}
	var sampler vk.Sampler
	if role == asTexture {
		if sampler = e.samplerHandle(s.sampler, v); sampler == 0 {
			return descriptor{}, false
		}
	}
	if v == nil {
		return descriptor{uint64(sampler), 0, uint64(vk.ImageLayoutGeneral)}, true
	}
	handle := e.viewHandle(v, role)
	e.uses = append(e.uses, use{e.enlistToRead(v.image), b.access()})
	return descriptor{uint64(sampler), uint64(handle), uint64(vk.ImageLayoutGeneral)}, handle != 0
}

func (e *Encoder) describeTexelBuffer(b *Binding, s *slot) (descriptor, bool) {
	d, r, f, usage := e.device, s.buffer.fitted(), s.format, UsageTexelBuffer
	if b.Kind == StorageTexelBuffer {
		usage = UsageStorageTexelBuffer
	}
	if !d.Supports(f, usage) || r.Size < f.Bytes() || r.Offset%d.limits.TexelBufferAlignment != 0 {
		if d.fast.nullDescriptors {
			return descriptor{}, true
		}
		if r, f = e.standInBuffer(b), b.standInFormat(); r.Size == 0 {
			return descriptor{}, false
		}
	}
	texels := min(r.Size/f.Bytes(), d.limits.TexelBufferElements)
	view, err := e.useBuffer(r, b.access()).texelView(d, texelView{r.Offset, texels * f.Bytes(), f})
	return descriptor{uint64(view)}, e.ok(err)
}

// sendBindings binds a set with the gathered descriptors, at the offsets of the constants.
func (e *Encoder) sendBindings() bool {
	b, p := &e.bindings, e.state.program
	if len(p.bindings) == 0 {
		return true
	}
	if e.dirty&dirtyBindings != 0 {
		if b.set = e.writeSet(p, b.descriptors); b.set == 0 {
			return false
		}
	}
	if update(&e.sent.set, b.set) || e.dirty&dirtyConstants != 0 {
		var offsets [StageCount]uint32
		for i, stage := range p.constantStages {
			offsets[i] = b.offsets[stage]
		}
		e.vk.CmdBindDescriptorSets(e.commands(), p.bindPoint(), p.layout, 0, 1, &b.set, uint32(len(p.constantStages)), &offsets[0])
	}
	return true
}

func (e *Encoder) writeSet(p *Program, descriptors []descriptor) vk.DescriptorSet {
	hash := uint64(p.setLayout)
	for _, d := range descriptors {
		hash = (hash + d[0] + 31*d[1]) * 0x9e3779b97f4a7c15
	}
	w := &e.bindings.recent[hash>>32%uint64(len(e.bindings.recent))]
	if w.batch == e.batch.id && w.layout == p.setLayout && slices.Equal(w.descriptors, descriptors) {
		return w.set
	}
	set, err := e.batch.descriptors.allocate(p)
	if !e.ok(err) {
		return 0
	}
	e.vk.UpdateDescriptorSetWithTemplate(e.device.handle, set, p.template, unsafe.Pointer(&descriptors[0]))
	*w = writtenSet{e.batch.id, p.setLayout, append(w.descriptors[:0], descriptors...), set}
	return set
}
