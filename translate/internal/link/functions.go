package link

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Compatible returns the functions that a uniform of a subroutine type can select.
func (s *Stage) Compatible(subroutineType *types.Type) []*tree.Function {
	var compatible []*tree.Function
	for _, f := range s.Selectable {
		if slices.ContainsFunc(f.SubroutineTypes, func(t *types.Type) bool { return types.Equivalent(t, subroutineType) }) {
			compatible = append(compatible, f)
		}
	}
	return compatible
}

// Callees returns the functions that a call can reach, and its arguments. Other expressions have neither.
func (s *Stage) Callees(e tree.Expr) ([]*tree.Function, []tree.Expr) {
	switch call := e.(type) {
	case *tree.Call:
		return []*tree.Function{call.Function}, call.Args
	case *tree.SubroutineCall:
		return s.Compatible(call.Selector.Type()), call.Args
	}
	return nil, nil
}

// callGraph is a depth-first search that lists each function after those it calls.
type callGraph struct {
	*linker
	stage         *Stage
	entered, left map[*tree.Function]bool
	order         []*tree.Function
}

// visit lists a function after all that it can call, and reports recursion.
func (g *callGraph) visit(f *tree.Function) {
	if g.entered[f] {
		if !g.left[f] {
			g.errorf("function `%s' can call itself", f.Name) // GLSL 4.60 sections 6.1.1 and 6.1.2
		}
		return
	}
	g.entered[f] = true
	tree.Visitor{OnExpr: func(e tree.Expr) bool {
		callees, _ := g.stage.Callees(e)
		for _, callee := range callees {
			g.visit(callee)
		}
		return true
	}}.Block(f.Body)
	g.left[f] = true
	g.order = append(g.order, f)
}

// orderFunctions keeps the functions that can run, and refuses recursion even among the others.
func (l *linker) orderFunctions(s *Stage) {
	all := s.Unit.Functions
	at := slices.IndexFunc(all, func(f *tree.Function) bool { return f.Name == "main" && f.Body != nil })
	if at < 0 {
		l.errorf("no %s shader defines `main'", s.Stage)
		return
	}
	moveInitializers(s.Unit, all[at])
	l.findSelectable(s)

	graph := callGraph{linker: l, stage: s, entered: map[*tree.Function]bool{}, left: map[*tree.Function]bool{}}
	graph.visit(all[at])
	s.Unit.Functions = slices.Clone(graph.order)
	for _, f := range s.Unit.Functions {
		if f.Body == nil {
			l.errorf("function `%s' is called, but no %s shader defines it", f.Name, s.Stage)
		}
	}
	for _, f := range all {
		graph.visit(f)
	}
}

// moveInitializers turns the initializers of globals that are not constant into the first statements of main.
func moveInitializers(unit *tree.Unit, main *tree.Function) {
	var first []tree.Stmt
	for _, v := range unit.Globals {
		if v.Init != nil && v.InitialValue() == nil {
			first = append(first, &tree.Evaluate{Expr: &tree.Assign{Target: &tree.Ref{Variable: v}, Value: v.Init}})
			v.Init = nil
		}
	}
	main.Body.Stmts = append(first, main.Body.Stmts...)
}

// dropDeadBranches removes what a constant condition rules out, so that it makes nothing active.
func dropDeadBranches(s *Stage) {
	tree.Visitor{OnStmt: func(stmt tree.Stmt) {
		branch, ok := stmt.(*tree.If)
		if !ok {
			return
		}
		if condition, ok := branch.Condition.(*tree.Constant); ok && condition.Value.Bool() {
			branch.Else = nil
		} else if ok {
			branch.Then = &tree.Block{}
		}
	}}.Unit(s.Unit)
}
