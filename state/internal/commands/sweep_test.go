package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func TestCurrentValuesOutlastASweep(t *testing.T) {
	c := shadingContext(t)
	c.glEnable(gl.BLEND)
	c.glBlendFunc(gl.ONE, gl.ONE)
	c.setAttribute(model.AttributeColor, 10./255, 0, 0, 0)
	for range 3 {
		c.rect(-1, -1, 1, 1)
		c.flushVertices()
		c.sweep()
	}
	wantEqual(t, "red", readRed(c), 30)
}

func TestALongBlockKeepsItsRoomOnlyWhileItRecurs(t *testing.T) {
	const points = 50_000
	c := shadingContext(t)
	begin := func() {
		c.glBegin(gl.POINTS)
		for range points {
			c.vertex(2, 2, 0, 1)
		}
	}
	begin()
	c.sweep()
	wantEqual(t, "vertices after a sweep within the block", c.immediate.count(), points)
	var kept []bool
	for frame := range 3 {
		if frame == 1 {
			begin()
		}
		if frame < 2 {
			c.glEnd()
		}
		c.sweep()
		kept = append(kept, cap(c.immediate.vertices) >= points)
	}
	wantEqual(t, "whether the room was kept", kept, []bool{true, true, false})
}
