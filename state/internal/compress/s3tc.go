package compress

import "encoding/binary"

// colorPalette gives the four colours of an S3TC block (EXT_texture_compression_s3tc).
func colorPalette(color0, color1 int, s Scheme) (palette [4][4]int) {
	for i, color := range [2]int{color0, color1} {
		palette[i] = [4]int{widen(color>>11, 5), widen(color>>5&63, 6), widen(color&31, 5), 255}
	}
	for channel := range 4 {
		a, b := palette[0][channel], palette[1][channel]
		if color0 > color1 || s >= DXT3 {
			palette[2][channel], palette[3][channel] = (2*a+b+1)/3, (a+2*b+1)/3
		} else {
			palette[2][channel] = (a + b) / 2
		}
	}
	if s == DXT1 {
		palette[3][alpha] = 255
	}
	return palette
}

func decodeS3TC(b *block, data []byte, s Scheme) {
	colors := binary.LittleEndian.Uint64(data[len(data)-8:])
	palette := colorPalette(int(colors&0xffff), int(colors>>16&0xffff), s)
	for i := range b {
		b[i] = palette[colors>>(32+2*i)&3]
	}
	switch s {
	case DXT3:
		for i := range b {
			b[i][alpha] = widen(int(data[i/2]>>(i%2*4)&15), 4)
		}
	case DXT5:
		ramp{alpha, 255, false}.decode(b, data)
	}
}

func encodeS3TC(data []byte, b *block, s Scheme) {
	hidden := func(texel [4]int) bool { return s == DXT1Alpha && texel[alpha] < 128 }
	visible := make([][4]int, 0, len(b))
	for _, texel := range b {
		if !hidden(texel) {
			visible = append(visible, texel)
		}
	}
	var ends [2]int
	for i, end := range fitLine(visible, 3) {
		ends[i] = narrow(end[red], 5)<<11 | narrow(end[green], 6)<<5 | narrow(end[blue], 5)
	}
	color0, color1, usable := max(ends[0], ends[1]), min(ends[0], ends[1]), 4
	if len(visible) < len(b) || color0 == color1 {
		color0, color1, usable = color1, color0, 3
	}
	palette := colorPalette(color0, color1, s)
	colors := uint64(color0) | uint64(color1)<<16
	for i := range b {
		code := 3
		if !hidden(b[i]) {
			code, _ = nearest(palette[:usable], &b[i], red, blue)
		}
		colors |= uint64(code) << (32 + 2*i)
	}
	binary.LittleEndian.PutUint64(data[len(data)-8:], colors)
	switch s {
	case DXT3:
		for i := range 8 {
			data[i] = byte(narrow(b[2*i][alpha], 4) | narrow(b[2*i+1][alpha], 4)<<4)
		}
	case DXT5:
		ramp{alpha, 255, false}.encode(data, b)
	}
}
