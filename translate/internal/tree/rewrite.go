package tree

import (
	"maps"
	"slices"
)

// Rewriter builds a new tree from an old one, children before parents. Each function receives a fresh node whose
// children are already rewritten, and returns it, changed or not, or its replacement. Any function may be nil.
// Variables and functions are shared with the old tree and are changed in place: see Unit.Clone.
type Rewriter struct {
	OnStmt func(Stmt) Stmt
	OnExpr func(Expr) Expr
	// Before sees each old expression first, parents before children. If it returns another, that is used as it is:
	// Before must itself rewrite the operands that it keeps.
	Before func(Expr) Expr

	// variables maps old variables to their copies while cloning.
	variables map[*Variable]*Variable
}

// Unit replaces the initializers of the unit's globals and the bodies of its functions.
func (r Rewriter) Unit(unit *Unit) {
	for _, global := range unit.Globals {
		global.Init = r.Expr(global.Init)
	}
	for _, function := range unit.Functions {
		function.Body = r.Block(function.Body)
	}
}

// Module replaces the initializers of the module's globals and the bodies of its functions. It does not visit what is
// added to the module meanwhile.
func (r Rewriter) Module(module *Module) {
	functions := module.Functions
	for _, declaration := range module.Declarations {
		if global, ok := declaration.(*Global); ok {
			global.Variable.Init = r.Expr(global.Variable.Init)
		}
	}
	for _, function := range functions {
		function.Body = r.Block(function.Body)
	}
}

// Block rewrites the statements of a block, which may be nil. A statement replaced by nil is dropped.
func (r Rewriter) Block(block *Block) *Block {
	if block == nil {
		return nil
	}
	stmts := make([]Stmt, 0, len(block.Stmts))
	for _, s := range block.Stmts {
		s = r.Stmt(s)
		if s != nil {
			stmts = append(stmts, s)
		}
	}
	return &Block{stmts}
}

// Stmt rewrites a statement.
func (r Rewriter) Stmt(s Stmt) Stmt {
	switch old := s.(type) {
	case *Block:
		s = r.Block(old)
	case *Declare:
		variable := r.declared(old.Variable)
		variable.Init = r.Expr(variable.Init)
		s = &Declare{variable}
	case *Evaluate:
		s = &Evaluate{r.Expr(old.Expr)}
	case *If:
		s = &If{r.Expr(old.Condition), r.Block(old.Then), r.Block(old.Else)}
	case *Loop:
		s = &Loop{r.Expr(old.Condition), r.Expr(old.Step), r.Block(old.Body), old.TestLast, old.StaysRolled}
	case *Switch:
		s = &Switch{r.Expr(old.Value), r.Block(old.Body)}
	case *Case:
		s = &Case{old.Label}
	case *Return:
		s = &Return{r.Expr(old.Value)}
	case *Verbatim:
		s = &Verbatim{Text: old.Text, Operands: r.exprs(old.Operands)}
	}
	if r.OnStmt != nil {
		return r.OnStmt(s)
	}
	return s
}

// Expr rewrites an expression, which may be nil.
func (r Rewriter) Expr(e Expr) Expr {
	if e == nil {
		return nil
	}
	if r.Before != nil {
		if replacement := r.Before(e); replacement != nil && replacement != e {
			return replacement
		}
	}
	e = r.withNewOperands(e)
	if r.OnExpr != nil {
		return r.OnExpr(e)
	}
	return e
}

func (r Rewriter) withNewOperands(e Expr) Expr {
	switch e := e.(type) {
	case *Constant:
		return &Constant{e.Value}
	case *Ref:
		if copied, ok := r.variables[e.Variable]; ok {
			return &Ref{copied}
		}
		return &Ref{e.Variable}
	case *Index:
		return &Index{r.Expr(e.Base), r.Expr(e.Index)}
	case *Member:
		return &Member{r.Expr(e.Base), e.Field}
	case *Swizzle:
		return &Swizzle{r.Expr(e.Base), e.Components}
	case *Length:
		return &Length{r.Expr(e.Array)}
	case *Unary:
		return &Unary{e.Op, r.Expr(e.Operand)}
	case *Binary:
		return &Binary{e.Op, r.Expr(e.Left), r.Expr(e.Right), e.Result}
	case *Assign:
		return &Assign{e.Op, r.Expr(e.Target), r.Expr(e.Value)}
	case *Conditional:
		return &Conditional{r.Expr(e.Condition), r.Expr(e.Then), r.Expr(e.Else)}
	case *Construct:
		return &Construct{e.Result, r.exprs(e.Args)}
	case *Call:
		return &Call{e.Function, r.exprs(e.Args), e.Pos}
	case *BuiltinCall:
		return &BuiltinCall{e.Name, e.Signature, r.exprs(e.Args)}
	case *SubroutineCall:
		return &SubroutineCall{r.Expr(e.Selector), r.exprs(e.Args), e.Pos}
	case *Verbatim:
		return &Verbatim{e.Text, r.exprs(e.Operands), e.Result}
	}
	return e
}

func (r Rewriter) exprs(list []Expr) []Expr {
	rewritten := make([]Expr, len(list))
	for i, e := range list {
		rewritten[i] = r.Expr(e)
	}
	return rewritten
}

// declared returns the variable that stands for v in the new tree.
func (r Rewriter) declared(v *Variable) *Variable {
	if r.variables == nil {
		return v
	}
	copied := *v
	copied.Members = slices.Clone(v.Members)
	r.variables[v] = &copied
	return &copied
}

func (r Rewriter) allDeclared(list []*Variable) []*Variable {
	copies := make([]*Variable, len(list))
	for i, v := range list {
		copies[i] = r.declared(v)
	}
	return copies
}

// Clone returns a copy that shares nothing changeable with u. Globals and Functions keep their order.
func (u *Unit) Clone() *Unit {
	r := Rewriter{variables: map[*Variable]*Variable{}}
	clone := *u
	clone.Globals = r.allDeclared(u.Globals)
	clone.SubroutineTypes = slices.Clone(u.SubroutineTypes)
	clone.Layout.XfbStrides = maps.Clone(u.Layout.XfbStrides)
	clone.Functions = r.copyFunctions(u.Functions)
	r.Unit(&clone)
	return &clone
}

// CloneFunctions copies functions, in order, with their parameters and locals. The copies name the same globals.
func CloneFunctions(functions []*Function) []*Function {
	r := Rewriter{variables: map[*Variable]*Variable{}}
	clones := r.copyFunctions(functions)
	r.Unit(&Unit{Functions: clones})
	return clones
}

// copyFunctions copies all of each function but its body, and makes r turn calls to the copies.
func (r *Rewriter) copyFunctions(functions []*Function) []*Function {
	copies, copyOf := make([]*Function, len(functions)), make(map[*Function]*Function, len(functions))
	for i, function := range functions {
		copied := *function
		copied.Params = r.allDeclared(function.Params)
		copied.SubroutineTypes = slices.Clone(function.SubroutineTypes)
		copyOf[function], copies[i] = &copied, &copied
	}
	r.OnExpr = func(e Expr) Expr {
		if call, ok := e.(*Call); ok && copyOf[call.Function] != nil {
			call.Function = copyOf[call.Function]
		}
		return e
	}
	return copies
}
