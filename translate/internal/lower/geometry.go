package lower

import (
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// hasStreams reports whether the stage uses the device's vertex streams.
func (m *module) hasStreams() bool { return m.Streams > 1 && !m.target.NoCapture }

// streamOf returns the stream that a call emits to or ends a primitive on.
func streamOf(call *tree.BuiltinCall) (stream int) {
	if len(call.Args) > 0 {
		stream, _ = link.Step{Index: call.Args[0]}.Constant()
	}
	return stream
}

// emitVertex lowers EmitVertex and EmitStreamVertex.
func (m *module) emitVertex(stream int) tree.Expr {
	return m.once("emit to "+strconv.Itoa(stream), func() tree.Expr {
		var body statements
		if m.Unit.Layout.MaxVertices.Value > 0 {
			m.finishVertex(&body, stream)
			m.logVertex(&body, m.outputs, stream, func(p piece) string { return p.name("out") })
			m.onStream(&body, stream, "EmitVertex", "EmitStreamVertex")
		}
		return invoke(m.define(types.Void, "emit", body))
	})
}

// endPrimitive lowers EndPrimitive and EndStreamPrimitive.
func (m *module) endPrimitive(stream int) tree.Expr {
	if m.variant.Log == glsl.NoLog && m.Streams <= 1 {
		return builtin(types.Void, "EndPrimitive")
	}
	return m.once("end on "+strconv.Itoa(stream), func() tree.Expr {
		var body statements
		if m.variant.Log != glsl.NoLog {
			body.statement("%s = %du;", m.logPlace(stream), stream)
		}
		m.onStream(&body, stream, "EndPrimitive", "EndStreamPrimitive")
		return invoke(m.define(types.Void, "end", body))
	})
}

// onStream calls the plain or the streamed form of a built-in function. Without streams, only stream 0 is drawn.
func (m *module) onStream(body *statements, stream int, plain, streamed string) {
	if m.hasStreams() {
		body.statement("%s(%d);", streamed, stream)
	} else if stream == 0 {
		body.statement("%s();", plain)
	}
}
