package commands

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

func (c *Context) initPolygonStipple() {
	for y := range c.PolygonStipple.Rows {
		c.PolygonStipple.Rows[y] = math.MaxUint32
	}
}

func (t *stateTable) addPolygonStipple() {
	t.legacyFlag(gl.POLYGON_STIPPLE, model.DirtyVariant, func(c *Context) *bool { return &c.PolygonStipple.Enabled })
}

var stippleExtent = pixel.Size{Width: model.StippleSize, Height: model.StippleSize, Depth: 1}

func (c *Context) glPolygonStipple(pattern model.Pointer) {
	encoding, _ := pixel.Client(gl.COLOR_INDEX, gl.BITMAP)
	bitmap, ok := c.unpackImage(encoding, stippleExtent, 2, pattern)
	if !ok || bitmap.Data == nil {
		return
	}
	var rows [model.StippleSize]uint32
	for y := range rows {
		for x := range model.StippleSize {
			rows[y] |= pick[uint32](bitmap.Bit(bitmap.Row(y, 0), x), 1, 0) << x
		}
	}
	set(c, &c.PolygonStipple.Rows, rows, model.DirtyBuiltins)
}

func (c *Context) compilePolygonStipple(pattern model.Pointer) {
	c.compilePixels(gl.COLOR_INDEX, gl.BITMAP, stippleExtent, 2, pattern, (*Context).glPolygonStipple)
}

func (c *Context) glGetPolygonStipple(out model.Pointer) { c.glGetnPolygonStipple(unbounded, out) }

func (c *Context) glGetnPolygonStipple(size int, out model.Pointer) {
	encoding, _ := pixel.Client(gl.COLOR_INDEX, gl.BITMAP)
	// A bitmap's first column is in the highest bit of its first byte.
	var data []byte
	for _, row := range c.PolygonStipple.Rows {
		data = binary.BigEndian.AppendUint32(data, bits.Reverse32(row))
	}
	c.packImage(encoding, stippleExtent, 2, size, out, func(dst pixel.Image) {
		pixel.Convert(dst, pixel.Tight(encoding, stippleExtent, data), pixel.Options{})
	})
}
