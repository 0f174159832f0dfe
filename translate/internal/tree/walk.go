package tree

// Visitor reads a tree, parents before children. Either function may be nil.
type Visitor struct {
	OnStmt func(Stmt)
	// OnExpr returns whether to visit the expression's operands.
	OnExpr func(Expr) bool
}

// Unit visits the initializers of globals and the bodies of functions.
func (v Visitor) Unit(unit *Unit) {
	for _, global := range unit.Globals {
		v.Expr(global.Init)
	}
	for _, function := range unit.Functions {
		v.Block(function.Body)
	}
}

// Module visits the initializers of globals and the bodies of functions.
func (v Visitor) Module(module *Module) {
	for _, declaration := range module.Declarations {
		if global, ok := declaration.(*Global); ok {
			v.Expr(global.Variable.Init)
		}
	}
	for _, function := range module.Functions {
		v.Block(function.Body)
	}
}

// Block visits a block, which may be nil.
func (v Visitor) Block(block *Block) {
	if block != nil {
		v.Stmt(block)
	}
}

// Stmt visits a statement and all within it.
func (v Visitor) Stmt(s Stmt) {
	if v.OnStmt != nil {
		v.OnStmt(s)
	}
	switch s := s.(type) {
	case *Block:
		for _, inner := range s.Stmts {
			v.Stmt(inner)
		}
	case *Declare:
		v.Expr(s.Variable.Init)
	case *Evaluate:
		v.Expr(s.Expr)
	case *If:
		v.Expr(s.Condition)
		v.Block(s.Then)
		v.Block(s.Else)
	case *Loop:
		v.exprs(s.Condition, s.Step)
		v.Block(s.Body)
	case *Switch:
		v.Expr(s.Value)
		v.Block(s.Body)
	case *Return:
		v.Expr(s.Value)
	case *Verbatim:
		v.exprs(s.Operands...)
	}
}

// Expr visits an expression, which may be nil, and its operands.
func (v Visitor) Expr(e Expr) {
	if e == nil || v.OnExpr == nil || !v.OnExpr(e) {
		return
	}
	switch e := e.(type) {
	case *Index:
		v.exprs(e.Base, e.Index)
	case *Member:
		v.Expr(e.Base)
	case *Swizzle:
		v.Expr(e.Base)
	case *Length:
		v.Expr(e.Array)
	case *Unary:
		v.Expr(e.Operand)
	case *Binary:
		v.exprs(e.Left, e.Right)
	case *Assign:
		v.exprs(e.Target, e.Value)
	case *Conditional:
		v.exprs(e.Condition, e.Then, e.Else)
	case *Construct:
		v.exprs(e.Args...)
	case *Call:
		v.exprs(e.Args...)
	case *BuiltinCall:
		v.exprs(e.Args...)
	case *SubroutineCall:
		v.Expr(e.Selector)
		v.exprs(e.Args...)
	case *Verbatim:
		v.exprs(e.Operands...)
	}
}

func (v Visitor) exprs(list ...Expr) {
	for _, e := range list {
		v.Expr(e)
	}
}
