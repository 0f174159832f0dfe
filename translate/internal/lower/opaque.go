package lower

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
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
	m.origins = map[*tree.Variable][]*tree.Variable{}
	visitor := tree.Visitor{OnExpr: func(e tree.Expr) bool {
		callees, args := m.Callees(e)
		for _, callee := range callees {
			for i, param := range callee.Params {
				if param.Type.ContainsOpaque() {
					all := append(m.origins[param], m.originsOf(args[i])...)
					slices.SortFunc(all, func(a, b *tree.Variable) int { return m.Handles[a] - m.Handles[b] })
					m.origins[param] = slices.Compact(all)
				}
			}
		}
		return true
	}}
	for _, f := range slices.Backward(m.Unit.Functions) {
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

// opaqueValue lowers a part of a uniform that is or holds opaque values.
func (m *module) opaqueValue(t *types.Type, uniform *tree.Variable, steps []link.Step) string {
	var indices string
	hasData := !t.Innermost().IsOpaque()
	if hasData {
		steps, indices = m.evaluateIndices(steps)
	}
	first, _, _ := m.position(m.Handles[uniform], steps, layout.Opaques)
	if t.IsOpaque() {
		return first
	}
	withHandles := m.once("handles of "+m.printer.Type(t), func() string {
		var body text
		params := []string{"int first"}
		if hasData {
			params = append(params, m.printer.Declaration(t, "value"))
		} else {
			body.statement("%s;", m.printer.Declaration(t, "value"))
		}
		for i, path := range opaquePaths(t, "value") {
			body.statement("%s = first + %d;", path, i)
		}
		body.statement("return value;")
		return m.helper(t, "withHandles", params, &body)
	})
	if hasData {
		return "(" + indices + print.Call(withHandles, first, m.loadByParts(t, m.printer.Variable(uniform)+m.path(steps))) + ")"
	}
	return print.Call(withHandles, first)
}

func opaquePaths(t *types.Type, path string) (paths []string) {
	if t.IsOpaque() {
		return []string{path}
	}
	for i := 0; i < t.Length && t.ContainsOpaque(); i++ {
		paths = append(paths, opaquePaths(t.Element, fmt.Sprintf("%s[%d]", path, i))...)
	}
	for i, field := range t.Fields {
		paths = append(paths, opaquePaths(field.Type, path+"."+print.Field(t, i))...)
	}
	return paths
}

// constantHandle returns the handle of an opaque expression, if that is the same whenever it is evaluated.
func (m *module) constantHandle(e tree.Expr) (int, bool) {
	root, steps := link.Chain(e)
	isDynamic := func(step link.Step) bool {
		_, constant := step.Constant()
		return step.Index != nil && !constant
	}
	if root == nil || root.Storage != types.Uniform || slices.ContainsFunc(steps, isDynamic) {
		return 0, false
	}
	_, handle, _ := m.position(m.Handles[root], steps, layout.Opaques)
	return handle, true
}

// switchOn calls a helper that makes one of several choices by the handle that is a built-in call's first argument.
// The choices see the other arguments as parameters, except for constants, which some functions demand.
func (m *module) switchOn(call *tree.BuiltinCall, selector string, choices func(args []string) []choice) string {
	params, passed := []string{"int handle"}, []string{m.printer.Expr(call.Args[0])}
	var args []string
	for i, arg := range call.Args[1:] {
		if _, isConstant := arg.(*tree.Constant); isConstant {
			args = append(args, m.printer.Expr(arg))
			continue
		}
		args = append(args, "a"+strconv.Itoa(i))
		params, passed = append(params, m.printer.Declaration(arg.Type(), args[i])), append(passed, m.printer.Expr(arg))
	}
	body := m.choose(selector, choices(args), call.Type())
	name := m.once(fmt.Sprint(params, body), func() string { return m.helper(call.Type(), "byHandle", params, body) })
	return print.Call(name, passed...)
}
