package commands

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func TestASteadyFrameDoesNotAllocate(t *testing.T) {
	t.Setenv("GALVAN_SELF_CHECK", "0")
	withAndWithout(t, []string{"general-layout"}, checkSteadyFrame)
}

func checkSteadyFrame(t *testing.T, c *Context) {
	_, window := withWindow(t, c, 8, 8, 0)
	steps, program := drawSteps(t, c), c.Programs.Current.Name
	textures := make([]gl.Name, 2)
	c.glCreateTextures(gl.TEXTURE_2D, len(textures), textures)
	for _, texture := range textures {
		c.glTextureStorage2D(texture, 1, gl.RGBA8, 1, 1)
	}
	data := lend[float32](t, 0, 0, 1, 0, 0, 1)
	c.glBindBuffer(gl.ARRAY_BUFFER, bufferOf(c, make([]int32, 6)))
	c.glVertexPointer(2, gl.FLOAT, 0, model.Pointer{})
	c.glEnableClientState(gl.VERTEX_ARRAY)
	frame := func() {
		c.glClear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
		c.glUseProgram(program)
		for i := range 4 {
			c.glBindTexture(gl.TEXTURE_2D, textures[i%2])
			steps["uniform"](i)
			c.glDrawArrays(gl.TRIANGLES, 0, 3)
		}
		c.glUseProgram(0)
		c.glTextureSubImage2D(textures[0], 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, data)
		c.glBufferSubData(gl.ARRAY_BUFFER, 0, 24, data)
		c.glDrawArrays(gl.TRIANGLES, 0, 3)
		litRectangles(c, 10)
		if err := c.Swap(window, nil); err != nil {
			t.Fatal(err)
		}
	}
	// Rings and pools grow until as many frames are in flight as can be.
	for range 50 {
		frame()
	}
	wantEqual(t, "allocations", testing.AllocsPerRun(200, frame), 0)
}
