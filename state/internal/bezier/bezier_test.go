package bezier

import (
	"testing"

	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestSurfaceHasItsValueSlopesAndNormal(t *testing.T) {
	// x = s, y = t and z = s², where s = (u-2)/2 and t = v.
	patch := Patch{U: Domain{3, 2, 4}, V: Domain{2, 0, 1}, Points: []matrix.Vector{
		{0, 0, 0, 1}, {0, 1, 0, 1}, {.5, 0, 0, 1}, {.5, 1, 0, 1}, {1, 0, 1, 1}, {1, 1, 1, 1},
	}}
	value, alongU, alongV := patch.At(3, .25)
	got := []matrix.Vector{value, alongU, alongV, Normal(value, alongU, alongV)}
	want := []matrix.Vector{{.5, .25, .25, 1}, {.5, 0, .5, 0}, {0, 1, 0, 0}, {-.5, 0, .5, 0}}
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-6)); diff != "" {
		t.Error(diff)
	}
}
