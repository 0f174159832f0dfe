package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func TestDrawPixelsZoom(t *testing.T) {
	for _, test := range []struct {
		x, zoom float32
		want    []uint32
	}{
		{1, 1, []uint32{frameBlank, frameRed, frameGreen, frameBlank}},
		{1.5, 1, []uint32{frameBlank, frameRed, frameGreen, frameBlank}},
		{1.5001, 1, []uint32{frameBlank, frameBlank, frameRed, frameGreen}},
		{-1, 2, []uint32{frameRed, frameGreen, frameGreen, frameBlank}},
		{4, -1, []uint32{frameBlank, frameBlank, frameGreen, frameRed}},
		{1, 0, make([]uint32, 4)},
	} {
		c, _ := frameContext(t, 4, 1, 0)
		c.windowPos(test.x, 0, 0)
		c.glPixelZoom(test.zoom, 1)
		drawColors(t, c, 2, frameRed, frameGreen)
		wantFrame(t, c, "zoomed", test.want...)
	}
}

func TestPixelsPassThroughTheFragmentStage(t *testing.T) {
	c, _ := frameContext(t, 2, 1, 0)
	c.glEnable(gl.CULL_FACE)
	c.glCullFace(gl.FRONT_AND_BACK)
	c.glViewport(5, 5, 1, 1)
	program := c.glCreateShaderProgramv(gl.FRAGMENT_SHADER, 1, []string{"void main() { gl_FragColor = gl_Color.brga; }"})
	c.glUseProgram(program)
	drawColors(t, c, 2, frameRed, frameGreen)
	wantFrame(t, c, "drawn", frameGreen, frameBlue)
	c.windowPos(1, 0, 0)
	c.glCopyPixels(0, 0, 2, 1, gl.COLOR)
	wantFrame(t, c, "copied", frameGreen, frameBlue)
	c.glCopyPixels(1, 0, 2, 1, gl.COLOR)
	wantFrame(t, c, "copied onto itself", frameGreen, frameRed)
}

func TestDepthAndStencilPixels(t *testing.T) {
	c, _ := frameContext(t, 4, 1, 0)
	c.glDrawPixels(2, 1, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, lend[uint32](t, 0x400000a5, 0x1234567e))
	c.windowPos(2, 0, 0)
	c.glStencilMask(0x0f)
	c.glCopyPixels(0, 0, 2, 1, gl.STENCIL)
	c.glEnable(gl.DEPTH_TEST)
	c.glDepthFunc(gl.GREATER)
	c.glDrawPixels(2, 1, gl.DEPTH_COMPONENT, gl.FLOAT, lend[float32](t, 1, 0))
	wantEqual(t, "depth and stencil", readFrame[uint32](t, c, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8), []uint32{0x400000a5, 0x1234567e, 0xffffff05, 0x0e})
	wantFrame(t, c, "the raster colour, where the test passed", frameBlank, frameBlank, frameWhite, frameBlank)
}

func TestBitmapsMergeUnlessTheyOverlap(t *testing.T) {
	c, _ := frameContext(t, 6, 1, 0)
	c.glEnable(gl.COLOR_LOGIC_OP)
	c.glLogicOp(gl.XOR)
	letter := lend[byte](t, 0b1010_0000)
	c.glBitmap(3, 1, 0, 0, 1, 0, letter)
	c.glBitmap(3, 1, 0, 0, 2, 0, letter)
	wantEqual(t, "draws so far", c.Counters().Draws, 0)
	c.glBitmap(3, 1, 0, 0, 0, 0, letter)
	wantFrame(t, c, "text", frameWhite, frameWhite, frameWhite, frameBlank, frameBlank, frameWhite)
	wantEqual(t, "draws", c.Counters().Draws, 2)
}

func TestWaitingBitmapsKeepTheirColor(t *testing.T) {
	c, _ := frameContext(t, 2, 1, 0)
	for x, red := range []float32{1, 0} {
		c.setAttribute(model.AttributeColor, red, 1-red, 0, 1)
		c.windowPos(float32(x), 0, 0)
		c.glBitmap(1, 1, 0, 0, 0, 0, lend[byte](t, 0x80))
	}
	wantFrame(t, c, "text", frameRed, frameGreen)
}

func TestAccumulation(t *testing.T) {
	for _, samples := range []int{0, 4} {
		c, _ := frameContext(t, 2, 1, samples)
		drawColors(t, c, 2, 0xc8000000, 0x00c80000)
		c.glAccum(gl.LOAD, 0.5)
		c.glAccum(gl.ACCUM, -0.25)
		c.glAccum(gl.ADD, 5.0/255)
		c.glAccum(gl.MULT, 0.5)
		c.glColorMask(true, true, true, false)
		c.glAccum(gl.RETURN, 4)
		wantFrame(t, c, "returned", 0x6e0a0a00, 0x0a6e0a00)
	}
}

func TestIntegerPixelsCannotBeDrawn(t *testing.T) {
	c := shadingContext(t)
	for _, dataType := range []gl.Enum{gl.UNSIGNED_INT, gl.FLOAT} {
		c.glDrawPixels(1, 1, gl.RGBA_INTEGER, dataType, lend[uint32](t, 0, 0, 0, 0))
		wantError(t, c, gl.INVALID_OPERATION)
	}
}
