package pixel

import (
	"encoding/binary"
	"math"
	"math/bits"
)

// Decode unpacks one row, without pixel transfer. Of depth and stencil together it gives the depth.
func (m *Image) Decode(groups []Group, y, z int) {
	if m.Kind == DepthStencil {
		plane := *m
		plane.Encoding = m.plane(Depth)
		plane.Decode(groups, y, z)
		return
	}
	groups = groups[:m.Width]
	for i := range groups {
		groups[i] = Group{3: 1}
	}
	row := m.Row(y, z)
	for i, channel := range m.channels[:m.count] {
		if m.absent&(1<<channel) == 0 {
			m.decodeElement(groups, row, i)
		}
	}
	if m.luminance {
		for i := range groups {
			groups[i][1], groups[i][2] = groups[i][0], groups[i][0]
		}
	}
}

// decodeElement unpacks the same element of each group.
func (m *Image) decodeElement(groups []Group, row []byte, index int) {
	channel := m.channels[index] & 3
	at := m.offset
	if m.element < bit {
		at += index * m.size
	}
	switch m.element {
	case bit:
		for x := range groups {
			if m.Bit(row, x) {
				groups[x][0] = 1
			}
		}
	case float16:
		for x := range groups {
			groups[x][channel] = float64(FromHalf(uint16(m.load(row[at+x*m.Bytes:]))))
		}
	case float32Element:
		for x := range groups {
			groups[x][channel] = float64(math.Float32frombits(m.load(row[at+x*m.Bytes:])))
		}
	case packedFloats:
		for x := range groups {
			r, g, b := FromPackedFloats(m.load(row[x*4:]))
			groups[x][channel] = float64([4]float32{r, g, b}[channel])
		}
	case sharedExponent:
		for x := range groups {
			r, g, b := fromSharedExponent(m.load(row[x*4:]))
			groups[x][channel] = Group{r, g, b}[channel]
		}
	case signed8, signed16, signed32:
		unused := uint(32-8*m.size) & 31
		divisor, least := 1.0, math.Inf(-1)
		if m.normalized() {
			divisor, least = float64(int32(math.MaxInt32)>>unused), -1
		}
		for x := range groups {
			groups[x][channel] = max(float64(int32(m.load(row[at+x*m.Bytes:])<<unused)>>unused)/divisor, least)
		}
	default:
		shift, mask := m.field(index)
		divisor := 1.0
		if m.normalized() {
			divisor = float64(mask)
		}
		for x := range groups {
			groups[x][channel] = float64(m.load(row[at+x*m.Bytes:])>>shift&mask) / divisor
		}
	}
}

// field gives the place of an unsigned element in its word.
func (e *Encoding) field(index int) (shift uint8, mask uint32) {
	if e.element == packed {
		return e.fields[index].shift & 31, 1<<e.fields[index].bits - 1
	}
	return 0, math.MaxUint32 >> (32 - 8*e.size)
}

func (m *Image) load(data []byte) uint32 {
	if m.size == 1 {
		return uint32(data[0])
	}
	if m.size == 2 {
		return m.swap(uint32(binary.LittleEndian.Uint16(data)))
	}
	return m.swap(binary.LittleEndian.Uint32(data))
}

func (m *Image) swap(word uint32) uint32 {
	if m.swapBytes {
		return bits.ReverseBytes32(word) >> (32 - 8*uint(m.size))
	}
	return word
}
