package main

import (
	"fmt"
	"log"
	"strings"
	"syscall"
	"time"

	"github.com/galvan-gl/galvan"
)

var loads = []load{
	{"sharing: calls during a link", 40, 1, callsDuring(linkLongShader)},
	{"sharing: calls during an upload", 400, 1, callsDuring(uploadRows)},
	{"waits: fences after a slow draw", 300, 1, afterSlowDraw(setFences)},
	{"waits: queries after a slow draw", 300, 1, afterSlowDraw(storeQueryAndReadClock)},
	{"part: map of a busy buffer", 6 << 20, 1, mapALittle},
	{"part: orphan and write", 6 << 20, 1, orphanAndWriteALittle},
	{"part: multisampled pixel", 200_000, 1, pickFromSamples},
	{"part: far-apart indices", 100_000, 1, drawFarApart},
	{"many: draws", 5000, 10, drawMany},
	{"many: objects", 5000, 10, makeAndDeleteObjects},
	{"many: names", 20_000, 1, replaceTwoNames},
	{"shader: length", 40, 10, func(gl *galvan.Context, size int) time.Duration {
		return timed(gl, func() { linkLongShader(gl, size) })
	}},
	{"shader: constant table", 200, 10, drawWithTable},
	{"shader: array as argument", 20, 10, passUniformArray},
	{"kept: few buffers of many", 3000, 10, keepOneInAThousand},
	{"kept: display list", 100_000, 10, compileTriangles},
	{"kept: read-back", 400, 10, readRowsBack},
}

const rowTexels = 4096

func drawDot(gl *galvan.Context) { gl.Rectf(0, 0, 0.05, 0.05) }

func useFragmentShader(gl *galvan.Context, source string) {
	program, linked := gl.CreateShaderProgramv(galvan.FRAGMENT_SHADER, []string{"#version 130\n" + source}), []int32{0}
	if gl.GetProgramiv(program, galvan.LINK_STATUS, linked); linked[0] == 0 {
		log.Fatal(gl.GetProgramInfoLog(program))
	}
	gl.UseProgram(program)
}

func newBuffer(gl *galvan.Context, target galvan.Enum, size int, usage galvan.Enum) uint32 {
	name := []uint32{0}
	gl.GenBuffers(name)
	gl.BindBuffer(target, name[0])
	gl.BufferData(target, galvan.Slice(make([]byte, size)), usage)
	return name[0]
}

func newTexture(gl *galvan.Context, format galvan.Enum, width, height int) []uint32 {
	name := []uint32{0}
	gl.CreateTextures(galvan.TEXTURE_2D, name)
	gl.TextureStorage2D(name[0], 1, format, int32(width), int32(height))
	return name
}

func usePositions(gl *galvan.Context, from galvan.Data) {
	gl.EnableClientState(galvan.VERTEX_ARRAY)
	gl.VertexPointer(2, galvan.FLOAT, 0, from)
}

// callsDuring gives the time of 200 short turns that start with a sharing context's job. A stall would add the job's time.
func callsDuring(job func(gl *galvan.Context, size int)) func(*galvan.Context, int) time.Duration {
	return func(gl *galvan.Context, size int) time.Duration {
		loader, done := open(galvan.Options{Share: gl}), make(chan struct{})
		go func() {
			job(loader, size)
			loader.Close()
			close(done)
		}()
		defer func() { <-done }()
		start := time.Now()
		for range 200 {
			gl.IsTexture(1)
			_ = syscall.Nanosleep(&syscall.Timespec{Nsec: 100_000}, nil)
		}
		return time.Since(start)
	}
}

func linkLongShader(gl *galvan.Context, functions int) {
	var source, calls strings.Builder
	for i := range functions {
		fmt.Fprintf(&source, "uniform float u%d; float f%[1]d(float x) { %s return x; }\n", i, strings.Repeat(fmt.Sprintf("x = x * u%d + 1.5;", i), 40))
		fmt.Fprintf(&calls, "x = f%d(x);\n", i)
	}
	useFragmentShader(gl, fmt.Sprintf("%s void main() { float x = 0.0; %s gl_FragColor = vec4(x); }", &source, &calls))
}

