package lower

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

var renamedFunctions = map[string]string{
	"truncate":                   "trunc",
	"memoryBarrierAtomicCounter": "memoryBarrierBuffer",
}

var votes = map[string]string{"anyInvocation": "subgroupAny", "allInvocations": "subgroupAll", "allInvocationsEqual": "subgroupAllEqual"}

// lowerBuiltinCalls replaces the built-in functions that Vulkan's GLSL lacks, but for those on resources and varyings.
func (m *module) lowerBuiltinCalls() {
	m.replace(callOf(isNoise), func(e tree.Expr) tree.Expr { // GLSL 4.60 section 8.15 lets noise be zero
		return sequence(e.(*tree.BuiltinCall).Args[0], zero(e.Type()))
	})
	m.replace(callOf(func(name string) bool { return subgroupName(name) != "" }), func(e tree.Expr) tree.Expr {
		call := e.(*tree.BuiltinCall)
		return m.vote(subgroupName(call.Name), call.Args[0])
	})
	m.replace(callOf(func(name string) bool { return renamedFunctions[name] != "" }), func(e tree.Expr) tree.Expr {
		call := e.(*tree.BuiltinCall)
		call.Name = renamedFunctions[call.Name]
		return call
	})
}

// callOf returns a test for calls of the built-in functions whose names pass isWanted.
func callOf(isWanted func(name string) bool) func(tree.Expr) bool {
	return func(e tree.Expr) bool {
		call, ok := e.(*tree.BuiltinCall)
		return ok && isWanted(call.Name)
	}
}

func isNoise(name string) bool { return strings.HasPrefix(name, "noise") }

// subgroupName returns Vulkan's name for a vote, and nothing for another function.
func subgroupName(name string) string { return votes[strings.TrimSuffix(name, "ARB")] }

// vote calls a subgroup function. In a stage without subgroups each invocation votes alone.
func (m *module) vote(function string, value tree.Expr) tree.Expr {
	switch {
	case !m.target.NoVotes.Has(m.kind):
		m.require("GL_KHR_shader_subgroup_vote")
		return builtin(types.Bool, function, value)
	case function == "subgroupAllEqual":
		return sequence(value, literal(types.Bool, 1))
	}
	return value
}
