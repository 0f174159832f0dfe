// Window spins a triangle in an X window with the fixed-function pipeline, until a key is pressed.
package main

import (
	"flag"
	"log"

	"github.com/galvan-gl/galvan"
	"github.com/galvan-gl/galvan/examples/internal/x11"
)

func main() {
	frames := flag.Int("frames", -1, "stop after so many frames")
	flag.Parse()
	if err := run(*frames); err != nil {
		log.Fatal(err)
	}
}

func run(frames int) error {
	window, err := x11.Open(400, 400, "Galvan")
	if err != nil {
		return err
	}
	defer window.Close()
	gl, err := galvan.NewContext(galvan.Options{Window: window.Native()})
	if err != nil {
		return err
	}
	defer gl.Close()
	for frame := 0; frame != frames && !window.Dismissed(); frame++ {
		width, height := gl.Size()
		gl.Viewport(0, 0, int32(width), int32(height))
		gl.Clear(galvan.COLOR_BUFFER_BIT)
		gl.Begin(galvan.TRIANGLES)
		gl.Color3f(1, 0, 0)
		gl.Vertex2f(0, 0.8)
		gl.Color3f(0, 1, 0)
		gl.Vertex2f(-0.7, -0.4)
		gl.Color3f(0, 0, 1)
		gl.Vertex2f(0.7, -0.4)
		gl.End()
		gl.Rotatef(1, 0, 0, 1)
		if err := gl.SwapBuffers(); err != nil {
			return err
		}
	}
	return nil
}
