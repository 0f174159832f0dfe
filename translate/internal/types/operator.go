package types

// Operator is a unary or binary operator.
type Operator uint8

// The operators. NoOperator marks a plain assignment.
const (
	NoOperator Operator = iota
	Add
	Subtract
	Multiply
	Divide
	Remainder
	ShiftLeft
	ShiftRight
	BitAnd
	BitOr
	BitXor
	Less
	Greater
	LessEqual
	GreaterEqual
	Equal
	NotEqual
	And
	Or
	Xor
	Comma
	Plus
	Negate
	Not
	Complement
	PreIncrement
	PreDecrement
	PostIncrement
	PostDecrement
)

// String returns the operator as GLSL spells it.
func (op Operator) String() string {
	return [...]string{
		"", "+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "<", ">", "<=", ">=", "==", "!=", "&&", "||", "^^",
		",", "+", "-", "!", "~", "++", "--", "++", "--",
	}[op]
}

// Modifies reports whether the operator is an increment or a decrement.
func (op Operator) Modifies() bool { return op >= PreIncrement }

// IsPostfix reports whether the operator follows its operand.
func (op Operator) IsPostfix() bool { return op >= PostIncrement }
