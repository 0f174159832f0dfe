package lower

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Vulkan has no opaque values in structures or arrays of arrays, and a device need not index arrays of them. So an
// opaque value becomes an int, its handle, and each sampler or image has a binding of its own. A built-in function
// names the binding if the handle is constant, and otherwise switches among those that the handle can be.

// findOrigins follows opaque values into parameters. It visits callers before those they call.
func (m *module) findOrigins() {
	if len(m.Handles) == 0 {
		return
	}
	m.code.SortFunctions()
	m.origins = map[*tree.Variable][]*tree.Variable{}
	visitor := tree.Visitor{OnExpr: func(e tree.Expr) bool {
		if call, ok := e.(*tree.Call); ok {
			for i, param := range call.Function.Params {
				if param.Type.ContainsOpaque() {
					all := append(m.origins[param], m.originsOf(call.Args[i])...)
					slices.SortFunc(all, func(a, b *tree.Variable) int { return m.Handles[a] - m.Handles[b] })
					m.origins[param] = slices.Compact(all)
				}
			}
		}
		return true
	}}
	for _, f := range slices.Backward(m.code.Functions) {
		visitor.Block(f.Body)
	}
}

// originsOf returns the uniforms that an expression's opaque values can come from.
func (m *module) originsOf(e tree.Expr) (origins []*tree.Variable) {
	tree.Visitor{OnExpr: func(e tree.Expr) bool {
		if ref, ok := e.(*tree.Ref); ok && ref.Variable.Storage == types.Uniform {
			origins = append(origins, ref.Variable)
		} else if ok {
			origins = append(origins, m.origins[ref.Variable]...)
		}
		return e.Type().ContainsOpaque()
	}}.Expr(e)
	return slices.DeleteFunc(origins, func(v *tree.Variable) bool { return !v.Type.ContainsOpaque() })
}

// opaqueValue lowers a part, of type t, of a uniform that is or holds opaque values. The steps are already lowered.
func (m *module) opaqueValue(t *types.Type, uniform *tree.Variable, steps []link.Step) tree.Expr {
	if t.IsOpaque() {
		return position(m.Handles[uniform], steps, layout.Opaques)
	}
	if t.Innermost().IsOpaque() {
		return invoke(m.withHandles(t), position(m.Handles[uniform], steps, layout.Opaques))
	}
	hoisted := m.hoistIndices(steps)
	first, data := position(m.Handles[uniform], steps, layout.Opaques), loadByParts(follow(m.looseUniform(uniform), steps))
	return sequence(append(hoisted, invoke(m.withHandles(t), first, data))...)
}

// withHandles returns a helper that numbers the opaque values of an array or a structure, from its first argument on.
// If the type holds other data too, that is the second argument.
func (m *module) withHandles(t *types.Type) *tree.Function {
	return m.helper("handles of "+typeKey(t), func() *tree.Function {
		var body statements
		var value tree.Expr
		params := []*tree.Variable{parameter(types.Int, "first")}
		if t.Innermost().IsOpaque() {
			value = body.local(t, "value")
		} else {
			params = append(params, parameter(t, "value"))
			value = ref(params[1])
		}
		for i, part := range opaqueParts(value) {
			body.assign(part, arithmetic(ref(params[0]), types.Add, integer(i)))
		}
		body.returns(value)
		return m.define(t, "withHandles", body, params...)
	})
}

// opaqueParts lists the opaque values in e, in the order of their handles.
func opaqueParts(e tree.Expr) (list []tree.Expr) {
	if e.Type().IsOpaque() {
		return []tree.Expr{e}
	}
	if e.Type().ContainsOpaque() {
		for _, part := range parts(e) {
			list = append(list, opaqueParts(part)...)
		}
	}
	return list
}

// constantHandle returns the handle of an opaque expression, if that is the same whenever it is evaluated.
func (m *module) constantHandle(e tree.Expr) (int, bool) {
	root, steps := link.Chain(e)
	if root == nil || root.Storage != types.Uniform {
		return 0, false
	}
	return link.Step{Index: position(m.Handles[root], steps, layout.Opaques)}.Constant()
}

// switchOn lowers a built-in call whose first argument is a handle that is only known at run time. It calls a helper
// that shifts the handle right, finds it among the labels, and evaluates what forLabel returned for that label.
// forLabel sees the other arguments as parameters, except for constants, which some functions demand.
func (m *module) switchOn(call *tree.BuiltinCall, shift int, labels []int, forLabel func(label int, handle tree.Expr, args []tree.Expr) tree.Expr) tree.Expr {
	params, passed := []*tree.Variable{parameter(types.Int, "handle")}, []tree.Expr{m.lowered(call.Args[0])}
	key := fmt.Sprint(call.Name, labels)
	var args []tree.Expr
	for i, arg := range call.Args[1:] {
		key += " " + arg.Type().String()
		if fixed, isConstant := arg.(*tree.Constant); isConstant {
			key += fmt.Sprint(fixed.Value.Components)
			args = append(args, arg)
			continue
		}
		param := parameter(arg.Type(), "a"+strconv.Itoa(i))
		params, passed, args = append(params, param), append(passed, m.lowered(arg)), append(args, ref(param))
	}
	return invoke(m.helper(key, func() *tree.Function {
		handle := ref(params[0])
		choices := make([]choice, len(labels))
		for i, label := range labels {
			choices[i] = choice{integer(label), forLabel(label, handle, slices.Clone(args))}
		}
		selector := handle
		if shift > 0 {
			selector = arithmetic(handle, types.ShiftRight, integer(shift))
		}
		return m.define(call.Type(), "byHandle", choose(selector, choices, call.Type()), params...)
	}), passed...)
}
