// Package compress decodes and encodes the block-compressed texture formats: S3TC, RGTC, BPTC and ETC2/EAC.
//
// Every scheme has blocks of 4 by 4 texels. Decoded texels are four bytes of RGBA, except that RGTC and EAC
// give 16 normalized bits for each channel, and floating-point BPTC four half floats.
package compress

import "encoding/binary"

// Scheme is a way to encode a block.
type Scheme uint8

// The schemes.
const (
	None Scheme = iota
	DXT1
	DXT1Alpha
	DXT3
	DXT5
	RGTC1
	RGTC1Signed
	RGTC2
	RGTC2Signed
	BPTC
	BPTCFloat
	BPTCFloatSigned
	ETC2
	ETC2Punchthrough
	ETC2Alpha
	EAC1
	EAC1Signed
	EAC2
	EAC2Signed
)

// A block holds the channels of 16 decoded texels, row by row, each as the number that its bits spell.
type block [16][4]int

// The channels of a texel.
const (
	red = iota
	green
	blue
	alpha
)

type codec struct {
	blockBytes, channels, channelBytes int
	signed                             bool
	decode                             func(b *block, data []byte, s Scheme)
	encode                             func(data []byte, b *block, s Scheme)
}

var codecs = [...]codec{
	DXT1:             {8, 4, 1, false, decodeS3TC, encodeS3TC},
	DXT1Alpha:        {8, 4, 1, false, decodeS3TC, encodeS3TC},
	DXT3:             {16, 4, 1, false, decodeS3TC, encodeS3TC},
	DXT5:             {16, 4, 1, false, decodeS3TC, encodeS3TC},
	RGTC1:            {8, 1, 2, false, decodeRGTC, encodeRGTC},
	RGTC1Signed:      {8, 1, 2, true, decodeRGTC, encodeRGTC},
	RGTC2:            {16, 2, 2, false, decodeRGTC, encodeRGTC},
	RGTC2Signed:      {16, 2, 2, true, decodeRGTC, encodeRGTC},
	BPTC:             {16, 4, 1, false, decodeBPTC, encodeBPTC},
	BPTCFloat:        {16, 4, 2, false, decodeBPTCFloat, encodeBPTCFloat},
	BPTCFloatSigned:  {16, 4, 2, false, decodeBPTCFloat, encodeBPTCFloat},
	ETC2:             {8, 4, 1, false, decodeETC2, nil},
	ETC2Punchthrough: {8, 4, 1, false, decodeETC2, nil},
	ETC2Alpha:        {16, 4, 1, false, decodeETC2, nil},
	EAC1:             {8, 1, 2, false, decodeEAC, nil},
	EAC1Signed:       {8, 1, 2, true, decodeEAC, nil},
	EAC2:             {16, 2, 2, false, decodeEAC, nil},
	EAC2Signed:       {16, 2, 2, true, decodeEAC, nil},
}

// BlockBytes is the size of a block.
func (s Scheme) BlockBytes() int { return codecs[s].blockBytes }

// Bytes is the size of an encoded image.
func (s Scheme) Bytes(width, height, depth int) int {
	return (width + 3) / 4 * ((height + 3) / 4) * depth * s.BlockBytes()
}

// CanEncode reports whether Encode works. OpenGL never asks for ETC2 or EAC to be encoded.
func (s Scheme) CanEncode() bool { return codecs[s].encode != nil }

// Decode fills tightly packed texels from the blocks of an image with depth slices.
func (s Scheme) Decode(texels, blocks []byte, width, height, depth int) {
	c := &codecs[s]
	var b block
	eachBlock(width, height, depth, func(left, bottom, z int) {
		c.decode(&b, blocks[:c.blockBytes], s)
		blocks = blocks[c.blockBytes:]
		for y := range min(4, height-bottom) {
			row := texels[((z*height+bottom+y)*width+left)*c.channels*c.channelBytes:]
			for x := range min(4, width-left) {
				for channel, value := range b[y*4+x][:c.channels] {
					c.store(row, x*c.channels+channel, value)
				}
			}
		}
	})
}

// Encode is the reverse of Decode, and loses detail.
func (s Scheme) Encode(blocks, texels []byte, width, height, depth int) {
	c := &codecs[s]
	var b block
	eachBlock(width, height, depth, func(left, bottom, z int) {
		for i := range b {
			// A block that overhangs the edge repeats the last texels.
			texel := (z*height+min(bottom+i/4, height-1))*width + min(left+i%4, width-1)
			for channel := range c.channels {
				b[i][channel] = c.load(texels, texel*c.channels+channel)
			}
		}
		c.encode(blocks[:c.blockBytes], &b, s)
		blocks = blocks[c.blockBytes:]
	})
}

func eachBlock(width, height, depth int, visit func(left, bottom, z int)) {
	for z := range depth {
		for bottom := 0; bottom < height; bottom += 4 {
			for left := 0; left < width; left += 4 {
				visit(left, bottom, z)
			}
		}
	}
}

func (c *codec) store(data []byte, index, value int) {
	if c.channelBytes == 1 {
		data[index] = byte(value)
	} else {
		binary.LittleEndian.PutUint16(data[2*index:], uint16(value))
	}
}

func (c *codec) load(data []byte, index int) int {
	if c.channelBytes == 1 {
		return int(data[index])
	}
	word := binary.LittleEndian.Uint16(data[2*index:])
	if c.signed {
		return int(int16(word))
	}
	return int(word)
}

// widen scales a value of at least 4 bits to 8, by repeating its top bits.
func widen(value, bits int) int { return value<<(8-bits) | value>>(2*bits-8) }

func signExtend(value, bits int) int { return int(int32(value) << (32 - bits) >> (32 - bits)) }

func clamp(x, low, high int) int { return min(max(x, low), high) }
