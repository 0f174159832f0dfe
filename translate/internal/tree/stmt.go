package tree

// Stmt is a statement.
type Stmt interface{ stmt() }

// Block is a sequence of statements with a scope of its own.
type Block struct{ Stmts []Stmt }

// Last returns the block's last statement, or nil.
func (b *Block) Last() Stmt {
	if len(b.Stmts) == 0 {
		return nil
	}
	return b.Stmts[len(b.Stmts)-1]
}

// Declare introduces a local variable, whose Init is evaluated here.
type Declare struct{ Variable *Variable }

// Evaluate computes an expression for its effects.
type Evaluate struct{ Expr Expr }

// If chooses between two blocks. Else may be nil.
type If struct {
	Condition  Expr
	Then, Else *Block
}

// Loop is a for, while or do loop. Condition and Step may be nil; a do loop has TestLast and no Step.
// What a loop's header declares stands before it, in a Block around both.
type Loop struct {
	Condition, Step Expr
	Body            *Block
	TestLast        bool
	// StaysRolled asks the driver not to unroll the loop. A module with one requires GL_EXT_control_flow_attributes.
	StaysRolled bool
}

// Switch jumps to one of the Case labels among its body's own statements.
type Switch struct {
	Value Expr
	Body  *Block
}

// Case is a label of a Switch, of the type of its value. Label is nil for default.
type Case struct{ Label *Constant }

// Return leaves a function. Value may be nil.
type Return struct{ Value Expr }

// Jump is break, continue or discard.
type Jump string

// The jumps.
const (
	Break    Jump = "break"
	Continue Jump = "continue"
	Discard  Jump = "discard"
)

func (*Block) stmt()    {}
func (*Declare) stmt()  {}
func (*Evaluate) stmt() {}
func (*If) stmt()       {}
func (*Loop) stmt()     {}
func (*Switch) stmt()   {}
func (*Case) stmt()     {}
func (*Return) stmt()   {}
func (Jump) stmt()      {}
