// Clear draws a green square with no display, and writes it to standard output as a PNG.
package main

import (
	"image/png"
	"io"
	"log"
	"os"

	"github.com/galvan-gl/galvan"
)

func main() {
	if err := run(os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(out io.Writer) error {
	gl, err := galvan.NewContext(galvan.Options{Width: 64, Height: 64})
	if err != nil {
		return err
	}
	defer gl.Close()
	gl.ClearColor(0, 1, 0, 1)
	gl.Clear(galvan.COLOR_BUFFER_BIT)
	return png.Encode(out, gl.Image())
}
