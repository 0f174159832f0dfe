package pixel

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/google/go-cmp/cmp"
)

func client(t testing.TB, format, dataType gl.Enum) Encoding {
	t.Helper()
	e, code := Client(format, dataType)
	if code != gl.NO_ERROR {
		t.Fatalf("Client(%v, %v) raised %v", format, dataType, code)
	}
	return e
}

func encoded[T any](values ...T) []byte {
	data, err := binary.Append(nil, binary.LittleEndian, values)
	if err != nil {
		panic(err)
	}
	return data
}

func TestClientErrors(t *testing.T) {
	for _, test := range [][3]gl.Enum{
		{gl.RGBA8, gl.FLOAT, gl.INVALID_ENUM},
		{gl.RGBA, gl.DOUBLE, gl.INVALID_ENUM},
		{gl.RGBA, gl.BITMAP, gl.INVALID_ENUM},
		{gl.DEPTH_STENCIL, gl.FLOAT, gl.INVALID_ENUM},
		{gl.RGBA, gl.UNSIGNED_SHORT_5_6_5, gl.INVALID_OPERATION},
		{gl.BGR, gl.UNSIGNED_SHORT_5_6_5, gl.INVALID_OPERATION},
		{gl.RG, gl.UNSIGNED_INT_24_8, gl.INVALID_OPERATION},
		{gl.RGB_INTEGER, gl.HALF_FLOAT, gl.INVALID_ENUM},
		{gl.BGRA_INTEGER, gl.UNSIGNED_INT_2_10_10_10_REV, gl.NO_ERROR},
	} {
		if _, got := Client(test[0], test[1]); got != test[2] {
			t.Errorf("Client(%v, %v) raised %v, want %v", test[0], test[1], got, test[2])
		}
	}
}

func TestConvert(t *testing.T) {
	scaled, indexed := NewTransfer(), NewTransfer()
	scaled.Scale[0], scaled.Bias[1], scaled.IndexShift, scaled.IndexOffset = 0.5, 1, 1, 3
	indexed.Maps[IndexToRed], indexed.Maps[IndexToRed+3] = []float32{0, 1}, []float32{1}
	rgba8, rgba32 := client(t, gl.RGBA, gl.UNSIGNED_BYTE), client(t, gl.RGBA, gl.FLOAT)
	for _, test := range []struct {
		name     string
		from, to Encoding
		options  Options
		in, want []byte
	}{
		{"BGR", client(t, gl.BGR, gl.UNSIGNED_BYTE), rgba8, Options{}, []byte{1, 2, 3}, []byte{3, 2, 1, 255}},
		{"8_8_8_8", client(t, gl.BGRA, gl.UNSIGNED_INT_8_8_8_8), rgba8, Options{}, encoded[uint32](0x01020304), []byte{3, 2, 1, 4}},
		{"5_6_5", client(t, gl.RGB, gl.UNSIGNED_SHORT_5_6_5), rgba8, Options{}, encoded[uint16](0xf810), []byte{255, 0, 132, 255}},
		{"luminance", client(t, gl.LUMINANCE_ALPHA, gl.UNSIGNED_BYTE), rgba8, Options{}, []byte{7, 9}, []byte{7, 7, 7, 9}},
		{"absent channels", rgba8.Holding(icd.MaskRed), rgba8, Options{}, []byte{1, 2, 3, 4}, []byte{1, 0, 0, 255}},
		{"summed luminance", rgba8, client(t, gl.LUMINANCE, gl.UNSIGNED_BYTE), Options{SumLuminance: true}, []byte{1, 2, 3, 4}, []byte{6}},
		{"signed", client(t, gl.RG, gl.BYTE), rgba32, Options{}, []byte{0x80, 0x7f}, encoded[float32](-1, 1, 0, 1)},
		{"clamped", rgba32, rgba32, Options{Clamp: true}, encoded[float32](-1, 2, 0.5, float32(math.NaN())), encoded[float32](0, 1, 0.5, 0)},
		{"integers saturate", client(t, gl.RG_INTEGER, gl.INT), client(t, gl.RGBA_INTEGER, gl.UNSIGNED_BYTE), Options{}, encoded[int32](-5, 300), []byte{0, 255, 0, 1}},
		{"packed floats", rgba32, client(t, gl.RGB, gl.UNSIGNED_INT_10F_11F_11F_REV), Options{}, encoded[float32](1, -1, 1e9, 0), encoded[uint32](0x3c0 | 0x3df<<22)},
		{"shared exponent", rgba32, client(t, gl.RGB, gl.UNSIGNED_INT_5_9_9_9_REV), Options{}, encoded[float32](1, 0.5, 0, 0), encoded[uint32](256 | 128<<9 | 16<<27)},
		{"scale and bias", rgba8, rgba8, Options{Transfer: &scaled}, []byte{200, 0, 3, 4}, []byte{100, 255, 3, 4}},
		{"colour index", client(t, gl.COLOR_INDEX, gl.BITMAP), rgba8, Options{Transfer: &indexed}, []byte{0x80}, []byte{255, 0, 0, 255}},
		{"stencil shift", client(t, gl.STENCIL_INDEX, gl.INT), Texel(icd.S8Uint, icd.AspectStencil), Options{Transfer: &scaled}, encoded[int32](0x181), []byte{5}},
		{"depth plane", client(t, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8), Texel(icd.D24UnormS8Uint, icd.AspectDepth), Options{}, encoded[uint32](0x12345678), encoded[uint32](0x123456)},
		{"both planes", client(t, gl.DEPTH_STENCIL, gl.FLOAT_32_UNSIGNED_INT_24_8_REV), client(t, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8), Options{}, encoded[uint32](0x3f800000, 0xab07), encoded[uint32](0xffffff07)},
	} {
		dst := New(test.to, Size{1, 1, 1})
		Convert(dst, Tight(test.from, dst.Size, test.in), test.options)
		if diff := cmp.Diff(test.want, dst.Data); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.name, diff)
		}
	}
}

