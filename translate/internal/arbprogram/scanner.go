package arbprogram

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/diag"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	word
	number
	punctuator
)

type token struct {
	kind   tokenKind
	text   string
	offset int
}

// scanner reads tokens on demand, so that whatever follows END is never looked at (section 2.14.2).
type scanner struct {
	text   string
	offset int // just after token
	token  token
}

func (s *scanner) advance() {
	s.skipSpace()
	rest := s.text[s.offset:]
	kind, length := punctuator, 1
	switch {
	case rest == "":
		kind, length = endOfText, 0
	case isLetter(rest[0]) || len(rest) > 1 && isDigit(rest[0]) && rest[1] == 'D': // 2D is a word
		for kind = word; length < len(rest) && (isLetter(rest[length]) || isDigit(rest[length])); {
			length++
		}
	case strings.HasPrefix(rest, ".."):
		length = 2
	case isDigit(rest[0]) || len(rest) > 1 && rest[0] == '.' && isDigit(rest[1]):
		kind, length = number, numberLength(rest)
	}
	s.token = token{kind, rest[:length], s.offset}
	s.offset += length
}

func (s *scanner) skipSpace() {
	for inComment := false; s.offset < len(s.text); s.offset++ {
		switch c := s.text[s.offset]; {
		case c == '\n' || c == '\r':
			inComment = false
		case c == '#':
			inComment = true
		case c != ' ' && c != '\t' && !inComment:
			return
		}
	}
}

func numberLength(text string) int {
	rest := strings.TrimLeft(text, digits)
	if strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, "..") {
		rest = strings.TrimLeft(rest[1:], digits)
	}
	if len(rest) > 1 && rest[0]|0x20 == 'e' {
		exponent := rest[1:]
		if exponent[0] == '+' || exponent[0] == '-' {
			exponent = exponent[1:]
		}
		if exponent != "" && isDigit(exponent[0]) {
			rest = strings.TrimLeft(exponent, digits)
		}
	}
	return len(text) - len(rest)
}

const digits = "0123456789"

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c == '$' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }

// following returns the token after the current one.
func (s *scanner) following() token {
	ahead := *s
	ahead.advance()
	return ahead.token
}

// accept takes the next token if it is text, and reports whether it was.
func (s *scanner) accept(text string) bool {
	found := s.token.text == text
	if found {
		s.advance()
	}
	return found
}

func (s *scanner) expect(text string) {
	if !s.accept(text) {
		s.unexpected("`" + text + "'")
	}
}

// integer reads a whole number below limit.
func (s *scanner) integer(what string, limit int) int {
	if s.token.kind != number || strings.Trim(s.token.text, digits) != "" {
		s.unexpected("an integer")
	}
	n, err := strconv.Atoi(s.token.text)
	if err != nil || n >= limit {
		s.fail("%s must be less than %d", what, limit)
	}
	s.advance()
	return n
}

// index reads an integer in brackets.
func (s *scanner) index(what string, limit int) int {
	s.expect("[")
	n := s.integer(what, limit)
	s.expect("]")
	return n
}

// negated reads an optional sign.
func (s *scanner) negated() bool { return !s.accept("+") && s.accept("-") }

// unexpected fails with a message that says what was wanted in place of the next token.
func (s *scanner) unexpected(wanted string) {
	if s.token.kind == endOfText {
		s.fail("expected %s, but the program ends", wanted)
	}
	s.fail("expected %s, not %+.40q", wanted, s.token.text)
}

func (s *scanner) fail(format string, args ...any) { s.failAt(s.token.offset, format, args...) }

// failAt abandons the program by a panic, which Translate recovers.
func (s *scanner) failAt(offset int, format string, args ...any) {
	before := s.text[:offset]
	pos := diag.Pos{Line: int32(strings.Count(before, "\n") + 1), Column: int32(offset - strings.LastIndexByte(before, '\n'))}
	panic(&Error{offset, diag.Diagnostic{Pos: pos, Message: fmt.Sprintf(format, args...)}.String()})
}
