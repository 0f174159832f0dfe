package vertex

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/google/go-cmp/cmp"
)

func TestFloats(t *testing.T) {
	for _, test := range []struct {
		format Format
		data   []byte
		want   [4]float32
	}{
		{Format{Type: gl.BYTE, Components: 2, Normalized: true}, []byte{0x80, 0x7f}, [4]float32{-1, 1, 0, 1}},
		{Format{Type: gl.UNSIGNED_BYTE, Components: 4, Normalized: true, BGRA: true}, []byte{255, 0, 0, 0}, [4]float32{0, 0, 1, 0}},
		{Format{Type: gl.SHORT, Components: 1}, []byte{0xfe, 0xff}, [4]float32{-2, 0, 0, 1}},
		{Format{Type: gl.FIXED, Components: 1}, []byte{0, 0x80, 1, 0}, [4]float32{1.5, 0, 0, 1}},
		{Format{Type: gl.HALF_FLOAT, Components: 2}, []byte{0, 0xc0, 0, 0x38}, [4]float32{-2, 0.5, 0, 1}},
		{Format{Type: gl.INT_2_10_10_10_REV, Components: 4}, []byte{0xff, 0x07, 0, 0x80}, [4]float32{-1, 1, 0, -2}},
		{Format{Type: gl.UNSIGNED_INT_10F_11F_11F_REV, Components: 3}, []byte{0xc0, 0x03, 0x20, 0x70}, [4]float32{1, 2, 0.5, 1}},
	} {
		if diff := cmp.Diff(test.want, test.format.Floats(test.data)); diff != "" {
			t.Errorf("%+v (-want +got):\n%s", test.format, diff)
		}
	}
}