func uploadRows(gl *galvan.Context, rows int) {
	texture := newTexture(gl, galvan.RGBA16F, rowTexels, rows)
	gl.TextureSubImage2D(texture[0], 0, 0, 0, rowTexels, int32(rows), galvan.RGB, galvan.UNSIGNED_BYTE, galvan.Slice(make([]byte, 3*rowTexels*rows)))
	gl.DeleteTextures(texture)
}

// afterSlowDraw gives the time of calls that follow a draw of so many steps for each fragment.
func afterSlowDraw(calls func(gl *galvan.Context)) func(*galvan.Context, int) time.Duration {
	return func(gl *galvan.Context, steps int) (took time.Duration) {
		useFragmentShader(gl, fmt.Sprintf(`uniform int n = %d;
			void main() { vec4 x = gl_FragCoord; for (int i = 0; i < n; i++) x = fract(x.yzwx * x + 0.3); gl_FragColor = x; }`, steps))
		for range 2 { // the first round compiles
			gl.Rectf(-1, -1, 1, 1)
			gl.Flush()
			start := time.Now()
			calls(gl)
			took = time.Since(start)
			gl.Finish()
		}
		return took
	}
}

func setFences(gl *galvan.Context) {
	for range 100 {
		drawDot(gl)
		gl.DeleteSync(gl.FenceSync(galvan.SYNC_GPU_COMMANDS_COMPLETE, 0))
	}
}

func storeQueryAndReadClock(gl *galvan.Context) {
	query := []uint32{0}
	gl.GenQueries(query)
	newBuffer(gl, galvan.QUERY_BUFFER, 4, galvan.DYNAMIC_COPY)
	gl.BeginQuery(galvan.SAMPLES_PASSED, query[0])
	drawDot(gl)
	gl.EndQuery(galvan.SAMPLES_PASSED)
	gl.GetQueryObjectuiv(query[0], galvan.QUERY_RESULT, galvan.Offset(0))
	gl.GetInteger64v(galvan.TIMESTAMP, []int64{0})
}

func drawingFromABuffer(gl *galvan.Context, size int, change func(round int)) time.Duration {
	buffer := newBuffer(gl, galvan.ARRAY_BUFFER, size, galvan.DYNAMIC_DRAW)
	defer gl.DeleteBuffers([]uint32{buffer})
	usePositions(gl, galvan.Offset(0))
	gl.DrawArrays(galvan.TRIANGLES, 0, 3)
	return timed(gl, func() {
		for round := range 500 {
			change(round)
			gl.DrawArrays(galvan.TRIANGLES, 0, 3)
		}
	})
}

func mapALittle(gl *galvan.Context, size int) time.Duration {
	return drawingFromABuffer(gl, size, func(round int) {
		clear(gl.MapBufferRange(galvan.ARRAY_BUFFER, 256*round, 256, galvan.MAP_WRITE_BIT))
		gl.UnmapBuffer(galvan.ARRAY_BUFFER)
	})
}

func orphanAndWriteALittle(gl *galvan.Context, size int) time.Duration {
	return drawingFromABuffer(gl, size, func(int) {
		gl.BufferData(galvan.ARRAY_BUFFER, galvan.Zeros(size), galvan.DYNAMIC_DRAW)
		gl.BufferSubData(galvan.ARRAY_BUFFER, 0, galvan.Slice(make([]byte, 256)))
	})
}

func pickFromSamples(first *galvan.Context, pixels int) time.Duration {
	gl := open(galvan.Options{Width: 1000, Height: pixels / 1000, Samples: 4, Share: first})
	defer gl.Close()
	pick := func(times int32) {
		for i := range times {
			gl.ReadPixels(i, i, 1, 1, galvan.RGBA, galvan.UNSIGNED_BYTE, galvan.Slice(make([]byte, 4)))
		}
	}
	pick(1)
	return timed(gl, func() { pick(100) })
}

