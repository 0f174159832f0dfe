package render

import (
	"encoding/binary"
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// An IndexSource is where the draws of one command find their indices: in a buffer or in host memory.
// Each draw's First counts from its start. The zero value stands for no indices.
type IndexSource struct {
	Size   int
	Buffer *model.Buffer
	// data holds the indices from first on. For a buffer it is nil until they have been read.
	data  []byte
	first int
}

// At returns an index from data.
func (s *IndexSource) At(i int) uint32 {
	i -= s.first
	switch s.Size {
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
func (s *IndexSource) highest() uint32 { return math.MaxUint32 >> (32 - 8*s.Size) }

// RestartIndex returns the index that ends a primitive, and whether any can (10.3.6).
func (r *Renderer) restartIndex(s *IndexSource, mode gl.Enum) (uint32, bool) {
	switch {
	case s.Size == 0 || mode == gl.PATCHES:
		return 0, false
	case r.Arrays.RestartFixed:
		return s.highest(), true
	}
	return r.Arrays.RestartIndex, r.Arrays.Restart && r.Arrays.RestartIndex <= s.highest()
}

// FindIndices makes one source of the indices that begin at starts, one for each draw, and points the draws into it.
func (r *Renderer) FindIndices(draws []icd.Draw, size int, starts []model.Pointer) (IndexSource, bool) {
	elements := r.Arrays.Bound.Elements
	aligned := elements != nil
	for i, start := range starts {
		aligned = aligned && start.Offset() >= 0 && start.Offset()%size == 0
		draws[i].First = start.Offset() / size
	}
	if aligned {
		return IndexSource{Size: size, Buffer: elements}, true
	}
	data := r.drawing.gathered[:0]
	for i, start := range starts {
		var part []byte
		if length := draws[i].Count * size; elements != nil {
			part = r.BufferBytes(elements, start.Offset(), length)
		} else if part = start.Bytes(length); !start.IsNull() && !r.holdsBytes(len(part), length) {
			return IndexSource{}, false
		}
		draws[i].First, draws[i].Count = len(data)/size, len(part)/size
		if len(starts) == 1 {
			data = part
		} else {
			data = heap.Append(data, part[:draws[i].Count*size]...)
			r.drawing.gathered = data
		}
	}
	return IndexSource{Size: size, data: data}, true
}

// FitIndices cuts draws to the indices that exist.
func (s *IndexSource) FitIndices(draws []icd.Draw) {
	if s.Buffer == nil {
		return
	}
	for i := range draws {
		if draws[i].Count = min(draws[i].Count, s.Buffer.Size/s.Size-draws[i].First); draws[i].Count <= 0 {
			draws[i].First, draws[i].Count = 0, 0
		}
	}
}

// usedIndices returns the run of indices that holds those of all the draws.
func usedIndices(draws []icd.Draw) (first, count int) {
	first, end := math.MaxInt, 0
	for i := range draws {
		if draw := &draws[i]; draw.Count > 0 {
			first, end = min(first, draw.First), max(end, draw.First+draw.Count)
		}
	}
	return min(first, end), max(end-first, 0)
}

// ReadIndices makes the indices of draws readable by the host, and reports whether there are any.
func (r *Renderer) ReadIndices(s *IndexSource, draws []icd.Draw) bool {
	if s.Buffer != nil && s.data == nil {
		first, count := usedIndices(draws)
		s.first, s.data = first, r.BufferBytes(s.Buffer, first*s.Size, count*s.Size)
	}
	return s.Size == 0 || s.data != nil
}

// peekIndices is ReadIndices for indices in a buffer, if that takes no wait.
func (r *Renderer) peekIndices(s *IndexSource, draws []icd.Draw) bool {
	if s.data == nil {
		first, count := usedIndices(draws)
		s.first, s.data = first, r.knownBytes(s.Buffer, first*s.Size, count*s.Size)
	}
	return s.data != nil
}

// A vertexRange is what some draws use of their arrays.
type vertexRange struct {
	// The vertices run from first up to end. The device is to see them shift places earlier.
	first, end, shift int
	// Each draw has at most so many instances, from a base between these two.
	instances, baseInstance, lastBaseInstance int
}

// instancesOf leaves the vertices out.
func instancesOf(draws []icd.Draw) vertexRange {
	used := vertexRange{baseInstance: math.MaxInt}
	for i := range draws {
		if draw := &draws[i]; draw.Count > 0 {
			used.baseInstance, used.lastBaseInstance = min(used.baseInstance, draw.FirstInstance), max(used.lastBaseInstance, draw.FirstInstance)
			used.instances = max(used.instances, draw.Instances)
		}
	}
	return used
}

// rangeOf finds what draws use. Their indices must be readable.
func (r *Renderer) rangeOf(mode gl.Enum, draws []icd.Draw, s *IndexSource) vertexRange {
	used := instancesOf(draws)
	used.first = math.MaxInt
	restart, restarts := r.restartIndex(s, mode)
	for _, draw := range draws {
		if draw.Count == 0 {
			continue
		}
		low, high := draw.First, draw.First+draw.Count-1
		switch part := s.data[(draw.First-s.first)*s.Size:][:draw.Count*s.Size]; s.Size {
		case 1:
			low, high = indexBounds(part, restart, restarts)
		case 2:
			low, high = indexBounds(model.ElementsOf[uint16](part), restart, restarts)
		case 4:
			low, high = indexBounds(model.ElementsOf[uint32](part), restart, restarts)
		}
		if low <= high {
			used.first, used.end = min(used.first, max(low+draw.BaseVertex, 0)), max(used.end, high+draw.BaseVertex+1)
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
func (r *Renderer) sendIndices(s *IndexSource, restart bool) {
	switch {
	case s.Buffer != nil:
		r.encoder.SetIndexBuffer(s.Buffer.Span(0, s.Buffer.Size), icd.IndexType(s.Size))
	case s.Size == 1:
		// Some devices lack 8-bit indices, and widening them costs little beside the copy.
		span, room := r.encoder.Stream(2*len(s.data), 4)
		for i, index := range s.data {
			binary.NativeEndian.PutUint16(room[2*i:], pick(restart && index == math.MaxUint8, math.MaxUint16, uint16(index)))
		}
		r.encoder.SetIndexBuffer(span, icd.Index16)
	default:
		span, room := r.encoder.Stream(len(s.data), 4)
		copy(room, s.data)
		r.encoder.SetIndexBuffer(span, icd.IndexType(s.Size))
	}
}

// EachRun calls f with each part of a draw that lies between restart indices. The indices must be readable.
func (r *Renderer) EachRun(mode gl.Enum, draw *icd.Draw, s *IndexSource, f func(first, count int)) {
	start, end := draw.First, draw.First+draw.Count
	if restart, restarts := r.restartIndex(s, mode); restarts {
		for i := start; i < end; i++ {
			if s.At(i) == restart {
				f(start, i-start)
				start = i + 1
			}
		}
	}
	f(start, end-start)
}
