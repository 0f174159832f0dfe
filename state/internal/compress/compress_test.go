package compress

import (
	"encoding/binary"
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func decodeBlock(s Scheme, data []byte) (b block) {
	codecs[s].decode(&b, data, s)
	return b
}

// etcBlock joins fields, each given as its lowest bit and its value.
func etcBlock(fields ...uint64) []byte {
	var word uint64
	for i := 0; i < len(fields); i += 2 {
		word |= fields[i+1] << fields[i]
	}
	return binary.BigEndian.AppendUint64(nil, word)
}

func TestDecode(t *testing.T) {
	// The indices 0 to 3, along an ETC block's first row.
	const row = 0x1100_1010
	for _, test := range []struct {
		name   string
		scheme Scheme
		data   []byte
		want   [4][4]int
	}{
		{"four colours", DXT1, []byte{0, 0xf8, 0x1f, 0, 0xe4, 0, 0, 0}, [4][4]int{{255, 0, 0, 255}, {0, 0, 255, 255}, {170, 0, 85, 255}, {85, 0, 170, 255}}},
		{"three colours", DXT1Alpha, []byte{0x1f, 0, 0, 0xf8, 0xe4, 0, 0, 0}, [4][4]int{{0, 0, 255, 255}, {255, 0, 0, 255}, {127, 0, 127, 255}, {}}},
		{"signed extremes", RGTC1Signed, []byte{0x80, 0, 0x88, 0x0f, 0, 0, 0, 0}, [4][4]int{{-32767}, {0}, {-32767}, {32767}}},
		{"individual", ETC2, etcBlock(60, 4, 56, 14, 52, 11, 48, 3, 44, 9, 40, 8, 37, 4, 0, row),
			[4][4]int{{86, 205, 171, 255}, {128, 247, 213, 255}, {236, 49, 134, 255}, {230, 43, 128, 255}}},
		{"T", ETC2, etcBlock(61, 7, 59, 3, 56, 1, 52, 1, 48, 8, 44, 4, 40, 12, 36, 13, 34, 2, 33, 1, 32, 1, 0, row),
			[4][4]int{{221, 17, 136, 255}, {100, 236, 253, 255}, {68, 204, 221, 255}, {36, 172, 189, 255}}},
		{"H", ETC2, etcBlock(59, 13, 52, 1, 51, 1, 50, 1, 43, 4, 39, 12, 35, 13, 34, 1, 33, 1, 0, row),
			[4][4]int{{253, 49, 168, 255}, {189, 0, 104, 255}, {100, 236, 253, 255}, {36, 172, 189, 255}}},
		{"planar", ETC2, etcBlock(57, 12, 56, 1, 48, 1, 45, 7, 43, 3, 39, 6, 34, 25, 33, 1, 25, 5, 19, 37),
			[4][4]int{{48, 129, 251, 255}, {87, 99, 226, 255}, {126, 70, 201, 255}, {164, 40, 175, 255}}},
		{"punch-through", ETC2Punchthrough, etcBlock(59, 16, 0, row), [4][4]int{{132, 0, 0, 255}, {140, 8, 8, 255}, {}, {124, 0, 0, 255}}},
		{"11 bits", EAC1, etcBlock(56, 103, 52, 2, 48, 13, 45, 3, 33, 4, 21, 7), [4][4]int{{668<<5 | 668>>6}, {828<<5 | 828>>6}, {972<<5 | 972>>6}, {812<<5 | 812>>6}}},
	} {
		b := decodeBlock(test.scheme, test.data)
		if diff := cmp.Diff(test.want, [4][4]int(b[:4])); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.name, diff)
		}
	}
}

func TestFloatModesFillTheirBlock(t *testing.T) {
	for number, mode := range floatModes {
		bits := 5 + 63
		if mode.subsets == 2 {
			bits = 5 + 5 + 46
		}
		if number < 2 {
			bits -= 3
		}
		for _, f := range mode.fields {
			for range f.bits() {
				bits++
			}
		}
		if mode.endpointBits > 0 && bits != 128 {
			t.Errorf("mode %d has %d bits", number, bits)
		}
	}
}

func TestEncodeKeepsAGradient(t *testing.T) {
	const width, height, depth = 7, 5, 2
	for s := DXT1; s.CanEncode(); s++ {
		c := &codecs[s]
		base, step := 128, 6
		if c.channelBytes == 2 {
			base, step = 0x3800, 100
		}
		texels := make([]byte, width*height*depth*c.channels*c.channelBytes)
		count := len(texels) / c.channelBytes
		for i := range count {
			channel, x := i%c.channels, i/c.channels%width
			c.store(texels, i, base+x*step*(1-2*(channel%2)))
			if channel == alpha && c.channelBytes == 2 {
				c.store(texels, i, halfOne)
			} else if channel == alpha && s < DXT3 {
				c.store(texels, i, 255)
			}
		}
		blocks, decoded := make([]byte, s.Bytes(width, height, depth)), make([]byte, len(texels))
		s.Encode(blocks, texels, width, height, depth)
		s.Decode(decoded, blocks, width, height, depth)
		for i := range count {
			if want, got := c.load(texels, i), c.load(decoded, i); max(want-got, got-want) > step*3/2 {
				t.Fatalf("scheme %d: element %d is %d, want about %d", s, i, got, want)
			}
		}
	}
}

func TestEncodeKeepsPureColors(t *testing.T) {
	for s, texel := range map[Scheme][4]int{
		DXT1: {255, 0, 255, 255}, DXT1Alpha: {}, DXT5: {0, 255, 0, 77}, BPTC: {255, 0, 0, 255}, RGTC2Signed: {-32767, 32767},
		BPTCFloat: {halfOne, 0, 0x1234, halfOne}, BPTCFloatSigned: {halfOne, 0x8000 | halfOne, 0x1234, halfOne},
	} {
		var want block
		for i := range want {
			want[i] = texel
		}
		data := make([]byte, s.BlockBytes())
		codecs[s].encode(data, &want, s)
		if diff := cmp.Diff(want, decodeBlock(s, data)); diff != "" {
			t.Errorf("scheme %d (-want +got):\n%s", s, diff)
		}
	}
}

func TestAnyBlockDecodesInRange(t *testing.T) {
	random := rand.NewChaCha8([32]byte{})
	for s := DXT1; s <= EAC2Signed; s++ {
		data, limit := make([]byte, s.BlockBytes()), 1<<(8*codecs[s].channelBytes)
		for range 2000 {
			_, _ = random.Read(data)
			for _, texel := range decodeBlock(s, data) {
				if low := min(texel[0], texel[1], texel[2], texel[3]); max(texel[0], texel[1], texel[2], texel[3]) >= limit || low < 0 && !codecs[s].signed {
					t.Fatalf("scheme %d decodes %x to %v", s, data, texel)
				}
			}
		}
	}
}