func drawFarApart(gl *galvan.Context, vertices int) time.Duration {
	usePositions(gl, galvan.Slice(make([]float32, 2*vertices)))
	draw := func(times int) {
		for range times {
			gl.DrawElements(galvan.TRIANGLES, 3, galvan.UNSIGNED_INT, galvan.Slice([]uint32{0, 1, uint32(vertices - 1)}))
		}
	}
	draw(1)
	return timed(gl, func() { draw(2000) })
}

func drawMany(gl *galvan.Context, count int) time.Duration {
	return timed(gl, func() {
		for i := range count {
			gl.LoadIdentity()
			gl.Translatef(float32(i%7)/8, 0, 0)
			drawDot(gl)
		}
	})
}

func makeAndDeleteObjects(gl *galvan.Context, count int) time.Duration {
	textures, buffers := make([]uint32, count), make([]uint32, count)
	return timed(gl, func() {
		for i := range count {
			textures[i], buffers[i] = newTexture(gl, galvan.RGBA8, 4, 4)[0], newBuffer(gl, galvan.ARRAY_BUFFER, 100, galvan.STATIC_DRAW)
			gl.TextureSubImage2D(textures[i], 0, 0, 0, 1, 1, galvan.RGBA, galvan.UNSIGNED_BYTE, galvan.Slice([]uint32{1}))
		}
		// Every other one goes first, which leaves memory in as many pieces as it can be.
		for start := range 2 {
			for i := start; i < count; i += 2 {
				gl.DeleteTextures(textures[i : i+1])
				gl.DeleteBuffers(buffers[i : i+1])
			}
		}
	})
}

func replaceTwoNames(gl *galvan.Context, count int) time.Duration {
	names := make([]uint32, count)
	gl.GenBuffers(names)
	pair := []uint32{names[0], names[count-1]}
	return timed(gl, func() {
		for range 20_000 {
			gl.DeleteBuffers(pair)
			gl.GenBuffers(pair)
		}
	})
}

func firstDraw(gl *galvan.Context, source string) time.Duration {
	return timed(gl, func() {
		useFragmentShader(gl, source)
		drawDot(gl)
	})
}

func drawWithTable(gl *galvan.Context, length int) time.Duration {
	entries := make([]string, length)
	for i := range entries {
		entries[i] = fmt.Sprint(i * 7919 % 10007)
	}
	return firstDraw(gl, fmt.Sprintf("const int table[] = int[](%s); void main() { gl_FragColor = vec4(table[int(gl_FragCoord.x * gl_FragCoord.y) %% %d]); }",
		strings.Join(entries, ", "), length))
}

func passUniformArray(gl *galvan.Context, length int) time.Duration {
	return firstDraw(gl, fmt.Sprintf(`uniform vec4 table[%d]; vec4 pick(vec4 from[%[1]d], int i) { return from[i]; }
		void main() { gl_FragColor = pick(table, int(gl_FragCoord.x) %% %[1]d); }`, length))
}

func keepOneInAThousand(gl *galvan.Context, count int) time.Duration {
	return timed(gl, func() {
		var unwanted []uint32
		for i := range count {
			if name := newBuffer(gl, galvan.ARRAY_BUFFER, 16<<10, galvan.STATIC_DRAW); i%1000 != 0 {
				unwanted = append(unwanted, name)
			}
		}
		gl.DeleteBuffers(unwanted)
	})
}

func compileTriangles(gl *galvan.Context, count int) time.Duration {
	return timed(gl, func() {
		gl.NewList(1, galvan.COMPILE)
		for i := range count {
			gl.Begin(galvan.TRIANGLES)
			gl.Color3ub(0, 255, uint8(i))
			gl.Vertex2f(0, 0)
			gl.Vertex2f(0.01, 0)
			gl.Vertex2f(0, 0.01)
			gl.End()
		}
		gl.EndList()
		gl.CallList(1)
	})
}

func readRowsBack(gl *galvan.Context, rows int) time.Duration {
	texture := newTexture(gl, galvan.RGBA32F, rowTexels, rows)
	defer gl.DeleteTextures(texture)
	return timed(gl, func() {
		gl.GetTextureImage(texture[0], 0, galvan.RGBA, galvan.FLOAT, int32(16*rowTexels*rows), galvan.Slice(make([]float32, 4*rowTexels*rows)))
	})
}
