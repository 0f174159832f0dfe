package commands

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/primitive"
	"github.com/galvan-gl/galvan/state/internal/vertex"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// The device's conversions must agree with the host's.

// A converter is an encoder beside a test's context, with seeded random numbers.
type converter struct {
	*icd.Encoder
	*rand.Rand
	t      *testing.T
	device *icd.Device
}

func newConverter(t *testing.T) converter {
	device := testContext(t, Options{}).Device
	e, err := device.NewEncoder()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(e.Release)
	return converter{e, rand.New(rand.NewPCG(1, 2)), t, device}
}

func (c converter) buffer(data []byte) *icd.Buffer {
	b, err := c.device.NewBuffer(len(data), icd.DeviceMemory)
	if err != nil {
		c.t.Fatal(err)
	}
	c.t.Cleanup(b.Release)
	c.WriteBuffer(b, 0, data)
	return b
}

// bytes favours the extremes of every type.
func (c converter) bytes(count int) []byte {
	data := make([]byte, count)
	for i := range data {
		data[i] = pick(i < count/2, byte(c.Uint32()), [...]byte{0, 0, 0xff, 0xff, 0x80, 0x7f, 0x3f}[c.IntN(7)])
	}
	return data
}

func (c converter) words(r icd.BufferRange) []uint32 {
	return slices.Clone(model.ElementsOf[uint32](c.ReadBuffer(r)))
}

func TestDeviceRewritesIndicesAsTheHostDoes(t *testing.T) {
	c := newConverter(t)
	const restartIndex = 3
	for n, test := range []struct {
		mode               gl.Enum
		last, deviceLast   bool
		outlined, restarts bool
	}{
		{gl.QUADS, true, true, false, false}, {gl.QUADS, true, false, false, true}, {gl.QUAD_STRIP, false, false, false, true},
		{gl.POLYGON, true, true, false, true}, {gl.TRIANGLE_FAN, true, false, false, false}, {gl.TRIANGLE_STRIP, true, false, false, true},
		{gl.LINE_LOOP, true, true, false, false}, {gl.LINE_LOOP, true, true, false, true}, {gl.LINE_LOOP, true, false, false, true},
		{gl.POINTS, true, true, false, true}, {gl.TRIANGLES_ADJACENCY, true, true, false, true},
		{gl.QUADS, true, true, true, false}, {gl.QUAD_STRIP, true, true, true, true},
	} {
		rules := primitive.Rules{LastProvokes: test.last, DeviceLast: test.deviceLast}
		rewrite := func(count int) []uint32 {
			if test.outlined {
				return rules.AppendOutline(nil, test.mode, 0, count, func(uint32) bool { return true })
			}
			return rules.Append(nil, test.mode, 0, count)
		}
		size, indices := 1<<(n%3), make([]uint32, 3000)
		var data []byte
		for i := range indices {
			// The later runs are longer than the slices that the device cuts a draw into.
			indices[i] = pick(c.IntN(2+i/10) == 0, restartIndex, c.Uint32()>>(32-8*size))
			data = append(data, model.BytesOf(indices[i : i+1])[:size]...)
		}
		draws := []icd.Draw{{First: 1, Count: 2999}, {}, {First: 77, Count: 1}, {First: 5, Count: 603}}
		want := make([][]uint32, len(draws))
		for i, draw := range draws {
			for rest := indices[draw.First:][:draw.Count]; len(rest) > 0; {
				count := slices.Index(rest, restartIndex)
				count = pick(count < 0 || !test.restarts, len(rest), count)
				for _, position := range rewrite(count) {
					want[i] = append(want[i], pick(position == primitive.Restart, position, rest[position%uint32(count)]))
				}
				rest = rest[min(count+1, len(rest)):]
			}
		}
		how := icd.IndexConversion{Pattern: rules.Pattern(test.mode, rewrite), Type: icd.IndexType(size), Restarts: test.restarts, RestartIndex: restartIndex}
		converted, ok := c.ConvertIndices(c.buffer(data).Whole(), draws, how)
		if !ok {
			t.Fatalf("%+v was refused", test)
		}
		words := c.words(converted.Indices)
		for i, draw := range draws {
			if converted.Commands.Count > 0 {
				draw.Count, draw.First = int(words[5*i]), int(words[5*i+2])
			}
			if diff := cmp.Diff(want[i], words[draw.First:][:draw.Count], cmpopts.EquateEmpty()); diff != "" {
				t.Errorf("draw %d of %+v (-want +got):\n%s", i, test, diff)
			}
		}
	}
}

