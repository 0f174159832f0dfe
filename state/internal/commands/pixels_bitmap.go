package commands

import (
	"image"
	"math"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/bitmap"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// bitmapState gathers bitmaps (14.8). They wait on a canvas, and are drawn together when a command arrives that
// could tell.
type bitmapState struct {
	canvas bitmap.Canvas
	// data is what the waiting bitmaps have in common: the raster position, but for x and y.
	data model.RasterPosition
	// tiles is scratch space.
	tiles []bitmap.Tile
}

// A bitmapCall is the arguments of glBitmap, but for the bits.
type bitmapCall struct {
	width, height                  int
	originX, originY, moveX, moveY float32
}

// textCommands start the names of the commands that programs call between the letters of a text. None of them changes
// how a bitmap that came earlier is drawn.
var textCommands = [...]string{
	"glBitmap", "glCallList", "glListBase", "glRasterPos", "glWindowPos", "glColor3", "glColor4",
	"glPixelStore", "glPushClientAttrib", "glPopClientAttrib", "glGetError",
}

func leavesBitmapsWaiting(command string) bool {
	for _, prefix := range textCommands {
		if strings.HasPrefix(command, prefix) {
			return true
		}
	}
	return false
}

// unpackBitmap appends a bitmap's tiles. A negative size has none.
func (c *Context) unpackBitmap(tiles []bitmap.Tile, width, height int, data model.Pointer) ([]bitmap.Tile, bool) {
	e, _ := pixel.Client(gl.COLOR_INDEX, gl.BITMAP)
	bits, ok := c.unpackImage(e, model.SizeOf(max(width, 0), max(height, 0), 1), 2, data)
	if ok && bits.Data != nil {
		tiles = bitmap.AppendTiles(tiles, &bits)
	}
	return tiles, ok
}

func (c *Context) glBitmap(width, height int, originX, originY, moveX, moveY float32, data model.Pointer) {
	var ok bool
	if c.bitmaps.tiles, ok = c.unpackBitmap(c.bitmaps.tiles[:0], width, height, data); ok {
		c.drawBitmap(bitmapCall{width, height, originX, originY, moveX, moveY}, c.bitmaps.tiles)
	}
}

func (c *Context) compileBitmap(width, height int, originX, originY, moveX, moveY float32, data model.Pointer) {
	if tiles, ok := c.unpackBitmap(nil, width, height, data); ok {
		c.compileStep(listStep{command: func(c *Context) {
			if c.outsideBegin() {
				c.flushVertices()
				c.drawBitmap(bitmapCall{width, height, originX, originY, moveX, moveY}, tiles)
			}
		}})
	}
}

func (c *Context) drawBitmap(call bitmapCall, tiles []bitmap.Tile) {
	at := &c.RasterPosition
	if !c.checkRectangle(call.width, call.height, 0) || !at.Valid {
		return
	}
	if c.rastersPixels(gl.BITMAP_TOKEN) {
		c.addBitmap(tiles, image.Pt(bitmapEdge(at.Window[0]-call.originX), bitmapEdge(at.Window[1]-call.originY)))
	}
	at.Window[0] += call.moveX
	at.Window[1] += call.moveY
}

// bitmapEdge rounds down, but spares a position that was meant to be whole and came out just below.
func bitmapEdge(position float32) int {
	return int(clamp(math.Floor(float64(position)+1e-4), math.MinInt32, math.MaxInt32))
}

func (c *Context) addBitmap(tiles []bitmap.Tile, origin image.Point) {
	waiting, data := &c.bitmaps, c.RasterPosition
	if data.Window[0], data.Window[1] = 0, 0; data != waiting.data {
		c.flushBitmaps()
		waiting.data = data
	}
	visible := image.Rect(0, 0, c.CurrentTargets().Width, c.CurrentTargets().Height).Sub(origin)
	for i := range tiles {
		if tile := &tiles[i]; tile.Bounds.Overlaps(visible) {
			for !waiting.canvas.Add(tile, origin) {
				c.flushBitmaps()
			}
			c.gate |= gateBitmaps
		}
	}
}

// flushBitmaps draws the bitmaps that wait.
func (c *Context) flushBitmaps() {
	if c.gate&gateBitmaps == 0 {
		return
	}
	c.gate &^= gateBitmaps
	c.DrawCanvas(&c.bitmaps.canvas, &c.bitmaps.data)
	c.bitmaps.canvas = bitmap.Canvas{}
}
