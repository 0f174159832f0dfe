package matrix

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

var near = cmpopts.EquateApprox(0, 1e-5)

func skewed() Matrix {
	m := Identity
	m.Translate(1, -2, 3)
	m.Rotate(33, 1, 2, -1)
	m.Scale(2, .5, -3)
	return m
}

func TestRotationIsCounterClockwise(t *testing.T) {
	for _, test := range []struct {
		degrees, x, y, z float64
		from, want       Vector
	}{
		{90, 0, 0, 1, Vector{1, 0, 0, 1}, Vector{0, 1, 0, 1}},
		{90, 0, 0, -5, Vector{1, 0, 0, 1}, Vector{0, -1, 0, 1}},
		{90, 1, 0, 0, Vector{0, 1, 0, 1}, Vector{0, 0, 1, 1}},
		{90, 0, 1, 0, Vector{0, 0, 1, 1}, Vector{1, 0, 0, 1}},
		{120, 1, 1, 1, Vector{1, 2, 3, 1}, Vector{3, 1, 2, 1}},
		{45, 0, 0, 0, Vector{1, 2, 3, 1}, Vector{1, 2, 3, 1}},
	} {
		m := Identity
		m.Rotate(test.degrees, test.x, test.y, test.z)
		if diff := cmp.Diff(test.want, m.Transform(test.from), near); diff != "" {
			t.Errorf("%+v: %s", test, diff)
		}
	}
}

func TestInverseUndoesTheMatrix(t *testing.T) {
	for _, m := range []Matrix{skewed(), Frustum(-1, 2, -1, 1, 1, 9), Ortho(0, 8, 0, 4, -1, 1)} {
		inverse := m.Inverse()
		m.Multiply(&inverse)
		if diff := cmp.Diff(Identity, m, near); diff != "" {
			t.Error(diff)
		}
	}
}

func TestNormalMatrixIsTheInverseTranspose(t *testing.T) {
	projective := skewed()
	projective[7] = .25
	for _, m := range []Matrix{skewed(), projective} {
		want := m.Inverse()
		want[3], want[7], want[11], want[12], want[13], want[14], want[15] = 0, 0, 0, 0, 0, 0, 1
		if diff := cmp.Diff(want.Transposed(), m.ForNormals(), near); diff != "" {
			t.Error(diff)
		}
	}
}

func TestFrustumMapsItsCornerToTheClipVolume(t *testing.T) {
	m := Frustum(-1, 2, -3, 4, 2, 10)
	if diff := cmp.Diff(Vector{2, 2, -2, 2}, m.Transform(Vector{2, 4, -2, 1}), near); diff != "" {
		t.Error(diff)
	}
}
