package primitive

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/google/go-cmp/cmp"
)

func TestAppendKeepsWindingAndProvokingVertex(t *testing.T) {
	last, first, rotated := Rules{LastProvokes: true, DeviceLast: true}, Rules{}, Rules{LastProvokes: true}
	for _, test := range []struct {
		rules Rules
		mode  gl.Enum
		count int
		want  []uint32
	}{
		{last, gl.QUADS, 7, []uint32{10, 11, 13, 11, 12, 13}},
		{first, gl.QUADS, 4, []uint32{10, 11, 12, 10, 12, 13}},
		{last, gl.QUAD_STRIP, 5, []uint32{10, 11, 13, 12, 10, 13}},
		{last, gl.POLYGON, 4, []uint32{11, 12, 10, 12, 13, 10}},
		{last, gl.TRIANGLE_STRIP, 4, []uint32{10, 11, 12, 12, 11, 13}},
		{first, gl.TRIANGLE_STRIP, 4, []uint32{10, 11, 12, 11, 13, 12}},
		{first, gl.TRIANGLE_FAN, 4, []uint32{11, 12, 10, 12, 13, 10}},
		{rotated, gl.TRIANGLES, 4, []uint32{12, 10, 11}},
		{last, gl.LINE_LOOP, 3, []uint32{10, 11, 12, 10, Restart}},
		{rotated, gl.LINE_LOOP, 3, []uint32{11, 10, 12, 11, 10, 12}},
		{last, gl.LINE_LOOP, 1, nil},
		{Rules{PatchSize: 2}, gl.PATCHES, 3, []uint32{10, 11}},
	} {
		if diff := cmp.Diff(test.want, test.rules.Append(nil, test.mode, 10, test.count)); diff != "" {
			t.Errorf("%v of %d, %+v (-want +got):\n%s", test.mode, test.count, test.rules, diff)
		}
	}
}

func TestOutlineHidesDiagonalsAndUnmarkedEdges(t *testing.T) {
	outline := Rules{}.AppendOutline(nil, gl.POLYGON, 0, 5, func(vertex uint32) bool { return vertex != 2 })
	if diff := cmp.Diff([]uint32{0, 1, 1, 2, 3, 4, 4, 0}, Edges(outline)); diff != "" {
		t.Errorf("edges (-want +got):\n%s", diff)
	}
}
