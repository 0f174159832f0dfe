package lower

import (
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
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
		m.result.Selections = m.addMember(generated(types.Uniform, types.ArrayOf(types.Vector(types.KindUint, 4), (count+3)/4), "selections"))
	}
}

// lowerSubroutines replaces each call through a subroutine uniform by a call to the dispatcher of its type.
func (m *module) lowerSubroutines() {
	m.replace(isSubroutineCall, func(e tree.Expr) tree.Expr {
		call := e.(*tree.SubroutineCall)
		args := append([]tree.Expr{m.selection(call.Selector)}, call.Args...)
		return invoke(m.dispatcher(call.Selector.Type()), args...)
	})
}

func isSubroutineCall(e tree.Expr) bool {
	_, ok := e.(*tree.SubroutineCall)
	return ok
}

// selection returns the index of the subroutine that a subroutine uniform, or an element of one, selects.
func (m *module) selection(selector tree.Expr) tree.Expr {
	uniform, steps := link.Chain(selector)
	location := position(m.Selectors[uniform], steps, layout.Elements)
	if fixed, isConstant := location.(*tree.Constant); isConstant {
		return m.selectionAt(fixed.Value.Int())
	}
	return invoke(m.selectionAmong(uniform), location)
}

// selectionAt returns the selection at a location: its specialization constant if that is set, and else the table's.
func (m *module) selectionAt(location int) tree.Expr {
	name := "fixed" + strconv.Itoa(location)
	return m.once(name, func() tree.Expr {
		m.declare("layout(constant_id = %d) const uint %s = %#xu;", location, name, m.defaultSelection(location))
		fixed := verbatim(types.Uint, "%s", name)
		return &tree.Conditional{
			Condition: equal(fixed, verbatim(types.Uint, "%#xu", uint32(glsl.DynamicSelection))),
			Then:      verbatim(types.Uint, "selections[%d].%c", location/4, "xyzw"[location%4]),
			Else:      fixed,
		}
	})
}

// defaultSelection returns the default of a location's specialization constant.
func (m *module) defaultSelection(location int) uint32 {
	if m.target.Selected != nil {
		if index, ok := m.target.Selected(m.kind, location); ok {
			return uint32(index)
		}
	}
	return glsl.DynamicSelection
}

// selectionAmong returns a function that gives the selection at any location of an array.
func (m *module) selectionAmong(uniform *tree.Variable) *tree.Function {
	return m.helper("selection among "+uniform.Name, func() *tree.Function {
		var body statements
		if count := layout.Elements(uniform.Type); count <= mostFixedElements {
			for location := m.Selectors[uniform]; location < m.Selectors[uniform]+count-1; location++ {
				body.statement("if (location == %d) return %s;", location, m.selectionAt(location))
			}
			body.returns(m.selectionAt(m.Selectors[uniform] + count - 1))
		} else {
			body.statement("return selections[location >> 2][location & 3];")
		}
		return m.define(types.Uint, "selection", body, parameter(types.Int, "location"))
	})
}

// dispatcher returns the function that calls the selected subroutine of one type.
func (m *module) dispatcher(t *types.Type) *tree.Function {
	return m.helper("dispatcher of "+t.Name, func() *tree.Function {
		params, args := []*tree.Variable{parameter(types.Uint, "selection")}, []tree.Expr(nil)
		for i, declared := range t.Signature.Params {
			param := generated(declared.Storage, declared.Type, "a"+strconv.Itoa(i))
			params, args = append(params, param), append(args, ref(param))
		}
		var choices []choice
		for _, f := range m.Compatible(t) {
			choices = append(choices, choice{literal(types.Uint, float64(f.Index.Value)), invoke(m.clones[f], args...)})
		}
		return m.define(t.Signature.Result, "dispatch", choose(ref(params[0]), choices, t.Signature.Result), params...)
	})
}
