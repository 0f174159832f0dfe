package compress

import "iter"

// A floatMode is the layout of one mode of floating-point BPTC (ARB_texture_compression_bptc).
type floatMode struct {
	// transformed endpoints after the first are differences from it.
	transformed           bool
	subsets, endpointBits int
	deltaBits             [3]int
	fields                []floatField
}

// A floatField is a run of an endpoint's bits, which lie in the block from first to last.
type floatField struct{ channel, endpoint, first, last int8 }

func (f floatField) bits() iter.Seq[int8] {
	step := int8(1)
	if f.last < f.first {
		step = -1
	}
	return func(yield func(int8) bool) {
		for bit := f.first; yield(bit) && bit != f.last; {
			bit += step
		}
	}
}

const halfOne = 0x3c00

func decodeBPTCFloat(b *block, data []byte, scheme Scheme) {
	s, signed := newBitstream(data), scheme == BPTCFloatSigned
	number := s.take(2)
	if number >= 2 {
		number |= s.take(3) << 2
	}
	mode := &floatModes[number]
	for i := range b {
		b[i] = [4]int{alpha: halfOne}
	}
	if mode.endpointBits == 0 {
		return
	}
	endpoints := mode.takeEndpoints(&s, signed)
	p := partition{mode.subsets, s.take(5 * (mode.subsets - 1))}
	for i, weight := range s.takeWeights(p, 5-mode.subsets) {
		ends := endpoints[2*p.subset(i):]
		for channel := range alpha {
			b[i][channel] = toHalf(interpolate(ends[0][channel], ends[1][channel], weight), signed)
		}
	}
}

func (m *floatMode) takeEndpoints(s *bitstream, signed bool) (endpoints [4][3]int) {
	var stored [4][3]int
	for _, f := range m.fields {
		for bit := range f.bits() {
			stored[f.endpoint][f.channel] |= s.take(1) << bit
		}
	}
	for i := range 2 * m.subsets {
		for channel, value := range stored[i] {
			if i > 0 && m.transformed {
				value = (stored[0][channel] + signExtend(value, m.deltaBits[channel])) & (1<<m.endpointBits - 1)
			}
			if signed {
				value = signExtend(value, m.endpointBits)
			}
			endpoints[i][channel] = unquantize(value, m.endpointBits, signed)
		}
	}
	return endpoints
}

// unquantize stretches an endpoint to 16 bits.
func unquantize(value, bits int, signed bool) int {
	switch {
	case value == 0 || bits == 16:
		return value
	case value < 0:
		return -unquantize(-value, bits, signed)
	case signed && value >= 1<<(bits-1)-1:
		return 0x7fff
	case value == 1<<bits-1:
		return 0xffff
	}
	return (value<<15 + 0x4000) >> (bits - 1)
}

// toHalf scales an interpolated value into the bits of a finite half float.
func toHalf(value int, signed bool) int {
	switch {
	case !signed:
		return value * 31 / 64
	case value < 0:
		return 0x8000 | -value*31/32
	}
	return value * 31 / 32
}
