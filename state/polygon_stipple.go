package state

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

const stippleSize = 32

// polygonStipple is the state of 14.6.2.
type polygonStipple struct {
	enabled bool
	// rows starts at the bottom. Bit x of a row is column x.
	rows [stippleSize]uint32
}

func (c *Context) initPolygonStipple() {
	for y := range c.polygonStipple.rows {
		c.polygonStipple.rows[y] = math.MaxUint32
	}
}

func (t *stateTable) addPolygonStipple() {
	t.legacyFlag(gl.POLYGON_STIPPLE, dirtyVariant, func(c *Context) *bool { return &c.polygonStipple.enabled })
}

var stippleExtent = pixel.Size{Width: stippleSize, Height: stippleSize, Depth: 1}

func (c *Context) glPolygonStipple(pattern pointer) {
	encoding, _ := pixel.Client(gl.COLOR_INDEX, gl.BITMAP)
	bitmap, ok := c.unpackImage(encoding, stippleExtent, 2, pattern)
	if !ok || bitmap.Data == nil {
		return
	}
	var rows [stippleSize]uint32
	for y := range rows {
		for x := range stippleSize {
			rows[y] |= pick[uint32](bitmap.Bit(bitmap.Row(y, 0), x), 1, 0) << x
		}
	}
	set(c, &c.polygonStipple.rows, rows, dirtyBuiltins)
}

func (c *Context) compilePolygonStipple(pattern pointer) {
	c.compilePixels(gl.COLOR_INDEX, gl.BITMAP, stippleExtent, 2, pattern, (*Context).glPolygonStipple)
}

func (c *Context) glGetPolygonStipple(out pointer) { c.glGetnPolygonStipple(unbounded, out) }

func (c *Context) glGetnPolygonStipple(size int, out pointer) {
	encoding, _ := pixel.Client(gl.COLOR_INDEX, gl.BITMAP)
	// A bitmap's first column is in the highest bit of its first byte.
	var data []byte
	for _, row := range c.polygonStipple.rows {
		data = binary.BigEndian.AppendUint32(data, bits.Reverse32(row))
	}
	c.packImage(encoding, stippleExtent, 2, size, out, func(dst pixel.Image) {
		pixel.Convert(dst, pixel.Tight(encoding, stippleExtent, data), pixel.Options{})
	})
}
