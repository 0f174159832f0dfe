package bitmap

import (
	"image"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

func tilesOf(width int, data ...byte) []Tile {
	e, _ := pixel.Client(gl.COLOR_INDEX, gl.BITMAP)
	bitmap := pixel.Tight(e, pixel.Size{Width: width, Height: len(data) * 8 / width, Depth: 1}, data)
	return AppendTiles(nil, &bitmap)
}

func (c *Canvas) points() (set []image.Point) {
	for y := c.Bounds.Min.Y; y < c.Bounds.Max.Y; y++ {
		for x := c.Bounds.Min.X; x < c.Bounds.Max.X; x++ {
			if word, _ := c.wordsAt(x, y); *word>>(x&31)&1 != 0 {
				set = append(set, image.Pt(x, y))
			}
		}
	}
	return set
}

func TestEmptyTilesAreDropped(t *testing.T) {
	tiles := tilesOf(72, 0, 0, 0, 0, 0x40, 0, 0, 0, 0)
	if diff := cmp.Diff([]Tile{{Bounds: image.Rect(32, 0, 34, 1), rows: [tileSize]uint32{2}}}, tiles, cmp.AllowUnexported(Tile{})); diff != "" {
		t.Error(diff)
	}
}

func TestCanvas(t *testing.T) {
	var c Canvas
	ends := &tilesOf(8, 0x81, 0x80)[0]
	added := []bool{
		c.Add(ends, image.Pt(-3, -1)),
		c.Add(ends, image.Pt(-2, -1)), // between the first one's bits
		c.Add(ends, image.Pt(4, -1)),  // on one of them
		c.Add(ends, image.Pt(width-10, 0)),
		c.Add(ends, image.Pt(0, height-2)),
	}
	if diff := cmp.Diff([]bool{true, true, false, false, false}, added); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]image.Point{{-3, -1}, {-2, -1}, {4, -1}, {5, -1}, {-3, 0}, {-2, 0}}, c.points()); diff != "" {
		t.Error(diff)
	}
}
