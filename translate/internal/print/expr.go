package print

import (
	"strconv"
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

// Expr spells an expression so that it can be an argument.
func (p *Printer) Expr(e tree.Expr) string { return p.spell(e, assignment) }

// Operand spells an expression so that it can be the operand of any operator.
func (p *Printer) Operand(e tree.Expr) string { return p.spell(e, postfix) }

// Exprs spells each of a list of arguments.
func (p *Printer) Exprs(list []tree.Expr) []string {
	texts := make([]string, len(list))
	for i, e := range list {
		texts[i] = p.Expr(e)
	}
	return texts
}

// Call spells a call or a constructor.
func Call(name string, args ...string) string { return name + "(" + strings.Join(args, ", ") + ")" }

func (p *Printer) spell(e tree.Expr, least precedence) string {
	var text strings.Builder
	p.write(&text, e, least)
	return text.String()
}

func (p *Printer) write(w *strings.Builder, e tree.Expr, least precedence) {
	if text := p.Substitute(e); text != "" {
		w.WriteString(text)
		return
	}
	own := precedenceOf(e)
	if own < least {
		w.WriteByte('(')
		defer w.WriteByte(')')
	}
	switch e := e.(type) {
	case *tree.Constant:
		w.WriteString(p.Constant(e.Value))
	case *tree.Ref:
		w.WriteString(p.Variable(e.Variable))
	case *tree.Index:
		p.write(w, e.Base, postfix)
		w.WriteByte('[')
		p.write(w, e.Index, assignment)
		w.WriteByte(']')
	case *tree.Member:
		p.write(w, e.Base, postfix)
		w.WriteString("." + Field(e.Base.Type(), e.Field))
	case *tree.Swizzle:
		p.writeSwizzle(w, e)
	case *tree.Length:
		p.writeLength(w, e)
	case *tree.Unary:
		p.writeUnary(w, e)
	case *tree.Binary:
		p.write(w, e.Left, own)
		w.WriteString(" " + e.Op.String() + " ")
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
		w.WriteString(Call(p.Type(e.Result), p.Exprs(e.Args)...))
	case *tree.Call:
		w.WriteString(Call(p.FunctionName(e.Function), p.Exprs(e.Args)...))
	case *tree.BuiltinCall:
		w.WriteString(Call(e.Name, p.Exprs(e.Args)...))
	}
}

func (p *Printer) writeSwizzle(w *strings.Builder, e *tree.Swizzle) {
	if e.Base.Type().IsScalar() {
		if len(e.Components) == 1 {
			p.write(w, e.Base, postfix)
		} else {
			w.WriteString(Call(e.Type().Name, p.Expr(e.Base)))
		}
		return
	}
	p.write(w, e.Base, postfix)
	w.WriteByte('.')
	for _, component := range e.Components {
		w.WriteByte("xyzw"[component])
	}
}

func (p *Printer) writeLength(w *strings.Builder, e *tree.Length) {
	if t := e.Array.Type(); !t.IsUnsized() {
		w.WriteString(strconv.Itoa(t.Count()))
		return
	}
	p.write(w, e.Array, postfix)
	w.WriteString(".length()")
}

func (p *Printer) writeUnary(w *strings.Builder, e *tree.Unary) {
	if !e.Op.IsPostfix() {
		w.WriteString(e.Op.String())
	}
	p.write(w, e.Operand, postfix) // brackets keep "- -x" from reading as a decrement
	if e.Op.IsPostfix() {
		w.WriteString(e.Op.String())
	}
}
