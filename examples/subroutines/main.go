// Subroutines draws eight spheres with one program: each column selects a paint, and each row a light.
// It shows them in a window, or writes a PNG where there is no display.
package main

import (
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"image/png"
	"log"
	"os"
	"time"

	"github.com/galvan-gl/galvan"
	"github.com/galvan-gl/galvan/examples/internal/shader"
	"github.com/galvan-gl/galvan/examples/internal/x11"
)

const width, height = 720, 360

var (
	//go:embed sphere.vert
	vertexSource string
	//go:embed sphere.frag
	fragmentSource string
)

func main() {
	path := flag.String("o", "subroutines.png", "the `file` to write where there is no display")
	flag.Parse()
	if err := run(*path); err != nil {
		log.Fatal(err)
	}
}

func run(path string) error {
	options := galvan.Options{Width: width, Height: height}
	window, err := x11.Open(width, height, "Galvan: subroutines")
	if err == nil {
		defer window.Close()
		options.Window = window.Native()
	}
	gl, err := galvan.NewContext(options)
	if err != nil {
		return err
	}
	defer gl.Close()
	program, err := shader.Use(gl, vertexSource, fragmentSource)
	if err != nil {
		return err
	}
	if window == nil {
		draw(gl, program, 0)
		return save(gl, path)
	}
	fmt.Println("Press a key in the window to close it.")
	for start := time.Now(); err == nil && !window.Dismissed(); err = gl.SwapBuffers() {
		draw(gl, program, float32(time.Since(start).Seconds()))
	}
	return err
}

func draw(gl *galvan.Context, program uint32, seconds float32) {
	const stage = galvan.FRAGMENT_SHADER
	width, height := gl.Size()
	gl.Viewport(0, 0, int32(width), int32(height))
	gl.Uniform1f(gl.GetUniformLocation(program, "time"), seconds)
	for row, light := range []string{"glossy", "cartoon"} {
		for column, paint := range []string{"copper", "stripes", "marble", "rainbow"} {
			selection := make([]uint32, 2)
			selection[gl.GetSubroutineUniformLocation(program, stage, "paint")] = gl.GetSubroutineIndex(program, stage, paint)
			selection[gl.GetSubroutineUniformLocation(program, stage, "light")] = gl.GetSubroutineIndex(program, stage, light)
			gl.UniformSubroutinesuiv(stage, selection)
			gl.Uniform4f(gl.GetUniformLocation(program, "tile"), float32(column)/2-0.75, 0.5-float32(row), 0.25, 0.5)
			gl.DrawArrays(galvan.TRIANGLE_STRIP, 0, 4)
		}
	}
}

func save(gl *galvan.Context, path string) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	if err := errors.Join(png.Encode(file, gl.Image()), file.Close()); err != nil {
		return err
	}
	fmt.Println("There is no display, so the picture is in", path)
	return nil
}
