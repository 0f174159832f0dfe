package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A vertexLayout is the vertex input with its buffers numbered densely, in the order of their first use.
type vertexLayout struct {
	attributeCount, bufferCount uint8
	attributes                  [MaxVertexAttributes]VertexAttribute
	strides, divisors           [MaxVertexBuffers]uint32
}

type vertexBindings struct {
	handles        [MaxVertexBuffers]vk.Buffer
	offsets, sizes [MaxVertexBuffers]uint64
}

// An indexBinding is a whole buffer. Draws add the offset, which spares a bind.
type indexBinding struct {
	handle vk.Buffer
	kind   IndexType
}

// vertexState is the vertex input as the next draw needs it.
type vertexState struct {
	layout  vertexLayout
	sources [MaxVertexBuffers]uint8 // the caller's index of each buffer in the layout
	buffers vertexBindings
	indices indexBinding
}

// SetVertexAttributes sets the source of each input of the vertex stage.
func (e *Encoder) SetVertexAttributes(attributes []VertexAttribute) {
	if updateAll(&e.state.attributes, attributes) {
		e.dirty |= dirtyVertexLayout | dirtyVertexBuffers
	}
}

// SetVertexBuffer sets one vertex buffer.
func (e *Encoder) SetVertexBuffer(index int, b VertexBuffer) {
	stored := &e.state.vertexBuffers[index]
	if stored.Stride != b.Stride || stored.Divisor != b.Divisor {
		e.dirty |= dirtyVertexLayout
	}
	if update(stored, b) {
		e.dirty |= dirtyVertexBuffers
	}
}

// SetIndexBuffer sets the index buffer; its offset is a multiple of the type's size, and 0 for DrawIndirect.
func (e *Encoder) SetIndexBuffer(r BufferRange, t IndexType) {
	if e.state.indices != r || e.state.indexType != t {
		e.state.indices, e.state.indexType = r, t
		e.dirty |= dirtyIndices
	}
}

func (s *retainedState) binds(b *Buffer) bool {
	return s.indices.Buffer == b || slices.ContainsFunc(s.vertexBuffers[:], func(v VertexBuffer) bool { return v.Buffer == b })
}

func (e *Encoder) layOutVertices() {
	v := &e.vertices
	v.layout = vertexLayout{attributeCount: uint8(len(e.state.attributes))}
	for i, a := range e.state.attributes {
		dense := slices.Index(v.sources[:v.layout.bufferCount], a.Buffer)
		if dense < 0 {
			dense = int(v.layout.bufferCount)
			b := &e.state.vertexBuffers[a.Buffer]
			v.sources[dense], v.layout.strides[dense], v.layout.divisors[dense] = a.Buffer, uint32(b.Stride), uint32(min(b.Divisor, e.device.limits.VertexDivisor))
			v.layout.bufferCount++
		}
		a.Buffer = uint8(dense)
		v.layout.attributes[i] = a
	}
	e.dirty |= pipelineUnless(e.device.fast.dynamicVertexInput)
}

func (e *Encoder) gatherVertexBuffers() bool {
	v := &e.vertices
	for i, source := range v.sources[:v.layout.bufferCount] {
		r := e.state.vertexBuffers[source].fitted()
		if r.Size == 0 {
			if r = e.zeros(); r.Size == 0 {
				return false
			}
		}
		r = e.definedPart(r)
		v.buffers.handles[i], v.buffers.offsets[i], v.buffers.sizes[i] = e.useBuffer(r, read, vk.PipelineStageVertexInput).handle, uint64(r.Offset), uint64(r.Size)
	}
	return true
}

func (e *Encoder) gatherIndices() {
	e.vertices.indices = indexBinding{}
	if r := e.state.indices.fitted(); r.Size > 0 && (e.state.indexType != Index8 || e.device.fast.index8) {
		e.vertices.indices = indexBinding{e.useBuffer(r, read, vk.PipelineStageVertexInput).handle, e.state.indexType}
	}
}

var nativeIndexTypes = [...]vk.IndexType{Index8: vk.IndexTypeUint8EXT, Index16: vk.IndexTypeUint16, Index32: vk.IndexTypeUint32}

