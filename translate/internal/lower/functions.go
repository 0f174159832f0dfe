package lower

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

var renamedFunctions = map[string]string{
	"truncate":                   "trunc",
	"memoryBarrierAtomicCounter": "memoryBarrierBuffer",
}

var votes = map[string]string{"anyInvocation": "subgroupAny", "allInvocations": "subgroupAll", "allInvocationsEqual": "subgroupAllEqual"}

// builtinCall lowers the built-in functions that Vulkan's GLSL lacks.
func (m *module) builtinCall(call *tree.BuiltinCall) string {
	if len(call.Args) > 0 && call.Args[0].Type().IsOpaque() {
		if call.Args[0].Type() == types.AtomicUint {
			return m.counterCall(call)
		}
		return m.textureCall(call)
	}
	switch call.Name {
	case "noise1", "noise2", "noise3", "noise4": // GLSL 4.60 section 8.15 lets them be zero
		return "(" + m.printer.Expr(call.Args[0]) + ", " + m.printer.Zero(call.Type()) + ")"
	case "interpolateAtCentroid", "interpolateAtSample", "interpolateAtOffset":
		return m.interpolateAt(call)
	case "sin", "cos":
		if m.target.NoSineInstruction {
			return m.sine(call)
		}
	case "EmitVertex", "EmitStreamVertex":
		return m.emitVertex(streamOf(call))
	case "EndPrimitive", "EndStreamPrimitive":
		return m.endPrimitive(streamOf(call))
	}
	if name := votes[strings.TrimSuffix(call.Name, "ARB")]; name != "" {
		return m.vote(name, m.printer.Expr(call.Args[0]))
	}
	if name := renamedFunctions[call.Name]; name != "" {
		return print.Call(name, m.printer.Exprs(call.Args)...)
	}
	return ""
}

func streamOf(call *tree.BuiltinCall) (stream int) {
	if len(call.Args) > 0 {
		stream, _ = link.Step{Index: call.Args[0]}.Constant()
	}
	return stream
}

func (m *module) vote(function, value string) string {
	switch {
	case !m.target.NoVotes.Has(m.kind):
		m.require("GL_KHR_shader_subgroup_vote")
		return print.Call(function, value)
	case function == "subgroupAllEqual":
		return "((" + value + "), true)"
	}
	return "(" + value + ")"
}
