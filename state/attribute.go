package state

import (
	"iter"
	"math/bits"
)

// An attribute is one of the values that a vertex carries. The generic ones come first.
type attribute uint8

const (
	attributePosition attribute = maxVertexAttributes + iota
	attributeNormal
	attributeColor
	attributeSecondaryColor
	attributeFogCoord
	attributeColorIndex
	attributeEdgeFlag
	_
	// attributeTexCoord is the first of maxTextureCoords.
	attributeTexCoord
	attributeCount = attributeTexCoord + maxTextureCoords
)

// An attributeSet has one bit for each attribute.
type attributeSet uint32

func (a attribute) set() attributeSet { return 1 << a }

func (s attributeSet) has(a attribute) bool { return s&a.set() != 0 }

func (s attributeSet) all() iter.Seq[attribute] {
	return func(yield func(attribute) bool) {
		for rest := s; rest != 0 && yield(attribute(bits.TrailingZeros32(uint32(rest)))); rest &= rest - 1 {
		}
	}
}

// An attributeValue holds four 32-bit components in its first half, or four doubles.
type attributeValue [8]uint32