func TestDeviceConvertsVerticesAsTheHostDoes(t *testing.T) {
	c := newConverter(t)
	// A device may divide less exactly, and need not keep denormals.
	alike := cmp.Options{cmpopts.EquateApprox(3e-7, 1e-37), cmpopts.EquateNaNs()}
	for n, f := range []vertex.Format{
		{Type: gl.DOUBLE, Components: 3}, {Type: gl.DOUBLE, Components: 3, Class: vertex.Double}, {Type: gl.FIXED, Components: 2},
		{Type: gl.FLOAT, Components: 4}, {Type: gl.HALF_FLOAT, Components: 3}, {Type: gl.UNSIGNED_INT_10F_11F_11F_REV, Components: 3},
		{Type: gl.INT, Components: 1, Normalized: true}, {Type: gl.UNSIGNED_INT, Components: 2}, {Type: gl.SHORT, Components: 3},
		{Type: gl.BYTE, Components: 3, Normalized: true}, {Type: gl.UNSIGNED_BYTE, Components: 4, Normalized: true, BGRA: true},
		{Type: gl.INT_2_10_10_10_REV, Components: 4, Normalized: true, BGRA: true}, {Type: gl.UNSIGNED_INT_2_10_10_10_REV, Components: 4},
		{Type: gl.SHORT, Components: 3, Class: vertex.Integer},
	} {
		const count = 200
		offset, stride := n%2, (f.Size()+3)&^3+n%2
		data := c.bytes((count - 1) * stride) // the last element is missing
		converted, ok := c.ConvertVertices(icd.BufferRange{Buffer: c.buffer(data), Offset: offset, Size: len(data)}, count, f.Conversion(stride))
		if !ok {
			t.Fatalf("%+v was refused", f)
		}
		var want []uint32
		for i := range count {
			value := model.ReadAttribute(f, data[min(offset+i*stride, len(data)):])
			want = append(want, value[:converted.Stride/4]...)
		}
		got := c.words(converted.BufferRange)
		if f.Class != vertex.Float {
			wantEqual(t, fmt.Sprintf("%+v", f), got, want)
		} else if diff := cmp.Diff(model.ElementsOf[float32](model.BytesOf(want)), model.ElementsOf[float32](model.BytesOf(got)), alike); diff != "" {
			t.Errorf("%+v (-want +got):\n%s", f, diff)
		}
	}
}

