package tree

import "github.com/galvan-gl/galvan/translate/internal/types"

// Module is one stage on its way to Vulkan: what lowering builds and printing spells.
//
// It shares no variable or function with a linked stage, so a pass may change them in place. A value whose type is
// opaque is an int handle, except where it names a sampler or image that the module declares.
type Module struct {
	Extensions   []string
	Declarations []Declaration
	// Functions has each function after those that it calls, once SortFunctions has run.
	Functions []*Function
}

// Declaration is what stands outside a Module's functions: a *Global, a *NamelessBlock or a *Verbatim.
type Declaration interface{ declaration() }

// Global declares a variable with its initializer, or an instance of a block whose fields have their offsets.
type Global struct {
	Qualifiers string // as GLSL spells them, with a space after each
	Variable   *Variable
}

// NamelessBlock declares a block whose members are named as variables are. Each has its Layout.Offset.
type NamelessBlock struct {
	Qualifiers string // as in Global
	Name       string
	Members    []*Variable
}

// Verbatim is generated GLSL, as an expression, a statement or a declaration. $0 to $9 in Text stand for Operands.
//
// Passes cannot see into Text, so it holds none of the user's code or names, no call of a Function, and no double.
// As an expression it has a Result, and must bind as tightly as a name.
type Verbatim struct {
	Text     string
	Operands []Expr
	Result   *types.Type
}

func (e *Verbatim) Type() *types.Type { return e.Result }

func (*Verbatim) stmt()             {}
func (*Verbatim) declaration()      {}
func (*Global) declaration()        {}
func (*NamelessBlock) declaration() {}

// SortFunctions moves each function before the first that calls it, and otherwise keeps their order.
func (m *Module) SortFunctions() {
	sorted := make([]*Function, 0, len(m.Functions))
	seen := make(map[*Function]bool, len(m.Functions))
	var calls Visitor
	add := func(f *Function) {
		if !seen[f] {
			seen[f] = true
			calls.Block(f.Body)
			sorted = append(sorted, f)
		}
	}
	calls.OnExpr = func(e Expr) bool {
		if call, ok := e.(*Call); ok {
			add(call.Function)
		}
		return true
	}
	for _, f := range m.Functions {
		add(f)
	}
	m.Functions = sorted
}
