package goimport

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/galvan-gl/galvan"
	"github.com/galvan-gl/galvan/internal/bridge"
)

// workloads do work of some size, from the first call until the device is done with it.
var workloads = map[string]struct {
	size int
	run  func(b *testing.B, gl *galvan.Context, size int)
}{
	"draws": {5000, func(_ *testing.B, gl *galvan.Context, count int) {
		for i := range count {
			gl.LoadIdentity()
			gl.Translatef(float32(i%7)/8, 0, 0)
			gl.Rectf(0, 0, 0.1, 0.1)
		}
	}},
	"objects": {2000, func(_ *testing.B, gl *galvan.Context, count int) {
		textures, buffers := make([]uint32, count), make([]uint32, count)
		gl.CreateTextures(galvan.TEXTURE_2D, textures)
		gl.CreateBuffers(buffers)
		for i := range count {
			gl.TextureStorage2D(textures[i], 1, galvan.RGBA8, 4, 4)
			gl.TextureSubImage2D(textures[i], 0, 0, 0, 1, 1, galvan.RGBA, galvan.UNSIGNED_BYTE, galvan.Slice([]uint32{1}))
			gl.NamedBufferData(buffers[i], galvan.Zeros(100), galvan.STATIC_DRAW)
		}
		// Every other one goes first, which leaves memory in as many pieces as it can be.
		for start := range 2 {
			for i := start; i < count; i += 2 {
				gl.DeleteTextures(textures[i : i+1])
				gl.DeleteBuffers(buffers[i : i+1])
			}
		}
	}},
	"shader length": {100, func(b *testing.B, gl *galvan.Context, functions int) {
		var source, calls strings.Builder
		for i := range functions {
			fmt.Fprintf(&source, "uniform float u%d; float f%[1]d(float x) { return x * u%[1]d + %[1]d.0; }\n", i)
			fmt.Fprintf(&calls, "x = f%d(x);\n", i)
		}
		fmt.Fprintf(&source, "void main() { float x = 0.0; %s gl_FragColor = vec4(x); }", &calls)
		program, linked := gl.CreateShaderProgramv(galvan.FRAGMENT_SHADER, []string{source.String()}), []int32{0}
		if gl.GetProgramiv(program, galvan.LINK_STATUS, linked); linked[0] == 0 {
			b.Fatal(gl.GetProgramInfoLog(program))
		}
		gl.DeleteProgram(program)
	}},
}

// BenchmarkScaling reports what ten times the work costs, as a multiple.
func BenchmarkScaling(b *testing.B) {
	defer func(restored func(string)) { bridge.Validate = restored }(bridge.Validate)
	bridge.Validate = nil
	for name, work := range workloads {
		b.Run(name, func(b *testing.B) {
			gl := open(b, galvan.Options{Width: 16, Height: 16})
			timed := func(size int) time.Duration {
				start := time.Now()
				work.run(b, gl, size)
				gl.Finish()
				return time.Since(start)
			}
			timed(10 * work.size)
			var small, large time.Duration
			for b.Loop() {
				small += timed(work.size)
				large += timed(10 * work.size)
			}
			want(b, "the error", gl.GetError(), galvan.NO_ERROR)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(large)/float64(small), "times")
		})
	}
}
