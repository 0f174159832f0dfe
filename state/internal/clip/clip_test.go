package clip

import (
	"testing"

	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/google/go-cmp/cmp"
)

// at makes a vertex that is inside while x is at most 1.
func at(x, y float32, edge bool) Vertex {
	return Vertex{Position: matrix.Vector{x, y}, Color: matrix.Vector{x}, Distances: [Planes]float32{3: 1 - x}, Edge: edge}
}

func TestPolygonLosesItsOutsideCorner(t *testing.T) {
	got := Polygon([]Vertex{at(0, 0, false), at(2, 0, false), at(0, 2, true)})
	want := []Vertex{at(0, 0, false), at(1, 0, true), at(1, 1, false), at(0, 2, true)}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestLineIsShortenedOrDropped(t *testing.T) {
	a, b := at(3, 4, false), at(-1, 0, false)
	if !Line(&a, &b) {
		t.Fatal("a segment that enters the volume was dropped")
	}
	if diff := cmp.Diff([]Vertex{at(1, 2, false), at(-1, 0, false)}, []Vertex{a, b}); diff != "" {
		t.Error(diff)
	}
	if a, b = at(2, 0, false), at(3, 0, false); Line(&a, &b) {
		t.Error("a segment outside the volume was kept")
	}
}
