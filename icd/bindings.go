package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// maxUniformRange bounds a uniform buffer, so that one buffer of zeros can stand in for any.
const maxUniformRange = 64 << 10

// A bound is what is bound to one element of a binding.
type bound struct {
	buffer  BufferRange
	format  Format
	view    *View
	sampler *Sampler
}

// A slot remembers the descriptor of what is bound, and its use, while they hold.
type slot struct {
	bound
	descriptor descriptor
	use        use
	holds      slotValidity
}

type slotValidity struct {
	batch    tick
	changes  uint64 // the device's count
	kind     BindingKind
	readOnly bool
}

func (e *Encoder) validityFor(b *Binding) slotValidity {
	return slotValidity{e.batch.id, e.changesSeen, b.Kind, b.ReadOnly}
}

type bindingState struct {
	slots       [][]slot                  // by binding and element
	descriptors [constantSet][]descriptor // of the current program's resources
}

func (e *Encoder) slot(binding, element int) *slot {
	if slots := e.bindings.slots; binding >= len(slots) || element >= len(slots[binding]) {
		e.bindings.grow(binding, element)
	}
	return &e.bindings.slots[binding][element]
}

func (b *bindingState) grow(binding, element int) {
	for binding >= len(b.slots) {
		b.slots = append(b.slots, nil)
	}
	for element >= len(b.slots[binding]) {
		b.slots[binding] = append(b.slots[binding], slot{})
	}
}

func (e *Encoder) bind(binding, element int, r BufferRange, f Format, v *View, sampler *Sampler) {
	if s := e.slot(binding, element); s.view != v || s.sampler != sampler || s.buffer != r || s.format != f {
		s.buffer, s.format, s.view, s.sampler, s.holds.batch = r, f, v, sampler, 0
		e.dirty |= dirtyBindings
		if v != nil {
			v.image.everBound = true
		}
	}
}

// BindBuffer sets an element of a UniformBuffer or StorageBuffer binding. Like the other bindings, it stays across programs.
func (e *Encoder) BindBuffer(binding, element int, r BufferRange) {
	e.bind(binding, element, r, NoFormat, nil, nil)
}

// BindTexture sets an element of a Texture binding. The view may be nil, and may be a current target.
func (e *Encoder) BindTexture(binding, element int, v *View, s *Sampler) {
	e.bind(binding, element, BufferRange{}, NoFormat, v, s)
}

// BindImage sets an element of a StorageImage binding. The view may be nil.
func (e *Encoder) BindImage(binding, element int, v *View) {
	e.bind(binding, element, BufferRange{}, NoFormat, v, nil)
}

// BindTexelBuffer sets an element of a TexelBuffer or StorageTexelBuffer binding.
func (e *Encoder) BindTexelBuffer(binding, element int, r BufferRange, f Format) {
	e.bind(binding, element, r, f, nil, nil)
}

// useBuffer notes that the next draw or dispatch uses a fitted range in some stages.
func (e *Encoder) useBuffer(r BufferRange, a access, stages vk.PipelineStageFlags) *storage {
	s := e.storageOf(r, a)
	e.uses = append(e.uses, use{&s.tracker, a, stages, r.span()})
	return s
}

func (e *Encoder) gatherBindings() bool {
	for set := range constantSet {
		descriptors, wanted := e.bindings.descriptors[set][:0], e.state.program.sets[set].bindings
		for i := range wanted {
			b := &wanted[i]
			for element := range b.Count {
				s := e.slot(b.Number, element)
				if s.holds == e.validityFor(b) && !e.pass.loopsThrough(s.view) {
					s.use.stages = b.Stages.native()
					e.uses = append(e.uses, s.use)
				} else if !e.describe(b, s) {
					return false
				}
				descriptors = append(descriptors, s.descriptor)
			}
		}
		e.bindings.descriptors[set] = descriptors
	}
	return true
}

