package icd

import (
	"errors"
	"testing"
)

func TestSamplersStayWithinWhatVulkanPromises(t *testing.T) {
	r := newRig(t, "")
	target, picture := r.target(1, 1), r.picture(1, green)
	r.SetProgram(r.program(sources{
		Vertex:   coverShader,
		Fragment: `layout(binding = 0) uniform sampler2D s; layout(location = 0) out vec4 color; void main() { color = texture(s, vec2(0)); }`,
	}, Binding{Kind: Texture, Stages: 1 << Fragment}))
	most := 0
	for i := range leastSamplers + 100 {
		r.BindTexture(0, 0, flat(picture), r.device.Sampler(SamplerDesc{LODBias: float32(i) / leastSamplers}))
		r.Draw(cover)
		most = max(most, len(r.device.samplers.made))
	}
	r.expect("whether they left room", most < leastSamplers, true)
	r.expectPixels(target, green)
}

func TestWhatIsPastALimitIsOutOfMemory(t *testing.T) {
	d := newRig(t, "").device
	_, tooLarge := d.NewBuffer(int(d.largest.buffer)+1, DeviceMemory)
	_, tooMany := d.NewProgram(ProgramDesc{Bindings: []Binding{{Kind: Texture, Stages: 1 << Fragment, Count: d.limits.StageTextures + 1}}})
	for _, err := range []error{tooLarge, tooMany} {
		if !errors.Is(err, ErrOutOfMemory) {
			t.Errorf("got %v", err)
		}
	}
}
