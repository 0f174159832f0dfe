package translate_test

import (
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/translate"
)

// FuzzProgram holds that glslang accepts whatever links.
func FuzzProgram(f *testing.F) {
	f.Setenv("GALVAN_CACHE", "0")
	for name := range emitCases {
		for section := range strings.SplitSeq(read(f, "emit", name+".in"), "\n-- ") {
			stage, source, _ := strings.Cut(strings.TrimPrefix(section, "-- "), "\n")
			f.Add(source, uint8(stageNames[stage]))
		}
	}
	f.Fuzz(func(t *testing.T, source string, number uint8) {
		stage := glsl.Stage(number % glsl.StageCount)
		shader := translate.Compile(stage, []string{source}, translate.CompileOptions{})
		if !shader.OK {
			return
		}
		program := translate.Link([]*translate.Shader{shader}, translate.LinkOptions{Separable: true})
		if !program.OK {
			return
		}
		emitted := translate.Combine(program.Stages).Emit(glsl.Variant{}, glsl.Target{})
		if _, err := spirv.Compile(stage, emitted.Modules[stage].Source); err != nil {
			t.Errorf("%v\n%s", err, emitted.Modules[stage].Source)
		}
	})
}
