package galvan

import (
	"bytes"
	"fmt"
	"image/color"
	"log/slog"
	"os"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan/internal/validation"
)

func TestMain(m *testing.M) {
	if err := os.Setenv("GALVAN_CACHE", "0"); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
	validation.Enable()
	m.Run()
}

func open(t testing.TB, options Options) *Context {
	t.Helper()
	gl, err := NewContext(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		gl.Close()
		validation.Report(t)
	})
	return gl
}

func want[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

var (
	red   color.Color = color.NRGBA{255, 0, 0, 255}
	green color.Color = color.NRGBA{0, 255, 0, 255}
)

func TestImageHasTheTopRowFirst(t *testing.T) {
	for _, samples := range []int{0, 4} {
		gl := open(t, Options{Width: 8, Height: 6, Samples: samples})
		gl.ClearColor(0, 1, 0, 1)
		gl.Clear(COLOR_BUFFER_BIT)
		gl.Color3f(1, 0, 0)
		gl.Rectf(-1, 0, 1, 1)
		picture := gl.Image()
		want(t, "top and bottom", []color.Color{picture.At(7, 0), picture.At(0, 5)}, []color.Color{red, green})
	}
}

func TestBadOptionsAreErrors(t *testing.T) {
	closed := open(t, Options{})
	closed.Close()
	for cause, options := range map[string]Options{
		"the size -1 by 4": {Width: -1, Height: 4},
		"no such device":   {Device: "no such device"},
		"63 samples":       {Width: 1, Height: 1, Samples: 63},
		"closed":           {Share: closed},
		"needs a system":   {Window: &Window{}},
		"VkInstance":       {Vulkan: &Vulkan{}},
	} {
		if _, err := NewContext(options); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("the error is %v, want one about %q", err, cause)
		}
	}
	closed.Clear(COLOR_BUFFER_BIT)
	want(t, "a closed context's picture is empty", closed.Image().Bounds().Empty(), true)
}

func TestShortSlicesAreErrorsAndUntouched(t *testing.T) {
	gl := open(t, Options{Width: 4, Height: 4})
	numbers, pixels := []int32{7, 7, 7, 7}, bytes.Repeat([]byte{7}, 64)
	for name, call := range map[string]func(){
		"GetIntegerv":      func() { gl.GetIntegerv(VIEWPORT, numbers[:3]) },
		"ReadPixels":       func() { gl.ReadPixels(0, 0, 4, 4, RGBA, UNSIGNED_BYTE, Slice(pixels[:63])) },
		"TexImage2D":       func() { gl.TexImage2D(TEXTURE_2D, 0, RGBA, 4, 4, 0, RGBA, UNSIGNED_BYTE, Slice(pixels[:63])) },
		"LoadMatrixf":      func() { gl.LoadMatrixf(make([]float32, 15)) },
		"Lightfv":          func() { gl.Lightfv(LIGHT0, POSITION, make([]float32, 3)) },
		"ViewportArrayv":   func() { gl.ViewportArrayv(0, make([]float32, 5)) },
		"DrawElements":     func() { gl.DrawElements(POINTS, 5, UNSIGNED_INT, Slice(numbers)) },
		"offsets, no room": func() { gl.MultiDrawElements(POINTS, []int32{1}, UNSIGNED_INT, []uintptr{4096}) },
		"DrawArrays": func() {
			gl.VertexPointer(2, FLOAT, 0, Slice(make([]float32, 5)))
			gl.EnableClientState(VERTEX_ARRAY)
			gl.DrawArrays(TRIANGLES, 0, 3)
		},
	} {
		call()
		want(t, name, gl.GetError(), INVALID_OPERATION)
	}
	want(t, "the numbers", numbers, []int32{7, 7, 7, 7})
	want(t, "the pixels", pixels, bytes.Repeat([]byte{7}, 64))
}

func TestVertexArraysKeepTheirSlices(t *testing.T) {
	gl := open(t, Options{Width: 4, Height: 4})
	gl.VertexPointer(2, FLOAT, 0, Slice([]float32{-1, -1, 3, -1, -1, 3}))
	gl.EnableClientState(VERTEX_ARRAY)
	runtime.GC()
	litter := make([][]float32, 10000)
	for i := range litter {
		litter[i] = make([]float32, 6)
	}
	gl.Color3f(1, 0, 0)
	gl.DrawArrays(TRIANGLES, 0, 3)
	want(t, "the pixel", gl.Image().At(2, 2), red)
}

