package icd

import (
	"math"
	"os"
	"testing"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/google/go-cmp/cmp"
)

func TestMain(m *testing.M) {
	_ = os.Setenv("GALVAN_CACHE", "0")
	code := m.Run()
	for _, d := range testDevices {
		d.Close()
	}
	os.Exit(max(code, min(strayMessages, 1)))
}

var (
	testDevices   = map[string]*Device{}
	runningTest   *testing.T
	strayMessages int
)

func reportMessage(message string) {
	if runningTest != nil {
		runningTest.Error(message)
		return
	}
	strayMessages++
	println(message)
}

// A rig is an encoder on a validated device.
type rig struct {
	*testing.T
	*Encoder
}

func newRig(t *testing.T, disabled string) rig {
	t.Helper()
	runningTest = t
	d := testDevices[disabled]
	if d == nil {
		options := Options{Validate: reportMessage}
		if disabled != "" {
			options.Disable = []string{disabled}
		}
		d = must(Open(options))
		testDevices[disabled] = d
	}
	r := rig{t, must(d.NewEncoder())}
	t.Cleanup(func() {
		r.Finish()
		if err := r.Err(); err != nil {
			t.Error(err)
		}
		r.Release()
		d.instance.deliverMessages()
		runningTest = nil
	})
	return r
}

// onBothDevices runs a test with every extension, and with every fallback.
func onBothDevices(t *testing.T, test func(r rig)) {
	t.Run("full", func(t *testing.T) { test(newRig(t, "")) })
	t.Run("bare", func(t *testing.T) { test(newRig(t, "optional")) })
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func bytesOf[T any](values ...T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(&values[0])), len(values)*int(unsafe.Sizeof(values[0])))
}

func valuesOf[T any](data []byte) []T {
	values := make([]T, len(data)/int(unsafe.Sizeof(*new(T))))
	copy(bytesOf(values...), data)
	return values
}

func (r rig) expect(what string, got, want any) {
	r.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		r.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

type rgba [4]uint8

var black, red, green, blue, white = rgba{}, rgba{255, 0, 0, 255}, rgba{0, 255, 0, 255}, rgba{0, 0, 255, 255}, rgba{255, 255, 255, 255}

func (c rgba) floats() [4]float32 {
	return [4]float32{float32(c[0]) / 255, float32(c[1]) / 255, float32(c[2]) / 255, float32(c[3]) / 255}
}

func (c rgba) clear() Clear {
	clear := Clear{Color: [MaxColorTargets]ColorMask{MaskAll}}
	for i, f := range c.floats() {
		clear.Value.Color[i] = math.Float32bits(f)
	}
	return clear
}

func (r rig) image(f Format, width, height int) *Image {
	return must(r.device.NewImage(ImageDesc{Shape: Shape2D, Format: f, Width: width, Height: height}))
}

func (r rig) picture(width int, pixels ...rgba) *Image {
	m := r.image(RGBA8Unorm, width, len(pixels)/width)
	copy(r.Upload(whole(m)), bytesOf(pixels...))
	return m
}

func (r rig) buffer(data []byte) *Buffer {
	b := must(r.device.NewBuffer(len(data), DeviceMemory))
	r.WriteBuffer(b, 0, data)
	return b
}

func whole(m *Image) Region {
	r := Region{Image: m}
	r.Width, r.Height, r.Depth = m.LevelSize(0)
	return r
}

func plane(m *Image, aspect Aspect) Region {
	r := whole(m)
	r.Aspect = aspect
	return r
}

func flat(m *Image) *View { return m.View(ViewDesc{Shape: Shape2D}) }

// target makes an image and draws to it from now on.
func (r rig) target(width, height int) *Image {
	m := r.image(RGBA8Unorm, width, height)
	r.drawTo(m)
	return m
}

func (r rig) drawTo(m *Image) {
	t := flat(m).alone(m.desc.Format.Aspects())
	r.SetTargets(&t)
}

func (r rig) expectPixels(m *Image, want ...rgba) {
	r.Helper()
	r.expect("pixels", valuesOf[rgba](r.Download(whole(m))), want)
}

type sources map[Stage]string

func (r rig) program(s sources, bindings ...Binding) *Program {
	desc := ProgramDesc{Bindings: bindings}
	for stage, text := range s {
		desc.Code[stage] = must(spirv.Compile(glsl.Stage(stage), "#version 460\n"+text))
	}
	return must(r.device.NewProgram(desc))
}

const (
	coverShader = `void main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.5, 1); }`
	pointShader = `layout(location = 0) in float x; void main() { gl_Position = vec4(x, 0, 0, 1); gl_PointSize = 1; }`
	paintShader = `layout(binding = 0) uniform U { vec4 paint; }; layout(location = 0) out vec4 color; void main() { color = paint; }`
)

var (
	paintBinding = Binding{Kind: Constants, Stages: 1 << Fragment, Size: 16}
	cover        = Draw{Count: 3, Instances: 1}
)

func (r rig) usePainter(vertexShader string) {
	r.SetProgram(r.program(sources{Vertex: vertexShader, Fragment: paintShader}, paintBinding))
}

func (r rig) paint(c rgba, d Draw) {
	r.SetConstants(Fragment, bytesOf(c.floats()))
	r.Draw(d)
}

// usePoints draws one point for each float in the buffer, on a target that is 4 pixels wide.
func (r rig) usePoints(b *Buffer) {
	r.usePainter(pointShader)
	r.SetAssembly(Assembly{Topology: Points})
	r.SetVertexAttributes([]VertexAttribute{{Buffer: 5, Format: R32Float}})
	r.SetVertexBuffer(5, VertexBuffer{BufferRange: b.Whole(), Stride: 4})
}

var columns = []float32{-0.75, -0.25, 0.25, 0.75}
