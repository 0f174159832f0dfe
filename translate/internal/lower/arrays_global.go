package lower

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// isLarge reports whether values of a type are too large to be handled whole, which a driver does element by element.
func isLarge(t *types.Type) bool {
	return holdsArray(t) && t.Components() > mostInlineComponents && !t.ContainsOpaque()
}

func hasLargeType(e tree.Expr) bool { return isLarge(e.Type()) }

func isLargeVariable(v *tree.Variable) bool { return isLarge(v.Type) }

// makeLargeValuesGlobal turns large locals, parameters and results into globals, which the helpers of
// loopOverLargeValues can name. What initialized, passed or returned one becomes an assignment.
func (m *module) makeLargeValuesGlobal() {
	if m.target.Standalone || !m.has(hasLargeType) {
		return
	}
	results := map[*tree.Function]tree.Expr{}
	for _, f := range m.code.Functions {
		if isLarge(f.Result) {
			results[f] = m.newGlobal(f.Result, "result")
			tree.Root(results[f]).Precise, f.Precise, f.Result = f.Precise, false, types.Void
		}
	}
	var initializers statements
	for _, f := range m.code.Functions {
		f.Body = tree.Rewriter{
			OnStmt: func(s tree.Stmt) tree.Stmt { return m.withGlobals(s, results[f]) },
			OnExpr: func(e tree.Expr) tree.Expr {
				switch e := e.(type) {
				case *tree.Ref:
					m.moveInitializer(&initializers, e.Variable)
				case *tree.Call:
					return m.callThroughGlobals(e, results[e.Function])
				}
				return e
			},
		}.Block(f.Body)
	}
	main := m.clones[m.Main()]
	main.Body.Stmts = append(initializers, main.Body.Stmts...)
	// Parameters change last, since the calls above go by the old ones.
	for _, f := range m.code.Functions {
		for _, param := range f.Params {
			if isLarge(param.Type) {
				m.makeGlobal(param)
			}
		}
		f.Params = slices.DeleteFunc(f.Params, isLargeVariable)
	}
}

func (m *module) makeGlobal(v *tree.Variable) {
	v.Storage, v.Init, v.Generated, m.owned[v] = types.Global, nil, false, true
	m.declareVariable("", v)
}

// moveInitializer declares a large global of the user's without its initializer, which becomes a statement.
func (m *module) moveInitializer(initializers *statements, v *tree.Variable) {
	if v.Storage == types.Global && v.Init != nil && isLarge(v.Type) && m.globals[v] == nil {
		m.globals[v] = m.declareCopy(types.Global, v, nil)
		initializers.assign(m.globals[v], v.Init)
	}
}

// withGlobals replaces the declaration of a large local, and a return from a function that has a global for its result.
func (m *module) withGlobals(s tree.Stmt, result tree.Expr) tree.Stmt {
	switch s := s.(type) {
	case *tree.Declare:
		if v, initializer := s.Variable, s.Variable.Init; isLarge(v.Type) {
			if m.makeGlobal(v); initializer == nil {
				return nil
			}
			return &tree.Evaluate{Expr: assign(ref(v), initializer)}
		}
	case *tree.Return:
		if result != nil {
			return &tree.Block{Stmts: statements{&tree.Evaluate{Expr: assign(result, s.Value)}, &tree.Return{}}}
		}
	}
	return s
}

// callThroughGlobals copies large arguments to and from the callee's parameters (GLSL 4.60 section 6.1.1).
// The result is the callee's global for it, or nil.
func (m *module) callThroughGlobals(call *tree.Call, result tree.Expr) tree.Expr {
	f := call.Function
	if result == nil && !slices.ContainsFunc(f.Params, isLargeVariable) {
		return call
	}
	// An argument with effects may change another, or call the same function, so then all are evaluated first.
	evaluateFirst := slices.ContainsFunc(f.Params, isLargeVariable) && slices.ContainsFunc(call.Args, hasEffects)
	var before, copiesIn, copiesOut effects
	var passed []tree.Expr
	for i, param := range f.Params {
		arg := call.Args[i]
		if param.Storage != types.ParamIn {
			arg = m.pinned(&before, arg)
		} else if evaluateFirst && !arg.Type().ContainsOpaque() {
			arg = m.snapshot(&before, arg)
		}
		if !isLarge(param.Type) {
			passed = append(passed, arg)
			continue
		}
		if param.Storage != types.ParamOut {
			copiesIn = append(copiesIn, assign(ref(param), arg))
		}
		if param.Storage != types.ParamIn {
			copiesOut = append(copiesOut, assign(arg, ref(param)))
		}
	}
	list := slices.Concat(before, copiesIn)
	switch {
	case result != nil:
		list = append(list, invoke(f, passed...))
	case copiesOut == nil:
		result = invoke(f, passed...)
	case f.Result == types.Void:
		list, result = append(list, invoke(f, passed...)), m.nothing()
	default:
		result = m.snapshot(&list, invoke(f, passed...))
	}
	return append(list, copiesOut...).then(result)
}

// nothing returns an expression of type void.
func (m *module) nothing() tree.Expr {
	return invoke(m.helper("nothing", func() *tree.Function { return m.define(types.Void, "nothing", nil) }))
}
