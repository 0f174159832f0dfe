package lower

import (
	"fmt"
	"math/bits"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A relay is a generated geometry stage, which passes on the wires of the stage before it unchanged.

// relays reports whether one follows a stage.
func (e *emission) relays(stage *link.Stage) bool {
	return stage == e.stages.lastBeforeRaster() && stage.Stage != glsl.Geometry &&
		(e.variant.Outline != glsl.NoOutline || e.variant.Log != glsl.NoLog)
}

// relay generates the geometry stage that reads wires.
func (e *emission) relay(wires *connection) *module {
	m := e.newModule(glsl.Geometry)
	m.inputs, e.RelayedLocations = wires, wires.locations
	if e.variant.Log != glsl.NoLog {
		return m.logger()
	}
	return m.outline()
}

// loggedInputs gives the layout of each input, and the vertices that are its corners.
var loggedInputs = [...]struct {
	layout  string
	corners []int
}{
	glsl.LogPoints:             {"points", []int{0}},
	glsl.LogLines:              {"lines", []int{0, 1}},
	glsl.LogLinesAdjacency:     {"lines_adjacency", []int{1, 2}},
	glsl.LogTriangles:          {"triangles", []int{0, 1, 2}},
	glsl.LogTrianglesAdjacency: {"triangles_adjacency", []int{0, 2, 4}},
}

// logger writes the relay that only logs.
func (m *module) logger() *module {
	var corner, main statements
	input := loggedInputs[m.variant.Log]
	count, provoking := len(input.corners), input.corners[0]
	if m.variant.LogLastProvokes {
		provoking = input.corners[count-1]
	}
	m.declare("layout(%s) in;", input.layout)
	m.declare("layout(%s, max_vertices = %d) out;", [...]string{1: "points", "line_strip", "triangle_strip"}[count], count)
	m.describeLog(m.inputs, count)
	m.relayVertex(&corner, provoking)
	m.logVertex(&corner, m.inputs, 0, func(p piece) string { return p.name("in") + "[corner]" })
	corner.statement("EmitVertex();")
	emit := m.define(types.Void, "emit", corner, parameter(types.Int, "corner"))
	for _, vertex := range input.corners {
		main.evaluate(invoke(emit, integer(vertex)))
	}
	return m.finishGenerated(main)
}

// relayVertex sets the outputs from the vertex "corner", and those that are flat from the provoking one.
func (m *module) relayVertex(body *statements, provoking int) {
	var members string
	copyBuiltin := func(declaration, name string) {
		members += "\t" + declaration + ";\n"
		body.statement("%s = gl_in[corner].%[1]s;", name)
	}
	copyBuiltin("vec4 gl_Position", "gl_Position")
	if m.variant.PointSize != glsl.NoPoints && !m.target.NoLatePointSize {
		copyBuiltin("float gl_PointSize", "gl_PointSize")
	}
	if count := bits.OnesCount8(m.variant.ClipPlanes); count > 0 && !m.target.NoClipDistances {
		copyBuiltin(fmt.Sprintf("float gl_ClipDistance[%d]", count), "gl_ClipDistance")
	}
	if cull := m.stages.lastBeforeRaster().NamedOutput("gl_CullDistance"); cull != nil {
		copyBuiltin(typedName(cull.Type, cull.Key), cull.Key)
	}
	m.declare("in gl_PerVertex {\n%s} gl_in[];\nout gl_PerVertex {\n%[1]s};", members)

	for _, w := range m.inputs.wires {
		m.declareInputWire(w)
		from := fmt.Sprintf("%%s[%d]", provoking)
		if w.isFloat || w.hidden == lineStart {
			from = "%s[corner]"
		}
		if builtin := relayedBuiltins[w.hidden]; builtin != "" {
			body.statement("%s = %s;", builtin, w.receive(w.typ, from))
		}
		for _, piece := range w.pieces {
			m.declare("layout(%s) out %s %s;", piece.place(), w.pieceType(piece), piece.name("out"))
			body.statement("%s = "+from+";", piece.name("out"), piece.name("in"))
		}
	}
	if fragment := m.stages[glsl.Fragment]; fragment != nil && fragment.ReadsPrimitiveID {
		body.statement("gl_PrimitiveID = gl_PrimitiveIDIn;")
	}
}
