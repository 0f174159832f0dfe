package lower

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

const counterWordMask = 1<<link.CounterBits - 1

// counterCall lowers a function on an atomic counter to one on a word of a storage buffer.
func (m *module) counterCall(call *tree.BuiltinCall) string {
	operation := strings.TrimSuffix(strings.TrimPrefix(call.Name, "atomicCounter"), "ARB")
	if handle, ok := m.constantHandle(call.Args[0]); ok {
		word := m.counterWord(handle>>link.CounterBits, strconv.Itoa(handle&counterWordMask))
		return counterOperation(operation, word, m.printer.Exprs(call.Args[1:]))
	}
	var bindings []int
	for _, origin := range m.originsOf(call.Args[0]) {
		bindings = append(bindings, origin.Layout.Binding.Value)
	}
	slices.Sort(bindings)
	return m.switchOn(call, fmt.Sprintf("handle >> %d", link.CounterBits), func(args []string) (choices []choice) {
		for _, binding := range slices.Compact(bindings) {
			word := m.counterWord(binding, fmt.Sprintf("(handle & %#x)", counterWordMask))
			choices = append(choices, choice{strconv.Itoa(binding), counterOperation(operation, word, args)})
		}
		return choices
	})
}

func (m *module) counterWord(binding int, word string) string {
	name := "counters" + strconv.Itoa(binding)
	m.once(name, func() string {
		number := m.bind(glsl.Binding{Kind: glsl.AtomicBuffer, Index: binding}, types.Some(binding))
		m.declarations.line("layout(std430, binding = %d) coherent buffer Counters%d { uint %s[]; };", number, binding, name)
		return name
	})
	return fmt.Sprintf("%s[%s + %s]", name, m.element(glsl.AtomicOffset, binding, types.Uint), word)
}

// counterOperation follows GLSL 4.60 section 8.10.
func counterOperation(operation, word string, args []string) string {
	switch operation {
	case "":
		return print.Call("atomicAdd", word, "0u")
	case "Increment":
		return print.Call("atomicAdd", word, "1u")
	case "Decrement":
		return "(" + print.Call("atomicAdd", word, "~0u") + " - 1u)"
	case "Subtract":
		return print.Call("atomicAdd", word, "-("+args[0]+")")
	}
	return print.Call("atomic"+operation, append([]string{word}, args...)...)
}
