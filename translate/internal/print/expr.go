package print

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// precedence is how tightly an expression binds (GLSL 4.60 section 5.1).
type precedence uint8

const (
	sequence precedence = iota
	assignment
	selection
	logicalOr
	logicalXor
	logicalAnd
	bitOr
	bitXor
	bitAnd
	equality
	relation
	shift
	additive
	multiplicative
	prefix
	postfix
)

var infixPrecedence = [...]precedence{
	types.Add: additive, types.Subtract: additive,
	types.Multiply: multiplicative, types.Divide: multiplicative, types.Remainder: multiplicative,
	types.ShiftLeft: shift, types.ShiftRight: shift, types.BitAnd: bitAnd, types.BitOr: bitOr, types.BitXor: bitXor,
	types.Less: relation, types.Greater: relation, types.LessEqual: relation, types.GreaterEqual: relation,
	types.Equal: equality, types.NotEqual: equality, types.And: logicalAnd, types.Or: logicalOr, types.Xor: logicalXor,
	types.Comma: sequence,
}

func precedenceOf(e tree.Expr) precedence {
	switch e := e.(type) {
	case *tree.Binary:
		return infixPrecedence[e.Op]
	case *tree.Assign:
		return assignment
	case *tree.Conditional:
		return selection
	case *tree.Unary:
		if !e.Op.IsPostfix() {
			return prefix
		}
	}
	return postfix
}

// expr spells an expression so that it can be an argument.
func (p *printer) expr(e tree.Expr) string { return p.spell(e, assignment) }

// writeCall writes a call or a constructor.
func (p *printer) writeCall(w *strings.Builder, name string, args ...tree.Expr) {
	w.WriteString(name)
	w.WriteByte('(')
	for i, arg := range args {
		if i > 0 {
			w.WriteString(", ")
		}
		p.write(w, arg, assignment)
	}
	w.WriteByte(')')
}

func (p *printer) spell(e tree.Expr, least precedence) string {
	var text strings.Builder
	p.write(&text, e, least)
	return text.String()
}

// write writes an expression, in brackets if it binds less tightly than least.
func (p *printer) write(w *strings.Builder, e tree.Expr, least precedence) {
	own := precedenceOf(e)
	if own < least {
		w.WriteByte('(')
		defer w.WriteByte(')')
	}
	switch e := e.(type) {
	case *tree.Constant:
		w.WriteString(p.constant(e.Value))
	case *tree.Ref:
		w.WriteString(p.variable(e.Variable))
	case *tree.Index:
		p.write(w, e.Base, postfix)
		w.WriteByte('[')
		p.write(w, e.Index, assignment)
		w.WriteByte(']')
	case *tree.Member:
		p.write(w, e.Base, postfix)
		w.WriteString("." + fieldName(e.Base.Type(), e.Field))
	case *tree.Swizzle:
		p.writeSwizzle(w, e)
	case *tree.Length:
		p.write(w, e.Array, postfix)
		w.WriteString(".length()")
	case *tree.Unary:
		p.writeUnary(w, e)
	case *tree.Binary:
		p.write(w, e.Left, own)
		if e.Op != types.Comma {
			w.WriteByte(' ')
		}
		w.WriteString(e.Op.String() + " ")
		p.write(w, e.Right, own+1)
	case *tree.Assign:
		p.write(w, e.Target, prefix)
		w.WriteString(" " + e.Op.String() + "= ")
		p.write(w, e.Value, assignment)
	case *tree.Conditional:
		p.write(w, e.Condition, logicalOr)
		w.WriteString(" ? ")
		p.write(w, e.Then, assignment)
		w.WriteString(" : ")
		p.write(w, e.Else, selection)
	case *tree.Construct:
		p.writeCall(w, p.typeName(e.Result), e.Args...)
	case *tree.Call:
		p.writeCall(w, p.functionName(e.Function), e.Args...)
	case *tree.BuiltinCall:
		p.writeCall(w, e.Name, e.Args...)
	case *tree.Verbatim:
		p.writeVerbatim(w, e)
	}
}

func (p *printer) writeSwizzle(w *strings.Builder, e *tree.Swizzle) {
	if e.Base.Type().IsScalar() {
		if len(e.Components) == 1 {
			p.write(w, e.Base, postfix)
		} else {
			p.writeCall(w, e.Type().Name, e.Base)
		}
		return
	}
	p.write(w, e.Base, postfix)
	w.WriteByte('.')
	for _, component := range e.Components {
		w.WriteByte("xyzw"[component])
	}
}

func (p *printer) writeVerbatim(w *strings.Builder, e *tree.Verbatim) {
	before, after, found := strings.Cut(e.Text, "$")
	for found {
		w.WriteString(before)
		p.write(w, e.Operands[after[0]-'0'], postfix)
		before, after, found = strings.Cut(after[1:], "$")
	}
	w.WriteString(before)
}

func (p *printer) writeUnary(w *strings.Builder, e *tree.Unary) {
	if !e.Op.IsPostfix() {
		w.WriteString(e.Op.String())
	}
	p.write(w, e.Operand, postfix) // brackets keep "- -x" from reading as a decrement
	if e.Op.IsPostfix() {
		w.WriteString(e.Op.String())
	}
}
