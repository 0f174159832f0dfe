package check

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// body is where the checker stands within a function.
type body struct {
	function        *tree.Function
	loops, switches int
	branches        int  // enclosing selections and loops
	returns         bool // a return statement has been seen
}

func (c *checker) statements(list []syntax.Node) *tree.Block {
	block := &tree.Block{Stmts: make([]tree.Stmt, 0, len(list))}
	for _, s := range list {
		block.Stmts = c.appendStatement(block.Stmts, s)
	}
	return block
}

// unscoped checks a statement or the contents of a block in the current scope.
func (c *checker) unscoped(s syntax.Node) *tree.Block {
	if block, ok := s.(*syntax.Block); ok {
		return c.statements(block.Stmts)
	}
	return c.statements([]syntax.Node{s})
}

// scoped checks a statement in a scope of its own.
func (c *checker) scoped(s syntax.Node) *tree.Block {
	c.scopes.open()
	defer c.scopes.close()
	return c.unscoped(s)
}

func (c *checker) appendStatement(list []tree.Stmt, node syntax.Node) []tree.Stmt {
	switch s := node.(type) {
	case *syntax.Block:
		return append(list, c.scoped(s))
	case *syntax.If:
		return append(list, c.ifStatement(s))
	case *syntax.Loop:
		return append(list, c.loop(s))
	case *syntax.Switch:
		return append(list, c.switchStatement(s))
	case *syntax.Case:
		c.errorf(s, "a label must stand directly inside a switch")
		return list
	case *syntax.Jump:
		return append(list, c.jump(s))
	case syntax.Expr:
		if name, ok := s.(*syntax.Name); ok && c.typeNamed(name, name.Text) != nil {
			return list // an empty declaration (section 4.13)
		}
		return append(list, &tree.Evaluate{Expr: c.value(s).expr})
	}
	return append(list, c.declaration(node)...)
}

func (c *checker) ifStatement(s *syntax.If) *tree.If {
	c.body.branches++
	checked := &tree.If{Condition: c.condition(s.Condition).expr, Then: c.scoped(s.Then)}
	if s.Else != nil {
		checked.Else = c.scoped(s.Else)
	}
	c.body.branches--
	return checked
}

// loop applies section 6.3.
func (c *checker) loop(s *syntax.Loop) tree.Stmt {
	c.scopes.open()
	defer c.scopes.close()
	var before []tree.Stmt
	if block, isBlock := s.Init.(*syntax.Block); s.Init != nil && (!isBlock || block.Stmts != nil) {
		before = c.appendStatement(nil, s.Init)
	}
	c.body.branches++
	loop := &tree.Loop{TestLast: s.TestLast}
	switch condition := s.Condition.(type) {
	case syntax.Expr:
		loop.Condition = c.condition(condition).expr
	case *syntax.Variables:
		var declared []tree.Stmt
		declared, loop.Condition = c.declaredCondition(condition)
		before = append(before, declared...)
	}
	if s.Step != nil {
		loop.Step = c.value(s.Step).expr
	}
	c.body.loops++
	if s.TestLast {
		loop.Body = c.scoped(s.Body)
	} else {
		loop.Body = c.bodyOfHeader(s.Body)
	}
	c.body.loops--
	c.body.branches--
	if before == nil {
		return loop
	}
	return &tree.Block{Stmts: append(before, loop)}
}

// bodyOfHeader checks the body of a function, or of a for or while loop. It shares the scope of its header
// (section 4.2), though drivers let it nest.
func (c *checker) bodyOfHeader(s syntax.Node) *tree.Block {
	header := slices.Clone(c.scopes.declared[len(c.scopes.declared)-1])
	c.scopes.open()
	defer c.scopes.close()
	block := c.unscoped(s)
	for _, name := range header {
		if again := c.scopes.innermost(name); again != nil && again.variable != nil {
			c.toleratef(syntax.At(again.variable.Pos), "`%s' is already declared", name)
		}
	}
	return block
}

// declaredCondition turns `bool b = e' into a declaration before the loop and an assignment as its condition.
func (c *checker) declaredCondition(d *syntax.Variables) (declared []tree.Stmt, condition tree.Expr) {
	declared = c.variables(d)
	v := c.scopes.visible[d.Declarators[0].Name].variable
	if v.Type != types.Bool && v.Type != types.Invalid {
		c.errorf(d, "a condition must be a bool, not %s", v.Type)
	}
	if v.Storage == types.Const {
		return declared, v.Init
	}
	condition = &tree.Assign{Target: &tree.Ref{Variable: v}, Value: v.Init}
	v.Init, v.Written = nil, true
	return declared, condition
}

// jump applies section 6.4.
func (c *checker) jump(s *syntax.Jump) tree.Stmt {
	switch {
	case s.Keyword == "return":
		return c.returnStatement(s)
	case s.Keyword == "discard" && c.Stage != dialect.Fragment:
		c.errorf(s, "`discard' is only allowed in a fragment shader")
	case s.Keyword == "continue" && c.body.loops == 0:
		c.errorf(s, "`continue' is only allowed in a loop")
	case s.Keyword == "break" && c.body.loops+c.body.switches == 0:
		c.errorf(s, "`break' is only allowed in a loop or a switch")
	}
	return tree.Jump(s.Keyword)
}

func (c *checker) returnStatement(s *syntax.Jump) tree.Stmt {
	f := c.body.function
	c.body.returns = true
	if s.Value == nil {
		if f.Result != types.Void && f.Result != types.Invalid {
			c.errorf(s, "`%s' must return %s", f.Name, f.Result)
		}
		return &tree.Return{}
	}
	x := c.value(s.Value)
	if f.Result == types.Void && x.typ == types.Void {
		c.toleratef(s, "`%s' returns void, so `return' takes no value", f.Name)
		return &tree.Block{Stmts: []tree.Stmt{&tree.Evaluate{Expr: x.expr}, &tree.Return{}}}
	}
	if _, converts := conversion(x.typ, f.Result); converts {
		c.require(x, dialect.Pack420, "converting a returned value")
	}
	return &tree.Return{Value: c.assignable(x, f.Result, "the result of `"+f.Name+"'").expr}
}
