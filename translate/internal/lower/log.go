package lower

import (
	"strconv"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// The log stands in for transform feedback; see glsl.Log.

var cornersOfStrips = map[gl.Enum]int{gl.POINTS: 1, gl.LINE_STRIP: 2, gl.TRIANGLE_STRIP: 3}

// describeLog lays out a record, and declares the log.
func (m *module) describeLog(wires *connection, corners int) {
	m.Log = &glsl.Log{RecordWords: glsl.LogHeaderWords, Corners: corners, Tessellated: m.stages[glsl.TessEvaluation] != nil}
	for _, w := range wires.wires {
		if w.isXfb {
			w.loggedAt = m.Log.RecordWords
			m.Log.Fields = append(m.Log.Fields, glsl.LogField{Word: w.loggedAt, Words: w.words, Buffer: w.buffer, Offset: w.offset})
			m.Log.RecordWords += w.words
		}
	}
	number := m.bind(glsl.Binding{Kind: glsl.LogBinding}, types.Optional{})
	m.declare("layout(std430, binding = %d) buffer Log {\n\tuint records;\n\tuint logged[];\n};", number)
	m.declare("uint firstRecord = 0xffffffffu;")
}

// logPlace returns the variable that holds a stream's next glsl.LogPlace.
func (m *module) logPlace(stream int) tree.Expr {
	name := "place" + strconv.Itoa(stream)
	return m.once(name, func() tree.Expr {
		place := generated(types.Global, types.Uint, name)
		place.Init = literal(types.Uint, float64(stream))
		return m.declareVariable("", place)
	})
}

// logVertex appends a record, if there is a log. value spells what a piece of a wire holds.
func (m *module) logVertex(body *statements, wires *connection, stream int, value func(piece) string) {
	if m.Log == nil {
		return
	}
	store := func(word int, value tree.Expr) { body.statement("\tlogged[at + %du] = %s;", word, value) }
	order, place := m.hiddenInputs(drawOrder)[0], m.logPlace(stream)
	body.statement("uint record = atomicAdd(records, 1u), at = record * %du;", m.Log.RecordWords)
	body.statement("firstRecord = min(firstRecord, record);")
	body.statement("if (record < uint(logged.length()) / %du) {", m.Log.RecordWords)
	for word, value := range [glsl.LogHeaderWords]tree.Expr{
		glsl.LogDraw:       components(order, 0, 1),
		glsl.LogInstance:   components(order, 1, 1),
		glsl.LogPrimitive:  verbatim(types.Uint, "uint(gl_PrimitiveIDIn)"),
		glsl.LogInvocation: verbatim(types.Uint, "uint(gl_InvocationID)"),
		glsl.LogRun:        verbatim(types.Uint, "firstRecord"),
		glsl.LogPlace:      place,
	} {
		store(word, value)
	}
	for _, w := range wires.wires {
		if !w.isXfb || w.stream != stream {
			continue
		}
		for i := range w.words {
			store(w.loggedAt+i, verbatim(types.Uint, "%s", w.word(i, value)))
		}
	}
	body.statement("}")
	body.statement("%s += %du;", place, glsl.LogStreams)
}
