package lower

import (
	"math/bits"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A hiddenValue travels on a wire although no varying of the user's holds it.
type hiddenValue uint8

const (
	notHidden hiddenValue = iota
	// drawOrder is the draw and the instance, on their way to the log.
	drawOrder
	// vertexOrder is the draw, the instance and the vertex, on their way to the fragment stage of a capture pass.
	vertexOrder
	// lineStart is the provoking vertex in window coordinates.
	lineStart
	// clipDistance has a cell for each enabled plane.
	clipDistance
	// A generated geometry stage cannot read these two as built-ins.
	layerNumber
	viewportNumber
)

// relayedBuiltins names the built-in outputs that hidden values stand for.
var relayedBuiltins = map[hiddenValue]string{layerNumber: "gl_Layer", viewportNumber: "gl_ViewportIndex"}

// addHiddenWires adds the wires that the variant and the target need after a stage.
func (e *emission) addHiddenWires(c *connection, producer *link.Stage) {
	add := func(value hiddenValue, cell int, t *types.Type) {
		c.wires = append(c.wires, &wire{class: class{isFloat: value == clipDistance}, hidden: value, cell: cell, typ: t, words: t.Rows})
	}
	if e.variant.Log != glsl.NoLog && producer.Stage < glsl.Geometry {
		add(drawOrder, 0, types.Vector(types.KindUint, 2))
	}
	if producer != e.stages.lastBeforeRaster() {
		return
	}
	if e.variant.CapturePass {
		add(vertexOrder, 0, types.Vector(types.KindUint, 3))
	}
	if e.variant.LineStipple {
		add(lineStart, 0, types.Vec2)
	}
	if e.target.NoClipDistances {
		for cell := range bits.OnesCount8(e.variant.ClipPlanes) {
			add(clipDistance, cell, types.Float)
		}
	}
	if e.relays(producer) && producer.WritesLayer && !e.variant.OneLayer {
		add(layerNumber, 0, types.Int)
	}
	if e.relays(producer) && producer.WritesViewport {
		add(viewportNumber, 0, types.Int)
	}
}

// hiddenOutput returns what a stage sends on a hidden wire.
func (m *module) hiddenOutput(w *wire) tree.Expr {
	switch {
	case w.hidden == lineStart:
		return verbatim(w.typ, "(%s.xy / %[1]s.w * %s.xy + %[2]s.zw)", m.vertexPosition(), m.value(glsl.WindowScale, types.Vec4))
	case w.hidden == clipDistance:
		return m.clipDistances(m.variant.ClipPlanes)[w.cell]
	case w.hidden == vertexOrder && m.target.NoDrawParameters:
		return verbatim(w.typ, "uvec3(%s, gl_InstanceIndex, gl_VertexIndex)", m.value(glsl.DrawNumber, types.Int))
	case w.hidden == vertexOrder:
		return verbatim(w.typ, "uvec3(gl_DrawID, gl_InstanceIndex, gl_VertexIndex)")
	case w.hidden != drawOrder:
		return m.written(relayedBuiltins[w.hidden])
	case m.kind != glsl.Vertex:
		return m.hiddenInputs(drawOrder)[0]
	case m.target.NoDrawParameters:
		return verbatim(w.typ, "uvec2(0, gl_InstanceIndex)")
	}
	return verbatim(w.typ, "uvec2(gl_DrawID, gl_InstanceIndex)")
}

// hiddenInputs returns each cell of a value that the stage is sent, for its first vertex if it has several.
func (m *module) hiddenInputs(value hiddenValue) (cells []tree.Expr) {
	format := "%s[0]"
	if m.kind == glsl.Fragment {
		format = "%s"
	}
	for _, w := range m.inputs.wires {
		if w.hidden == value {
			m.declareInputWire(w)
			cells = append(cells, w.receive(w.typ, format))
		}
	}
	return cells
}

// discardByHiddenValues does the clipping and line stipple that the device lacks (OpenGL 4.6 sections 13.7 and 14.5.2).
func (m *module) discardByHiddenValues(body *statements) {
	for _, distance := range m.hiddenInputs(clipDistance) {
		body.statement("if (%s < 0.0) discard;", distance)
	}
	for _, start := range m.hiddenInputs(lineStart) {
		// A line that starts on the edge between two pixels starts in the one that it heads into.
		body.statement("vec2 along = abs(floor(gl_FragCoord.xy) - floor(%s + sign(gl_FragCoord.xy - %[1]s) / 256.0));", start)
		body.statement("uvec2 stipple = uvec2(%s);", m.value(glsl.LinePattern, types.Vec2))
		body.statement("if ((stipple.x >> (uint(max(along.x, along.y)) / stipple.y & 15u) & 1u) == 0u) discard;")
	}
}

// clipper generates a fragment stage that only clips, since a draw that has none still writes depth and stencil.
func (e *emission) clipper(wires *connection) *module {
	m := e.newModule(glsl.Fragment)
	m.inputs = wires
	var main statements
	m.discardByHiddenValues(&main)
	return m.finishGenerated(main)
}
