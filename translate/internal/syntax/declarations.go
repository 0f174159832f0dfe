package syntax

import (
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/preprocess"
)

func (p *parser) declaration(global bool) Node {
	at := p.at()
	if p.atPrecisionStatement() {
		return p.precisionStatement()
	}
	qualifiers := p.qualifiers(global)
	if len(qualifiers) > 0 {
		switch next := p.ahead[0].Text; {
		case p.token.Text == ";" || p.atIdentifier() && (next == ";" || next == ",") && onlyVariance(qualifiers):
			return p.requalify(at, qualifiers)
		case p.atIdentifier() && next == "{":
			return p.interfaceBlock(qualifiers)
		}
	}
	d := &Variables{At: at, Qualifiers: qualifiers, Type: p.typeSpecifier()}
	if p.token.Kind == preprocess.Word && p.ahead[0].Text == "(" {
		return p.function(d, global)
	}
	if p.token.Text != ";" && p.token.Text != "," {
		d.Declarators = append(d.Declarators, p.initializedDeclarator())
	}
	for p.accept(",") {
		d.Declarators = append(d.Declarators, p.initializedDeclarator())
	}
	p.expect(";")
	return d
}

// onlyVariance reports whether all the qualifiers are invariant or precise.
func onlyVariance(qualifiers []Qualifier) bool {
	for _, q := range qualifiers {
		if q.Keyword != "invariant" && q.Keyword != "precise" {
			return false
		}
	}
	return true
}

func (p *parser) atPrecisionStatement() bool {
	next := p.ahead[0].Text
	return p.token.Text == "precision" && (p.class == keyword || next == "lowp" || next == "mediump" || next == "highp")
}

func (p *parser) precisionStatement() *DefaultPrecision {
	d := &DefaultPrecision{At: p.at()}
	p.require(d.At, dialect.PrecisionQualifiers, "a precision statement")
	p.advance()
	d.Precision = p.token.Text
	if !p.accept("lowp") && !p.accept("mediump") && !p.accept("highp") {
		p.unexpected("a precision qualifier")
	}
	d.Type = p.typeSpecifier()
	p.expect(";")
	return d
}

// requalify parses the names of a declaration that has qualifiers but no type, such as "invariant gl_Position;".
func (p *parser) requalify(at At, qualifiers []Qualifier) *Requalify {
	d := &Requalify{At: at, Qualifiers: qualifiers}
	for more := p.token.Text != ";"; more; more = p.accept(",") {
		d.Names = append(d.Names, &Name{p.at(), p.newName()})
	}
	p.expect(";")
	return d
}

// atQualifier reports whether the token is a qualifier. One from a later version counts as such only where
// no identifier could stand, so that the error or warning can name the version.
func (p *parser) atQualifier(global bool) bool {
	next := p.ahead[0]
	switch {
	case p.class == qualifierKeyword:
		return p.token.Text != "sample" || next.Kind == preprocess.Word
	case p.class != laterQualifier:
		return false
	case next.Text == "(":
		return global && (p.token.Text == "layout" || p.token.Text == "subroutine")
	}
	following := p.classOf(next)
	return following == typeKeyword || following == qualifierKeyword ||
		following != notAWord && p.ahead[1].Text == "{"
}

func (p *parser) qualifiers(global bool) (list []Qualifier) {
	for p.atQualifier(global) {
		q := Qualifier{At: p.at(), Keyword: p.token.Text}
		if p.class == laterQualifier {
			p.require(q.At, qualifiers[q.Keyword], "`"+q.Keyword+"'")
		}
		p.advance()
		if q.Keyword == "layout" || q.Keyword == "subroutine" && p.token.Text == "(" {
			q.Items = p.items(q.Keyword == "layout")
		}
		list = append(list, q)
	}
	return list
}

// items parses the bracketed list after layout or subroutine. withValues allows "name = value".
func (p *parser) items(withValues bool) (items []Item) {
	p.expect("(")
	for more := true; more; more = p.accept(",") {
		if p.token.Kind != preprocess.Word {
			p.unexpected("a name")
		}
		item := Item{At: p.at(), Name: p.token.Text}
		p.advance()
		if withValues && p.accept("=") {
			item.Value = p.conditional()
		}
		items = append(items, item)
	}
	p.expect(")")
	return items
}

func (p *parser) typeSpecifier() Type {
	t := Type{At: p.at()}
	switch {
	case p.accept("struct"):
		if p.token.Text != "{" {
			t.Name = p.newName()
		}
		t.Members = p.members()
	case p.class == typeKeyword || p.atIdentifier():
		t.Name = p.typeName()
	default:
		p.unexpected("a type")
	}
	t.Dimensions = p.dimensions()
	return t
}

// typeName reads one word, or the two that EXT_gpu_shader4 spells uint with.
func (p *parser) typeName() string {
	name := p.token.Text
	p.advance()
	if name == "unsigned" && p.token.Text == "int" {
		p.require(p.at(), dialect.Only(dialect.EXTGpuShader4).Lenient(), "`unsigned int'")
		p.advance()
		return "uint"
	}
	return name
}

func (p *parser) dimensions() (list []Expr) {
	for p.token.Text == "[" {
		list = append(list, p.subscript(p.conditional))
		if len(list) > dialect.MaxNesting {
			p.fail("an array exceeds the limit of %d dimensions", dialect.MaxNesting)
		}
	}
	return list
}

func (p *parser) declarator() Declarator {
	return Declarator{At: p.at(), Name: p.newName(), Dimensions: p.dimensions()}
}

func (p *parser) initializedDeclarator() Declarator {
	d := p.declarator()
	if p.accept("=") {
		d.Init = p.initializer()
	}
	return d
}

func (p *parser) members() (members []*Variables) {
	p.enter()
	defer p.leave()
	p.expect("{")
	for more := true; more; more = !p.accept("}") {
		member := &Variables{At: p.at(), Qualifiers: p.qualifiers(true), Type: p.typeSpecifier()}
		for more := true; more; more = p.accept(",") {
			member.Declarators = append(member.Declarators, p.declarator())
		}
		p.expect(";")
		members = append(members, member)
	}
	return members
}

func (p *parser) interfaceBlock(qualifiers []Qualifier) *Interface {
	d := &Interface{At: p.at(), Qualifiers: qualifiers, Name: p.newName(), Members: p.members()}
	d.Instance.At = d.At
	if p.token.Text != ";" {
		d.Instance = p.declarator()
	}
	p.expect(";")
	return d
}

func (p *parser) function(head *Variables, global bool) *Function {
	f := &Function{At: p.at(), Qualifiers: head.Qualifiers, Result: head.Type, Name: p.newName()}
	p.expect("(")
	if p.token.Text == "void" && p.ahead[0].Text == ")" {
		p.advance()
	}
	for more := p.token.Text != ")"; more; more = p.accept(",") {
		param := &Variables{At: p.at(), Qualifiers: p.qualifiers(true), Type: p.typeSpecifier()}
		declarator := Declarator{At: param.At}
		if p.token.Text != "," && p.token.Text != ")" {
			declarator = p.declarator()
		}
		param.Declarators = []Declarator{declarator}
		f.Params = append(f.Params, param)
	}
	p.expect(")")
	if global && p.token.Text == "{" {
		f.Body = p.block()
	} else {
		p.expect(";")
	}
	return f
}
