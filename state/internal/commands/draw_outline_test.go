package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// outlineContext draws unfilled polygons with culling on, in a 5×5 window whose pixel centres are at whole coordinates.
func outlineContext(t *testing.T) *Context {
	c, _ := frameContext(t, 5, 5, 0)
	c.glOrtho(-0.5, 4.5, -0.5, 4.5, -1, 1)
	c.glPolygonMode(gl.FRONT_AND_BACK, gl.LINE)
	c.glEnable(gl.CULL_FACE)
	return c
}

// drawSquare draws counter-clockwise around the window's edge. Only its last vertex is green.
func drawSquare(c *Context) {
	c.glBegin(gl.QUADS)
	for i, corner := range [][2]float32{{0, 0}, {4, 0}, {4, 4}, {0, 4}} {
		c.setAttribute(model.AttributeColor, pick[float32](i < 3, 1, 0), pick[float32](i < 3, 0, 1), 0, 1)
		c.vertex(corner[0], corner[1], 0, 1)
	}
	c.glEnd()
}

func wantMiddleRow(t *testing.T, c *Context, what string, edge, inside uint32) {
	t.Helper()
	row := readFrame[uint32](t, c, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8)[10:15]
	wantEqual(t, what, row, []uint32{edge, inside, inside, inside, edge})
}

func TestOutlinedQuadsKeepTheirFace(t *testing.T) {
	c := outlineContext(t)
	c.glShadeModel(gl.FLAT)
	c.glFrontFace(gl.CW)
	drawSquare(c)
	wantMiddleRow(t, c, "culled", frameBlank, frameBlank)
	c.glFrontFace(gl.CCW)
	drawSquare(c)
	wantMiddleRow(t, c, "flat, with no diagonal", frameGreen, frameBlank)

	c.glCullFace(gl.FRONT)
	c.glFrontFace(gl.CW)
	c.glUseProgram(c.glCreateShaderProgramv(gl.FRAGMENT_SHADER, 1, []string{
		"void main() { gl_FragColor = vec4(gl_FrontFacing, 0, !gl_FrontFacing, 1); }",
	}))
	drawSquare(c)
	wantMiddleRow(t, c, "seen from the back", frameBlue, frameBlank)
}

func TestOutlinedQuadsAreOffset(t *testing.T) {
	c := outlineContext(t)
	c.glShadeModel(gl.FLAT)
	c.glEnable(gl.DEPTH_TEST)
	c.glClearDepth(0.5)
	c.glClear(gl.DEPTH_BUFFER_BIT)
	c.glEnable(gl.POLYGON_OFFSET_LINE)
	c.glPolygonOffset(0, 4)
	drawSquare(c)
	wantMiddleRow(t, c, "pushed behind", frameBlank, frameBlank)
	c.glPolygonOffset(0, -4)
	drawSquare(c)
	wantMiddleRow(t, c, "pulled in front", frameGreen, frameBlank)
}
