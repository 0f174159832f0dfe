package main

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
)

const shader = `#version 400
// Größe
subroutine vec4 Shade();
subroutine uniform Shade shade[2];
uniform sampler2D paper;
uniform float gain;
in vec2 place;
out vec4 color;
subroutine(Shade) vec4 plain() { return vec4(gain); }
subroutine(Shade) vec4 papered() { return texture(paper, place); }
void main() { color = shade[0]() + shade[1](); }
`

type outcome struct {
	Status   int
	Out, Err string
}

// galvan runs the command in a new folder that holds the files.
func galvan(t *testing.T, files map[string]string, arguments ...string) outcome {
	t.Helper()
	t.Chdir(t.TempDir())
	t.Setenv("GALVAN_CACHE", "0")
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var out, err bytes.Buffer
	return outcome{execute(arguments, console{&out, &err}), out.String(), err.String()}
}

func want[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func validModule(t *testing.T, path string) []byte {
	t.Helper()
	if output, err := exec.Command("spirv-val", "--target-env", "vulkan1.3", path).CombinedOutput(); err != nil {
		t.Fatalf("spirv-val %s: %v\n%s", path, err, output)
	}
	code, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return code
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestFilesAsEditorsSaveThemGiveOneResult(t *testing.T) {
	want(t, "plain", galvan(t, map[string]string{"a.frag": shader}, "translate", "a.frag", "-o", "out.spv"), outcome{})
	expected := validModule(t, "out.spv")
	for form, text := range map[string]string{
		"byte-order mark": "\uFEFF" + shader,
		"CRLF":            strings.ReplaceAll(shader, "\n", "\r\n"),
		"Latin-1":         strings.Replace(shader, "öß", "\xf6\xdf", 1),
		"UTF-16LE":        inUTF16("\uFEFF"+shader, binary.LittleEndian),
		"UTF-16BE":        inUTF16("\uFEFF"+shader, binary.BigEndian),
		"unmarked UTF-16": inUTF16(shader, binary.LittleEndian),
	} {
		want(t, form, galvan(t, map[string]string{"a.frag": text}, "translate", "--strict", "-o", "out.spv", "a.frag"), outcome{})
		want(t, form, validModule(t, "out.spv"), expected)
	}
}

func TestSeveralStagesGoToSeveralFiles(t *testing.T) {
	files := map[string]string{
		"a.vs":   "attribute vec4 p; varying vec4 c; void main() { c = gl_Color; gl_Position = gl_ModelViewProjectionMatrix * p; }",
		"a.glsl": "varying vec4 c; void main() { gl_FragColor = c; }",
	}
	want(t, "the outcome", galvan(t, files, "translate", "a.vs", "a.glsl", "--stage", "frag", "-o", "a.spv"),
		outcome{Err: "wrote a.vert.spv\nwrote a.frag.spv\n"})
	validModule(t, "a.vert.spv")
	validModule(t, "a.frag.spv")
}

func TestReflection(t *testing.T) {
	var got reflection
	if err := json.Unmarshal([]byte(galvan(t, map[string]string{"a.frag": shader}, "translate", "--reflect", "a.frag").Out), &got); err != nil {
		t.Fatal(err)
	}
	both := []string{"plain", "papered"}
	want(t, "the reflection", got, reflection{
		Stages: []stageReflection{{
			Stage: "fragment", Subroutines: []subroutine{{"plain", 0}, {"papered", 1}}, BlockSize: 32,
			SubroutineUniforms: []subroutineUniform{{"shade[0]", 0, 0, 16, both}, {"shade[1]", 1, 1, 20, both}},
			Uniforms:           []member{{Name: "gain", Type: "GL_FLOAT", Count: 1}},
		}},
		Inputs: []variable{{"place", "GL_FLOAT_VEC2", 0}}, Outputs: []variable{{"color", "GL_FLOAT_VEC4", 0}},
		Bindings: []bindingReflection{{0, 160, 1, "fragment", "sampler", "paper"}, {0, 161, 1, "fragment", "uniforms", ""}},
	})
}

func TestSelectionBecomesTheConstantsDefault(t *testing.T) {
	galvan(t, map[string]string{"a.frag": shader}, "translate", "a.frag", "--select", "shade[1]=papered", "-o", "out.spv")
	listing, err := exec.Command("spirv-dis", "out.spv").Output()
	if err != nil {
		t.Fatal(err)
	}
	var defaults []string
	for line := range strings.Lines(string(listing)) {
		if _, value, found := strings.Cut(line, "OpSpecConstant %uint "); found {
			defaults = append(defaults, strings.TrimSpace(value))
		}
	}
	want(t, "the defaults", defaults, []string{"4294967295", "1"})
}

func TestFailuresNameTheirCauseAndWriteNothing(t *testing.T) {
	files := map[string]string{"a.frag": shader, "b.frag": "void main() {\n  gl_FragColor = missing;\n}", "c.txt": "", "d.vert": "void f() {}"}
	for arguments, start := range map[string]string{
		"b.frag":                      "b.frag:2:18: error: ",
		"d.vert":                      "d.vert: error: ",
		"c.txt":                       "galvan: c.txt: the stage is unknown",
		"none.frag":                   "galvan: open none.frag: no such file",
		"a.frag --select shade=other": "galvan: --select shade=other: shade[0] takes one of [plain papered]",
		"a.frag --select x=plain":     "galvan: --select x=plain: the subroutine uniforms are [shade[0] shade[1]]",
		"a.frag -o a.frag":            "galvan: the output a.frag is also an input",
	} {
		got := galvan(t, files, strings.Fields("translate -o out.spv "+arguments)...)
		if written, _ := filepath.Glob("*.spv"); got.Status != 1 || !strings.HasPrefix(got.Err, start) || written != nil {
			t.Errorf("%s: %+v and wrote %v, want status 1 and %q", arguments, got, written, start)
		}
	}
}
