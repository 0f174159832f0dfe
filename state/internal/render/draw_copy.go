package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Arrays that the device cannot read in place are copied for each draw.

// MaxCopiedBytes bounds one array's copy, so that a stray index gives an error and not a huge read.
const MaxCopiedBytes = 1 << 30

// A clientBlock is client memory that one or more interleaved arrays share, and where its copy went.
type clientBlock struct {
	start, end uintptr
	copied     icd.BufferRange
}

// elements returns the first element of an array that a draw reads, and how many.
func (a *fetchedArray) elements(used vertexRange) (first, count int) {
	if a.Divisor == 0 {
		return used.first, used.end - used.first
	}
	return 0, used.firstInstance + (used.instances-1)/int(a.Divisor) + 1
}

// extent returns the offset and size of the bytes that a draw reads.
func (a *fetchedArray) extent(used vertexRange) (offset, size int) {
	first, count := a.elements(used)
	return first * a.Stride, (count-1)*a.Stride + a.format.Size()
}

// copyArrays copies and binds the used part of the arrays. It returns what to subtract from vertex numbers.
func (r *Renderer) copyArrays(used vertexRange) (shift int, ok bool) {
	if used.end <= used.first || used.instances == 0 {
		return 0, false
	}
	if r.readsVertexID() {
		used.first = 0
	}
	fetch := &r.drawing.vertices
	fetch.blocks = fetch.blocks[:0]
	for i := range fetch.copied {
		array := &fetch.copied[i]
		offset, size := array.extent(used)
		if _, count := array.elements(used); max(size, count*16) > MaxCopiedBytes {
			r.skip("the draw reads %d elements of an array that must be copied", count)
			return 0, false
		}
		if array.Buffer == nil && !r.holdsBytes(array.Start.Limit, offset+size) {
			return 0, false
		}
		if start := array.Start.Address + uintptr(offset); array.converted {
			r.convertArray(array, used)
		} else {
			fetch.addBlock(start, start+uintptr(size))
		}
	}
	for i := range fetch.blocks {
		r.copyBlock(&fetch.blocks[i])
	}
	for i := range fetch.copied {
		if array := &fetch.copied[i]; !array.converted {
			r.sendClientArray(array, used)
		}
	}
	for i := range fetch.bound {
		r.sendBoundArray(&fetch.bound[i], used.first)
	}
	return used.first, true
}

func (f *vertexFetch) addBlock(start, end uintptr) {
	for i := range f.blocks {
		if block := &f.blocks[i]; start <= block.end && block.start <= end {
			block.start, block.end = min(block.start, start), max(block.end, end)
			return
		}
	}
	f.blocks = append(f.blocks, clientBlock{start: start, end: end})
}

// copyBlock keeps the block's alignment, which its arrays rely on.
func (r *Renderer) copyBlock(block *clientBlock) {
	size, skew := int(block.end-block.start), int(block.start%4)
	span, room := r.encoder.Stream(skew+size, 4)
	copy(room[skew:], model.Pointer{Address: block.start, Limit: size}.Bytes(size))
	block.copied = icd.BufferRange{Buffer: span.Buffer, Offset: span.Offset + skew, Size: size}
}

func (r *Renderer) sendClientArray(array *fetchedArray, used vertexRange) {
	offset, size := array.extent(used)
	start := array.Start.Address + uintptr(offset)
	for _, block := range r.drawing.vertices.blocks {
		if block.start <= start && start+uintptr(size) <= block.end {
			span := icd.BufferRange{Buffer: block.copied.Buffer, Offset: block.copied.Offset + int(start-block.start), Size: size}
			r.encoder.SetVertexBuffer(array.index, icd.VertexBuffer{BufferRange: span, Stride: array.Stride, Divisor: int(array.Divisor)})
			return
		}
	}
}

// convertArray also repeats the elements of an instanced array, so that its divisor is at most one.
func (r *Renderer) convertArray(array *fetchedArray, used vertexRange) {
	offset, size := array.extent(used)
	var data []byte
	if array.Buffer != nil {
		data = r.ReadBuffer(array.Buffer, array.Start.Offset()+offset, size)
	} else {
		data = array.Start.Plus(offset).Bytes(size)
	}
	_, count := array.elements(used)
	if array.Divisor > 1 {
		count = min(used.firstInstance+used.instances, MaxCopiedBytes/32)
	}
	width := pick(array.format.Class == vertex.Double, 32, 16)
	span, room := r.encoder.Stream(count*width, 16)
	for i := range count {
		element := i
		if array.Divisor > 1 && i > used.firstInstance {
			element = used.firstInstance + (i-used.firstInstance)/int(array.Divisor)
		}
		value := model.ReadAttribute(array.format, data[min(element*array.Stride, len(data)):])
		copy(room[i*width:][:width], model.BytesOf(value[:]))
	}
	r.encoder.SetVertexBuffer(array.index, icd.VertexBuffer{BufferRange: span, Stride: width, Divisor: int(min(array.Divisor, 1))})
}

// ArrayElement reads element index of an enabled array of the bound vertex array.
func (r *Renderer) ArrayElement(slot model.Attribute, index int) (model.AttributeValue, vertex.Format) {
	at := &r.Arrays.Bound.Attributes[slot]
	binding := &r.Arrays.Bound.Bindings[at.Binding]
	start := binding.Start.Plus(at.RelativeOffset + pick(binding.Divisor == 0, index, 0)*binding.Stride)
	var data []byte
	if binding.Buffer != nil {
		data = r.ReadBuffer(binding.Buffer, start.Offset(), at.Format.Size())
	} else if !binding.Start.IsNull() && index >= 0 {
		data = start.Bytes(at.Format.Size())
	}
	return model.ReadAttribute(at.Format, data), at.Format
}
