// Package tree is the typed form of a valid shader: what checking produces, and linking, lowering and printing use.
//
// A [Unit] is one shader and a [Module] is one lowered stage; both hold a [Variable] or [Function] for each
// declaration, with a [Stmt] and [Expr] tree inside. A [Visitor] reads a tree, and a [Rewriter] builds a new one from
// it.
//
// Names are resolved to pointers, so two variables or structures may share a name. Every implicit conversion is an
// explicit Construct, and every constant expression is folded. Structures have no declarations of their own: they
// are reached through the types that use them.
package tree

import (
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Unit is one compiled shader.
type Unit struct {
	Stage      dialect.Stage
	Version    dialect.Version
	Extensions dialect.Extensions // those enabled anywhere in the source
	// Globals holds every variable and block declared outside functions, in order, and each built-in variable
	// that the shader uses or redeclares. Built-in constants are folded away.
	Globals []*Variable
	// Functions holds one entry for each signature, in the order first declared.
	Functions       []*Function
	SubroutineTypes []*types.Type
	Layout          StageLayout
	// PerVertexIn and PerVertexOut are the redeclarations of gl_PerVertex, or nil. The members of the nameless
	// output block are separate variables in Globals; gl_in and gl_out are arrays of blocks.
	PerVertexIn, PerVertexOut *types.Type
	InvariantAll              bool // #pragma STDGL invariant(all)
}

// Variable is a variable, a parameter or an instance of an interface block.
type Variable struct {
	// Name is empty for an unnamed parameter, and for a block without an instance name. The members of such a
	// block are still reached by a Member of a Ref to it.
	Name string
	// Type of an implicitly sized array stays unsized, for the linker to size by MinLength.
	Type *types.Type
	Pos  diag.Pos
	types.Qualifiers
	Builtin    bool
	Redeclared bool // of a built-in
	// Generated is set if lowering chose the name, which is then printed as it is.
	Generated bool
	// Init is the initializer, or nil. For a uniform or a constant it is a *Constant.
	Init Expr
	Use
	// Members holds the use of each member of a block.
	Members []Use
}

// Use is how a shader's text uses a variable, whether or not that code can run.
type Use struct {
	Read, Written bool
	// MinLength is one more than the highest constant index into the outermost dimension.
	MinLength int
	// DynamicallyIndexed is set if the outermost dimension has an index that is not constant.
	DynamicallyIndexed bool
}

// Used reports whether the variable is statically used.
func (u Use) Used() bool { return u.Read || u.Written }

// IsBlock reports whether v is an interface block or an array of them.
func (v *Variable) IsBlock() bool { return v.Type.Innermost().Kind == types.KindBlock }

// IsSubroutineUniform reports whether v selects subroutines.
func (v *Variable) IsSubroutineUniform() bool { return v.Type.Innermost().Kind == types.KindSubroutine }

// InitialValue returns the value of a constant initializer, or nil.
func (v *Variable) InitialValue() *constant.Value {
	if c, ok := v.Init.(*Constant); ok {
		return c.Value
	}
	return nil
}

// Function is a function of the user's, or a helper that lowering adds.
type Function struct {
	Name   string
	Pos    diag.Pos
	Result *types.Type
	Params []*Variable
	// Body is nil if the shader only declares the function.
	Body    *Block
	Precise bool
	// Generated is as for a Variable.
	Generated bool
	// SubroutineTypes lists the types named by subroutine(...), and Index is its layout(index).
	SubroutineTypes []*types.Type
	Index           types.Optional
}

// Signature returns the function's result and parameter types.
func (f *Function) Signature() *types.Signature {
	signature := &types.Signature{Result: f.Result, Params: make([]types.Param, len(f.Params))}
	for i, param := range f.Params {
		signature.Params[i] = types.Param{Type: param.Type, Storage: param.Storage}
	}
	return signature
}
