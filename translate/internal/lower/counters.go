package lower

import (
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

const counterWordMask = 1<<link.CounterBits - 1

// counterCall lowers a function on an atomic counter to one on a word of a storage buffer.
func (m *module) counterCall(call *tree.BuiltinCall) tree.Expr {
	operation := strings.TrimSuffix(strings.TrimPrefix(call.Name, "atomicCounter"), "ARB")
	if handle, ok := m.constantHandle(call.Args[0]); ok {
		word := m.counterWord(handle>>link.CounterBits, integer(handle&counterWordMask))
		return counterOperation(operation, word, m.allLowered(call.Args[1:]))
	}
	var bindings []int
	for _, origin := range m.originsOf(call.Args[0]) {
		bindings = append(bindings, origin.Layout.Binding.Value)
	}
	slices.Sort(bindings)
	return m.switchOn(call, link.CounterBits, slices.Compact(bindings), func(binding int, handle tree.Expr, args []tree.Expr) tree.Expr {
		word := m.counterWord(binding, verbatim(types.Int, "(%s & %#x)", handle, counterWordMask))
		return counterOperation(operation, word, args)
	})
}

// counterWord returns a word of the range that is bound at a binding point of ATOMIC_COUNTER_BUFFER.
func (m *module) counterWord(binding int, word tree.Expr) tree.Expr {
	name := "counters" + strconv.Itoa(binding)
	words := m.once(name, func() tree.Expr {
		number := m.bind(glsl.Binding{Kind: glsl.AtomicBuffer, Index: binding}, types.Some(binding))
		m.declare("layout(std430, binding = %d) coherent buffer Counters%d { uint %s[]; };", number, binding, name)
		return verbatim(types.ArrayOf(types.Uint, types.Unsized), "%s", name)
	})
	return verbatim(types.Uint, "%s[%s + %s]", words, m.element(glsl.AtomicOffset, binding, types.Uint), word)
}

// counterOperation follows GLSL 4.60 section 8.10.
func counterOperation(operation string, word tree.Expr, args []tree.Expr) tree.Expr {
	add := func(amount tree.Expr) tree.Expr { return builtin(types.Uint, "atomicAdd", word, amount) }
	one := literal(types.Uint, 1)
	switch operation {
	case "":
		return add(zero(types.Uint))
	case "Increment":
		return add(one)
	case "Decrement": // returns the new value
		return arithmetic(add(&tree.Unary{Op: types.Complement, Operand: zero(types.Uint)}), types.Subtract, one)
	case "Subtract":
		return add(&tree.Unary{Op: types.Negate, Operand: args[0]})
	}
	return builtin(types.Uint, "atomic"+operation, append([]tree.Expr{word}, args...)...)
}