func TestDevicePacksPixelsAsTheHostDoes(t *testing.T) {
	c := newConverter(t)
	for n, test := range []struct {
		texel            icd.Format
		aspect           icd.Aspect
		layout, dataType gl.Enum
		options          pixel.Options
	}{
		{icd.BGRA8Unorm, icd.AspectColor, gl.RGBA, gl.UNSIGNED_BYTE, pixel.Options{}},
		{icd.BGRA8Unorm, icd.AspectColor, gl.RGB, gl.UNSIGNED_BYTE, pixel.Options{}},
		{icd.RGBA8Unorm, icd.AspectColor, gl.RGB, gl.UNSIGNED_SHORT_5_6_5, pixel.Options{}},
		{icd.RG8Unorm, icd.AspectColor, gl.BGRA, gl.UNSIGNED_INT, pixel.Options{}},
		{icd.RGBA8Unorm, icd.AspectColor, gl.LUMINANCE_ALPHA, gl.FLOAT, pixel.Options{Clamp: true, SumLuminance: true}},
		{icd.R8Snorm, icd.AspectColor, gl.RGB, gl.SHORT, pixel.Options{}},
		{icd.RGBA16Float, icd.AspectColor, gl.BGRA, gl.UNSIGNED_INT_2_10_10_10_REV, pixel.Options{}},
		{icd.RGBA16Float, icd.AspectColor, gl.RGB, gl.UNSIGNED_INT_10F_11F_11F_REV, pixel.Options{}},
		{icd.RGBA32Float, icd.AspectColor, gl.RGB, gl.HALF_FLOAT, pixel.Options{}},
		{icd.B10GR11FloatPack, icd.AspectColor, gl.RGBA, gl.BYTE, pixel.Options{}},
		{icd.RGBA16Sint, icd.AspectColor, gl.RGB_INTEGER, gl.BYTE, pixel.Options{}},
		{icd.RG32Sint, icd.AspectColor, gl.RGBA_INTEGER, gl.UNSIGNED_SHORT, pixel.Options{}},
		{icd.D16Unorm, icd.AspectDepth, gl.DEPTH_COMPONENT, gl.FLOAT, pixel.Options{}},
		{icd.D16Unorm, icd.AspectDepth, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, pixel.Options{}},
		{icd.D32FloatS8Uint, icd.AspectStencil, gl.DEPTH_STENCIL, gl.FLOAT_32_UNSIGNED_INT_24_8_REV, pixel.Options{}},
	} {
		size := model.SizeOf(23, 5, 2)
		image, err := c.device.NewImage(icd.ImageDesc{Shape: icd.Shape2DArray, Format: test.texel, Width: size.Width, Height: size.Height, Layers: size.Depth})
		if err != nil {
			t.Fatal(err)
		}
		defer image.Release()
		region := icd.Region{Image: image, Aspect: test.aspect, Width: size.Width, Height: size.Height, Depth: size.Depth}
		src := pixel.Tight(pixel.Texel(test.texel, test.aspect), size, nil)
		src.Data = c.bytes(src.Span())
		copy(c.Upload(region), src.Data)

		encoding, _ := pixel.Client(test.layout, test.dataType)
		store := pixel.Store{Alignment: 1, SwapBytes: n%3 == 2, RowLength: 23 + n/2%2*2, ImageHeight: 5 + n%2, SkipPixels: n % 2}
		want := store.Image(encoding, size, 3)
		want.Data = c.bytes(want.Span() + 5)
		buffer, got := c.buffer(want.Data), want
		pixel.Convert(want, src, test.options)
		how, ok := pixel.OnDevice(&want, src.Encoding, test.options)
		if !ok || !c.ConvertPixels(icd.PixelRows{Buffer: buffer, Offset: want.Offset, RowBytes: want.RowBytes, ImageBytes: want.ImageBytes}, region, how) {
			t.Fatalf("%+v was refused", test)
		}
		if got.Data = slices.Clone(c.ReadBuffer(buffer.Whole())); encoding.IsFloat() {
			acceptRounding(got, want)
		}
		wantEqual(t, fmt.Sprintf("%+v", test), got.Data, want.Data)
	}
}

// acceptRounding gives got the pixels of want from which its own differ only as single precision allows.
func acceptRounding(got, want pixel.Image) {
	one := model.SizeOf(1, 1, 1)
	for i := range want.Width * want.Height * want.Depth {
		x, y, z := i%want.Width, i/want.Width%want.Height, i/want.Width/want.Height
		g, w := got.Crop(x, y, z, one), want.Crop(x, y, z, one)
		var groups [2]pixel.Group
		g.Decode(groups[:1], 0, 0)
		w.Decode(groups[1:], 0, 0)
		if cmp.Equal(groups[0], groups[1], cmpopts.EquateApprox(math.Ldexp(1, -22), 0), cmpopts.EquateNaNs()) {
			copy(g.Row(0, 0), w.Row(0, 0))
		}
	}
}
