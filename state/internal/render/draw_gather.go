package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Draws that use a few vertices far apart copy just those, and number them anew.

// Vertices are gathered if their range is so many times their number, and more than so many.
const (
	gatherSpread = 16
	gatherLeast  = 256
)

// shouldGather reports whether gathering is worth it, and whether nothing could tell.
func (r *Renderer) shouldGather(draws []icd.Draw, used vertexRange, outline OutlineKind) bool {
	if used.end-used.first <= gatherSpread*totalCount(draws)+gatherLeast || outline != noOutline || r.readsVertexID() {
		return false
	}
	fetch := &r.drawing.vertices
	for _, arrays := range [...][]fetchedArray{fetch.bound, fetch.copied} {
		for i := range arrays {
			if array := &arrays[i]; array.Divisor == 0 && r.knownExtent(array, used) == nil {
				return false
			}
		}
	}
	return true
}

// knownExtent returns the bytes that a draw reads of an array, or nil if the host cannot see them now.
func (r *Renderer) knownExtent(array *fetchedArray, used vertexRange) []byte {
	offset, size := array.extent(used)
	if array.Buffer != nil {
		return r.knownBytes(array.Buffer, array.Start.Offset()+offset, size)
	}
	return array.Start.Plus(offset).Bytes(size)
}

// renumber lists the vertices that draws use, and changes the draws and their indices to use those of the list.
func (r *Renderer) renumber(mode gl.Enum, draws []icd.Draw, indices *IndexSource) {
	restart, restarts := r.restartIndex(indices, mode)
	wide := IndexSource{Size: 4}
	wideRestart, _ := r.restartIndex(&wide, mode)
	picks, numbers := r.drawing.picks[:0], r.drawing.renumbered[:0]
	for i := range draws {
		draw, start := &draws[i], len(numbers)
		for position := draw.First; position < draw.First+draw.Count; position++ {
			if draw.Indexed && uint32(len(picks)) == wideRestart {
				picks = append(picks, -1) // no vertex may have that number
			}
			if index := indices.At(position); restarts && index == restart {
				numbers = append(numbers, wideRestart)
			} else {
				numbers, picks = append(numbers, uint32(len(picks))), append(picks, int(index)+draw.BaseVertex)
			}
		}
		draw.First, draw.BaseVertex = start, 0
	}
	if r.drawing.picks, r.drawing.renumbered = picks, numbers; indices.Size != 0 {
		wide.data = model.BytesOf(numbers)
		*indices = wide
	}
}

// gatherArray copies and binds the vertices that renumber listed. One that the array lacks is zeros.
func (r *Renderer) gatherArray(array *fetchedArray, used vertexRange) {
	data, size := r.knownExtent(array, used), array.format.Size()
	width := pick(array.converted, array.convertedWidth(), (size+3)&^3)
	span, room := r.encoder.Stream(len(r.drawing.picks)*width, 16)
	for i, vertex := range r.drawing.picks {
		switch to, at := room[i*width:][:width], (vertex-used.first)*array.Stride; {
		case at < 0 || at+size > len(data):
			clear(to)
		case array.converted:
			array.convertElement(to, data[at:])
		default:
			copy(to, data[at:at+size])
		}
	}
	r.sendCopy(array, span, width, 0)
}
