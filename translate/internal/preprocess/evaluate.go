package preprocess

import (
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/diag"
)

// evaluator computes the integer expressions of #if and #line.
type evaluator struct {
	*preprocessor
	tokens []Token
	at     diag.Pos
	depth  int
	// unevaluated is set on the far side of a short circuit, where values cannot be wrong.
	unevaluated bool
	failed      bool
}

var precedence = map[string]int{
	"||": 1, "&&": 2, "|": 3, "^": 4, "&": 5, "==": 6, "!=": 6, "<": 7, ">": 7, "<=": 7, ">=": 7,
	"<<": 8, ">>": 8, "+": 9, "-": 9, "*": 10, "/": 10, "%": 10,
}

func (p *preprocessor) newEvaluator(tokens []Token, pos diag.Pos) *evaluator {
	macros := expander{preprocessor: p, inCondition: true}
	return &evaluator{preprocessor: p, tokens: macros.expandAll(tokens), at: pos}
}

func (e *evaluator) fail(format string, args ...any) {
	if !e.failed {
		e.log.Errorf(e.at, format, args...)
	}
	e.failed, e.tokens = true, nil
}

// take returns the next token, or the zero Token at the end.
func (e *evaluator) take() (token Token) {
	if len(e.tokens) > 0 {
		token, e.tokens = e.tokens[0], e.tokens[1:]
	}
	return token
}

func (e *evaluator) expression() int64 { return e.binary(1) }

// binary evaluates operands joined by operators whose precedence is lowest or higher.
func (e *evaluator) binary(lowest int) int64 {
	left := e.unary()
	for len(e.tokens) > 0 && precedence[e.tokens[0].Text] >= lowest {
		op := e.take().Text
		outer := e.unevaluated
		e.unevaluated = outer || op == "||" && left != 0 || op == "&&" && left == 0
		right := e.binary(precedence[op] + 1)
		e.unevaluated = outer
		left = e.apply(op, left, right)
	}
	return left
}

func (e *evaluator) unary() int64 {
	e.depth++
	defer func() { e.depth-- }()
	e.limitNesting(e.depth, e.at)
	switch token := e.take(); {
	case token.Text == "+":
		return e.unary()
	case token.Text == "-":
		return -e.unary()
	case token.Text == "~":
		return ^e.unary()
	case token.Text == "!":
		return truth(e.unary() == 0)
	case token.Text == "(":
		value := e.expression()
		if e.take().Text != ")" {
			e.fail("missing `)' in a preprocessor expression")
		}
		return value
	case token.Kind == Number:
		value, ok := IntegerValue(strings.TrimRight(token.Text, "uU"))
		if !ok {
			e.fail("`%s' is not an integer", token.Text)
		}
		return int64(value)
	case token.Kind == Word:
		if e.result.Language.ES && !e.unevaluated {
			e.fail("`%s' is not defined", token.Text)
		}
	default:
		e.fail("malformed preprocessor expression")
	}
	return 0
}

// IntegerValue returns the value of decimal, octal or hexadecimal digits.
func IntegerValue(digits string) (uint64, bool) {
	base := 10
	if strings.HasPrefix(digits, "0x") || strings.HasPrefix(digits, "0X") {
		base, digits = 16, digits[2:]
	} else if strings.HasPrefix(digits, "0") {
		base = 8
	}
	value, err := strconv.ParseUint(digits, base, 64)
	return value, err == nil
}

func (e *evaluator) apply(op string, a, b int64) int64 {
	switch op {
	case "||":
		return truth(a != 0 || b != 0)
	case "&&":
		return truth(a != 0 && b != 0)
	case "|":
		return a | b
	case "^":
		return a ^ b
	case "&":
		return a & b
	case "==":
		return truth(a == b)
	case "!=":
		return truth(a != b)
	case "<":
		return truth(a < b)
	case ">":
		return truth(a > b)
	case "<=":
		return truth(a <= b)
	case ">=":
		return truth(a >= b)
	case "<<":
		return a << (b & 63)
	case ">>":
		return a >> (b & 63)
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	}
	switch {
	case b != 0 && op == "/":
		return a / b
	case b != 0:
		return a % b
	case !e.unevaluated:
		e.fail("division by zero in a preprocessor expression")
	}
	return 0
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
