package syntax

import (
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/preprocess"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// infix returns the binary operator spelled so and its precedence, or zeros (GLSL 4.60 section 5.1).
func infix(text string) (op types.Operator, precedence int) {
	switch text {
	case "||":
		return types.Or, 1
	case "^^":
		return types.Xor, 2
	case "&&":
		return types.And, 3
	case "|":
		return types.BitOr, 4
	case "^":
		return types.BitXor, 5
	case "&":
		return types.BitAnd, 6
	case "==":
		return types.Equal, 7
	case "!=":
		return types.NotEqual, 7
	case "<":
		return types.Less, 8
	case ">":
		return types.Greater, 8
	case "<=":
		return types.LessEqual, 8
	case ">=":
		return types.GreaterEqual, 8
	case "<<":
		return types.ShiftLeft, 9
	case ">>":
		return types.ShiftRight, 9
	case "+":
		return types.Add, 10
	case "-":
		return types.Subtract, 10
	case "*":
		return types.Multiply, 11
	case "/":
		return types.Divide, 11
	case "%":
		return types.Remainder, 11
	}
	return types.NoOperator, 0
}

var prefixes = map[string]types.Operator{
	"+": types.Plus, "-": types.Negate, "!": types.Not, "~": types.Complement,
	"++": types.PreIncrement, "--": types.PreDecrement,
}

func (p *parser) expression() Expr {
	e := p.assignment()
	for at := p.at(); p.accept(","); at = p.at() {
		e = &Binary{at, types.Comma, e, p.assignment()}
	}
	return e
}

func (p *parser) assignment() Expr {
	target := p.conditional()
	at, text := p.at(), p.token.Text
	// The comparisons that end in = have been consumed by now.
	if p.token.Kind != preprocess.Punctuator || text[len(text)-1] != '=' {
		return target
	}
	op, _ := infix(text[:len(text)-1])
	p.advance()
	p.link()
	defer p.unlink()
	return &Assign{at, op, target, p.assignment()}
}

func (p *parser) conditional() Expr {
	condition := p.binary(1)
	at := p.at()
	if !p.accept("?") {
		return condition
	}
	p.link()
	defer p.unlink()
	then := p.expression()
	p.expect(":")
	return &Conditional{at, condition, then, p.assignment()}
}

// binary parses operands joined by operators whose precedence is lowest or higher.
func (p *parser) binary(lowest int) Expr {
	left := p.unary()
	for {
		op, precedence := infix(p.token.Text)
		if precedence < lowest {
			return left
		}
		at := p.at()
		p.advance()
		left = &Binary{at, op, left, p.binary(precedence + 1)}
	}
}

func (p *parser) unary() Expr {
	p.enter()
	defer p.leave()
	if p.token.Kind == preprocess.Punctuator {
		if op, ok := prefixes[p.token.Text]; ok {
			at := p.at()
			p.advance()
			return &Unary{at, op, p.unary()}
		}
	}
	return p.postfix(p.primary())
}

func (p *parser) postfix(e Expr) Expr {
	for {
		switch at := p.at(); {
		case p.token.Text == "[":
			e = &Index{at, e, p.subscript(p.expression)}
		case p.accept("("):
			e = &Call{At(e.Pos()), e, p.arguments()}
		case p.accept("."):
			if p.token.Kind != preprocess.Word {
				p.unexpected("a field's name")
			}
			e = &Select{p.at(), e, p.token.Text}
			p.advance()
		case p.accept("++"):
			e = &Unary{at, types.PostIncrement, e}
		case p.accept("--"):
			e = &Unary{at, types.PostDecrement, e}
		default:
			return e
		}
	}
}

// subscript reads a pair of brackets, and returns nil if they are empty.
func (p *parser) subscript(content func() Expr) (e Expr) {
	p.expect("[")
	if p.token.Text != "]" {
		e = content()
	}
	p.expect("]")
	return e
}

func (p *parser) arguments() (args []Expr) {
	if p.token.Text == "void" && p.ahead[0].Text == ")" {
		p.advance()
	}
	if p.accept(")") {
		return nil
	}
	for more := true; more; more = p.accept(",") {
		args = append(args, p.assignment())
	}
	p.expect(")")
	return args
}

func (p *parser) primary() (e Expr) {
	switch at, text := p.at(), p.token.Text; {
	case p.accept("("):
		e = p.expression()
		p.expect(")")
		return e
	case p.token.Kind == preprocess.Number:
		e = &Literal{at, p.number()}
	case text == "true" || text == "false":
		e = &Literal{at, constant.Bool(text == "true")}
	case p.atIdentifier() || p.class == typeKeyword || text == "sample":
		return &Name{at, p.typeName()}
	default:
		p.unexpected("an expression")
	}
	p.advance()
	return e
}

func (p *parser) initializer() Expr {
	list := &List{At: p.at()}
	if !p.accept("{") {
		return p.assignment()
	}
	p.enter()
	defer p.leave()
	list.Items = append(list.Items, p.initializer())
	for p.accept(",") && p.token.Text != "}" {
		list.Items = append(list.Items, p.initializer())
	}
	p.expect("}")
	return list
}
