package compress

// encodeBPTC writes the better of two modes with one subset: 6 has fine steps, and 5 an alpha that varies alone.
func encodeBPTC(data []byte, b *block, _ Scheme) {
	best, least := encodeJoint(b)
	if least > 0 {
		if separate, distance := encodeSeparate(b); distance < least {
			best = separate
		}
	}
	best.store(data)
}

// A line is a pair of decoded endpoints, with the texels' places between them in some channels.
type line struct {
	ends      [2][4]int
	indexBits int
	indices   [16]int
	distance  int64
	// swapped is set if the ends must be stored the other way round, so that the first index's top bit is 0.
	swapped int
}

func placeOnLine(b *block, ends [2][4]int, indexBits, first, last int) line {
	l := line{ends: ends, indexBits: indexBits}
	var palette [16][4]int
	for i, weight := range weights[indexBits] {
		for channel := first; channel <= last; channel++ {
			palette[i][channel] = interpolate(ends[0][channel], ends[1][channel], weight)
		}
	}
	for i := range b {
		index, distance := nearest(palette[:1<<indexBits], &b[i], first, last)
		l.indices[i] = index
		l.distance += distance
	}
	l.swapped = l.indices[0] >> (indexBits - 1)
	return l
}

// putEnds writes a channel of both ends without its low bits.
func (l *line) putEnds(s *bitstream, channel, bits int) {
	s.put(l.ends[l.swapped][channel]>>(8-bits), bits)
	s.put(l.ends[1-l.swapped][channel]>>(8-bits), bits)
}

func (l *line) putIndices(s *bitstream) {
	flip := l.swapped * (1<<l.indexBits - 1)
	s.put(l.indices[0]^flip, l.indexBits-1)
	for _, index := range l.indices[1:] {
		s.put(index^flip, l.indexBits)
	}
}

func encodeJoint(b *block) (s bitstream, distance int64) {
	ends := fitLine(b[:], 4)
	for i := range ends {
		// The channels share their lowest bit. Alpha decides it, so that opaque stays opaque.
		lowBit := clamp(ends[i][alpha], 0, 255) & 1
		for channel, value := range ends[i] {
			ends[i][channel] = clamp(value, 0, 255)&^1 | lowBit
		}
	}
	l := placeOnLine(b, ends, 4, red, alpha)
	s.put(1<<6, 7)
	for channel := range 4 {
		l.putEnds(&s, channel, 7)
	}
	s.put(ends[l.swapped][red], 1)
	s.put(ends[1-l.swapped][red], 1)
	l.putIndices(&s)
	return s, l.distance
}

func encodeSeparate(b *block) (s bitstream, distance int64) {
	ends := fitLine(b[:], 3)
	for i := range ends {
		for channel := range alpha {
			ends[i][channel] = widen(narrow(ends[i][channel], 7), 7)
		}
	}
	ends[0][alpha] = 255
	for _, texel := range b {
		ends[0][alpha], ends[1][alpha] = min(ends[0][alpha], texel[alpha]), max(ends[1][alpha], texel[alpha])
	}
	colors, alphas := placeOnLine(b, ends, 2, red, blue), placeOnLine(b, ends, 2, alpha, alpha)
	s.put(1<<5, 8)
	for channel := range alpha {
		colors.putEnds(&s, channel, 7)
	}
	alphas.putEnds(&s, alpha, 8)
	colors.putIndices(&s)
	alphas.putIndices(&s)
	return s, colors.distance + alphas.distance
}

// encodeBPTCFloat writes mode 3, whose ends are independent, or for one colour mode 15, which is exact.
func encodeBPTCFloat(data []byte, halves *block, scheme Scheme) {
	signed := scheme == BPTCFloatSigned
	var b block
	for i := range b {
		for channel := range alpha {
			b[i][channel] = fromHalf(halves[i][channel], signed)
		}
	}
	ends, number := fitLine(b[:], 3), 3
	if ends[0] == ends[1] {
		number = 15
	}
	mode := &floatModes[number]
	var stored [2][4]int
	for i := range ends {
		for channel := range alpha {
			stored[i][channel] = quantize(ends[i][channel], mode.endpointBits, signed)
			ends[i][channel] = unquantize(stored[i][channel], mode.endpointBits, signed)
		}
	}
	l := placeOnLine(&b, ends, 4, red, blue)
	if mode.transformed {
		stored[1] = [4]int{}
	}
	var s bitstream
	s.put(number, 5)
	for _, f := range mode.fields {
		for bit := range f.bits() {
			s.put(stored[int(f.endpoint)^l.swapped][f.channel]>>bit, 1)
		}
	}
	l.putIndices(&s)
	s.store(data)
}

// fromHalf is the reverse of toHalf. It makes infinities and NaNs the greatest finite value.
func fromHalf(half int, signed bool) int {
	magnitude, negative := min(half&0x7fff, 0x7bff), half&0x8000 != 0
	switch {
	case signed && negative:
		return -(magnitude*32 + 30) / 31
	case signed:
		return (magnitude*32 + 30) / 31
	case negative:
		return 0
	}
	return (magnitude*64 + 30) / 31
}

func quantize(value, bits int, signed bool) int {
	if signed {
		return clamp(value, -0x7fff, 0x7fff) / (1 << (16 - bits))
	}
	return clamp(value, 0, 0xffff) >> (16 - bits)
}
