package commands

import (
	"math"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestSinesAreAccurate(t *testing.T) {
	c := shadingContext(t)
	if c.Device.Info().Kind != icd.CPU {
		t.Skip("needs a CPU device")
	}
	angles := []float32{0, 1e-20, math.Pi / 2, -math.Pi, 9999.5, -5000.25}
	for angle := float32(-20); angle < 20; angle += 0.0173 {
		angles = append(angles, angle)
	}
	var pairs, want []float32
	for _, angle := range angles {
		pairs = append(pairs, angle, angle)
		want = append(want, float32(math.Sin(float64(angle))), float32(math.Cos(float64(angle))))
	}
	buffer := bufferOf(c, model.ElementsOf[int32](model.BytesOf(pairs)))
	c.glBindBufferBase(gl.SHADER_STORAGE_BUFFER, 1, buffer)
	c.glUseProgram(computeProgram(t, c, `layout(std430, binding = 1) buffer Angles { vec2 pairs[]; };
		void main() { uint i = gl_WorkGroupID.x; pairs[i] = vec2(sin(pairs[i].x), cos(pairs[i]).y); }`))
	c.glDispatchCompute(len(angles), 1, 1)
	got := model.ElementsOf[float32](model.BytesOf(wordsOf(c, buffer, len(pairs))))
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 2e-7)); diff != "" {
		t.Error(diff)
	}
	wantEqual(t, "the values at and near zero", got[:4], []float32{0, 1, 1e-20, 1})
}
