package icd

import "testing"

type recordedScreen struct {
	canvas []byte
	shown  [][]rgba
}

func (s *recordedScreen) Canvas(width, height int) ([]byte, error) {
	s.canvas = make([]byte, 4*width*height)
	return s.canvas, nil
}

func (s *recordedScreen) Show() { s.shown = append(s.shown, valuesOf[rgba](s.canvas)) }

func (s *recordedScreen) Close() {}

func TestScreenGetsUprightBGRA(t *testing.T) {
	r := newRig(t, "")
	if !r.device.features.Screens {
		t.Skip("needs a CPU device")
	}
	var screen recordedScreen
	s := r.device.NewScreenSwapchain(&screen)
	defer s.Release()
	for _, desc := range []ImageDesc{{Format: BGRA8SRGB}, {Format: BGRA8Unorm, Samples: 4}, {Format: RGBA8Unorm}} {
		desc.Shape, desc.Height, desc.Presented = Shape2D, 2, true
		m := must(r.device.NewImage(desc))
		r.ClearImage(Region{Image: m, Width: 1}, red.clear().Value)
		r.expect("error", r.Present(s, m), nil)
		m.Release()
	}
	r.Finish()
	r.expect("pictures", screen.shown, [][]rgba{{black, blue}, {black, blue}, {black, blue}})
}

func TestPresentingYieldsWhileItWaits(t *testing.T) {
	r := newRig(t, "")
	if !r.device.features.Screens {
		t.Skip("needs a CPU device")
	}
	var screen recordedScreen
	s := r.device.NewScreenSwapchain(&screen)
	defer s.Release()
	yieldedForCanvas := false
	r.SetYield(func(wait func()) {
		had := screen.canvas != nil
		wait()
		yieldedForCanvas = yieldedForCanvas || !had && screen.canvas != nil
	})
	r.expect("error", r.Present(s, r.picture(1, red)), nil)
	r.expect("yielded", yieldedForCanvas, true)
}
