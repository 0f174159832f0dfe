// Package syntax parses preprocessed tokens into an untyped tree (GLSL 4.60 chapter 9).
//
// Each [Node] knows its position in the source. An [Expr] is a node that is an expression.
//
// The parser keeps no symbol table. A type is just a name, so a constructor looks like any call, and a
// statement is a declaration if two names stand side by side. Parsing stops at the first error.
package syntax

import (
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Node is an expression, a statement or a declaration.
type Node interface{ Pos() diag.Pos }

// At is the position of a node: of its operator if it has one, else of its name or first token.
type At diag.Pos

// Pos returns the position.
func (a At) Pos() diag.Pos { return diag.Pos(a) }

// Expr is an expression.
type Expr interface {
	Node
	expr()
}

// The expressions.
type (
	// Name is an identifier or the keyword of a type.
	Name struct {
		At
		Text string
	}
	// Literal is a number, true or false.
	Literal struct {
		At
		Value *constant.Value
	}
	// Unary applies a prefix or postfix operator.
	Unary struct {
		At
		Op      types.Operator
		Operand Expr
	}
	// Binary applies an infix operator.
	Binary struct {
		At
		Op          types.Operator
		Left, Right Expr
	}
	// Assign is = or, with an Op, a compound assignment.
	Assign struct {
		At
		Op            types.Operator
		Target, Value Expr
	}
	// Conditional is the operator ?:.
	Conditional struct {
		At
		Condition, Then, Else Expr
	}
	// Index is a subscript, or a dimension of an array constructor, where Index may be nil.
	Index struct {
		At
		Base, Index Expr
	}
	// Select is a field, a swizzle or a method.
	Select struct {
		At
		Base Expr
		Name string
	}
	// Call is a call or a constructor.
	Call struct {
		At
		Callee Expr
		Args   []Expr
	}
	// List is an initializer in braces.
	List struct {
		At
		Items []Expr
	}
)

func (*Name) expr()        {}
func (*Literal) expr()     {}
func (*Unary) expr()       {}
func (*Binary) expr()      {}
func (*Assign) expr()      {}
func (*Conditional) expr() {}
func (*Index) expr()       {}
func (*Select) expr()      {}
func (*Call) expr()        {}
func (*List) expr()        {}

// The statements. An expression or a declaration is also a statement.
type (
	// Block is statements in braces. The empty statement is an empty Block.
	Block struct {
		At
		Stmts []Node
	}
	// If is a selection. Else may be nil.
	If struct {
		At
		Condition  Expr
		Then, Else Node
	}
	// Loop is any loop. Init, Condition and Step may be nil; Condition is an Expr or a *Variables.
	Loop struct {
		At
		Init, Condition Node
		Step            Expr
		Body            Node
		TestLast        bool
	}
	// Switch is a switch statement.
	Switch struct {
		At
		Value Expr
		Body  *Block
	}
	// Case is a label. Value is nil for default.
	Case struct {
		At
		Value Expr
	}
	// Jump is break, continue, discard or return, which may have a Value.
	Jump struct {
		At
		Keyword string
		Value   Expr
	}
)

// The declarations.
type (
	// Variables declares any number of variables, members or parameters of one type.
	Variables struct {
		At
		Qualifiers  []Qualifier
		Type        Type
		Declarators []Declarator
	}
	// Interface declares an interface block. Instance.Name is empty if it has none.
	Interface struct {
		At
		Qualifiers []Qualifier
		Name       string
		Members    []*Variables
		Instance   Declarator
	}
	// Requalify gives qualifiers to variables declared earlier or, without Names, sets defaults.
	Requalify struct {
		At
		Qualifiers []Qualifier
		Names      []*Name
	}
	// DefaultPrecision is a precision statement.
	DefaultPrecision struct {
		At
		Precision string
		Type      Type
	}
	// Function is a prototype, a definition or a subroutine type. Each of Params has one declarator,
	// whose name may be empty.
	Function struct {
		At
		Qualifiers []Qualifier
		Result     Type
		Name       string
		Params     []*Variables
		Body       *Block
	}
)

// Type is a type specifier. Members is set if it defines a structure, whose Name may be empty.
type Type struct {
	At
	Name       string
	Members    []*Variables
	Dimensions []Expr // outermost first; nil stands for empty brackets
}

// Declarator is one name of a declaration.
type Declarator struct {
	At
	Name       string
	Dimensions []Expr
	Init       Expr
}

// Qualifier is one keyword before a type, with the list that follows layout or subroutine.
type Qualifier struct {
	At
	Keyword string
	Items   []Item
}

// Item is a subroutine type's name, or a layout qualifier with its Value if it has one.
type Item struct {
	At
	Name  string
	Value Expr
}
