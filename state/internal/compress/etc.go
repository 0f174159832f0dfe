package compress

import "encoding/binary"

// An etcWord is 64 bits of an ETC2 or EAC block, as the Khronos Data Format Specification numbers them.
type etcWord uint64

// field joins runs of bits, each given as its highest and lowest bit.
func (w etcWord) field(runs ...int) (value int) {
	for i := 0; i < len(runs); i += 2 {
		count := runs[i] - runs[i+1] + 1
		value = value<<count | int(w>>runs[i+1]&(1<<count-1))
	}
	return value
}

// column gives a texel's place in the column-by-column order of ETC's indices.
func column(texel int) int { return texel%4*4 + texel/4 }

var (
	etcModifiers = [8][2]int{{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}}
	etcDistances = [8]int{3, 6, 11, 16, 23, 32, 41, 64}
)

type etcColor [3]int

func color4(r, g, b int) etcColor { return etcColor{widen(r, 4), widen(g, 4), widen(b, 4)} }

func (c etcColor) plus(d int) [4]int {
	return [4]int{clamp(c[red]+d, 0, 255), clamp(c[green]+d, 0, 255), clamp(c[blue]+d, 0, 255), 255}
}

func decodeETC2(b *block, data []byte, s Scheme) {
	etcWord(binary.BigEndian.Uint64(data[len(data)-8:])).decodeColors(b, s == ETC2Punchthrough)
	if s == ETC2Alpha {
		w := etcWord(binary.BigEndian.Uint64(data))
		for i := range b {
			b[i][alpha] = clamp(w.field(63, 56)+w.modifier(i)*w.field(55, 52), 0, 255)
		}
	}
}

func (w etcWord) decodeColors(b *block, punchthrough bool) {
	// Bit 33 says "differential", or in a punch-through block, which always is, "opaque".
	flag := w.field(33, 33) == 1
	holes := punchthrough && !flag
	var bases [2]etcColor
	overflow := -1
	for channel := blue; channel >= red; channel-- {
		top := 63 - 8*channel
		if !flag && !punchthrough {
			bases[0][channel], bases[1][channel] = widen(w.field(top, top-3), 4), widen(w.field(top-4, top-7), 4)
			continue
		}
		first := w.field(top, top-4)
		second := first + signExtend(w.field(top-5, top-7), 3)
		if second < 0 || second > 31 {
			overflow = channel
		}
		bases[0][channel], bases[1][channel] = widen(first, 5), widen(second, 5)
	}
	var palettes [2][4][4]int
	switch overflow {
	case red:
		palettes[0] = w.paletteT()
		palettes[1] = palettes[0]
	case green:
		palettes[0] = w.paletteH()
		palettes[1] = palettes[0]
	case blue:
		w.decodePlanar(b)
		return
	default:
		for half, base := range bases {
			steps := etcModifiers[w.field(39-3*half, 37-3*half)]
			if holes {
				steps[0] = 0
			}
			palettes[half] = [4][4]int{base.plus(steps[0]), base.plus(steps[1]), base.plus(-steps[0]), base.plus(-steps[1])}
		}
	}
	if holes {
		palettes[0][2], palettes[1][2] = [4]int{}, [4]int{}
	}
	for i := range b {
		at, half := column(i), i%4/2
		if w.field(32, 32) == 1 {
			half = i / 8
		}
		b[i] = palettes[half][w.field(16+at, 16+at, at, at)]
	}
}

func (w etcWord) paletteT() [4][4]int {
	first := color4(w.field(60, 59, 57, 56), w.field(55, 52), w.field(51, 48))
	second := color4(w.field(47, 44), w.field(43, 40), w.field(39, 36))
	d := etcDistances[w.field(35, 34, 32, 32)]
	return [4][4]int{first.plus(0), second.plus(d), second.plus(0), second.plus(-d)}
}

func (w etcWord) paletteH() [4][4]int {
	first, second := w.field(62, 56, 52, 51, 49, 47), w.field(46, 35)
	index := w.field(34, 34, 32, 32) << 1
	if first >= second {
		index++
	}
	a, b, d := color4(first>>8, first>>4&15, first&15), color4(second>>8, second>>4&15, second&15), etcDistances[index]
	return [4][4]int{a.plus(d), a.plus(-d), b.plus(d), b.plus(-d)}
}

func (w etcWord) decodePlanar(b *block) {
	corners := [3]etcColor{
		{w.field(62, 57), w.field(56, 56, 54, 49), w.field(48, 48, 44, 43, 41, 39)},
		{w.field(38, 34, 32, 32), w.field(31, 25), w.field(24, 19)},
		{w.field(18, 13), w.field(12, 6), w.field(5, 0)},
	}
	for channel, bits := range [3]int{6, 7, 6} {
		origin, right, up := widen(corners[0][channel], bits), widen(corners[1][channel], bits), widen(corners[2][channel], bits)
		for i := range b {
			b[i][channel] = clamp((i%4*(right-origin)+i/4*(up-origin)+4*origin+2)>>2, 0, 255)
			b[i][alpha] = 255
		}
	}
}

// eacSteps holds the upper half of each modifier table. The lower half is each of them plus one, negated.
var eacSteps = [16][4]int{
	{2, 5, 8, 14}, {2, 6, 9, 12}, {1, 4, 7, 12}, {1, 3, 5, 12}, {2, 5, 7, 11}, {2, 6, 8, 10}, {3, 6, 7, 10}, {2, 4, 7, 10},
	{1, 5, 7, 9}, {1, 4, 7, 9}, {1, 3, 7, 9}, {1, 4, 6, 9}, {2, 3, 6, 9}, {0, 1, 2, 9}, {3, 5, 7, 8}, {2, 4, 6, 8},
}

func (w etcWord) modifier(texel int) int {
	top := 47 - 3*column(texel)
	index := w.field(top, top-2)
	step := eacSteps[w.field(51, 48)][index&3]
	if index < 4 {
		return -step - 1
	}
	return step
}

func decodeEAC(b *block, data []byte, s Scheme) {
	for channel := range len(data) / 8 {
		w := etcWord(binary.BigEndian.Uint64(data[8*channel:]))
		base, multiplier := w.field(63, 56), max(8*w.field(55, 52), 1)
		for i := range b {
			change := w.modifier(i) * multiplier
			if s == EAC1Signed || s == EAC2Signed {
				value := clamp(8*max(signExtend(base, 8), -127)+change, -1023, 1023)
				b[i][channel] = value*32 + value/32
			} else {
				value := clamp(8*base+4+change, 0, 2047)
				b[i][channel] = value<<5 | value>>6
			}
		}
	}
}
