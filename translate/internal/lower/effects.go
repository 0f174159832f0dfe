package lower

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// These tell what code can change, and hold values so that it cannot change them.

// targetsOf returns the operands that an expression itself stores to.
func targetsOf(e tree.Expr) (targets []tree.Expr) {
	switch e := e.(type) {
	case *tree.Assign:
		return []tree.Expr{e.Target}
	case *tree.Unary:
		if e.Op.Modifies() {
			return []tree.Expr{e.Operand}
		}
	case *tree.Call:
		for i, param := range e.Function.Params {
			if param.Storage != types.ParamIn {
				targets = append(targets, e.Args[i])
			}
		}
	case *tree.BuiltinCall:
		for i, param := range e.Signature.Params {
			if param.Storage == types.ParamOut || param.Storage == types.ParamInOut {
				targets = append(targets, e.Args[i])
			}
		}
	}
	return targets
}

// touchesMemory reports whether an expression is a built-in call that writes memory, or lets the writes of other
// invocations show. Barriers and imageStore are known by having no result.
func touchesMemory(e tree.Expr) bool {
	call, ok := e.(*tree.BuiltinCall)
	return ok && (call.Type() == types.Void || strings.HasPrefix(call.Name, "atomic") || strings.HasPrefix(call.Name, "imageAtomic"))
}

// anywhereIn reports whether an expression, or one within it, matches.
func anywhereIn(e tree.Expr, matches func(tree.Expr) bool) (found bool) {
	tree.Visitor{OnExpr: func(e tree.Expr) bool {
		found = found || matches(e)
		return !found
	}}.Expr(e)
	return found
}

// hasEffects reports whether evaluating an expression may change anything.
func hasEffects(e tree.Expr) bool {
	return anywhereIn(e, func(e tree.Expr) bool {
		_, isCall := e.(*tree.Call)
		return isCall || touchesMemory(e) || targetsOf(e) != nil
	})
}

// newGlobal declares a variable for one purpose. A global serves as well as a local, since GLSL has no recursion.
func (m *module) newGlobal(t *types.Type, name string) tree.Expr {
	return m.declareVariable("", m.own(types.Global, t, name))
}

// snapshot adds the evaluation of e to a list, and returns an expression that gives the same value in any function.
func (m *module) snapshot(list *effects, e tree.Expr) tree.Expr {
	switch e := e.(type) {
	case *tree.Constant:
		return e
	case *tree.Ref:
		if e.Variable.Storage == types.In { // a control stage may index its outputs only by the name gl_InvocationID
			return e
		}
	}
	held := m.newGlobal(e.Type(), "held")
	*list = append(*list, assign(held, e))
	return held
}

// pinned takes a snapshot of each index in a part of a variable, so that the part can be named many times.
func (m *module) pinned(list *effects, e tree.Expr) tree.Expr {
	switch e := e.(type) {
	case *tree.Index:
		base := m.pinned(list, e.Base)
		return index(base, m.snapshot(list, e.Index))
	case *tree.Member:
		return &tree.Member{Base: m.pinned(list, e.Base), Field: e.Field}
	case *tree.Swizzle:
		return &tree.Swizzle{Base: m.pinned(list, e.Base), Components: e.Components}
	}
	return e
}

// asStatement returns the statement that has the effects, or nil if there are none.
func (list effects) asStatement() tree.Stmt {
	if len(list) == 0 {
		return nil
	}
	return &tree.Evaluate{Expr: sequence(list...)}
}
