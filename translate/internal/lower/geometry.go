package lower

import (
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// hasStreams reports whether the stage uses the device's vertex streams.
func (m *module) hasStreams() bool { return m.Streams > 1 && !m.target.NoCapture }

// emitVertex lowers EmitVertex and EmitStreamVertex.
func (m *module) emitVertex(stream int) string {
	return m.once("emit to "+strconv.Itoa(stream), func() string {
		var body text
		if m.Unit.Layout.MaxVertices.Value > 0 {
			m.finishVertex(&body, stream)
			m.logVertex(&body, m.outputs, stream, func(p piece) string { return p.name("out") })
			m.onStream(&body, stream, "EmitVertex", "EmitStreamVertex")
		}
		return m.helper(types.Void, "emit", nil, &body) + "()"
	})
}

// endPrimitive lowers EndPrimitive and EndStreamPrimitive.
func (m *module) endPrimitive(stream int) string {
	if m.variant.Log == glsl.NoLog && m.Streams <= 1 {
		return "EndPrimitive()"
	}
	return m.once("end on "+strconv.Itoa(stream), func() string {
		var body text
		if m.variant.Log != glsl.NoLog {
			body.statement("%s = %du;", m.logPlace(stream), stream)
		}
		m.onStream(&body, stream, "EndPrimitive", "EndStreamPrimitive")
		return m.helper(types.Void, "end", nil, &body) + "()"
	})
}

func (m *module) onStream(body *text, stream int, plain, streamed string) {
	if m.hasStreams() {
		body.statement("%s(%d);", streamed, stream)
	} else if stream == 0 {
		body.statement("%s();", plain)
	}
}
