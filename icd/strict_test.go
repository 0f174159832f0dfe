package icd

import (
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

var buildStrictDevices = sync.OnceValues(exec.Command("make", "-s", "-C", "..", "strict-devices").CombinedOutput)

// newStrictRig opens a device of tests/strictdriver for one test.
func newStrictRig(t *testing.T, name string, disabled ...string) rig {
	t.Helper()
	if output, err := buildStrictDevices(); err != nil {
		t.Fatalf("building the strict devices: %v\n%s", err, output)
	}
	t.Setenv("VK_DRIVER_FILES", must(filepath.Abs("../build/devices/"+name+".json")))
	d := must(Open(Options{Validate: func(message string) { t.Error(message) }, Disable: disabled}))
	r := rig{t, must(d.NewEncoder())}
	t.Cleanup(func() {
		r.Finish()
		if err := r.Err(); err != nil {
			t.Error(err)
		}
		d.Close()
	})
	return r
}

func TestOlderVulkanHasTheSameFeatures(t *testing.T) {
	current, older := newStrictRig(t, "harsh"), newStrictRig(t, "vulkan11")
	older.expect("features", older.device.features, current.device.features)
	older.expect("limits", older.device.limits, current.device.limits)
	older.expect("largest buffer", older.device.largest.buffer, current.device.largest.buffer)
}

func TestOlderVulkanChoosesALayerInTheVertexStage(t *testing.T) {
	for _, name := range []string{"vulkan11", "hasvk"} {
		r := newStrictRig(t, name)
		m := must(r.device.NewImage(ImageDesc{Shape: Shape2DArray, Format: RGBA8Unorm, Width: 1, Layers: 2}))
		targets := m.View(ViewDesc{Shape: Shape2DArray, Layers: 2}).alone(AspectColor)
		targets.Layers = 2
		r.SetTargets(&targets)
		r.usePainter(`#extension GL_ARB_shader_viewport_layer_array : require
			void main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.5, 1); gl_Layer = 1; gl_ViewportIndex = 0; }`)
		r.paint(green, cover)
		r.expectPixels(m, black, green)
	}
}

func TestPrimitivesAreCountedOutsideCaptureOnIntel(t *testing.T) {
	r := newStrictRig(t, "anv")
	m, q := r.target(1, 1), r.device.NewQuery(PrimitivesGenerated, 0)
	r.usePainter(coverShader)
	r.SetRaster(Raster{Discard: true})
	r.paint(red, cover)
	r.BeginQuery(q)
	r.paint(red, cover)
	r.SetRaster(Raster{})
	r.paint(green, cover)
	r.SetRaster(Raster{Discard: true})
	r.paint(red, cover)
	r.EndQuery(q)
	r.paint(red, cover)
	r.expect("primitives", r.result(q), uint64(3))
	r.expectPixels(m, green)
}

func TestTheProvokingVertexMayChangeOnMali(t *testing.T) {
	r := newStrictRig(t, "panvk")
	m := r.target(1, 1)
	r.SetProgram(r.program(sources{
		Vertex: `layout(location = 0) flat out int last;
			void main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.5, 1); last = gl_VertexIndex / 2; }`,
		Fragment: `layout(location = 0) flat in int last; layout(location = 0) out vec4 color; void main() { color = vec4(1 - last, last, 0, 1); }`,
	}))
	r.Draw(cover)
	r.SetRaster(Raster{ProvokingLast: true})
	r.Draw(cover)
	r.expectPixels(m, green)
}
