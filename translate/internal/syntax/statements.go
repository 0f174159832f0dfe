package syntax

import (
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/preprocess"
)

func (p *parser) block() *Block {
	block := &Block{At: p.at()}
	p.expect("{")
	for !p.accept("}") {
		if p.token.Kind == preprocess.End {
			p.unexpected("`}'")
		}
		block.Stmts = append(block.Stmts, p.statement())
	}
	return block
}

func (p *parser) statement() Node {
	p.enter()
	defer p.leave()
	at := p.at()
	if p.token.Text == "{" {
		return p.block()
	}
	if p.class != keyword {
		return p.simpleStatement()
	}
	switch word := p.token.Text; word {
	case "if":
		return p.selection()
	case "for", "while", "do":
		return p.loop()
	case "switch":
		p.require(at, dialect.Switch, "`switch'")
		p.advance()
		return &Switch{at, p.parenthesized(), p.block()}
	case "case", "default":
		label := &Case{At: at}
		p.advance()
		if word == "case" {
			label.Value = p.expression()
		}
		p.expect(":")
		return label
	case "break", "continue", "discard", "return":
		jump := &Jump{At: at, Keyword: word}
		p.advance()
		if word == "return" && p.token.Text != ";" {
			jump.Value = p.expression()
		}
		p.expect(";")
		return jump
	}
	return p.simpleStatement()
}

// simpleStatement reads a declaration, an expression or nothing, and the semicolon.
func (p *parser) simpleStatement() Node {
	if at := p.at(); p.accept(";") {
		return &Block{At: at}
	}
	if p.atDeclaration() {
		return p.declaration(false)
	}
	e := p.expression()
	p.expect(";")
	return e
}

// atDeclaration tells a declaration from an expression by what follows the first name and its brackets.
func (p *parser) atDeclaration() bool {
	if p.atQualifier(false) || p.token.Text == "struct" || p.atPrecisionStatement() {
		return true
	}
	if p.class == notAWord || p.class == keyword {
		return false
	}
	open := 0
	for _, token := range p.ahead {
		switch {
		case token.Text == "[":
			open++
		case token.Text == "]":
			open--
		case open <= 0:
			return token.Kind == preprocess.Word && !p.isUnsignedConstructor() ||
				p.class == typeKeyword && (token.Text == ";" || token.Text == ",")
		}
	}
	return false
}

// isUnsignedConstructor recognizes EXT_gpu_shader4's `unsigned int(x)'.
func (p *parser) isUnsignedConstructor() bool {
	return p.token.Text == "unsigned" && len(p.ahead) > 1 && p.ahead[1].Text == "("
}

func (p *parser) parenthesized() Expr {
	p.expect("(")
	e := p.expression()
	p.expect(")")
	return e
}

func (p *parser) selection() *If {
	s := &If{At: p.at()}
	p.advance()
	s.Condition = p.parenthesized()
	s.Then = p.statement()
	switch {
	case !p.accept("else"):
	case p.token.Text == "if":
		p.link()
		s.Else = p.selection()
		p.unlink()
	default:
		s.Else = p.statement()
	}
	return s
}

func (p *parser) loop() *Loop {
	loop := &Loop{At: p.at()}
	switch {
	case p.accept("do"):
		loop.TestLast, loop.Body = true, p.statement()
		p.expect("while")
		loop.Condition = p.parenthesized()
		p.expect(";")
		return loop
	case p.accept("while"):
		p.expect("(")
		loop.Condition = p.loopCondition()
	case p.accept("for"):
		p.expect("(")
		loop.Init = p.simpleStatement()
		if p.token.Text != ";" {
			loop.Condition = p.loopCondition()
		}
		if p.expect(";"); p.token.Text != ")" {
			loop.Step = p.expression()
		}
	}
	p.expect(")")
	loop.Body = p.statement()
	return loop
}

func (p *parser) loopCondition() Node {
	if !p.atDeclaration() {
		return p.expression()
	}
	d := &Variables{At: p.at(), Qualifiers: p.qualifiers(false), Type: p.typeSpecifier()}
	declarator := Declarator{At: p.at(), Name: p.newName()}
	p.expect("=")
	declarator.Init = p.initializer()
	d.Declarators = []Declarator{declarator}
	return d
}
