package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Arrays that the device cannot read in place are copied for each draw.

// MaxCopiedBytes bounds one array's copy, so that a stray index gives an error and not a huge read.
const MaxCopiedBytes = 1 << 30

// A clientBlock is client memory that one or more interleaved arrays share, and where its copy went.
type clientBlock struct {
	start, end uintptr
	// lead is how many bytes before the block its arrays' bindings may start.
	lead   int
	copied icd.BufferRange
}

// elements returns the first element of an array that a draw reads, and how many.
func (a *fetchedArray) elements(used vertexRange) (first, count int) {
	if a.Divisor == 0 {
		return used.first, used.end - used.first
	}
	return used.baseInstance, used.lastBaseInstance - used.baseInstance + (used.instances-1)/int(a.Divisor) + 1
}

// lead returns how many elements the device skips before the first that a draw reads. They need room, but no copy.
func (a *fetchedArray) lead(used vertexRange) int {
	return pick(a.Divisor == 0, used.first-used.shift, used.baseInstance)
}

func (a *fetchedArray) deviceDivisor() int { return pick(a.repeated, 1, int(a.Divisor)) }

// extent returns the offset and size of the bytes that a draw reads.
func (a *fetchedArray) extent(used vertexRange) (offset, size int) {
	first, count := a.elements(used)
	return first * a.Stride, (count-1)*a.Stride + a.format.Size()
}

// sendCopiedArrays binds all arrays, some of which need a copy. It may change the draws and their indices.
// It returns what to subtract from vertex numbers, and whether there is anything to draw.
func (r *Renderer) sendCopiedArrays(mode gl.Enum, draws []icd.Draw, indices *IndexSource, outline OutlineKind) (shift int, ok bool) {
	if r.convertsWholeArrays(draws, indices) && r.sendWholeArrays(instancesOf(draws)) {
		return 0, true
	}
	if !r.ReadIndices(indices, draws) {
		return 0, false
	}
	used := r.rangeOf(mode, draws, indices)
	if used.end <= used.first || used.instances == 0 {
		return 0, false
	}
	if !r.readsVertexID() {
		used.shift = used.first
	}
	for i := range r.drawing.vertices.copied {
		if !r.canCopy(&r.drawing.vertices.copied[i], used) {
			return 0, false
		}
	}
	gathers := r.shouldGather(draws, used, outline)
	if gathers {
		r.renumber(mode, draws, indices)
	}
	r.copyArrays(used, gathers)
	return pick(gathers, 0, used.shift), true
}

// canCopy remembers the error if it cannot.
func (r *Renderer) canCopy(array *fetchedArray, used vertexRange) bool {
	if count := array.lead(used) + array.convertedCount(used); count*max(array.Stride, array.convertedWidth()) > MaxCopiedBytes {
		r.skip("the draw reads %d elements of an array that must be copied", count)
		return false
	}
	offset, size := array.extent(used)
	return array.Buffer != nil || r.holdsBytes(array.Start.Limit, offset+size)
}

// copyArrays copies and binds the used part of the arrays, or gathers their vertices.
func (r *Renderer) copyArrays(used vertexRange, gathers bool) {
	fetch := &r.drawing.vertices
	fetch.blocks = fetch.blocks[:0]
	for i := range fetch.copied {
		switch array := &fetch.copied[i]; {
		case gathers && array.Divisor == 0:
			r.gatherArray(array, used)
		case array.converted:
			r.convertArray(array, used)
		default:
			offset, size := array.extent(used)
			start := array.Start.Address + uintptr(offset)
			fetch.addBlock(clientBlock{start: start, end: start + uintptr(size), lead: array.lead(used) * array.Stride})
		}
	}
	for i := range fetch.blocks {
		r.copyBlock(&fetch.blocks[i])
	}
	for i := range fetch.copied {
		if array := &fetch.copied[i]; !array.converted && (!gathers || array.Divisor != 0) {
			r.sendClientArray(array, used)
		}
	}
	for i := range fetch.bound {
		if array := &fetch.bound[i]; gathers && array.Divisor == 0 {
			r.gatherArray(array, used)
		} else {
			r.sendBoundArray(array, used.shift)
		}
	}
}

func (f *vertexFetch) addBlock(added clientBlock) {
	for i := range f.blocks {
		if block := &f.blocks[i]; added.start <= block.end && block.start <= added.end {
			block.start, block.end, block.lead = min(block.start, added.start), max(block.end, added.end), max(block.lead, added.lead)
			return
		}
	}
	f.blocks = append(f.blocks, added)
}

// copyBlock keeps the block's alignment, which its arrays rely on.
func (r *Renderer) copyBlock(block *clientBlock) {
	size, skew := int(block.end-block.start), int(block.start%4)
	span, room := r.encoder.StreamAfter(block.lead, skew+size, 4)
	copy(room[skew:], model.Pointer{Address: block.start, Limit: size}.Bytes(size))
	block.copied = icd.BufferRange{Buffer: span.Buffer, Offset: span.Offset + skew, Size: size}
}

func (r *Renderer) sendClientArray(array *fetchedArray, used vertexRange) {
	offset, size := array.extent(used)
	start, lead := array.Start.Address+uintptr(offset), array.lead(used)
	for _, block := range r.drawing.vertices.blocks {
		if block.start <= start && start+uintptr(size) <= block.end && block.lead >= lead*array.Stride {
			span := icd.BufferRange{Buffer: block.copied.Buffer, Offset: block.copied.Offset + int(start-block.start), Size: size}
			r.sendCopy(array, span, array.Stride, lead)
			return
		}
	}
}

// sendCopy binds a copy of an array's elements, which has room for lead more before it.
func (r *Renderer) sendCopy(array *fetchedArray, span icd.BufferRange, stride, lead int) {
	span.Offset, span.Size = span.Offset-lead*stride, span.Size+lead*stride
	r.encoder.SetVertexBuffer(array.index, icd.VertexBuffer{BufferRange: span, Stride: stride, Divisor: array.deviceDivisor()})
}

// ArrayElement reads element index of an enabled array of the bound vertex array.
func (r *Renderer) ArrayElement(slot model.Attribute, index int) (model.AttributeValue, vertex.Format) {
	at := &r.Arrays.Bound.Attributes[slot]
	binding := &r.Arrays.Bound.Bindings[at.Binding]
	start := binding.Start.Plus(at.RelativeOffset + pick(binding.Divisor == 0, index, 0)*binding.Stride)
	var data []byte
	if binding.Buffer != nil {
		data = r.BufferBytes(binding.Buffer, start.Offset(), at.Format.Size())
	} else if !binding.Start.IsNull() && index >= 0 {
		data = start.Bytes(at.Format.Size())
	}
	return model.ReadAttribute(at.Format, data), at.Format
}
