package state

import (
	"encoding/binary"
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
)

// An indexSource is where the draws of one command find their indices: in a buffer or in host memory.
// Each draw's First counts from its start. The zero value stands for no indices.
type indexSource struct {
	size   int
	buffer *buffer
	data   []byte
}

// at returns an index from data.
func (s *indexSource) at(i int) uint32 {
	switch s.size {
	case 0:
		return uint32(i)
	case 1:
		return uint32(s.data[i])
	case 2:
		return uint32(binary.NativeEndian.Uint16(s.data[2*i:]))
	}
	return binary.NativeEndian.Uint32(s.data[4*i:])
}

// highest returns the greatest index that the type holds, which is Vulkan's only restart index.
func (s *indexSource) highest() uint32 { return math.MaxUint32 >> (32 - 8*s.size) }

// restartIndex returns the index that ends a primitive, and whether any can (10.3.6).
func (c *Context) restartIndex(s *indexSource, mode gl.Enum) (uint32, bool) {
	switch {
	case s.size == 0 || mode == gl.PATCHES:
		return 0, false
	case c.arrays.restartFixed:
		return s.highest(), true
	}
	return c.arrays.restartIndex, c.arrays.restart && c.arrays.restartIndex <= s.highest()
}

// findIndices makes one source of the indices that begin at starts, one for each draw, and points the draws into it.
func (c *Context) findIndices(draws []icd.Draw, size int, starts []pointer) (indexSource, bool) {
	elements := c.arrays.bound.elements
	aligned := elements != nil
	for i, start := range starts {
		aligned = aligned && start.offset() >= 0 && start.offset()%size == 0
		draws[i].First = start.offset() / size
	}
	if aligned {
		return indexSource{size: size, buffer: elements}, true
	}
	data := c.drawing.gathered[:0]
	for i, start := range starts {
		var part []byte
		if length := draws[i].Count * size; elements != nil {
			part = c.readBuffer(elements, start.offset(), length)
		} else if part = start.bytes(length); !start.isNull() && !c.holdsBytes(len(part), length) {
			return indexSource{}, false
		}
		draws[i].First, draws[i].Count = len(data)/size, len(part)/size
		if len(starts) == 1 {
			data = part
		} else {
			data = heap.Append(data, part[:draws[i].Count*size]...)
			c.drawing.gathered = data
		}
	}
	return indexSource{size: size, data: data}, true
}

// fitIndices cuts draws to the indices that exist.
func (s *indexSource) fitIndices(draws []icd.Draw) {
	if s.buffer == nil {
		return
	}
	for i := range draws {
		if draws[i].Count = min(draws[i].Count, s.buffer.size/s.size-draws[i].First); draws[i].Count <= 0 {
			draws[i].First, draws[i].Count = 0, 0
		}
	}
}

// readIndices makes the indices of a buffer readable by the host.
func (c *Context) readIndices(s *indexSource) bool {
	if s.buffer != nil && s.data == nil {
		s.data = c.readBuffer(s.buffer, 0, s.buffer.size)
	}
	return s.size == 0 || s.data != nil
}

// A vertexRange is the vertices from first up to end, and how many instances are drawn.
type vertexRange struct{ first, end, firstInstance, instances int }

// rangeOf finds the vertices that draws use. Their indices must be readable.
func (c *Context) rangeOf(mode gl.Enum, draws []icd.Draw, s *indexSource) vertexRange {
	used := vertexRange{first: math.MaxInt}
	restart, restarts := c.restartIndex(s, mode)
	for _, draw := range draws {
		low, high := draw.First, draw.First+draw.Count-1
		switch part := s.data[draw.First*s.size:][:draw.Count*s.size]; s.size {
		case 1:
			low, high = indexBounds(part, restart, restarts)
		case 2:
			low, high = indexBounds(elementsOf[uint16](part), restart, restarts)
		case 4:
			low, high = indexBounds(elementsOf[uint32](part), restart, restarts)
		}
		if low <= high {
			used.first, used.end = min(used.first, max(low+draw.BaseVertex, 0)), max(used.end, high+draw.BaseVertex+1)
			used.firstInstance, used.instances = max(used.firstInstance, draw.FirstInstance), max(used.instances, draw.Instances)
		}
	}
	return used
}

func indexBounds[T uint8 | uint16 | uint32](indices []T, restart uint32, restarts bool) (low, high int) {
	low, high = math.MaxUint32, -1
	for _, index := range indices {
		if !restarts || uint32(index) != restart {
			low, high = min(low, int(index)), max(high, int(index))
		}
	}
	return low, high
}

// sendIndices binds the indices, copying them to the device if they are the host's.
func (c *Context) sendIndices(s *indexSource) {
	if s.buffer != nil {
		c.encoder.SetIndexBuffer(s.buffer.span(0, s.buffer.size), icd.IndexType(s.size))
		return
	}
	span, room := c.encoder.Stream(len(s.data), 4)
	copy(room, s.data)
	c.encoder.SetIndexBuffer(span, icd.IndexType(s.size))
}

// eachRun calls f with each part of a draw that lies between restart indices. The indices must be readable.
func (c *Context) eachRun(mode gl.Enum, draw *icd.Draw, s *indexSource, f func(first, count int)) {
	start, end := draw.First, draw.First+draw.Count
	if restart, restarts := c.restartIndex(s, mode); restarts {
		for i := start; i < end; i++ {
			if s.at(i) == restart {
				f(start, i-start)
				start = i + 1
			}
		}
	}
	f(start, end-start)
}
