package commands

import (
	"runtime"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// frameContext returns a context that draws to a window with every kind of buffer.
func frameContext(t testing.TB, width, height, samples int) (*Context, *model.Drawable) {
	t.Helper()
	return withWindow(t, testContext(t, Options{}), width, height, samples)
}

func withWindow(t testing.TB, c *Context, width, height, samples int) (*Context, *model.Drawable) {
	t.Helper()
	config := model.DrawableConfig{Alpha: 8, Depth: 24, Stencil: 8, Accumulation: 16, Samples: samples, DoubleBuffered: true}
	d, err := NewDrawable(c.Device, config, width, height)
	if err != nil {
		t.Fatal(err)
	}
	c.Bind(d, d)
	t.Cleanup(func() {
		c.Bind(nil, nil)
		d.Close()
	})
	return c, d
}

// lend makes values stay where they are until the test ends, and points at them.
func lend[T model.Number](t testing.TB, values ...T) model.Pointer {
	t.Cleanup(func() { runtime.KeepAlive(values) })
	return pointerTo(model.BytesOf(values))
}

// readFrame reads the whole of the read buffer, with one value for each pixel.
func readFrame[T model.Number](t testing.TB, c *Context, layout, dataType gl.Enum) []T {
	c.flushWaiting()
	_, size := c.FramebufferStatus(c.Framebuffers.Read)
	values := make([]T, size.Width*size.Height)
	c.glPixelStorei(gl.PACK_ALIGNMENT, 1)
	c.glReadPixels(0, 0, size.Width, size.Height, layout, dataType, lend(t, values...))
	return values
}

// wantFrame compares the read buffer with colours written as 0xRRGGBBAA, bottom row first.
func wantFrame(t testing.TB, c *Context, what string, want ...uint32) {
	t.Helper()
	wantEqual(t, what, readFrame[uint32](t, c, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8), want)
}

const (
	frameBlank uint32 = 0
	frameRed   uint32 = 0xff0000ff
	frameGreen uint32 = 0x00ff00ff
	frameBlue  uint32 = 0x0000ffff
	frameWhite uint32 = 0xffffffff
)

func drawColors(t testing.TB, c *Context, width int, colors ...uint32) {
	c.glDrawPixels(width, len(colors)/width, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8, lend(t, colors...))
}
