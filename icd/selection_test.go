package icd

import (
	"testing"

	"github.com/galvan-gl/galvan/internal/settings"
)

// The shader paints blue only if it was specialized, which a real one must not reveal.
func (r rig) useSelector() {
	r.SetProgram(r.program(sources{Vertex: coverShader, Fragment: `
		layout(constant_id = 1) const uint choice = 0xffffffff; layout(location = 0) out vec4 color;
		void main() { color = vec4(0, 1, 0, 1); if (choice == 7) color.gb = color.bg; }`}))
}

func (r rig) corner(m *Image) rgba { return valuesOf[rgba](r.Download(Region{Image: m, Width: 1}))[0] }

func TestHeavySelectionIsSpecializedInTheBackground(t *testing.T) {
	r := newRig(t, "")
	m := r.target(256, 256)
	r.useSelector()
	r.Specialize(Fragment, []uint32{0, 7})
	r.Draw(cover)
	r.expect("first draw", r.corner(m), green)
	r.device.WaitIdle()
	r.Draw(cover)
	r.expect("later draw", r.corner(m), blue)
	r.expect("compiles while drawing", r.Counters().PipelineCompiles, uint64(1))
}

func TestSwitchingSelectionsCompilesNothing(t *testing.T) {
	r := newRig(t, "")
	r.target(256, 256)
	r.SetViewports(nil, []Rect{{0, 0, 1, 1}})
	r.useSelector()
	for i := range uint32(3000) {
		r.Specialize(Fragment, []uint32{i % 8, i / 8 % 8})
		r.Draw(cover)
	}
	r.expect("pipelines", len(r.state.program.pipelines), 1)
}

func TestForcedForms(t *testing.T) {
	r := newRig(t, "")
	defer func() { r.device.subroutines = "" }()
	m := r.target(512, 512)
	for form, want := range map[settings.SubroutineForm]rgba{settings.AlwaysGeneric: green, settings.AlwaysSpecialized: blue} {
		r.device.subroutines = form
		r.useSelector()
		r.Specialize(Fragment, []uint32{0, 7})
		for range 2 {
			r.Draw(cover)
			r.device.WaitIdle()
			r.expect(string(form), r.corner(m), want)
		}
	}
}
