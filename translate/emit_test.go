package translate_test

import (
	"bytes"
	"encoding/binary"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/translate"
	"github.com/google/go-cmp/cmp"
)

var update = flag.Bool("update", false, "rewrite the outputs in testdata/emit, for review")

var emitCases = map[string]struct {
	options translate.LinkOptions
	variant glsl.Variant
	target  glsl.Target
}{
	"subroutines": {},
	"opaque":      {variant: glsl.Variant{Clamp: [3]uint32{1, 0, 0}}},
	"compute":     {},
	"arrays":      {},
	"legacy": {variant: glsl.Variant{
		ClipPlanes: 0b101, PointSize: glsl.PointSizeFromShader, ClampVertexColor: true, FlatShade: true, TwoSided: true,
		CoordReplace: 0b10, PolygonStipple: true, AlphaTest: glsl.AlphaGreater, ClampFragmentColor: true, DrawBuffers: 2,
	}},
	"varyings": {
		options: translate.LinkOptions{FeedbackVaryings: []string{"gl_Position", "gl_SkipComponents2", "Extra.weights[1]"}},
		variant: glsl.Variant{Capture: true, Multisampled: true},
	},
	"outline":      {variant: glsl.Variant{Outline: glsl.OutlineLastProvokes, ClipPlanes: 1, FlatShade: true, TwoSided: true}},
	"tessellation": {},
	"streams":      {variant: glsl.Variant{Capture: true, PatchVertices: 2}},
	"log": {
		options: translate.LinkOptions{FeedbackVaryings: []string{"height"}},
		variant: glsl.Variant{Capture: true, Log: glsl.LogLines, LineStipple: true, ClipPlanes: 0b10, Borders: 1},
		target:  glsl.Target{NoCapture: true, NoClipDistances: true, NoVotes: 1 << glsl.Vertex},
	},
	"capture": {
		options: translate.LinkOptions{FeedbackVaryings: []string{"place", "number"}, FeedbackSeparate: true},
		variant: glsl.Variant{CapturePass: true}, target: glsl.Target{NoCapture: true},
	},
	"doubles": {
		options: translate.LinkOptions{FeedbackVaryings: []string{"last"}},
		variant: glsl.Variant{Capture: true}, target: glsl.Target{NoDoubles: true},
	},
	"standalone": {options: translate.LinkOptions{Separable: true}, target: glsl.Target{Standalone: true}},
}

// TestEmit compares each testdata/emit/NAME.in with the reviewed NAME.out, and validates its SPIR-V.
func TestEmit(t *testing.T) {
	t.Setenv("GALVAN_CACHE", "0")
	for name, c := range emitCases {
		t.Run(name, func(t *testing.T) {
			emitted := translate.Combine(mustLink(t, read(t, "emit", name+".in"), c.options).Stages).Emit(c.variant, c.target)
			got := describe(emitted)
			if *update {
				if err := os.WriteFile(filepath.Join("testdata", "emit", name+".out"), []byte(got), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if diff := cmp.Diff(read(t, "emit", name+".out"), got); diff != "" {
				t.Error(diff)
			}
			validate(t, emitted)
		})
	}
}

func describe(emitted *glsl.Emitted) string {
	var text strings.Builder
	for _, binding := range emitted.Bindings {
		fmt.Fprintf(&text, "binding %+v\n", binding)
	}
	for _, input := range emitted.Inputs {
		fmt.Fprintf(&text, "input %+v\n", input)
	}
	fmt.Fprintf(&text, "colours %b\n", emitted.ColorOutputs)
	for stage, module := range emitted.Modules {
		if module != nil {
			fmt.Fprintf(&text, "\n-- %s, block of %d bytes\n", glsl.Stage(stage), module.BlockSize)
			for _, value := range module.Values {
				fmt.Fprintf(&text, "// %s, %d from %d, at %d\n", value.Name, value.Count, value.Index, value.Offset)
			}
			text.WriteString(module.Source)
		}
	}
	return text.String()
}

func validate(t *testing.T, emitted *glsl.Emitted) {
	t.Helper()
	for stage, module := range emitted.Modules {
		if module == nil {
			continue
		}
		words, err := spirv.Compile(glsl.Stage(stage), module.Source)
		if err != nil {
			t.Fatal(err)
		}
		code, err := binary.Append(nil, binary.NativeEndian, words)
		if err != nil {
			t.Fatal(err)
		}
		validator := exec.Command("spirv-val", "--target-env", "vulkan1.3", "-")
		validator.Stdin = bytes.NewReader(code)
		if report, err := validator.CombinedOutput(); err != nil {
			t.Errorf("%s stage: %v\n%s", glsl.Stage(stage), err, report)
		}
	}
}

func TestMaskKeepsOnlyWhatMatters(t *testing.T) {
	program := mustLink(t, read(t, "emit", "subroutines.in"), translate.LinkOptions{})
	got := translate.Combine(program.Stages).Mask(glsl.Variant{
		PointSize: glsl.PointSizeFromShader, ClampVertexColor: true, Capture: true, PatchVertices: 3, FlatShade: true, TwoSided: true,
		CoordReplace: 0xff, PointOriginLowerLeft: true, AlphaTest: glsl.AlphaLess, DrawBuffers: 4, Multisampled: true,
	})
	if diff := cmp.Diff(glsl.Variant{PointSize: glsl.PointSizeFromState, AlphaTest: glsl.AlphaLess}, got); diff != "" {
		t.Error(diff)
	}
}

func TestStagesOfDifferentProgramsMeet(t *testing.T) {
	separable := translate.LinkOptions{Separable: true}
	stages := mustLink(t, `-- vertex
		#version 410
		layout(location = 3) out vec4 tint;
		out vec2 first;
		void main() { tint = vec4(1.0); first = vec2(1.0); }`, separable).Stages
	stages[glsl.Fragment] = mustLink(t, `-- fragment
		#version 410
		layout(location = 3) in vec3 renamed;
		in vec2 alsoFirst;
		in float unwritten;
		out vec4 color;
		void main() { color = vec4(renamed, unwritten) * alsoFirst.x; }`, separable).Stages[glsl.Fragment]
	emitted := translate.Combine(stages).Emit(glsl.Variant{}, glsl.Target{})
	for _, want := range []string{"renamed_ = vec3(in0xyzw);", "alsoFirst_ = in1xy;", "unwritten_ = 0.0;"} {
		if source := emitted.Modules[glsl.Fragment].Source; !strings.Contains(source, want) {
			t.Errorf("%q is missing from\n%s", want, source)
		}
	}
}

func BenchmarkCompileLinkEmit(b *testing.B) {
	text := read(b, "emit", "subroutines.in")
	for b.Loop() {
		translate.Combine(mustLink(b, text, translate.LinkOptions{}).Stages).Emit(glsl.Variant{}, glsl.Target{})
	}
}
