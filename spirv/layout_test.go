package spirv

import (
	"bytes"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/google/go-cmp/cmp"
)

// Each body reads the block first, so that glslang has its types at hand when it needs others of the same shape.
const blockAndItsKin = `#version 460
struct Pair { float weights[2]; mat2 turn; };
layout(std140, binding = 0) uniform Block { float weights[2]; float grid[2][2]; Pair pairs[2]; int i; } block;
`

var layoutCases = map[string]struct {
	stage  glsl.Stage
	source string
	// offsets are those of transform feedback, which must stay.
	offsets []string
}{
	"private": {stage: glsl.Vertex, source: `float kept[2]; float grid[2][2];
		void main() { gl_PointSize = block.weights[0]; kept = block.weights; grid = block.grid; gl_PointSize = grid[1] == kept ? 1 : 2; }`},
	"structure": {stage: glsl.Vertex, source: `Pair kept[2];
		void main() { gl_PointSize = block.weights[0]; kept = block.pairs; gl_PointSize = kept[block.i].weights[block.i]; }`},
	"parameters": {stage: glsl.Vertex, source: `
		void first() { gl_PointSize = block.weights[0]; }
		float[2] turned(float given[2], out Pair pair) { pair = block.pairs[1]; return float[2](given[1], given[0]); }
		void main() { first(); Pair pair; gl_PointSize = turned(block.weights, pair)[block.i]; }`},
	"initializer": {stage: glsl.Vertex, source: `const float table[2][2] = {{1, 2}, {3, 4}};
		void main() { gl_PointSize = block.grid[0][0]; gl_PointSize += table[block.i][block.i]; }`},
	"temporary": {stage: glsl.Vertex, source: `void main() { gl_PointSize = (gl_PointSize = 1, block.pairs)[block.i].turn[0].x; }`},
	"shared": {stage: glsl.Compute, source: `shared float common_[2];
		void main() { float first = block.weights[0]; common_[1] = first; common_ = block.weights; }`},
	"input and output": {stage: glsl.Vertex, offsets: []string{"Offset 8"}, source: `layout(location = 0) in float given[2];
		layout(location = 0, xfb_buffer = 0) out Passed { layout(xfb_offset = 8) float weights[2]; } passed;
		void main() { float first = block.weights[0]; passed.weights = given; passed.weights[1] = first; }`},
}

func spirvTool(t *testing.T, words []uint32, name string, arguments ...string) string {
	t.Helper()
	command := exec.Command(name, append(arguments, "-")...)
	command.Stdin = bytes.NewReader(bytesOf(words))
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, output)
	}
	return string(output)
}

var (
	layoutDecoration = regexp.MustCompile(`Decorate (%\d+) (?:\d+ )?((?:ArrayStride|MatrixStride|Offset) \d+)`)
	aggregateType    = regexp.MustCompile(`(%\d+) = OpType(?:Array|Struct) (.*)`)
	ownPointerType   = regexp.MustCompile(`OpTypePointer (?:Private|Function|Workgroup|Input|Output) (%\d+)`)
)

// layoutsOutsideBuffers does the check that only a recent spirv-val does.
func layoutsOutsideBuffers(listing string) (found []string) {
	layouts := map[string][]string{}
	for _, match := range layoutDecoration.FindAllStringSubmatch(listing, -1) {
		layouts[match[1]] = append(layouts[match[1]], match[2])
	}
	for _, match := range aggregateType.FindAllStringSubmatch(listing, -1) {
		for _, part := range strings.Fields(match[2]) {
			layouts[match[1]] = append(layouts[match[1]], layouts[part]...)
		}
	}
	for _, match := range ownPointerType.FindAllStringSubmatch(listing, -1) {
		found = append(found, layouts[match[1]]...)
	}
	return found
}

func TestOnlyBuffersHaveLayouts(t *testing.T) {
	t.Setenv("GALVAN_CACHE", "0")
	for name, c := range layoutCases {
		t.Run(name, func(t *testing.T) {
			words, err := Compile(c.stage, blockAndItsKin+c.source)
			if err != nil {
				t.Fatal(err)
			}
			spirvTool(t, words, "spirv-val", "--target-env", "vulkan1.3")
			if diff := cmp.Diff(c.offsets, layoutsOutsideBuffers(spirvTool(t, words, "spirv-dis", "--raw-id"))); diff != "" {
				t.Error(diff)
			}
		})
	}
}
