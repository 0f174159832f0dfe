// Package preprocess turns a shader's source into tokens, obeying its directives (GLSL 4.60 section 3.3).
//
// [Run] returns a [Result]: each [Token] of the code, and the language that #version and #extension chose. Expansion
// and nesting have limits, so no source can make it run without end.
//
// The pieces of a source are numbered and counted as one string, as vendors' drivers do, so a source gives the
// same log however it is cut. Extensions hold for the whole shader: those enabled when the code begins, and
// any that a tolerated later directive adds.
package preprocess

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

// Result is a preprocessed shader.
type Result struct {
	Tokens       []Token // the last is End
	Language     dialect.Language
	InvariantAll bool
}

type preprocessor struct {
	scanner
	options    *dialect.Options
	result     Result
	available  dialect.Extensions
	macros     map[string]*macro
	conditions []condition
	midLine    bool // the current line has had a token
	started    bool // the version is fixed
	sawVersion bool
	sawCode    bool
	openBraces int
	budget     int // how many more tokens may be read or made
}

// exhausted ends preprocessing, by a panic, once a limit has been reported.
type exhausted struct{}

const byteOrderMark = "\xef\xbb\xbf"

// Run preprocesses the concatenation of sources. The result is only meaningful if the log is not Intolerable.
func Run(sources []string, options *dialect.Options, log *diag.Log) (result Result) {
	start := diag.Pos{Line: 1, Column: 1}
	size := 0
	for _, source := range sources {
		size += len(source)
	}
	if size > dialect.MaxSourceBytes {
		log.Errorf(start, "the source exceeds the size limit of %d bytes", dialect.MaxSourceBytes)
		return result
	}
	text, marked := strings.CutPrefix(strings.Join(sources, ""), byteOrderMark)
	if marked {
		log.Toleratef(start, "the source starts with a byte-order mark")
	}
	p := &preprocessor{scanner: newScanner(text, log), options: options, macros: map[string]*macro{}, budget: dialect.MaxTokens}
	p.result.Language.Stage = options.Stage
	p.result.Tokens = make([]Token, 0, min(size/4+8, 1<<16))
	defer func() {
		if problem := recover(); problem != nil && problem != (exhausted{}) {
			panic(problem)
		}
	}()
	p.run()
	return p.result
}

func (p *preprocessor) run() {
	code := expander{preprocessor: p, readsSource: true}
	for {
		token := code.expanded()
		p.result.Tokens = append(p.result.Tokens, token)
		if token.Kind == End {
			break
		}
		p.sawCode = true
		switch token.Text {
		case "{":
			p.openBraces++
		case "}":
			p.openBraces--
		}
	}
	if len(p.conditions) > 0 {
		p.log.Errorf(p.conditions[len(p.conditions)-1].pos, "#if without #endif")
	}
}

// isIgnorable reports whether a stray character is one that programs pass by accident: the terminator of a
// string counted in its length, or the byte-order mark of a file that is not the first piece.
func (p *preprocessor) isIgnorable(token Token) bool {
	if token.Text == "\x00" || strings.Contains(byteOrderMark, token.Text) {
		p.log.Toleratef(token.Pos, "stray byte %#02x", token.Text[0])
		return true
	}
	return false
}

// sourceToken returns the next token of the source that is neither in a directive nor skipped.
func (p *preprocessor) sourceToken() Token {
	for {
		p.commentsContinue = p.result.Language.Has(dialect.LineContinuation)
		token := p.next()
		p.spend(1, token.Pos)
		switch {
		case token.Kind == newline:
			p.midLine = false
		case token.Text == "#" && !p.midLine:
			p.directive(token.Pos)
		case token.Kind == Stray && !p.skipping() && p.isIgnorable(token):
		case token.Kind == End || !p.skipping():
			p.start()
			token.spaced = token.spaced || !p.midLine
			p.midLine = true
			return token
		default:
			p.midLine = true
		}
	}
}

// restOfLine returns the tokens up to the end of a directive.
func (p *preprocessor) restOfLine() []Token {
	p.commentsContinue = true
	var tokens []Token
	for token := p.next(); token.Kind != newline && token.Kind != End; token = p.next() {
		p.spend(1, token.Pos)
		tokens = append(tokens, token)
	}
	return tokens
}

// spend counts tokens against the limit on expansion, and does not return if that is exceeded.
func (p *preprocessor) spend(tokens int, pos diag.Pos) {
	p.budget -= tokens
	if p.budget < 0 {
		p.exceed(pos, "the source and its macro expansions exceed the limit of %d tokens", dialect.MaxTokens)
	}
}

// limitNesting does not return if depth is over the limit.
func (p *preprocessor) limitNesting(depth int, pos diag.Pos) {
	if depth > dialect.MaxNesting {
		p.exceed(pos, "nesting exceeds the limit of %d levels", dialect.MaxNesting)
	}
}

// exceed reports a limit and abandons preprocessing, by a panic that stays inside the package.
func (p *preprocessor) exceed(pos diag.Pos, format string, limit int) {
	p.log.Errorf(pos, format, limit)
	panic(exhausted{})
}

// spell returns tokens as they were written, with white space reduced to single blanks.
func spell(tokens []Token) string {
	var text strings.Builder
	for i, token := range tokens {
		if token.spaced && i > 0 {
			text.WriteByte(' ')
		}
		text.WriteString(token.Text)
	}
	return text.String()
}
