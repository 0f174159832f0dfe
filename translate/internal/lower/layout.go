package lower

import (
	"cmp"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// declareLayout writes the qualifiers that concern the whole stage.
func (m *module) declareLayout() {
	layout := m.Unit.Layout
	switch m.kind {
	case glsl.TessControl:
		m.declare("layout(vertices = %d) out;", layout.Vertices.Value)
	case glsl.TessEvaluation:
		m.declare("layout(%s, %s, %s) in;", layout.Input, cmp.Or(layout.Spacing, tree.EqualSpacing), cmp.Or(layout.Winding, tree.CounterClockwise))
		if layout.PointMode {
			m.declare("layout(point_mode) in;")
		}
	case glsl.Geometry:
		m.declare("layout(%s, invocations = %d) in;", layout.Input, layout.Invocations.Or(1))
		m.declare("layout(%s, max_vertices = %d) out;", layout.Output, max(layout.MaxVertices.Value, 1))
	case glsl.Fragment:
		if layout.EarlyFragmentTests {
			m.declare("layout(early_fragment_tests) in;")
		}
	case glsl.Compute:
		m.declare("layout(local_size_x = %d, local_size_y = %d, local_size_z = %d) in;", layout.LocalSize[0], layout.LocalSize[1], layout.LocalSize[2])
	}
}

// passThrough writes the control stage that Vulkan needs and OpenGL does not (OpenGL 4.6 section 11.2.2).
func (m *module) passThrough(wires *connection) *module {
	var main statements
	m.declare("layout(vertices = %d) out;", max(m.variant.PatchVertices, 1))
	m.declare(perVertexInput+"\n"+perVertexOutput, "\tvec4 gl_Position;\n", "\tvec4 gl_Position;\n")
	main.statement("gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;")
	for _, wire := range wires.wires {
		for _, piece := range wire.pieces {
			m.declare("layout(%s) in %s %s[];", piece.place(), wire.pieceType(piece), piece.name("in"))
			m.declare("layout(%s) out %s %s[];", piece.place(), wire.pieceType(piece), piece.name("out"))
			main.statement("%s[gl_InvocationID] = %s[gl_InvocationID];", piece.name("out"), piece.name("in"))
		}
	}
	outer, inner := m.value(glsl.OuterLevels, types.Vec4), m.value(glsl.InnerLevels, types.Vec2)
	for i := range 4 {
		main.statement("gl_TessLevelOuter[%d] = %s[%[1]d];", i, outer)
	}
	for i := range 2 {
		main.statement("gl_TessLevelInner[%d] = %s[%[1]d];", i, inner)
	}
	return m.finishGenerated(main)
}
