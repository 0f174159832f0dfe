package lower

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A filling is what is known of the stores to one variable that holds an array.
type filling struct {
	// stores put constants in fixed parts of the variable, whenever their function runs.
	stores []*tree.Assign
	// writes counts all that write to the variable, the stores included.
	writes int
}

// findConstantArrays replaces the variables that hold arrays and only ever have one value. Such a variable has a
// constant initializer and is never written, or is filled with constants once, as GLSL 1.10 has to make a table.
func (m *module) findConstantArrays() {
	if !m.rewritesArrays() {
		return
	}
	values := map[*tree.Variable]*constant.Value{}
	for v, filled := range m.fillings() {
		if value := filled.onlyValue(v); value != nil {
			values[v] = value
		}
	}
	if len(values) == 0 {
		return
	}
	for _, f := range m.code.Functions {
		f.Body.Stmts = slices.DeleteFunc(f.Body.Stmts, func(s tree.Stmt) bool {
			store := constantStore(s)
			return store != nil && values[tree.Root(store.Target)] != nil
		})
	}
	tree.Rewriter{
		OnStmt: func(s tree.Stmt) tree.Stmt {
			if declare, ok := s.(*tree.Declare); ok && values[declare.Variable] != nil {
				return nil
			}
			return s
		},
		OnExpr: func(e tree.Expr) tree.Expr {
			if name, ok := e.(*tree.Ref); ok && values[name.Variable] != nil {
				return &tree.Constant{Value: values[name.Variable]}
			}
			return e
		},
	}.Module(&m.code)
}

// rewritesArrays reports whether the passes for arrays have anything to do. A standalone module keeps the user's code.
func (m *module) rewritesArrays() bool {
	return !m.target.Standalone && m.has(func(e tree.Expr) bool { return holdsArray(e.Type()) })
}

func holdsArray(t *types.Type) bool { return t != nil && t.Contains(types.KindArray) }

// fillings has an entry for each local and plain global that holds an array.
func (m *module) fillings() map[*tree.Variable]*filling {
	all := map[*tree.Variable]*filling{}
	of := func(v *tree.Variable) *filling {
		if v == nil || v.Storage != types.Local && v.Storage != types.Global || !holdsArray(v.Type) {
			return &filling{}
		}
		if all[v] == nil {
			all[v] = &filling{}
		}
		return all[v]
	}
	tree.Visitor{OnExpr: func(e tree.Expr) bool {
		if name, ok := e.(*tree.Ref); ok {
			of(name.Variable)
		}
		for _, target := range targetsOf(e) {
			of(tree.Root(target)).writes++
		}
		return true
	}}.Module(&m.code)
	for _, f := range m.code.Functions {
		for _, s := range f.Body.Stmts {
			if store := constantStore(s); store != nil {
				filled := of(tree.Root(store.Target))
				filled.stores = append(filled.stores, store)
			}
		}
	}
	return all
}

// constantStore returns the assignment that a statement is, if it puts a constant in a fixed part of a variable.
func constantStore(s tree.Stmt) *tree.Assign {
	evaluate, ok := s.(*tree.Evaluate)
	if !ok {
		return nil
	}
	store, ok := evaluate.Expr.(*tree.Assign)
	if !ok || store.Op != types.NoOperator || constantOf(store.Value) == nil {
		return nil
	}
	if root, steps := link.Chain(store.Target); root == nil || slices.ContainsFunc(steps, isDynamic) {
		return nil
	}
	return store
}

// onlyValue returns the one value that a variable can be read with, or nil. Stores count only if they fill each
// component exactly once, since programs rely on zeros in what they have not written.
func (f *filling) onlyValue(v *tree.Variable) *constant.Value {
	if f.writes == 0 {
		return constantOf(v.Init)
	}
	stored := 0
	for _, store := range f.stores {
		stored += store.Target.Type().Components()
	}
	if v.Init != nil || f.writes != len(f.stores) || stored != v.Type.Components() || !isLarge(v.Type) {
		return nil
	}
	value, filled := constant.Zero(v.Type), make([]bool, stored)
	for _, store := range f.stores {
		_, steps := link.Chain(store.Target)
		first := firstComponent(steps)
		for i, component := range constantOf(store.Value).Components {
			if filled[first+i] {
				return nil
			}
			value.Components[first+i], filled[first+i] = component, true
		}
	}
	return value
}

// firstComponent returns where steps that are all constant lead, in the components of a constant.Value.
func firstComponent(steps []link.Step) (first int) {
	for _, step := range steps {
		if i, isIndex := step.Constant(); isIndex {
			first += i * step.Of.Indexed().Components()
		}
		for _, field := range step.Of.Fields[:step.Field] {
			first += field.Type.Components()
		}
	}
	return first
}

// constantOf returns the value of a constant or of a fixed part of one, and nil for anything else.
func constantOf(e tree.Expr) *constant.Value {
	switch e := e.(type) {
	case *tree.Constant:
		return e.Value
	case *tree.Ref:
		if e.Variable.Storage == types.Const {
			return e.Variable.InitialValue()
		}
	case *tree.Index:
		if i, isFixed := e.Index.(*tree.Constant); isFixed {
			if base := constantOf(e.Base); base != nil {
				return base.Index(i.Value.Int())
			}
		}
	case *tree.Member:
		if base := constantOf(e.Base); base != nil {
			return base.Field(e.Field)
		}
	}
	return nil
}
