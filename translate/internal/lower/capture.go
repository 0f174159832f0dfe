package lower

import (
	"fmt"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A capture pass stands in for transform feedback; see glsl.CaptureDraw.

// drawAsPoint puts every vertex in the middle of the viewport, where nothing clips it.
func (m *module) drawAsPoint(body *statements) {
	m.declare("out gl_PerVertex {\n\tvec4 gl_Position;\n\tfloat gl_PointSize;\n};")
	body.statement("gl_Position = vec4(0.0, 0.0, 0.5, 1.0);")
	body.statement("gl_PointSize = 1.0;")
}

// capturer generates the fragment stage, which stores a vertex at each corner that it is.
func (e *emission) capturer(vertex *link.Stage, wires *connection) *module {
	m := e.newModule(glsl.Fragment)
	m.inputs = wires
	m.declare("layout(std430, binding = %d) readonly buffer Plan {\n\tuint starts[%d], room, plan[];\n};",
		m.bind(glsl.Binding{Kind: glsl.CapturePlanBinding, ReadOnly: true}, types.Optional{}), glsl.CaptureBuffers)
	corner := parameter(types.Uint, "corner")
	store := m.define(types.Void, "store", m.storeCorner(vertex), corner)

	var main statements
	order := m.hiddenInputs(vertexOrder)[0]
	main.statement("uint draw = %du * %s.x, vertex = %[2]s.z, corners = plan[draw + 3u], uses = plan[draw + 4u];", glsl.CaptureDrawWords, order)
	main.statement("uint first = plan[draw + 2u] + (%s.y - plan[draw + 1u]) * corners;", order)
	main.statement("if (uses == 0u) {")
	main.statement("\t%s;", invoke(store, verbatim(types.Uint, "first + vertex - plan[draw]")))
	main.statement("} else {")
	main.statement("\tuses -= %du;", glsl.CapturePlanWords)
	main.statement("\tuint low = 0u, high = corners;")
	main.statement("\twhile (low < high) {")
	main.statement("\t\tuint middle = (low + high) / 2u;")
	main.statement("\t\tif (plan[uses + 2u * middle] < vertex) low = middle + 1u; else high = middle;")
	main.statement("\t}")
	main.statement("\tfor (; low < corners && plan[uses + 2u * low] == vertex; low++) %s;",
		invoke(store, verbatim(types.Uint, "first + plan[uses + 2u * low + 1u]")))
	main.statement("}")
	main.statement("discard;") // so that no query counts it
	return m.finishGenerated(main)
}

// storeCorner returns the statements that write the captured wires at "corner", and declares their buffers.
func (m *module) storeCorner(vertex *link.Stage) (body statements) {
	body.statement("if (corner >= room) return;")
	declared := map[int]bool{}
	for _, w := range m.inputs.wires {
		if !w.isXfb {
			continue
		}
		if !declared[w.buffer] {
			declared[w.buffer] = true
			number := m.bind(glsl.Binding{Kind: glsl.CaptureBinding, Index: w.buffer}, types.Optional{})
			m.declare("layout(std430, binding = %d) buffer Captured%d {\n\tuint captured%[2]d[];\n};", number, w.buffer)
			body.statement("uint at%d = starts[%[1]d] + corner * %du;", w.buffer, vertex.Feedback[w.buffer].Stride/4)
		}
		m.declareInputWire(w)
		for i := range w.words {
			body.statement("captured%d[at%[1]d + %du] = %s;", w.buffer, w.offset/4+i, w.word(i, func(p piece) string { return p.name("in") }))
		}
	}
	return body
}

// word spells the bits of one word of a wire, given how to spell a piece.
func (w *wire) word(i int, spell func(piece) string) string {
	word := spell(w.pieces[i%len(w.pieces)])
	if w.words > len(w.pieces) {
		word = fmt.Sprintf("%s[%d]", word, i)
	}
	if w.isFloat {
		return "floatBitsToUint(" + word + ")"
	}
	return word
}
