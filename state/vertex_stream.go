package state

import (
	"iter"
	"math/bits"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/matrix"
)

// A slotSet has one bit for each current value.
type slotSet uint64

func (s slotSet) has(slot attribute) bool { return s>>(slot%slotCount)&1 != 0 }

func (s slotSet) all() iter.Seq[attribute] {
	return func(yield func(attribute) bool) {
		for rest := s; rest != 0 && yield(attribute(bits.TrailingZeros64(uint64(rest)))); rest &= rest - 1 {
		}
	}
}

func (s slotSet) materials() fixedkey.MaterialSet {
	return fixedkey.MaterialSet(s>>attributeMaterial) & (1<<fixedkey.MaterialProperties - 1)
}

// A vertexStream holds vertices that have only the attributes which differ among them. The others stay
// current values, so a program pays only for what it sets between vertices.
type vertexStream struct {
	vertexLayout
	vertices   []matrix.Vector
	primitives []primitiveRun
	// spare is the memory that the vertices move to when they get another attribute.
	spare []matrix.Vector
}

// A vertexLayout lists the vectors of one vertex. The position comes first.
type vertexLayout struct {
	slots slotSet
	width int
	order [slotCount]attribute
	kinds [attributePosition + 1]attributeKind
}

func (l *vertexLayout) arrange(slots slotSet, kinds *[attributePosition + 1]attributeKind) {
	l.slots, l.width, l.kinds = slots, 0, *kinds
	l.place(attributePosition)
	for slot := range (slots &^ (1 << attributePosition)).all() {
		l.place(slot)
	}
}

func (l *vertexLayout) place(slot attribute) {
	l.order[l.width] = slot
	l.width++
	if l.kind(slot) == kindDouble {
		l.place(attributeUpper + slot)
	}
}

func (l *vertexLayout) kind(slot attribute) attributeKind {
	if slot > attributePosition {
		return kindFloat
	}
	return l.kinds[slot]
}

// restart empties the stream and leaves it only the position.
func (s *vertexStream) restart(current *attributeValues) {
	s.vertices, s.primitives = s.vertices[:0], s.primitives[:0]
	s.arrange(1<<attributePosition, &current.kinds)
}

func (s *vertexStream) count() int { return len(s.vertices) / s.width }

// add appends a vertex that has the given values, and returns its position for the caller to fill in.
func (s *vertexStream) add(from *attributeValues) *matrix.Vector {
	start := len(s.vertices)
	if cap(s.vertices)-start < s.width {
		s.vertices = heap.Grow(s.vertices, s.width)
	}
	s.vertices = s.vertices[:start+s.width]
	added := s.vertices[start:]
	for i := 1; i < len(added); i++ {
		added[i] = from.values[s.order[i%slotCount]%slotCount]
	}
	return &added[0]
}

// load reads one vertex.
func (l *vertexLayout) load(vertices []matrix.Vector, index int, to *attributeValues) {
	for i, slot := range l.order[:l.width] {
		to.values[slot] = vertices[index*l.width+i]
	}
}

// widen gives every vertex one more attribute, with its current value, or follows a change of its kind.
func (s *vertexStream) widen(slot attribute, current *attributeValues) {
	old, vertices, count, values := s.vertexLayout, s.vertices, s.count(), *current
	s.arrange(s.slots|1<<slot, &current.kinds)
	s.vertices, s.spare = s.spare[:0], vertices
	for i := range count {
		old.load(vertices, i, &values)
		*s.add(&values) = values.values[attributePosition]
	}
}

// pack describes the stream to a draw. Materials go in the generic attributes that the
// fixed-function vertex stage reads them from.
func (s *vertexStream) pack(v *packedVertices) {
	const size = int(unsafe.Sizeof(matrix.Vector{}))
	v.present, v.stride = 0, s.width*size
	v.data = unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(s.vertices))), len(s.vertices)*size)
	place := func(slot attribute, index int, kind attributeKind) {
		v.present |= slot.set()
		v.formats[slot], v.offsets[slot] = attributeFormats[kind], uint16(index*size)
	}
	for i, slot := range s.order[:s.width] {
		switch {
		case slot < attributeCount:
			place(slot, i, s.kind(slot))
		case slot < attributeUpper:
			place(attribute(fixedkey.MaterialProperty(slot-attributeMaterial).Attribute()), i, kindFloat)
		}
	}
}