func (e *Encoder) describe(b *Binding, s *slot) (ok bool) {
	before, standIns := len(e.uses), e.own.standInsGiven
	switch b.Kind {
	case UniformBuffer, StorageBuffer:
		s.descriptor, ok = e.describeBuffer(b, s.buffer.fitted())
	case Texture, StorageImage:
		s.descriptor, ok = e.describeImage(b, s)
	default:
		s.descriptor, ok = e.describeTexelBuffer(b, s)
	}
	s.holds = slotValidity{}
	// A stand-in suits only the binding that it was chosen for, and an image away from home only the pass.
	atHome := s.view == nil || !e.pass.loopsThrough(s.view) && !s.view.part().in(vk.ImageLayoutShaderReadOnlyOptimal).away()
	if ok && len(e.uses) > before && standIns == e.own.standInsGiven && atHome {
		s.use, s.holds = e.uses[before], e.validityFor(b)
	}
	return ok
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
	if b.Kind == UniformBuffer {
		// Drivers check bounds by the vec4, and a block may end within one.
		r.Size = min(alignUp(r.Size, 16), r.Buffer.storage.size-r.Offset)
	}
	s := e.useBuffer(r, b.access(), b.Stages.native())
	return descriptor{uint64(s.handle), uint64(r.Offset), uint64(min(r.Size, limit))}, true
}

func (e *Encoder) describeImage(b *Binding, s *slot) (descriptor, bool) {
	role, v, sampling := asTexture, s.view, s.sampler
	if b.Kind == StorageImage {
		role = asStorage
	}
	if !v.serves(role) {
		if v = nil; b.Shadow { // a comparison needs a sampler that compares, and with no texture it gives 0
			sampling = e.device.Sampler(SamplerDesc{Compared: true, Compare: Never})
		}
		// A null descriptor may sample as transparent, and a missing texture must be opaque.
		if role == asTexture || !e.device.fast.nullDescriptors {
			if v = e.standInView(b); v == nil {
				return descriptor{}, false
			}
		}
	}
	var sampler vk.Sampler
	if role == asTexture {
		if sampler = e.samplerHandle(sampling, v); sampler == 0 {
			return descriptor{}, false
		}
	}
	if v == nil {
		return descriptor{uint64(sampler), 0, uint64(vk.ImageLayoutGeneral)}, true
	}
	at := v.part().in(vk.ImageLayoutGeneral)
	if b.access() == read {
		v, at = e.readable(v)
	}
	handle := e.viewHandle(v, role)
	e.uses, e.placements = append(e.uses, use{e.enlistToRead(v.image), b.access(), b.Stages.native(), at.span()}), addPlacement(e.placements, at)
	return descriptor{uint64(sampler), uint64(handle), uint64(at.layout)}, handle != 0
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
		if r, f = e.standInBuffer(b), e.standInFormat(b); r.Size == 0 {
			return descriptor{}, false
		}
	}
	texels := min(r.Size/f.Bytes(), d.limits.TexelBufferElements)
	view, err := e.texelView(e.useBuffer(r, b.access(), b.Stages.native()), texelView{r.Offset, texels * f.Bytes(), f})
	return descriptor{first: uint64(view)}, e.ok(err)
}

// sendBindings binds the program's sets, with the gathered descriptors.
func (e *Encoder) sendBindings() bool {
	p := e.state.program
	if update(&e.sent.layout, p.layout) {
		e.sent.sets = [constantSet]vk.DescriptorSet{}
		e.constants.unbind()
	}
	for index := range constantSet {
		if e.dirty&dirtyBindings == 0 || len(p.sets[index].bindings) == 0 {
			continue
		}
		set := e.writeSet(&p.sets[index], e.bindings.descriptors[index])
		if set == 0 {
			return false
		}
		if update(&e.sent.sets[index], set) {
			e.vk.CmdBindDescriptorSets(e.commands(), p.bindPoint(), p.layout, uint32(index), 1, &set, 0, nil)
			e.fragmentChanged = e.fragmentChanged || index == fragmentResourceSet
		}
	}
	return e.dirty&dirtyConstants == 0 || e.sendConstants()
}
