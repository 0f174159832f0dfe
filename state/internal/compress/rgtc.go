package compress

import (
	"encoding/binary"
	"math"
)

// A ramp is one channel in 8 bytes: two ends and a 3-bit code for each texel. It is all of RGTC, and DXT5's alpha.
type ramp struct {
	channel int
	// one is the decoded value of 1.0.
	one    int
	signed bool
}

// endOne is the value of 1.0 in an end.
func (r ramp) endOne() int {
	if r.signed {
		return 127
	}
	return 255
}

func (r ramp) palette(end0, end1 int) (palette [8][4]int) {
	steps, one := 7, r.endOne()
	if end0 <= end1 {
		steps, palette[7][r.channel] = 5, r.one
		if r.signed {
			palette[6][r.channel] = -r.one
		}
	}
	for code, step := range []int{0, steps, 1, 2, 3, 4, 5, 6}[:steps+1] {
		sum := (steps-step)*max(end0, -one) + step*max(end1, -one)
		palette[code][r.channel] = int(math.Round(float64(sum*r.one) / float64(steps*one)))
	}
	return palette
}

func (r ramp) decode(b *block, data []byte) {
	end0, end1 := int(data[0]), int(data[1])
	if r.signed {
		end0, end1 = signExtend(end0, 8), signExtend(end1, 8)
	}
	palette, codes := r.palette(end0, end1), binary.LittleEndian.Uint64(data)>>16
	for i := range b {
		b[i][r.channel] = palette[codes>>(3*i)&7][r.channel]
	}
}

func (r ramp) encode(data []byte, b *block) {
	low, high := r.one, -r.one
	for i := range b {
		low, high = min(low, b[i][r.channel]), max(high, b[i][r.channel])
	}
	toEnd := func(value int) int { return int(math.Round(float64(value*r.endOne()) / float64(r.one))) }
	end0, end1 := toEnd(high), toEnd(low)
	palette, word := r.palette(end0, end1), uint64(byte(end0))|uint64(byte(end1))<<8
	for i := range b {
		code, _ := nearest(palette[:], &b[i], r.channel, r.channel)
		word |= uint64(code) << (16 + 3*i)
	}
	binary.LittleEndian.PutUint64(data, word)
}

func rgtcRamp(channel int, s Scheme) ramp {
	if s == RGTC1Signed || s == RGTC2Signed {
		return ramp{channel, math.MaxInt16, true}
	}
	return ramp{channel, math.MaxUint16, false}
}

func decodeRGTC(b *block, data []byte, s Scheme) {
	for channel := range len(data) / 8 {
		rgtcRamp(channel, s).decode(b, data[8*channel:])
	}
}

func encodeRGTC(data []byte, b *block, s Scheme) {
	for channel := range len(data) / 8 {
		rgtcRamp(channel, s).encode(data[8*channel:], b)
	}
}