func TestStringsAndMappings(t *testing.T) {
	gl := open(t, Options{Core: true})
	source := strings.Repeat("// a long comment\n", 200)
	shader := gl.CreateShader(VERTEX_SHADER)
	gl.ShaderSource(shader, []string{source[:100], "", source[100:]})
	want(t, "the source", gl.GetShaderSource(shader), source)
	want(t, "the vendor", gl.GetString(VENDOR), "Galvan")

	buffer := []uint32{0}
	gl.CreateBuffers(buffer)
	gl.BindBuffer(ARRAY_BUFFER, buffer[0])
	gl.BufferData(ARRAY_BUFFER, Zeros(6), DYNAMIC_DRAW)
	copy(gl.MapBufferRange(ARRAY_BUFFER, 2, 3, MAP_WRITE_BIT), "abcdef")
	gl.UnmapBuffer(ARRAY_BUFFER)
	want(t, "the contents", string(gl.MapNamedBuffer(buffer[0], READ_ONLY)), "\x00\x00abc\x00")
	want(t, "a second mapping", gl.MapBuffer(ARRAY_BUFFER, READ_ONLY), nil)
}

func TestMessagesReachTheLoggerAndTheCallback(t *testing.T) {
	var log bytes.Buffer
	gl := open(t, Options{Logger: slog.New(slog.NewTextHandler(&log, nil))})
	var codes []Enum
	gl.DebugMessageCallback(func(DebugMessage) { codes = append(codes, gl.GetError()) })
	gl.Enable(TEXTURE0)
	want(t, "what the callback saw", codes, []Enum{INVALID_ENUM})
	if text := log.String(); !strings.Contains(text, "level=ERROR") || !strings.Contains(text, "glEnable: GL_TEXTURE0") {
		t.Errorf("the log is %q", text)
	}
}

// The race detector checks this one under "make test".
func TestSharedContextsRunInParallel(t *testing.T) {
	first := open(t, Options{})
	shared := []uint32{0}
	first.CreateTextures(TEXTURE_2D, shared)
	first.TextureStorage2D(shared[0], 1, RGBA8, 1, 1)
	first.TextureSubImage2D(shared[0], 0, 0, 0, 1, 1, RGBA, UNSIGNED_BYTE, Slice([]byte{0, 255, 0, 255}))
	first.Finish()
	var workers sync.WaitGroup
	for range 8 {
		gl := open(t, Options{Width: 4, Height: 4, Share: first})
		workers.Add(1)
		go func() {
			defer workers.Done()
			for range 10 {
				drawWithOwnObjects(gl, shared[0])
				want(t, "the pixel", gl.Image().At(1, 1), green)
			}
			want(t, "the error", gl.GetError(), NO_ERROR)
		}()
	}
	workers.Wait()
}

func drawWithOwnObjects(gl *Context, shared uint32) {
	texture, buffer, list := []uint32{0}, []uint32{0}, gl.GenLists(1)
	gl.CreateTextures(TEXTURE_2D, texture)
	gl.TextureStorage2D(texture[0], 1, RGBA8, 1, 1)
	gl.CopyImageSubData(shared, TEXTURE_2D, 0, 0, 0, 0, texture[0], TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1)
	gl.CreateBuffers(buffer)
	gl.BindBuffer(ARRAY_BUFFER, buffer[0])
	gl.BufferData(ARRAY_BUFFER, Slice([]float32{-1, -1, 3, -1, -1, 3}), STATIC_DRAW)
	gl.VertexPointer(2, FLOAT, 0, Offset(0))
	gl.EnableClientState(VERTEX_ARRAY)
	program := gl.CreateShaderProgramv(FRAGMENT_SHADER, []string{"uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(0)); }"})
	gl.UseProgram(program)
	gl.NewList(list, COMPILE)
	gl.Clear(COLOR_BUFFER_BIT)
	gl.BindTexture(TEXTURE_2D, texture[0])
	gl.EndList()
	gl.CallList(list)
	gl.DrawArrays(TRIANGLES, 0, 3)
	gl.DeleteTextures(texture)
	gl.DeleteBuffers(buffer)
	gl.DeleteProgram(program)
	gl.DeleteLists(list, 1)
}
