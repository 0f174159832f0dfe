package preprocess

import (
	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

// bytesPerToken makes a long token count as several against the limit, since it costs as much.
const bytesPerToken = 32

// expander replaces macros in a stream of tokens, as the C++ standard describes.
type expander struct {
	*preprocessor
	pending     []run // read last to first
	readsSource bool  // the source follows what is pending
	inCondition bool  // `defined' is an operator
	depth       int
}

// run is a stretch of unread tokens. Its macro, if any, is not replaced until they are all read.
type run struct {
	tokens []Token
	macro  *macro
}

// unexpanded returns the next token as it is: from the innermost expansion, or else from the source.
func (e *expander) unexpanded() Token {
	for len(e.pending) > 0 {
		top := &e.pending[len(e.pending)-1]
		if len(top.tokens) > 0 {
			token := top.tokens[0]
			top.tokens = top.tokens[1:]
			return token
		}
		if top.macro != nil {
			top.macro.expanding = false
		}
		e.pending = e.pending[:len(e.pending)-1]
	}
	if e.readsSource {
		return e.sourceToken()
	}
	return Token{}
}

// expanded returns the next token after replacing macros.
func (e *expander) expanded() Token {
	for {
		token := e.unexpanded()
		e.spend(len(token.Text)/bytesPerToken, token.Pos)
		if token.Kind != Word || token.painted {
			return token
		}
		if e.inCondition && token.Text == "defined" {
			return e.defined(token)
		}
		m := e.lookupAt(token.Text, token.Pos)
		if m == nil {
			return token
		}
		token.painted = m.expanding
		if token.painted {
			return token
		}
		var args [][]Token
		if m.isFunction {
			if next := e.unexpanded(); next.Text != "(" {
				e.pending = append(e.pending, run{tokens: []Token{next}})
				return token
			}
			args = e.arguments(token, m)
			if args == nil {
				continue
			}
		}
		replacement := e.substitute(m, args, token.Pos)
		m.expanding = true
		e.pending = append(e.pending, run{replacement, m})
	}
}

// expandAll returns the full expansion of tokens, taken by themselves.
func (e *expander) expandAll(tokens []Token) []Token {
	inner := expander{preprocessor: e.preprocessor, pending: []run{{tokens: tokens}}, inCondition: e.inCondition, depth: e.depth + 1}
	var result []Token
	for token := inner.expanded(); token.Kind != End; token = inner.expanded() {
		result = append(result, token)
	}
	return result
}

// defined reads the operand of "defined", and returns the number 0 or 1.
func (e *expander) defined(operator Token) Token {
	name := e.unexpanded()
	parenthesized := name.Text == "("
	if parenthesized {
		name = e.unexpanded()
	}
	if name.Kind != Word || parenthesized && e.unexpanded().Text != ")" {
		e.log.Errorf(operator.Pos, "`defined' needs a macro name")
	}
	result := Token{Kind: Number, Text: "0", Pos: operator.Pos}
	if e.lookup(name.Text) != nil {
		result.Text = "1"
	}
	return result
}

// arguments reads a macro's arguments after the opening parenthesis. It returns nil after an error.
func (e *expander) arguments(name Token, m *macro) [][]Token {
	e.limitNesting(e.depth, name.Pos)
	args := [][]Token{nil}
	for open := 1; ; {
		token := e.unexpanded()
		e.spend(1, name.Pos)
		switch {
		case token.Kind == End:
			e.log.Errorf(name.Pos, "unterminated arguments of macro `%s'", name.Text)
			return nil
		case token.Text == "(":
			open++
		case token.Text == ")":
			open--
		case token.Text == "," && open == 1:
			args = append(args, nil)
			continue
		}
		if open == 0 {
			break
		}
		args[len(args)-1] = append(args[len(args)-1], token)
	}
	if len(args) != max(len(m.params), 1) || len(m.params) == 0 && args[0] != nil {
		e.log.Errorf(name.Pos, "macro `%s' takes %d arguments, not %d", name.Text, len(m.params), len(args))
		return nil
	}
	return args
}

// substitute returns a macro's body with its parameters replaced and its tokens pasted.
func (e *expander) substitute(m *macro, args [][]Token, pos diag.Pos) []Token {
	e.spend(len(m.body)+1, pos)
	result := make([]Token, 0, len(m.body))
	expandedArgs := make([][]Token, len(args))
	operandStart := 0 // of the left side of a ## in result
	for i, token := range m.body {
		if token.Text == "##" {
			continue
		}
		token.Pos = pos
		afterPaste := i > 0 && m.body[i-1].Text == "##"
		piece := []Token{token}
		if param, ok := m.params[token.Text]; ok {
			piece = args[param]
			if !afterPaste && (i+1 == len(m.body) || m.body[i+1].Text != "##") {
				if expandedArgs[param] == nil {
					expandedArgs[param] = e.expandAll(piece)
				}
				piece = expandedArgs[param]
			}
			e.spend(len(args[param])+len(piece), pos)
		}
		if !afterPaste {
			operandStart = len(result)
		} else if len(result) > operandStart && len(piece) > 0 {
			e.paste(&result[len(result)-1], piece[0])
			piece = piece[1:]
		}
		result = append(result, piece...)
	}
	return result
}

// paste joins right to left, as ## does.
func (e *expander) paste(left *Token, right Token) {
	if len(left.Text)+len(right.Text) > dialect.MaxIdentifier {
		e.exceed(left.Pos, "a pasted token exceeds the limit of %d bytes", dialect.MaxIdentifier)
	}
	text := left.Text + right.Text
	e.spend(len(text)/bytesPerToken, left.Pos)
	kind, length := measure(text)
	if length != len(text) {
		e.log.Errorf(left.Pos, "pasting `%s' and `%s' does not give a token", left.Text, right.Text)
	}
	left.Text, left.Kind, left.painted = text, kind, false
}
