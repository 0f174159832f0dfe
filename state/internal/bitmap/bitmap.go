// Package bitmap gathers the bitmaps of glBitmap on a canvas, so that a line of text is one draw.
package bitmap

import (
	"image"
	"math/bits"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

const (
	tileSize = 32
	width    = glsl.BitmapWidth
	height   = glsl.BitmapHeight
	rowWords = width / 32
)

// A Tile is a part of a bitmap that has some bit set.
type Tile struct {
	// Bounds is where the tile lies in its bitmap.
	Bounds image.Rectangle
	// rows starts at the bottom. Bit x of a row is column x.
	rows [tileSize]uint32
}

// AppendTiles cuts a bitmap into tiles, row by row.
func AppendTiles(tiles []Tile, bitmap *pixel.Image) []Tile {
	for bottom := 0; bottom < bitmap.Height; bottom += tileSize {
		for left := 0; left < bitmap.Width; left += tileSize {
			tile := Tile{Bounds: image.Rect(left, bottom, min(left+tileSize, bitmap.Width), min(bottom+tileSize, bitmap.Height))}
			if tile.load(bitmap) {
				tiles = append(tiles, tile)
			}
		}
	}
	return tiles
}

// load reports whether any bit is set.
func (t *Tile) load(bitmap *pixel.Image) bool {
	var columns uint32
	for y := range t.Bounds.Dy() {
		row := bitmap.Row(t.Bounds.Min.Y+y, 0)
		for x := range t.Bounds.Dx() {
			if bitmap.Bit(row, t.Bounds.Min.X+x) {
				t.rows[y] |= 1 << x
			}
		}
		columns |= t.rows[y]
	}
	t.Bounds.Max.X = t.Bounds.Min.X + bits.Len32(columns)
	return columns != 0
}

// A Canvas holds the set bits of a region of the window. The zero value is empty.
type Canvas struct {
	// Bounds is the region, in window coordinates.
	Bounds image.Rectangle
	// Words is laid out as glsl.BitmapBits. It wraps around, so the region can grow in any direction.
	Words [height * rowWords]uint32
}

// Add places a tile whose bitmap starts at origin. It reports false, and adds nothing, if the tile is too far from
// the others or shares a set bit with one: each must then make its own fragment. An empty canvas takes any tile.
func (c *Canvas) Add(t *Tile, origin image.Point) bool {
	place := t.Bounds.Add(origin)
	bounds := c.Bounds.Union(place)
	if bounds.Dx() > width || bounds.Dy() > height || c.Bounds.Overlaps(place) && c.collides(t, place.Min) {
		return false
	}
	c.Bounds = bounds
	for y, row := range t.rows[:place.Dy()] {
		low, high := c.wordsAt(place.Min.X, place.Min.Y+y)
		shifted := uint64(row) << (place.Min.X & 31)
		*low |= uint32(shifted)
		*high |= uint32(shifted >> 32)
	}
	return true
}

func (c *Canvas) collides(t *Tile, at image.Point) bool {
	for y, row := range t.rows {
		low, high := c.wordsAt(at.X, at.Y+y)
		if (uint64(*high)<<32|uint64(*low))&(uint64(row)<<(at.X&31)) != 0 {
			return true
		}
	}
	return false
}

// wordsAt gives the word that holds a pixel, and the one to its right.
func (c *Canvas) wordsAt(x, y int) (low, high *uint32) {
	row := c.Words[y&(height-1)*rowWords:]
	return &row[x>>5&(rowWords-1)], &row[(x>>5+1)&(rowWords-1)]
}