func (e *Encoder) sendVertices() {
	v, sent := &e.vertices, &e.sent
	if e.dirty&dirtyVertexLayout != 0 && e.device.fast.dynamicVertexInput && (sent.known&dirtyVertexLayout == 0 || sent.vertexLayout != v.layout) {
		sent.known, sent.vertexLayout = sent.known|dirtyVertexLayout, v.layout
		e.sendVertexLayout(&v.layout)
	}
	if e.dirty&dirtyVertexBuffers != 0 {
		changed, old := 0, &sent.vertexBuffers
		for i := range int(v.layout.bufferCount) {
			if old.handles[i] != v.buffers.handles[i] || old.offsets[i] != v.buffers.offsets[i] || old.sizes[i] != v.buffers.sizes[i] {
				old.handles[i], old.offsets[i], old.sizes[i], changed = v.buffers.handles[i], v.buffers.offsets[i], v.buffers.sizes[i], i+1
			}
		}
		if changed > 0 {
			e.vk.CmdBindVertexBuffers2(e.commands(), 0, uint32(changed), &old.handles[0], &old.offsets[0], &old.sizes[0], nil)
		}
	}
	if v.indices.handle != 0 && update(&sent.indices, v.indices) {
		e.vk.CmdBindIndexBuffer(e.commands(), v.indices.handle, 0, nativeIndexTypes[v.indices.kind])
	}
}

func inputRate(divisor uint32) vk.VertexInputRate { return vk.VertexInputRate(min(divisor, 1)) }

func (e *Encoder) sendVertexLayout(l *vertexLayout) {
	var buffers [MaxVertexBuffers]vk.VertexInputBindingDescription2EXT
	var attributes [MaxVertexAttributes]vk.VertexInputAttributeDescription2EXT
	for i := range uint32(l.bufferCount) {
		buffers[i] = vk.VertexInputBindingDescription2EXT{Binding: i, Stride: l.strides[i], InputRate: inputRate(l.divisors[i]), Divisor: max(l.divisors[i], 1)}
	}
	for i, a := range l.attributes[:l.attributeCount] {
		attributes[i] = vk.VertexInputAttributeDescription2EXT{Location: uint32(a.Location), Binding: uint32(a.Buffer), Format: vk.Format(a.Format), Offset: uint32(a.Offset)}
	}
	e.vk.CmdSetVertexInputEXT(e.commands(), uint32(l.bufferCount), &buffers[0], uint32(l.attributeCount), &attributes[0])
}

func (l *vertexLayout) info() *vk.PipelineVertexInputStateCreateInfo {
	var buffers []vk.VertexInputBindingDescription
	var divisors []vk.VertexInputBindingDivisorDescriptionEXT
	var attributes []vk.VertexInputAttributeDescription
	for i := range uint32(l.bufferCount) {
		buffers = append(buffers, vk.VertexInputBindingDescription{Binding: i, Stride: l.strides[i], InputRate: inputRate(l.divisors[i])})
		if l.divisors[i] > 1 {
			divisors = append(divisors, vk.VertexInputBindingDivisorDescriptionEXT{Binding: i, Divisor: l.divisors[i]})
		}
	}
	for _, a := range l.attributes[:l.attributeCount] {
		attributes = append(attributes, vk.VertexInputAttributeDescription{Location: uint32(a.Location), Binding: uint32(a.Buffer), Format: vk.Format(a.Format), Offset: uint32(a.Offset)})
	}
	info := &vk.PipelineVertexInputStateCreateInfo{
		VertexBindingDescriptionCount: uint32(len(buffers)), VertexBindingDescriptions: first(buffers),
		VertexAttributeDescriptionCount: uint32(len(attributes)), VertexAttributeDescriptions: first(attributes),
	}
	if len(divisors) > 0 {
		info.Chain(&vk.PipelineVertexInputDivisorStateCreateInfoEXT{VertexBindingDivisorCount: uint32(len(divisors)), VertexBindingDivisors: &divisors[0]})
	}
	return info
}
