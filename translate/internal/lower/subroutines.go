package lower

import (
	"fmt"
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A call through a subroutine uniform becomes a call to a function that switches on the selection. The selection at
// each location is a specialization constant whose default means "read the table", so one module gives both a
// pipeline that serves every selection and pipelines in which the switches are folded away.

// mostFixedElements is the largest array of subroutine uniforms that specialization reaches through a run-time index.
const mostFixedElements = 32

// declareSelections adds the selection table, four locations to a vector.
func (m *module) declareSelections() {
	if count := len(m.Subroutines); count > 0 {
		m.result.Selections = m.addMember(types.ArrayOf(types.Vector(types.KindUint, 4), (count+3)/4), "selections")
	}
}

func (m *module) subroutineCall(call *tree.SubroutineCall) string {
	uniform, steps := link.Chain(call.Selector)
	location, value, constant := m.position(m.Selectors[uniform], steps, layout.Elements)
	var selection string
	if constant {
		selection = m.selectionAt(value)
	} else {
		selection = print.Call(m.selectionAmong(uniform), location)
	}
	return print.Call(m.dispatcher(call.Selector.Type()), append([]string{selection}, m.printer.Exprs(call.Args)...)...)
}

func (m *module) selectionAt(location int) string {
	name := "fixed" + strconv.Itoa(location)
	return m.once(name, func() string {
		m.declarations.line("layout(constant_id = %d) const uint %s = %#xu;", location, name, m.defaultSelection(location))
		return fmt.Sprintf("%s == %#xu ? selections[%d].%c : %[1]s", name, uint32(glsl.DynamicSelection), location/4, "xyzw"[location%4])
	})
}

func (m *module) defaultSelection(location int) uint32 {
	if m.target.Selected != nil {
		if index, ok := m.target.Selected(m.kind, location); ok {
			return uint32(index)
		}
	}
	return glsl.DynamicSelection
}

// selectionAmong returns a function that gives the selection at any location of an array.
func (m *module) selectionAmong(uniform *tree.Variable) string {
	return m.once("selection among "+uniform.Name, func() string {
		var body text
		if count := layout.Elements(uniform.Type); count <= mostFixedElements {
			for location := m.Selectors[uniform]; location < m.Selectors[uniform]+count-1; location++ {
				body.statement("if (location == %d) return %s;", location, m.selectionAt(location))
			}
			body.statement("return %s;", m.selectionAt(m.Selectors[uniform]+count-1))
		} else {
			body.statement("return selections[location >> 2][location & 3];")
		}
		return m.helper(types.Uint, "selection", []string{"int location"}, &body)
	})
}

// dispatcher returns the function that calls the selected subroutine of one type.
func (m *module) dispatcher(t *types.Type) string {
	return m.once("dispatcher of "+t.Name, func() string {
		params, args := []string{"uint selection"}, []string(nil)
		for i, param := range t.Signature.Params {
			args = append(args, "a"+strconv.Itoa(i))
			params = append(params, param.Storage.String()+" "+m.printer.Declaration(param.Type, args[i]))
		}
		var choices []choice
		for _, f := range m.Compatible(t) {
			choices = append(choices, choice{strconv.Itoa(f.Index.Value) + "u", print.Call(m.printer.FunctionName(f), args...)})
		}
		return m.helper(t.Signature.Result, "dispatch", params, m.choose("selection", choices, t.Signature.Result))
	})
}

// choice is a label and the expression to evaluate for it.
type choice struct{ label, value string }

// choose returns the body of a function that evaluates one of the choices: the last, if no label matches.
// It returns once: drivers turn each early return into a level of nesting, and lavapipe has only 80.
func (m *module) choose(selector string, choices []choice, result *types.Type) *text {
	var body text
	assign := ""
	if result != types.Void {
		body.statement("%s;", m.printer.Declaration(result, "chosen"))
		assign = "chosen = "
	}
	last := len(choices) - 1
	body.statement("switch (%s) {", selector)
	for _, c := range choices[:last] {
		body.statement("case %s: %s%s; break;", c.label, assign, c.value)
	}
	body.statement("default: %s%s;", assign, choices[last].value)
	body.statement("}")
	if result != types.Void {
		body.statement("return chosen;")
	}
	return &body
}
