package raise

import (
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// The execution modes that need more than a line of text (SPIR-V 3.6).
const (
	modeInvocations        = 0
	modePixelCenterInteger = 6
	modeOriginUpperLeft    = 7
	modeXfb                = 11
	modeLocalSize          = 17
	modeOutputVertices     = 26
)

var modeDeclarations = map[uint32]string{
	1: "layout(equal_spacing) in;", 2: "layout(fractional_even_spacing) in;", 3: "layout(fractional_odd_spacing) in;",
	4: "layout(cw) in;", 5: "layout(ccw) in;", 9: "layout(early_fragment_tests) in;", 10: "layout(point_mode) in;",
	14: "layout(depth_greater) out float gl_FragDepth;", 15: "layout(depth_less) out float gl_FragDepth;",
	16: "layout(depth_unchanged) out float gl_FragDepth;",
	19: "layout(points) in;", 20: "layout(lines) in;", 21: "layout(lines_adjacency) in;", 22: "layout(triangles) in;",
	23: "layout(triangles_adjacency) in;", 24: "layout(quads) in;", 25: "layout(isolines) in;",
	27: "layout(points) out;", 28: "layout(line_strip) out;", 29: "layout(triangle_strip) out;",
}

func (r *raiser) hasMode(mode uint32) bool {
	return slices.ContainsFunc(r.modes, func(in module.Instruction) bool { return in.Word(1) == mode })
}

// stageLayout writes the entry point's execution modes.
func (r *raiser) stageLayout() string {
	var text strings.Builder
	var conventions []string
	for _, in := range r.modes {
		switch mode := in.Word(1); {
		case mode == modeOutputVertices && r.Stage == glsl.TessControl:
			r.write(&text, "layout(vertices = %d) out;", in.Word(2))
		case mode == modeOutputVertices && r.Stage == glsl.Geometry:
			r.write(&text, "layout(max_vertices = %d) out;", in.Word(2))
		case mode == modeInvocations:
			r.write(&text, "layout(invocations = %d) in;", in.Word(2))
		case mode == modeLocalSize:
			size := [3]uint32{in.Word(2), in.Word(3), in.Word(4)}
			if r.workGroupSize != nil && len(r.workGroupSize.parts) == len(size) {
				for axis, part := range r.workGroupSize.parts {
					size[axis] = part.word
				}
			}
			r.write(&text, "layout(local_size_x = %d, local_size_y = %d, local_size_z = %d) in;", size[0], size[1], size[2])
		case mode == modePixelCenterInteger:
			conventions = append(conventions, "pixel_center_integer")
		case mode == modeOriginUpperLeft:
			conventions = append(conventions, "origin_upper_left")
		case modeDeclarations[mode] != "" && r.Stage != glsl.TessControl:
			r.write(&text, "%s", modeDeclarations[mode])
		}
	}
	if conventions != nil {
		r.write(&text, "layout(%s) in vec4 gl_FragCoord;", strings.Join(conventions, ", "))
	}
	return text.String()
}
