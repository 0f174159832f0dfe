package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func litRectangles(c *Context, count int) {
	for i := range count {
		c.setAttribute(model.AttributeColor, float32(i), 0, 0, 1)
		c.setAttribute(model.AttributeNormal, 0, float32(i), 1, 1)
		c.rect(0, 0, 1, 1)
	}
	c.flushVertices()
}

func TestBlocksMergeIntoOneDraw(t *testing.T) {
	c := shadingContext(t)
	before := c.Counters().Draws
	litRectangles(c, 100)
	wantEqual(t, "draws", c.Counters().Draws-before, 1)
}

func TestFixedFunctionDrawsDoNotAllocate(t *testing.T) {
	t.Setenv("GALVAN_SELF_CHECK", "0")
	c := shadingContext(t)
	var rectangle wire.Batch
	rectangle.Begin(wire.OpRectf, 3)
	c.glNewList(1, gl.COMPILE)
	c.run(rectangle.Words)
	c.glEndList()
	c.glEnable(gl.LIGHTING)
	c.glEnable(gl.LIGHT0)
	frame := func() {
		c.glPushAttrib(gl.LIGHTING_BIT | gl.ENABLE_BIT)
		c.glMaterialf(gl.FRONT, gl.SHININESS, 9)
		c.glLightf(gl.LIGHT0, gl.SPOT_EXPONENT, 2)
		litRectangles(c, 10)
		c.glPushMatrix()
		c.glRotatef(10, 1, 2, 3)
		c.glCallList(1)
		c.glPopMatrix()
		c.glPopAttrib()
	}
	frame()
	wantEqual(t, "allocations", testing.AllocsPerRun(50, frame), 0)
}

func TestEveryQuadOfALongRunIsDrawnOnce(t *testing.T) {
	c := shadingContext(t)
	c.glEnable(gl.BLEND)
	c.glBlendFunc(gl.ONE, gl.ONE)
	c.setAttribute(model.AttributeColor, 1./255, 0, 0, 0)
	c.glBegin(gl.QUADS)
	for range 250 {
		for _, corner := range [][2]float32{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}} {
			c.vertex(corner[0], corner[1], 0, 1)
		}
	}
	c.glEnd()
	c.flushVertices()
	wantEqual(t, "red", readRed(c), 250)
}

func TestARasterPositionThatFailsChangesNothing(t *testing.T) {
	c := shadingContext(t)
	c.glUseProgram(redProgram(t, c, "", "1"))
	boundFrame(c)
	c.rasterPos(0, 0, 0, 1)
	wantError(t, c, gl.INVALID_FRAMEBUFFER_OPERATION)
	wantEqual(t, "whether it is valid", c.RasterPosition.Valid, true)
}
