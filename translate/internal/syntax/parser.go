package syntax

import (
	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/preprocess"
)

type parser struct {
	language *dialect.Language
	log      *diag.Log
	token    preprocess.Token
	class    class              // of token
	ahead    []preprocess.Token // ends with End, which is never consumed
	nesting  int
	chain    int
}

// abandoned ends parsing, by a panic, once an error has been reported.
type abandoned struct{}

// Parse returns a shader's declarations. ok is false after a syntax error.
func Parse(source *preprocess.Result, log *diag.Log) (declarations []Node, ok bool) {
	p := &parser{language: &source.Language, log: log, ahead: source.Tokens}
	defer func() {
		if problem := recover(); problem != nil && problem != (abandoned{}) {
			panic(problem)
		}
	}()
	p.advance()
	for p.token.Kind != preprocess.End {
		if at := p.at(); p.accept(";") {
			// Drivers have always taken a semicolon after a function's body, and shaders rely on it.
			if len(declarations) == 0 {
				p.require(at, dialect.EmptyGlobals, "an empty declaration")
			}
			continue
		}
		declarations = append(declarations, p.declaration(true))
	}
	return declarations, true
}

func (p *parser) advance() {
	p.token = p.ahead[0]
	if len(p.ahead) > 1 {
		p.ahead = p.ahead[1:]
	}
	p.class = p.classOf(p.token)
	if len(p.token.Text) > dialect.MaxIdentifier {
		p.fail("a token exceeds the limit of %d bytes", dialect.MaxIdentifier)
	}
}

func (p *parser) classOf(token preprocess.Token) class {
	if token.Kind != preprocess.Word {
		return notAWord
	}
	return classify(token.Text, p.language)
}

func (p *parser) at() At { return At(p.token.Pos) }

// accept takes the next token if it is text, and reports whether it was.
func (p *parser) accept(text string) bool {
	found := p.token.Text == text
	if found {
		p.advance()
	}
	return found
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected("`" + text + "'")
	}
}

func (p *parser) unexpected(wanted string) {
	switch p.token.Kind {
	case preprocess.End:
		p.fail("syntax error: expected %s, but the source ends", wanted)
	case preprocess.Stray:
		p.fail("syntax error: stray character %+q", p.token.Text)
	}
	p.fail("syntax error: expected %s, not `%s'", wanted, p.token.Text)
}

// fail reports an error at the next token and abandons parsing, by a panic that stays inside the package.
func (p *parser) fail(format string, args ...any) {
	p.log.Errorf(p.token.Pos, format, args...)
	panic(abandoned{})
}

// require reports that what is not allowed, unless the shader has the feature.
func (p *parser) require(at At, feature dialect.Feature, what string) {
	p.language.Require(p.log, at.Pos(), feature, what)
}

func (p *parser) atIdentifier() bool { return p.class == identifier || p.class == laterQualifier }

// newName reads the identifier that a declaration introduces.
func (p *parser) newName() string {
	name := p.token.Text
	// Old shaders use `sample' as a name so often that drivers reserve it only where it qualifies.
	if name == "sample" && p.class == qualifierKeyword || p.atIdentifier() && isReserved(name, p.language) {
		p.log.Toleratef(p.token.Pos, "`%s' is a reserved word", name)
	} else if !p.atIdentifier() {
		p.unexpected("a name")
	}
	p.advance()
	return name
}

// enter and leave bracket the parsing of a nested construct.
func (p *parser) enter() {
	p.nesting++
	if p.nesting > dialect.MaxNesting {
		p.fail("nesting exceeds the limit of %d levels", dialect.MaxNesting)
	}
}

func (p *parser) leave() { p.nesting-- }

// link and unlink bracket the parsing of the rest of a chain, such as else-if, that nests without looking so.
func (p *parser) link() {
	p.chain++
	if p.chain > dialect.MaxBranchChain {
		p.fail("a chain of else-if, ?: or assignments exceeds the limit of %d links", dialect.MaxBranchChain)
	}
}

func (p *parser) unlink() { p.chain-- }
