package commands

import (
	"iter"
	"math/bits"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// A slotSet has one bit for each current value.
type slotSet uint64

func (s slotSet) has(slot model.Attribute) bool { return s>>(slot%model.SlotCount)&1 != 0 }

func (s slotSet) all() iter.Seq[model.Attribute] {
	return func(yield func(model.Attribute) bool) {
		for rest := s; rest != 0 && yield(model.Attribute(bits.TrailingZeros64(uint64(rest)))); rest &= rest - 1 {
		}
	}
}

func (s slotSet) materials() fixedkey.MaterialSet {
	return fixedkey.MaterialSet(s>>model.AttributeMaterial) & (1<<fixedkey.MaterialProperties - 1)
}

// A vertexStream holds vertices that have only the attributes which differ among them. The others stay
// current values, so a program pays only for what it sets between vertices.
type vertexStream struct {
	vertexLayout
	vertices   []matrix.Vector
	primitives []render.PrimitiveRun
	// spare is the memory that the vertices move to when they get another attribute.
	spare []matrix.Vector
}

// A vertexLayout lists the vectors of one vertex. The position comes first.
type vertexLayout struct {
	slots slotSet
	width int
	order [model.SlotCount]model.Attribute
	kinds [model.AttributePosition + 1]model.AttributeKind
}

func (l *vertexLayout) arrange(slots slotSet, kinds *[model.AttributePosition + 1]model.AttributeKind) {
	l.slots, l.width, l.kinds = slots, 0, *kinds
	l.place(model.AttributePosition)
	for slot := range (slots &^ (1 << model.AttributePosition)).all() {
		l.place(slot)
	}
}

func (l *vertexLayout) place(slot model.Attribute) {
	l.order[l.width] = slot
	l.width++
	if l.kind(slot) == model.KindDouble {
		l.place(model.AttributeUpper + slot)
	}
}

func (l *vertexLayout) kind(slot model.Attribute) model.AttributeKind {
	if slot > model.AttributePosition {
		return model.KindFloat
	}
	return l.kinds[slot]
}

// restart empties the stream and leaves it only the position.
func (s *vertexStream) restart(current *model.AttributeValues) {
	s.vertices, s.primitives = s.vertices[:0], s.primitives[:0]
	s.arrange(1<<model.AttributePosition, &current.Kinds)
}

func (s *vertexStream) count() int { return len(s.vertices) / s.width }

// add appends a vertex that has the given values, and returns its position for the caller to fill in.
func (s *vertexStream) add(from *model.AttributeValues) *matrix.Vector {
	start := len(s.vertices)
	if cap(s.vertices)-start < s.width {
		s.vertices = heap.Grow(s.vertices, s.width)
	}
	s.vertices = s.vertices[:start+s.width]
	added := s.vertices[start:]
	for i := 1; i < len(added); i++ {
		added[i] = from.Values[s.order[i%model.SlotCount]%model.SlotCount]
	}
	return &added[0]
}

// load reads one vertex.
func (l *vertexLayout) load(vertices []matrix.Vector, index int, to *model.AttributeValues) {
	for i, slot := range l.order[:l.width] {
		to.Values[slot] = vertices[index*l.width+i]
	}
}

// widen gives every vertex one more attribute, with its current value, or follows a change of its kind.
func (s *vertexStream) widen(slot model.Attribute, current *model.AttributeValues) {
	old, vertices, count, values := s.vertexLayout, s.vertices, s.count(), *current
	s.arrange(s.slots|1<<slot, &current.Kinds)
	s.vertices, s.spare = s.spare[:0], vertices
	for i := range count {
		old.load(vertices, i, &values)
		*s.add(&values) = values.Values[model.AttributePosition]
	}
}

const vectorSize = int(unsafe.Sizeof(matrix.Vector{}))

func bytesOfVectors(vectors []matrix.Vector) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(vectors))), len(vectors)*vectorSize)
}

func vectorsOf(data []byte) []matrix.Vector {
	return unsafe.Slice((*matrix.Vector)(unsafe.Pointer(unsafe.SliceData(data))), len(data)/vectorSize)
}

// pack describes the stream to a draw.
func (s *vertexStream) pack(v *render.PackedVertices) {
	s.describe(v)
	v.Data = bytesOfVectors(s.vertices)
}

// describe gives v the layout. Materials go in the generic attributes that the fixed-function vertex stage reads them from.
func (l *vertexLayout) describe(v *render.PackedVertices) {
	v.Present, v.Stride = 0, l.width*vectorSize
	place := func(slot model.Attribute, index int, kind model.AttributeKind) {
		v.Present |= slot.Set()
		v.Formats[slot], v.Offsets[slot] = attributeFormats[kind], uint16(index*vectorSize)
	}
	for i, slot := range l.order[:l.width] {
		switch {
		case slot < model.AttributeCount:
			place(slot, i, l.kind(slot))
		case slot < model.AttributeUpper:
			place(model.Attribute(fixedkey.MaterialProperty(slot-model.AttributeMaterial).Attribute()), i, model.KindFloat)
		}
	}
}
