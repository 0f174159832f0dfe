package translate_test

import (
	"regexp"
	"testing"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate"
	"github.com/google/go-cmp/cmp"
)

func TestInvariantOutputsAreDeclaredSo(t *testing.T) {
	assembly, err := translate.Assemble(glsl.Vertex, "!!ARBvp1.0 OPTION ARB_position_invariant; END", translate.CompileOptions{})
	if err != nil {
		t.Fatal(err)
	}
	const geometry = "\n-- geometry\n#version 150\nlayout(points) in; layout(points, max_vertices = 1) out; void main() {}"
	const fragment = "\n-- fragment\n#version 120\ninvariant varying float x; void main() { gl_FragColor = vec4(x); }"
	clipped := []string{"invariant vec4 gl_Position", "invariant float gl_ClipDistance"}
	for source, want := range map[string][]string{
		translate.FixedVertex(fixedkey.Vertex{}):      clipped,
		assembly.GLSL:                                 clipped,
		"void main() { gl_Position = ftransform(); }": clipped,
		"void main() { gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex; }":                     clipped,
		"#version 120\ninvariant gl_Position; void main() { gl_Position = gl_Vertex; }":               clipped,
		"void main() { gl_Position = gl_Vertex; }":                                                    nil,
		"void main() { gl_Position = ftransform(); }" + geometry:                                      {"invariant vec4 gl_Position"},
		"#version 120\ninvariant varying float x; void main() { gl_Position.x = x = 1.; }" + fragment: {"invariant out float"},
	} {
		program := mustLink(t, "-- vertex\n"+source, translate.LinkOptions{})
		emitted := translate.Combine(program.Stages).Emit(glsl.Variant{ClipPlanes: 1}, glsl.Target{})
		got := regexp.MustCompile(`invariant \w+ \w+`).FindAllString(emitted.Modules[glsl.Vertex].Source, -1)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s\n%s", source, diff)
		}
		validate(t, emitted)
	}
}
