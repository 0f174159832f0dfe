package model

import (
	"iter"
	"math"
	"math/bits"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// An Attribute is one of the values that a vertex carries. The generic ones come first.
type Attribute uint8

const (
	AttributePosition Attribute = MaxVertexAttributes + iota
	AttributeNormal
	AttributeColor
	AttributeSecondaryColor
	AttributeFogCoord
	AttributeColorIndex
	AttributeEdgeFlag
	_
	// AttributeTexCoord is the first of MaxTextureCoords.
	AttributeTexCoord
	AttributeCount = AttributeTexCoord + MaxTextureCoords
)

// An AttributeSet has one bit for each attribute.
type AttributeSet uint32

func (a Attribute) Set() AttributeSet { return 1 << a }

func (s AttributeSet) Has(a Attribute) bool { return s&a.Set() != 0 }

func (s AttributeSet) All() iter.Seq[Attribute] {
	return func(yield func(Attribute) bool) {
		for rest := s; rest != 0 && yield(Attribute(bits.TrailingZeros32(uint32(rest)))); rest &= rest - 1 {
		}
	}
}

// An AttributeValue holds four 32-bit components in its first half, or four doubles.
type AttributeValue [8]uint32

// The current values go beyond the attributes that can have arrays.
const (
	// AttributeMaterial is the first of fixedkey.MaterialProperties.
	AttributeMaterial = AttributeCount
	// AttributeUpper, added to a generic attribute or the position, holds the third and fourth of four doubles.
	AttributeUpper = AttributeMaterial + Attribute(fixedkey.MaterialProperties)
	SlotCount      = 64
)

// AttributeValues holds 16 bytes for each attribute. Integers and doubles are kept as their bits.
type AttributeValues struct {
	Values [SlotCount]matrix.Vector
	// Kinds tells how each generic attribute and the position were last given.
	Kinds [AttributePosition + 1]AttributeKind
}

type AttributeKind uint8

const (
	KindFloat AttributeKind = iota
	KindInt
	KindUint
	KindDouble
)

// CurrentState holds the current attribute values (10.2).
type CurrentState struct {
	AttributeValues
	// answer is what CurrentValue returns.
	answer AttributeValue
}

// Halves views an attribute's value as the two vectors that store it.
func (v *AttributeValue) Halves() *[2]matrix.Vector { return (*[2]matrix.Vector)(unsafe.Pointer(v)) }

// CurrentValue is the current value of an attribute, valid until the next call.
func (c *Context) CurrentValue(slot Attribute) *AttributeValue {
	halves := c.Current.answer.Halves()
	halves[0] = c.Current.Values[slot]
	if slot <= AttributePosition {
		halves[1] = c.Current.Values[AttributeUpper+slot]
	}
	return &c.Current.answer
}

// SourceOf returns which of the present attributes supplies slot. Generic attribute 0 and the position stand for
// each other, and the generic one wins (10.3.9).
func SourceOf(slot Attribute, present AttributeSet) (Attribute, bool) {
	if slot == 0 || slot == AttributePosition {
		slot = pick(present.Has(0), 0, AttributePosition)
	}
	return slot, present.Has(slot)
}

// ReadAttribute converts the attribute at the start of data. One that is not all there reads as zeros.
func ReadAttribute(format vertex.Format, data []byte) (value AttributeValue) {
	switch {
	case len(data) < format.Size():
	case format.Class == vertex.Integer:
		*(*[4]uint32)(value[:]) = format.Integers(data)
	case format.Class == vertex.Double:
		doubles := format.Doubles(data)
		copy(BytesOf(value[:]), BytesOf(doubles[:]))
	default:
		for i, x := range format.Floats(data) {
			value[i] = math.Float32bits(x)
		}
	}
	return value
}
