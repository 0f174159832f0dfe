package preprocess

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/diag"
)

// Kind is the sort of a token.
type Kind uint8

// The kinds of token.
const (
	End Kind = iota
	Word
	Number
	Punctuator
	Stray // a character outside GLSL's set
	newline
)

// Token is a word, a number or a punctuator. One that a macro produced has the position of the macro's use.
type Token struct {
	Text string
	Pos  diag.Pos
	Kind Kind

	spaced  bool // white space precedes it
	painted bool // it named a macro inside that macro's expansion, and is never replaced
}

// scanner cuts text into tokens (GLSL 4.60 section 3.1).
type scanner struct {
	log       *diag.Log
	text      string // without line continuations
	splices   []int  // the offsets, not yet passed, at which a line continuation was removed
	offset    int
	lineStart int
	line      int32
	source    int32
	// commentsContinue is set where a backslash extends a // comment to the next line.
	commentsContinue bool
}

func newScanner(text string, log *diag.Log) scanner {
	s := scanner{log: log, line: 1}
	var spliced strings.Builder
	for {
		at := strings.IndexByte(text, '\\')
		if at < 0 {
			break
		}
		if length := newlineLength(text[at+1:]); length > 0 {
			spliced.WriteString(text[:at])
			s.splices = append(s.splices, spliced.Len())
			text = text[at+1+length:]
		} else {
			spliced.WriteString(text[:at+1])
			text = text[at+1:]
		}
	}
	s.text = spliced.String() + text
	return s
}

// newlineLength returns the length of the line ending that text starts with, or 0.
func newlineLength(text string) int {
	switch {
	case strings.HasPrefix(text, "\r\n") || strings.HasPrefix(text, "\n\r") && !strings.HasPrefix(text, "\n\r\n"):
		return 2
	case text != "" && (text[0] == '\n' || text[0] == '\r'):
		return 1
	}
	return 0
}

func (s *scanner) pos() diag.Pos {
	for len(s.splices) > 0 && s.splices[0] <= s.offset {
		s.line++
		s.lineStart = max(s.lineStart, s.splices[0])
		s.splices = s.splices[1:]
	}
	return diag.Pos{Source: s.source, Line: s.line, Column: int32(s.offset - s.lineStart + 1)}
}

func (s *scanner) passNewline() {
	s.offset += newlineLength(s.text[s.offset:])
	s.line++
	s.lineStart = s.offset
}

func (s *scanner) next() Token {
	spaced := s.skipSpace()
	token := Token{Pos: s.pos(), spaced: spaced}
	rest := s.text[s.offset:]
	if rest == "" {
		return token
	}
	if rest[0] == '\n' || rest[0] == '\r' {
		s.passNewline()
		token.Kind = newline
		return token
	}
	var length int
	token.Kind, length = measure(rest)
	token.Text = rest[:length]
	s.offset += length
	return token
}

// skipSpace passes blanks and comments, and reports whether there were any.
func (s *scanner) skipSpace() bool {
	start := s.offset
	for s.offset < len(s.text) {
		switch c := s.text[s.offset]; {
		case c == ' ' || c == '\t' || c == '\v' || c == '\f':
			s.offset++
		case c == '/' && strings.HasPrefix(s.text[s.offset:], "//"):
			s.skipLineComment()
		case c == '/' && strings.HasPrefix(s.text[s.offset:], "/*"):
			s.skipBlockComment()
		default:
			return s.offset > start
		}
	}
	return s.offset > start
}

func (s *scanner) skipLineComment() {
	s.pos()
	end := len(s.text)
	if !s.commentsContinue && len(s.splices) > 0 {
		end = s.splices[0]
	}
	if length := strings.IndexAny(s.text[s.offset:end], "\r\n"); length >= 0 {
		end = s.offset + length
	}
	s.offset = end
}

func (s *scanner) skipBlockComment() {
	start := s.pos()
	for s.offset += len("/*"); s.offset < len(s.text); {
		switch c := s.text[s.offset]; {
		case c == '*' && strings.HasPrefix(s.text[s.offset:], "*/"):
			s.offset += len("*/")
			return
		case c == '\n' || c == '\r':
			s.passNewline()
		default:
			s.offset++
		}
	}
	s.log.Errorf(start, "unterminated comment")
}

// measure returns the kind and length of the token that text starts with.
func measure(text string) (Kind, int) {
	c := text[0]
	switch {
	case isLetter(c):
		return Word, skipWord(text, 1)
	case isDigit(c) || c == '.' && len(text) > 1 && isDigit(text[1]):
		return Number, numberLength(text)
	case strings.HasPrefix(text, "<<=") || strings.HasPrefix(text, ">>="):
		return Punctuator, 3
	case len(text) > 1 && text[1] == '=' && strings.IndexByte("+-*/%<>=!&|^", c) >= 0,
		len(text) > 1 && text[1] == c && strings.IndexByte("+-<>&|^#", c) >= 0:
		return Punctuator, 2
	case strings.IndexByte("()[]{}.,;:?=+-*/%<>!~&|^#", c) >= 0:
		return Punctuator, 1
	}
	return Stray, 1
}

func numberLength(text string) int {
	end := skipDigits(text, 0)
	if end < len(text) && text[end] == '.' {
		end = skipDigits(text, end+1)
	}
	if end+2 < len(text) && text[end]|0x20 == 'e' && (text[end+1] == '+' || text[end+1] == '-') && isDigit(text[end+2]) {
		end += 2
	}
	return skipWord(text, end)
}

func skipDigits(text string, at int) int {
	for at < len(text) && isDigit(text[at]) {
		at++
	}
	return at
}

func skipWord(text string, at int) int {
	for at < len(text) && (isLetter(text[at]) || isDigit(text[at])) {
		at++
	}
	return at
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }
