package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// maxUniformRange bounds a uniform buffer, so that one buffer of zeros can stand in for any.
const maxUniformRange = 64 << 10

// A slot is what is bound to one element of a binding.
type slot struct {
	buffer  BufferRange
	format  Format
	view    *View
	sampler *Sampler
}

type bindingState struct {
	slots       [][]slot     // by binding and element
	descriptors []descriptor // of the current program's resources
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

// useBuffer notes that the next draw or dispatch uses a fitted range.
func (e *Encoder) useBuffer(r BufferRange, a access) *storage {
	s := e.storageOf(r, a)
	e.uses = append(e.uses, use{&s.tracker, a})
	return s
}

func (e *Encoder) gatherBindings() bool {
	b, wanted := &e.bindings, e.state.program.sets[resourceSet].bindings
	b.descriptors = b.descriptors[:0]
	for i := range wanted {
		binding := &wanted[i]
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
		// A null descriptor may sample as transparent, and a missing texture must be opaque.
		if role == asTexture || !e.device.fast.nullDescriptors {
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

// sendBindings binds the program's sets, with the gathered descriptors.
func (e *Encoder) sendBindings() bool {
	p := e.state.program
	if update(&e.sent.layout, p.layout) {
		e.sent.set, e.constants.program = 0, nil
	}
	if layout := &p.sets[resourceSet]; e.dirty&dirtyBindings != 0 && len(layout.bindings) > 0 {
		set := e.writeSet(layout, e.bindings.descriptors)
		if set == 0 {
			return false
		}
		if update(&e.sent.set, set) {
			e.vk.CmdBindDescriptorSets(e.commands(), p.bindPoint(), p.layout, resourceSet, 1, &set, 0, nil)
			e.noteFragmentChange()
		}
	}
	return e.dirty&dirtyConstants == 0 || e.sendConstants()
}
