package check

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
	"github.com/google/go-cmp/cmp"
)

var stageOfExtension = map[string]dialect.Stage{
	".vert": dialect.Vertex, ".tesc": dialect.TessControl, ".tese": dialect.TessEvaluation,
	".geom": dialect.Geometry, ".frag": dialect.Fragment, ".comp": dialect.Compute,
}

type sample struct {
	name, source string
	stage        dialect.Stage
}

func samples(t testing.TB) (all []sample) {
	paths, _ := filepath.Glob("testdata/*.*")
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, sample{filepath.Base(path), string(source), stageOfExtension[filepath.Ext(path)]})
	}
	return all
}

var marker = regexp.MustCompile(` (ERROR|TOLERATED) `)

// TestDiagnostics holds each file of testdata to the comments in it. ERROR and a pattern expects an error on that
// line; TOLERATED expects an error when strict and otherwise a warning.
func TestDiagnostics(t *testing.T) {
	for _, s := range samples(t) {
		for _, strict := range []bool{true, false} {
			t.Run(fmt.Sprintf("%s strict=%v", s.name, strict), func(t *testing.T) {
				unit, log := Compile([]string{s.source}, dialect.Options{Stage: s.stage, Strict: strict})
				if (unit == nil) != log.Failed() {
					t.Errorf("the unit is %v, and the log is %q", unit, log)
				}
				unexpected := slices.Clone(log.Diagnostics)
				for n, line := range strings.Split(s.source, "\n") {
					kinds := marker.FindAllString(line, -1)
					for i, pattern := range marker.Split(line, -1)[1:] {
						at := slices.IndexFunc(unexpected, func(d diag.Diagnostic) bool {
							return int(d.Pos.Line) == n+1 && regexp.MustCompile(pattern).MatchString(d.Message) &&
								(d.Severity == diag.Error) == (strict || kinds[i] == " ERROR ")
						})
						if at < 0 {
							t.Errorf("line %d lacks%s%s", n+1, kinds[i], pattern)
						} else {
							unexpected = slices.Delete(unexpected, at, at+1)
						}
					}
				}
				for _, d := range unexpected {
					t.Errorf("unexpected: %v", d)
				}
			})
		}
	}
}

func mustCompile(t *testing.T, options dialect.Options, source string) *tree.Unit {
	t.Helper()
	unit, log := Compile([]string{source}, options)
	if unit == nil {
		t.Fatalf("%s\n%s", source, log)
	}
	return unit
}

func TestLogNamesLineAndColumn(t *testing.T) {
	_, log := Compile([]string{"void main() {\r\n\tgl_Posi", "tion = colour;\r\n#line 40 2\n  oops; }"}, dialect.Options{})
	want := "0:2(16): error: `colour' is undeclared\n2:41(3): error: `oops' is undeclared\n"
	if diff := cmp.Diff(want, log.String()); diff != "" {
		t.Error(diff)
	}
}

func TestStaticUse(t *testing.T) {
	unit := mustCompile(t, dialect.Options{}, `#version 150 compatibility
		uniform float idle, table[], indexed[4];
		out Block { vec4 written; vec4 both; } b;
		void main() { b.written = vec4(table[5] + indexed[gl_VertexID]); b.both += 1.0; gl_TexCoord[2].x = 0.0; }`)
	got := map[string]tree.Use{}
	for _, v := range unit.Globals {
		got[v.Name] = v.Use
		for i, use := range v.Members {
			got[v.Type.Fields[i].Name] = use
		}
	}
	want := map[string]tree.Use{
		"idle": {}, "table": {Read: true, MinLength: 6}, "indexed": {Read: true, DynamicallyIndexed: true},
		"b": {Read: true, Written: true}, "written": {Written: true}, "both": {Read: true, Written: true},
		"gl_VertexID": {Read: true}, "gl_TexCoord": {Written: true, MinLength: 3},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestDefaultsReachLaterDeclarations(t *testing.T) {
	unit := mustCompile(t, dialect.Options{}, `#version 440
		layout(binding = 1, offset = 8) uniform atomic_uint;
		layout(binding = 1) uniform atomic_uint pair[2], next;
		layout(std140, row_major) uniform;
		uniform Block { mat2 m; };
		layout(xfb_buffer = 2) out;
		layout(xfb_offset = 16) out vec4 captured;`)
	var got []types.Layout
	for _, v := range unit.Globals {
		got = append(got, v.Layout)
	}
	want := []types.Layout{
		{Binding: types.Some(1), Offset: types.Some(8)}, {Binding: types.Some(1), Offset: types.Some(16)},
		{Packing: types.Std140, Order: types.RowMajor}, {XfbBuffer: types.Some(2), XfbOffset: types.Some(16)},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestLeniencyKeepsTheMeaningOfValidShaders(t *testing.T) {
	// GLSL 1.20 has no integer min, so the first is a float division. The second is valid only with one.
	for source, want := range map[string]float64{"const float x = min(3, 4) / 2;": 1.5, "const int x = min(3, 4) / 2;": 1} {
		unit := mustCompile(t, dialect.Options{}, "#version 120\n"+source)
		if diff := cmp.Diff([]float64{want}, unit.Globals[0].InitialValue().Components); diff != "" {
			t.Errorf("%s: %s", source, diff)
		}
	}
}

func FuzzCompile(f *testing.F) {
	for _, s := range samples(f) {
		f.Add(s.source, uint8(s.stage))
	}
	f.Fuzz(func(t *testing.T, source string, stage uint8) {
		options := dialect.Options{Stage: dialect.Stage(stage % dialect.StageCount), Strict: true}
		strict, _ := Compile([]string{source}, options)
		options.Strict = false
		lenient, log := Compile([]string{source}, options)
		if lenient == nil && (strict != nil || !strings.Contains(log.String(), "error: ")) {
			t.Fatalf("refused, with the log %q", log)
		}
		if lenient != nil {
			tree.Visitor{OnExpr: func(e tree.Expr) bool {
				if e.Type() == types.Invalid {
					t.Fatalf("a %T of an accepted shader has no type", e)
				}
				return true
			}}.Unit(lenient.Clone())
		}
	})
}

func BenchmarkCompile(b *testing.B) {
	const function = `vec4 shade%d(vec3 normal, vec2 at) {
		float diffuse = max(dot(normalize(normal), gl_LightSource[0].position.xyz), 0.0);
		for (int i = 0; i < 4; i++) { at += vec2(0.25, -0.5) * float(i); }
		return mix(texture2D(image, at), gl_Color, diffuse * 0.5 + 0.5);
	}`
	for _, count := range []int{10, 100, 1000} {
		source := "#version 120\nuniform sampler2D image;\n"
		for i := range count {
			source += fmt.Sprintf(function, i)
		}
		b.Run(fmt.Sprintf("functions=%d", count), func(b *testing.B) {
			b.SetBytes(int64(len(source)))
			for b.Loop() {
				Compile([]string{source}, dialect.Options{Stage: dialect.Fragment})
			}
		})
	}
}
