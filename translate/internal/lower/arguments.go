package lower

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// orderArguments copies an argument that a later one may change. Arguments are evaluated from left to right
// (GLSL 4.60 section 6.1.1), but glslang reads those that are variables only after it has evaluated the others.
func (m *module) orderArguments() {
	if m.target.Standalone {
		return
	}
	m.replace(func(e tree.Expr) bool { return overtakenArguments(e) != nil }, func(e tree.Expr) tree.Expr {
		call := e.(*tree.Call)
		for _, i := range overtakenArguments(call) {
			call.Args[i] = assign(m.newGlobal(call.Args[i].Type(), "argument"), call.Args[i])
		}
		return call
	})
}

// overtakenArguments returns the positions of a call's in arguments that name a variable which a later one may write.
func overtakenArguments(e tree.Expr) (positions []int) {
	call, ok := e.(*tree.Call)
	if !ok || len(call.Args) < 2 {
		return nil
	}
	written, calls := map[*tree.Variable]bool{}, false
	for i, arg := range slices.Backward(call.Args) {
		if v := tree.Root(arg); v != nil && call.Function.Params[i].Storage == types.ParamIn &&
			(written[v] || calls && !isOfFunction(v) && v.Written) {
			positions = append(positions, i)
		}
		if i == 0 {
			break
		}
		tree.Visitor{OnExpr: func(e tree.Expr) bool {
			_, isCall := e.(*tree.Call)
			calls = calls || isCall
			for _, target := range targetsOf(e) {
				written[tree.Root(target)] = true
			}
			return true
		}}.Expr(arg)
	}
	return positions
}