func TestMovesAgreeWithTheGeneralPath(t *testing.T) {
	formats := []gl.Enum{gl.RED, gl.ALPHA, gl.RG, gl.RGB, gl.BGR, gl.RGBA, gl.BGRA, gl.ABGR_EXT, gl.LUMINANCE, gl.LUMINANCE_ALPHA}
	size, random := Size{5, 3, 2}, rand.New(rand.NewPCG(1, 2))
	for _, dataType := range []gl.Enum{gl.UNSIGNED_BYTE, gl.SHORT, gl.HALF_FLOAT, gl.FLOAT} {
		for _, from := range formats {
			src := (&Store{Alignment: 8, SkipPixels: 1}).Image(client(t, from, dataType), size, 3)
			src.Data = make([]byte, src.Span())
			for i := range src.Data {
				src.Data[i] = byte(random.IntN(0x40))
			}
			for _, to := range formats {
				for _, channels := range []icd.ColorMask{icd.MaskAll, icd.MaskAlpha, icd.MaskAll &^ icd.MaskAlpha} {
					e := client(t, to, dataType).Holding(channels)
					got, want := New(e, size), New(e, size)
					if !move(got, src) {
						t.Fatalf("%v to %v in %v has no fast path", from, to, dataType)
					}
					convertGroups(&want, &src, Options{})
					if !bytes.Equal(want.Data, got.Data) {
						t.Errorf("%v to %v in %v (-want +got):\n%s", from, to, dataType, cmp.Diff(want.Data, got.Data))
					}
				}
			}
		}
	}
}

func TestRecastsAgreeWithTheGeneralPath(t *testing.T) {
	groups := make([]Group, 1000)
	for _, types := range [][2]gl.Enum{{gl.UNSIGNED_BYTE, gl.FLOAT}, {gl.FLOAT, gl.UNSIGNED_BYTE}, {gl.FLOAT, gl.UNSIGNED_SHORT}} {
		for i := range groups {
			groups[i] = Group{float64(i)/800 - 0.1, math.NaN(), 1 / float64(i), 0.5}
		}
		src := New(client(t, gl.BGR, types[0]), Size{len(groups), 1, 1})
		src.Encode(groups, 0, 0)
		got, want := New(client(t, gl.RGBA, types[1]), src.Size), New(client(t, gl.RGBA, types[1]), src.Size)
		convertGroups(&want, &src, Options{})
		if !recast(got, src) || !bytes.Equal(want.Data, got.Data) {
			t.Errorf("%v (-want +got):\n%s", types, cmp.Diff(want.Data, got.Data))
		}
	}
}

