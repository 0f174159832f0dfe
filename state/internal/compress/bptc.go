package compress

import (
	"encoding/binary"
	"math/bits"
)

// A bitstream is the 128 bits of a BPTC block, taken from or put at the least significant end.
type bitstream struct {
	low, high uint64
	written   int
}

func newBitstream(data []byte) bitstream {
	return bitstream{low: binary.LittleEndian.Uint64(data), high: binary.LittleEndian.Uint64(data[8:])}
}

func (s *bitstream) take(count int) int {
	value := s.low & (1<<count - 1)
	s.low, s.high = s.low>>count|s.high<<(64-count), s.high>>count
	return int(value)
}

func (s *bitstream) put(value, count int) {
	field := uint64(value) & (1<<count - 1)
	if s.written < 64 {
		s.low |= field << s.written
		s.high |= field >> (64 - s.written)
	} else {
		s.high |= field << (s.written - 64)
	}
	s.written += count
}

func (s *bitstream) store(data []byte) {
	binary.LittleEndian.PutUint64(data, s.low)
	binary.LittleEndian.PutUint64(data[8:], s.high)
}

// A partition divides a block's texels among one to three pairs of endpoints.
type partition struct{ subsets, number int }

func (p partition) subset(texel int) int {
	if p.subsets == 1 {
		return 0
	}
	return int(partitions[p.subsets-2][p.number][texel] - '0')
}

func (p partition) isAnchor(texel uint8) bool {
	return texel == 0 || p.subsets == 2 && texel == anchorsOfTwo[p.number] ||
		p.subsets == 3 && (texel == secondAnchorsOfThree[p.number] || texel == thirdAnchorsOfThree[p.number])
}

// weights holds the interpolation factors, in 64ths, for indices of 2 to 4 bits.
var weights = [...][]int{
	2: {0, 21, 43, 64},
	3: {0, 9, 18, 27, 37, 46, 55, 64},
	4: {0, 4, 9, 13, 17, 21, 26, 30, 34, 38, 43, 47, 51, 55, 60, 64},
}

func (s *bitstream) takeWeights(p partition, indexBits int) (factors [16]int) {
	for i := range factors {
		count := indexBits
		if p.isAnchor(uint8(i)) {
			count--
		}
		factors[i] = weights[indexBits][s.take(count)]
	}
	return factors
}

func interpolate(a, b, weight int) int { return (a*(64-weight) + b*weight + 32) >> 6 }

// A fixedMode gives the size of each field in one mode of fixed-point BPTC (ARB_texture_compression_bptc).
type fixedMode struct {
	subsets, partition, rotation, selection, color, alpha, endpointP, sharedP, index, secondIndex int
}

var fixedModes = [8]fixedMode{
	{3, 4, 0, 0, 4, 0, 1, 0, 3, 0},
	{2, 6, 0, 0, 6, 0, 0, 1, 3, 0},
	{3, 6, 0, 0, 5, 0, 0, 0, 2, 0},
	{2, 6, 0, 0, 7, 0, 1, 0, 2, 0},
	{1, 0, 2, 1, 5, 6, 0, 0, 2, 3},
	{1, 0, 2, 0, 7, 8, 0, 0, 2, 2},
	{1, 0, 0, 0, 7, 7, 1, 0, 4, 0},
	{2, 6, 0, 0, 5, 5, 1, 0, 2, 0},
}

func decodeBPTC(b *block, data []byte, _ Scheme) {
	if data[0] == 0 {
		*b = block{}
		return
	}
	s, number := newBitstream(data), bits.TrailingZeros8(data[0])
	s.take(number + 1)
	mode := &fixedModes[number]
	p := partition{mode.subsets, s.take(mode.partition)}
	rotation, selection := s.take(mode.rotation), s.take(mode.selection)
	endpoints := mode.takeEndpoints(&s)
	colorWeights := s.takeWeights(p, mode.index)
	alphaWeights := colorWeights
	if mode.secondIndex > 0 {
		alphaWeights = s.takeWeights(p, mode.secondIndex)
	}
	if selection == 1 {
		colorWeights, alphaWeights = alphaWeights, colorWeights
	}
	for i := range b {
		ends := endpoints[2*p.subset(i):]
		for channel, weight := range [4]int{colorWeights[i], colorWeights[i], colorWeights[i], alphaWeights[i]} {
			b[i][channel] = interpolate(ends[0][channel], ends[1][channel], weight)
		}
		if rotation > 0 {
			b[i][alpha], b[i][rotation-1] = b[i][rotation-1], b[i][alpha]
		}
	}
}

func (m *fixedMode) takeEndpoints(s *bitstream) (endpoints [6][4]int) {
	sizes := [4]int{m.color, m.color, m.color, m.alpha}
	for channel, size := range sizes {
		for i := range 2 * m.subsets {
			endpoints[i][channel] = s.take(size)
		}
	}
	extra, lowBit := m.endpointP+m.sharedP, 0
	for i := range 2 * m.subsets {
		if m.sharedP == 0 || i%2 == 0 {
			lowBit = s.take(extra)
		}
		for channel, size := range sizes {
			if size == 0 {
				endpoints[i][channel] = 255
			} else {
				endpoints[i][channel] = widen(endpoints[i][channel]<<extra|lowBit, size+extra)
			}
		}
	}
	return endpoints
}
