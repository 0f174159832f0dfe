package pixel

import (
	"encoding/binary"
	"math"
)

// Encode packs one row, clamping each element to what its type can hold and masking indices (18.2.8).
// Luminance is taken from red. It changes the groups, and cannot pack depth and stencil together.
func (m *Image) Encode(groups []Group, y, z int) {
	groups = groups[:m.Width]
	for channel := range 4 {
		if m.absent&(1<<channel) != 0 {
			for x := range groups {
				groups[x][channel] = float64(channel / 3)
			}
		}
	}
	row := m.Row(y, z)
	switch m.element {
	case bit:
		for x := range groups {
			index, mask := m.bitAt(x)
			row[index] &^= mask
			row[index] |= mask * byte(indexBits(groups[x][0])&1)
		}
	case packedFloats:
		for x := range groups {
			m.store(row[x*4:], toPackedFloats(&groups[x]))
		}
	case sharedExponent:
		for x := range groups {
			m.store(row[x*4:], toSharedExponent(&groups[x]))
		}
	case packed:
		m.encodePacked(groups, row[m.offset:])
	default:
		for i, channel := range m.channels[:m.count] {
			m.encodeElement(groups, row[m.offset+i*m.size:], channel&3)
		}
	}
}

func (m *Image) encodePacked(groups []Group, row []byte) {
	for x := range groups {
		var word uint32
		if m.shared {
			word = m.load(row[x*m.Bytes:])
		}
		for i, channel := range m.channels[:m.count] {
			shift, mask := m.field(i)
			word = word&^(mask<<shift) | m.unsigned(groups[x][channel&3], mask)<<shift
		}
		m.store(row[x*m.Bytes:], word)
	}
}

func (m *Image) encodeElement(groups []Group, row []byte, channel uint8) {
	_, mask := m.field(0)
	switch m.element {
	case float16:
		for x := range groups {
			m.store(row[x*m.Bytes:], uint32(ToHalf(float32(groups[x][channel]))))
		}
	case float32Element:
		for x := range groups {
			m.store(row[x*m.Bytes:], math.Float32bits(float32(groups[x][channel])))
		}
	case signed8, signed16, signed32:
		for x := range groups {
			m.store(row[x*m.Bytes:], m.signed(groups[x][channel], mask>>1)&mask)
		}
	default:
		for x := range groups {
			m.store(row[x*m.Bytes:], m.unsigned(groups[x][channel], mask))
		}
	}
}

func (e *Encoding) unsigned(x float64, greatest uint32) uint32 {
	switch e.Kind {
	case Color, Depth:
		return uint32(clamp(x, 0, 1)*float64(greatest) + 0.5)
	case Integer:
		return uint32(clamp(x, 0, float64(greatest)))
	}
	return indexBits(x) & greatest
}

func (e *Encoding) signed(x float64, greatest uint32) uint32 {
	switch e.Kind {
	case Color, Depth:
		return uint32(int32(math.Round(clamp(x, -1, 1) * float64(greatest))))
	case Integer:
		return uint32(int32(clamp(x, -float64(greatest)-1, float64(greatest))))
	}
	return indexBits(x) & greatest
}

// indexBits gives the integer part of an index, in two's complement.
func indexBits(x float64) uint32 { return uint32(int64(math.Floor(clamp(x, -1<<62, 1<<62)))) }

func (m *Image) store(data []byte, word uint32) {
	switch m.size {
	case 1:
		data[0] = byte(word)
	case 2:
		binary.LittleEndian.PutUint16(data, uint16(m.swap(word)))
	default:
		binary.LittleEndian.PutUint32(data, m.swap(word))
	}
}
