package translate_test

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate"
	"github.com/google/go-cmp/cmp"
)

func TestLinkErrors(t *testing.T) {
	heading := regexp.MustCompile(`(?m)^-- \w+$`)
	for _, c := range strings.Split(read(t, "link", "errors.txt"), "\n== ")[1:] {
		want, text, _ := strings.Cut(c, "\n")
		program := link(t, heading.ReplaceAllString(text, "$0\n#version 450"), translate.LinkOptions{Strict: true})
		if diff := cmp.Diff("error: "+want+"\n", program.Log); diff != "" || program.OK {
			t.Errorf("linked: %t; log: %s", program.OK, diff)
		}
	}
}

func TestCallsCannotInlineWithoutBound(t *testing.T) {
	text := "-- vertex\nfloat f0(float x) { return x; }\n"
	for i := range 60 {
		text += fmt.Sprintf("float f%d(float x) { return f%d(f%[2]d(x)); }\n", i+1, i)
	}
	log := link(t, text+"void main() { gl_Position = vec4(f60(1.0)); }", translate.LinkOptions{}).Log
	if diff := cmp.Diff("error: with its calls inlined, the vertex stage has over 8388608 expressions, which is the limit\n", log); diff != "" {
		t.Error(diff)
	}
}

func TestLenientLinkOnlyWarns(t *testing.T) {
	const text = "-- vertex\nvarying float fog; void main() { gl_Position = gl_Vertex; }\n" +
		"-- fragment\nvarying float fog; void main() { gl_FragColor = vec4(fog); }"
	want := "warning: the fragment stage reads `fog', which the vertex stage does not write\n"
	if diff := cmp.Diff(want, mustLink(t, text, translate.LinkOptions{}).Log); diff != "" {
		t.Error(diff)
	}
	if link(t, text, translate.LinkOptions{Strict: true}).OK {
		t.Error("strict linking succeeded")
	}
}

// checkRows compares what row says of each resource of an interface.
func checkRows(t *testing.T, p *translate.Program, list gl.Enum, row func(glsl.Resource) string, want ...string) {
	t.Helper()
	var got []string
	for _, resource := range p.Resources[list] {
		got = append(got, strings.TrimSpace(resource.Name+" "+row(resource)))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%v: %s", list, diff)
	}
}

func TestBlockLayouts(t *testing.T) {
	p := mustLink(t, read(t, "emit", "compute.in"), translate.LinkOptions{})
	place := func(r glsl.Resource) string {
		return fmt.Sprint(r.Offset, r.MatrixStride, r.RowMajor, r.TopLevelArraySize, r.TopLevelArrayStride)
	}
	checkRows(t, p, gl.BUFFER_VARIABLE, place,
		"count 0 0 false 1 0", "all[0].place 16 0 false 0 48", "all[0].alive 28 0 false 0 48", "all[0].frame 32 8 true 0 48")
	checkRows(t, p, gl.UNIFORM, func(r glsl.Resource) string { return fmt.Sprint(r.Offset) }, "near[0] -1", "far[0] -1", "Force.pull 16", "Force.scale 64")
	size := func(r glsl.Resource) string { return fmt.Sprint(r.DataSize, r.Stages.Has(glsl.Compute)) }
	checkRows(t, p, gl.SHADER_STORAGE_BLOCK, size, "Particles 64 true")
	checkRows(t, p, gl.UNIFORM_BLOCK, size, "Force[0][0] 80 false", "Force[0][1] 80 false", "Force[0][2] 80 false",
		"Force[1][0] 80 true", "Force[1][1] 80 true", "Force[1][2] 80 true")
}