func TestStorageModes(t *testing.T) {
	store := Store{Alignment: 4, RowLength: 3, ImageHeight: 3, SkipPixels: 1, SkipRows: 1, SkipImages: 1, SwapBytes: true}
	src := store.Image(client(t, gl.RED, gl.UNSIGNED_SHORT), Size{2, 2, 1}, 3)
	src.Data = make([]byte, src.Span())
	for i := range src.Data {
		src.Data[i] = byte(i)
	}
	dst := New(src.Encoding, src.Size)
	Convert(dst, src, Options{})
	if diff := cmp.Diff([]byte{35, 34, 37, 36, 43, 42, 45, 44}, dst.Data); diff != "" || len(src.Data) != 46 {
		t.Errorf("span %d (-want +got):\n%s", len(src.Data), diff)
	}

	bits := (&Store{Alignment: 1, SkipPixels: 6, LSBFirst: true}).Image(client(t, gl.COLOR_INDEX, gl.BITMAP), Size{4, 1, 1}, 2)
	bits.Data = []byte{0x40, 0x03}
	dst = New(bits.Encoding, bits.Size)
	Convert(dst, bits, Options{})
	if diff := cmp.Diff([]byte{0xb0}, dst.Data); diff != "" {
		t.Errorf("bitmap (-want +got):\n%s", diff)
	}

	huge := (&Store{RowLength: math.MaxInt32, ImageHeight: math.MaxInt32, SkipImages: math.MaxInt32}).Image(src.Encoding, Size{1, 1, 1}, 3)
	if huge.Span() < math.MaxInt32 {
		t.Errorf("a huge layout's span wrapped to %d", huge.Span())
	}
}

func TestHalfFloats(t *testing.T) {
	for half := range 1 << 16 {
		if x := FromHalf(uint16(half)); !math.IsNaN(float64(x)) && ToHalf(x) != uint16(half) {
			t.Fatalf("%#x became %v and then %#x", half, x, ToHalf(x))
		}
	}
	got := []uint16{ToHalf(1), ToHalf(65519), ToHalf(65520), ToHalf(1 + 1.0/2048), ToHalf(1 + 3.0/2048), ToHalf(-6e-8)}
	if diff := cmp.Diff([]uint16{0x3c00, 0x7bff, 0x7c00, 0x3c00, 0x3c02, 0x8001}, got); diff != "" {
		t.Errorf("rounding (-want +got):\n%s", diff)
	}
}

func TestShrink(t *testing.T) {
	e := client(t, gl.RED, gl.UNSIGNED_BYTE)
	for srgb, want := range map[bool][]byte{false: {128, 40}, true: {188, 40}} {
		dst := New(e, Size{2, 1, 1})
		Shrink(dst, Tight(e, Size{4, 2, 1}, []byte{0, 255, 40, 40, 255, 0, 40, 40}), srgb)
		if diff := cmp.Diff(want, dst.Data); diff != "" {
			t.Errorf("sRGB %v (-want +got):\n%s", srgb, diff)
		}
	}
}

// BenchmarkConvert shows each fast path beside the general one.
func BenchmarkConvert(b *testing.B) {
	for _, format := range []gl.Enum{gl.RGBA, gl.BGRA, gl.RGB, gl.ALPHA} {
		src := New(client(b, format, gl.UNSIGNED_BYTE), Size{512, 512, 1})
		dst := New(client(b, gl.RGBA, gl.UNSIGNED_BYTE), src.Size)
		b.Run(format.String()+"/fast", func(b *testing.B) {
			for b.Loop() {
				Convert(dst, src, Options{})
			}
		})
		b.Run(format.String()+"/general", func(b *testing.B) {
			for b.Loop() {
				convertGroups(&dst, &src, Options{})
			}
		})
	}
}
