package tree

import (
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Expr is a typed expression. The types of Ref, Index and Member are derived from the variable,
// so they follow when the linker gives an array its size.
type Expr interface {
	Type() *types.Type
}

// Constant is a literal or a folded constant expression.
type Constant struct{ Value *constant.Value }

// Ref names a variable. A Const variable is named only when it is an array or structure that is indexed at run time.
type Ref struct{ Variable *Variable }

// Index selects an element, a column or a component.
type Index struct{ Base, Index Expr }

// Member selects a field of a structure or block by its position.
type Member struct {
	Base  Expr
	Field int
}

// Swizzle selects components (0 to 3) of a vector or scalar.
type Swizzle struct {
	Base       Expr
	Components []uint8
}

// Length is length() of an array that is sized by the linker or by its buffer.
type Length struct{ Array Expr }

// Unary applies a prefix or postfix operator.
type Unary struct {
	Op      types.Operator
	Operand Expr
}

// Binary applies an infix operator, the comma included. Except for shifts and commas, both operands are of one kind.
type Binary struct {
	Op          types.Operator
	Left, Right Expr
	Result      *types.Type
}

// Assign stores Value in Target, combining them first unless Op is NoOperator.
type Assign struct {
	Op            types.Operator
	Target, Value Expr
}

// Conditional is the operator ?:.
type Conditional struct{ Condition, Then, Else Expr }

// Construct is a constructor, an initializer list or a conversion.
type Construct struct {
	Result *types.Type
	Args   []Expr
}

// Call calls a Function. Arguments of in parameters have been converted;
// those of out parameters are l-values, whose type may be one that the parameter converts to.
type Call struct {
	Function *Function
	Args     []Expr
	Pos      diag.Pos
}

// BuiltinCall calls a built-in function by the name that the source used ("texture2DProj", "noise1").
type BuiltinCall struct {
	Name      string
	Signature *types.Signature
	Args      []Expr
}

// SubroutineCall calls through a subroutine uniform. Selector is a Ref to it, or an Index into it.
type SubroutineCall struct {
	Selector Expr
	Args     []Expr
	Pos      diag.Pos
}

func (e *Constant) Type() *types.Type       { return e.Value.Type }
func (e *Ref) Type() *types.Type            { return e.Variable.Type }
func (e *Index) Type() *types.Type          { return e.Base.Type().Indexed() }
func (e *Member) Type() *types.Type         { return e.Base.Type().Fields[e.Field].Type }
func (e *Swizzle) Type() *types.Type        { return types.Vector(e.Base.Type().Kind, len(e.Components)) }
func (e *Length) Type() *types.Type         { return types.Int }
func (e *Unary) Type() *types.Type          { return e.Operand.Type() }
func (e *Binary) Type() *types.Type         { return e.Result }
func (e *Assign) Type() *types.Type         { return e.Target.Type() }
func (e *Conditional) Type() *types.Type    { return e.Then.Type() }
func (e *Construct) Type() *types.Type      { return e.Result }
func (e *Call) Type() *types.Type           { return e.Function.Result }
func (e *BuiltinCall) Type() *types.Type    { return e.Signature.Result }
func (e *SubroutineCall) Type() *types.Type { return e.Selector.Type().Signature.Result }

// Root returns the variable that e is a part of, or nil if e is not a chain of indices, members and swizzles.
func Root(e Expr) *Variable {
	for {
		switch part := e.(type) {
		case *Ref:
			return part.Variable
		case *Index:
			e = part.Base
		case *Member:
			e = part.Base
		case *Swizzle:
			e = part.Base
		default:
			return nil
		}
	}
}
