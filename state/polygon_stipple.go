package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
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