func TestLooseUniforms(t *testing.T) {
	p := mustLink(t, `-- vertex
		#version 430
		layout(location = 1) uniform float idle;
		uniform float gain = 0.5;
		uniform mat3x2 frames[2];
		void main() { gl_Position = vec4(frames[1][0], gain, 1.0); }
-- fragment
		#version 430
		uniform float gain;
		layout(binding = 4) uniform isampler2D maps[2];
		out vec4 color;
		void main() { color = gain * texelFetch(maps[1], ivec2(0), 0); }`, translate.LinkOptions{})
	none := [glsl.StageCount]int{-1, -1, -1, -1, -1, -1}
	want := glsl.Reflection{
		Resources: p.Resources,
		Uniforms: []glsl.Uniform{
			{Columns: 1, Rows: 1, Count: 1, Initial: []uint32{math.Float32bits(0.5)}, Offsets: [...]int{0, -1, -1, -1, 0, -1}},
			{Resource: 1, Columns: 3, Rows: 2, Count: 2, Array: true, Offsets: [...]int{16, -1, -1, -1, -1, -1}, ArrayStride: 48, ColumnStride: 16},
			{
				Resource: 2, Kind: glsl.Sampler, Columns: 1, Rows: 1, Count: 2, Array: true, Offsets: none, ArrayStride: 16,
				HasBinding: true, Texture: glsl.Texture{Target: gl.TEXTURE_2D, Kind: glsl.Int},
			},
		},
		Locations: []glsl.Location{{}, {Uniform: glsl.Inactive}, {Uniform: 1}, {Uniform: 1, Element: 1}, {Uniform: 2}, {Uniform: 2, Element: 1}},
		Units:     []int{4, 5},
	}
	if diff := cmp.Diff(want, p.Reflection); diff != "" {
		t.Error(diff)
	}
}

func TestSubroutineTables(t *testing.T) {
	p := mustLink(t, read(t, "emit", "subroutines.in"), translate.LinkOptions{})
	checkRows(t, p, gl.FRAGMENT_SUBROUTINE, func(glsl.Resource) string { return "" }, "halve", "adjusted", "", "", "", "", "", "plain")
	checkRows(t, p, gl.FRAGMENT_SUBROUTINE_UNIFORM, func(r glsl.Resource) string { return fmt.Sprint(r.Location, r.ArraySize, r.Compatible) },
		"layers[0][0] 5 2 [1 7]", "layers[1][0] 7 2 [1 7]", "adjust 0 1 [0]")
	var uniforms []int
	for _, location := range p.Stages[glsl.Fragment].Subroutines {
		uniforms = append(uniforms, location.Uniform)
	}
	if diff := cmp.Diff([]int{2, -1, -1, -1, -1, 0, 0, 1, 1}, uniforms); diff != "" {
		t.Error(diff)
	}
}

func TestInputsOutputsAndFeedback(t *testing.T) {
	p := mustLink(t, `-- vertex
		#version 330
		in vec4 free, bound, idle;
		in mat2 frame;
		out vec3 first;
		out float second[2];
		void main() { gl_Position = free + bound + vec4(frame) + gl_VertexID; first = vec3(1.0); second[1] = 1.0; }
-- fragment
		#version 330
		out vec4 color, mask;
		void main() { color = mask = vec4(1.0); }`, translate.LinkOptions{
		Attributes: map[string]int{"bound": 1, "idle": 0}, FragData: map[string]int{"color": 0, "mask": 0}, FragDataIndex: map[string]int{"mask": 1},
		FeedbackVaryings: []string{"second[1]", "gl_SkipComponents1", "gl_NextBuffer", "gl_NextBuffer", "first"},
	})
	location := func(r glsl.Resource) string { return fmt.Sprint(r.Location, r.LocationIndex) }
	checkRows(t, p, gl.PROGRAM_INPUT, location, "free 0 -1", "bound 1 -1", "frame 2 -1", "gl_VertexID -1 -1")
	checkRows(t, p, gl.PROGRAM_OUTPUT, location, "color 0 0", "mask 0 1")
	checkRows(t, p, gl.TRANSFORM_FEEDBACK_BUFFER, func(r glsl.Resource) string { return fmt.Sprint(r.Binding, r.FeedbackStride, r.Variables) },
		"0 8 [0]", "2 12 [4]")
}
