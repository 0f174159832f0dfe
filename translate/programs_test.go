package translate_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate"
)

var stageNames = map[string]glsl.Stage{
	"vertex": glsl.Vertex, "control": glsl.TessControl, "evaluation": glsl.TessEvaluation,
	"geometry": glsl.Geometry, "fragment": glsl.Fragment, "compute": glsl.Compute,
}

// link builds a program from text in which a line such as "-- vertex" starts each shader.
func link(t testing.TB, text string, options translate.LinkOptions) *translate.Program {
	t.Helper()
	var shaders []*translate.Shader
	for _, section := range strings.Split("\n"+text, "\n-- ")[1:] {
		name, source, _ := strings.Cut(section, "\n")
		shader := translate.Compile(stageNames[name], []string{source}, translate.CompileOptions{Strict: true})
		if !shader.OK {
			t.Fatalf("the %s shader did not compile:\n%s", name, shader.Log)
		}
		shaders = append(shaders, shader)
	}
	return translate.Link(shaders, options)
}

func mustLink(t testing.TB, text string, options translate.LinkOptions) *translate.Program {
	t.Helper()
	program := link(t, text, options)
	if !program.OK {
		t.Fatal(program.Log)
	}
	return program
}

func read(t testing.TB, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(append([]string{"testdata"}, path...)...))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}
