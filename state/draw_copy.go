package state

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Arrays that the device cannot read in place are copied for each draw.

// maxCopiedBytes bounds one array's copy, so that a stray index gives an error and not a huge read.
const maxCopiedBytes = 1 << 30

// A clientBlock is client memory that one or more interleaved arrays share, and where its copy went.
type clientBlock struct {
	start, end uintptr
	copied     icd.BufferRange
}

// elements returns the first element of an array that a draw reads, and how many.
func (a *fetchedArray) elements(used vertexRange) (first, count int) {
	if a.divisor == 0 {
		return used.first, used.end - used.first
	}
	return 0, used.firstInstance + (used.instances-1)/int(a.divisor) + 1
}

// extent returns the offset and size of the bytes that a draw reads.
func (a *fetchedArray) extent(used vertexRange) (offset, size int) {
	first, count := a.elements(used)
	return first * a.stride, (count-1)*a.stride + a.format.Size()
}

// copyArrays copies and binds the used part of the arrays. It returns what to subtract from vertex numbers.
func (c *Context) copyArrays(used vertexRange) (shift int, ok bool) {
	if used.end <= used.first || used.instances == 0 {
		return 0, false
	}
	if c.readsVertexID() {
		used.first = 0
	}
	fetch := &c.drawing.vertices
	fetch.blocks = fetch.blocks[:0]
	for i := range fetch.copied {
		array := &fetch.copied[i]
		offset, size := array.extent(used)
		if _, count := array.elements(used); max(size, count*16) > maxCopiedBytes {
			c.skip("the draw reads %d elements of an array that must be copied", count)
			return 0, false
		}
		if array.buffer == nil && !c.holdsBytes(array.start.limit, offset+size) {
			return 0, false
		}
		if start := array.start.address + uintptr(offset); array.converted {
			c.convertArray(array, used)
		} else {
			fetch.addBlock(start, start+uintptr(size))
		}
	}
	for i := range fetch.blocks {
		c.copyBlock(&fetch.blocks[i])
	}
	for i := range fetch.copied {
		if array := &fetch.copied[i]; !array.converted {
			c.sendClientArray(array, used)
		}
	}
	for i := range fetch.bound {
		c.sendBoundArray(&fetch.bound[i], used.first)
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
func (c *Context) copyBlock(block *clientBlock) {
	size, skew := int(block.end-block.start), int(block.start%4)
	span, room := c.encoder.Stream(skew+size, 4)
	copy(room[skew:], pointer{block.start, size}.bytes(size))
	block.copied = icd.BufferRange{Buffer: span.Buffer, Offset: span.Offset + skew, Size: size}
}

func (c *Context) sendClientArray(array *fetchedArray, used vertexRange) {
	offset, size := array.extent(used)
	start := array.start.address + uintptr(offset)
	for _, block := range c.drawing.vertices.blocks {
		if block.start <= start && start+uintptr(size) <= block.end {
			span := icd.BufferRange{Buffer: block.copied.Buffer, Offset: block.copied.Offset + int(start-block.start), Size: size}
			c.encoder.SetVertexBuffer(array.index, icd.VertexBuffer{BufferRange: span, Stride: array.stride, Divisor: int(array.divisor)})
			return
		}
	}
}

// convertArray also repeats the elements of an instanced array, so that its divisor is at most one.
func (c *Context) convertArray(array *fetchedArray, used vertexRange) {
	offset, size := array.extent(used)
	var data []byte
	if array.buffer != nil {
		data = c.readBuffer(array.buffer, array.start.offset()+offset, size)
	} else {
		data = array.start.plus(offset).bytes(size)
	}
	_, count := array.elements(used)
	if array.divisor > 1 {
		count = min(used.firstInstance+used.instances, maxCopiedBytes/32)
	}
	width := pick(array.format.Class == vertex.Double, 32, 16)
	span, room := c.encoder.Stream(count*width, 16)
	for i := range count {
		element := i
		if array.divisor > 1 && i > used.firstInstance {
			element = used.firstInstance + (i-used.firstInstance)/int(array.divisor)
		}
		value := readAttribute(array.format, data[min(element*array.stride, len(data)):])
		copy(room[i*width:][:width], bytesOf(value[:]))
	}
	c.encoder.SetVertexBuffer(array.index, icd.VertexBuffer{BufferRange: span, Stride: width, Divisor: int(min(array.divisor, 1))})
}

// readAttribute converts the attribute at the start of data. One that is not all there reads as zeros.
func readAttribute(format vertex.Format, data []byte) (value attributeValue) {
	switch {
	case len(data) < format.Size():
	case format.Class == vertex.Integer:
		*(*[4]uint32)(value[:]) = format.Integers(data)
	case format.Class == vertex.Double:
		doubles := format.Doubles(data)
		copy(bytesOf(value[:]), bytesOf(doubles[:]))
	default:
		for i, x := range format.Floats(data) {
			value[i] = math.Float32bits(x)
		}
	}
	return value
}

// arrayElement reads element index of an enabled array of the bound vertex array.
func (c *Context) arrayElement(slot attribute, index int) (attributeValue, vertex.Format) {
	at := &c.arrays.bound.attributes[slot]
	binding := &c.arrays.bound.bindings[at.binding]
	start := binding.start.plus(at.relativeOffset + pick(binding.divisor == 0, index, 0)*binding.stride)
	var data []byte
	if binding.buffer != nil {
		data = c.readBuffer(binding.buffer, start.offset(), at.format.Size())
	} else if !binding.start.isNull() && index >= 0 {
		data = start.bytes(at.format.Size())
	}
	return readAttribute(at.format, data), at.format
}
