// Gogl runs unchanged github.com/go-gl/gl code on Galvan, and writes its picture to standard output as a PNG.
package main

import (
	"image/png"
	"log"
	"os"

	"github.com/galvan-gl/galvan"
	"github.com/galvan-gl/galvan/gogl"
	"github.com/go-gl/gl/v2.1/gl"
)

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	context, err := galvan.NewContext(galvan.Options{Width: 64, Height: 64})
	if err != nil {
		return err
	}
	defer context.Close()
	release := gogl.MakeCurrent(context)
	defer release()
	if err := gl.InitWithProcAddrFunc(gogl.ProcAddress); err != nil {
		return err
	}

	gl.ClearColor(0, 0, 1, 1)
	gl.Clear(gl.COLOR_BUFFER_BIT)
	gl.Color3f(1, 1, 0)
	gl.Rectf(-1, 0, 1, 1)
	return png.Encode(os.Stdout, context.Image())
}
