package syntax

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/preprocess"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// number returns the value of the current token (GLSL 4.60 sections 4.1.3 and 4.1.4).
func (p *parser) number() *constant.Value {
	text := p.token.Text
	if strings.HasPrefix(text, "0x") || strings.HasPrefix(text, "0X") || !strings.ContainsAny(text, ".eEfF") {
		return p.integer(text)
	}
	return p.floating(text)
}

func (p *parser) integer(text string) *constant.Value {
	t := types.Int
	if last := len(text) - 1; text[last]|0x20 == 'u' {
		p.require(p.at(), dialect.UnsignedIntegers, "an unsigned literal")
		t, text = types.Uint, text[:last]
	}
	value, ok := preprocess.IntegerValue(text)
	switch {
	case !ok && value != math.MaxUint64:
		p.fail("malformed number `%s'", p.token.Text)
	case value > math.MaxUint32 && p.language.AtLeast(130, 300):
		p.log.Errorf(p.token.Pos, "`%s' does not fit in 32 bits", p.token.Text)
	case value > math.MaxUint32:
		p.log.Warnf(p.token.Pos, "`%s' does not fit in 32 bits", p.token.Text)
	}
	return constant.Of(t, float64(uint32(value)))
}

func (p *parser) floating(text string) *constant.Value {
	digits := strings.TrimRight(text, "fFlL")
	t, bits := types.Float, 32
	switch text[len(digits):] {
	case "":
	case "f", "F":
		p.require(p.at(), dialect.FloatSuffix, "the suffix f")
	case "lf", "LF":
		p.require(p.at(), dialect.Doubles, "a double literal")
		t, bits = types.Double, 64
	default:
		p.fail("malformed number `%s'", text)
	}
	value, err := strconv.ParseFloat(digits, bits)
	if errors.Is(err, strconv.ErrSyntax) || strings.Contains(digits, "_") {
		p.fail("malformed number `%s'", text)
	}
	if !strings.ContainsAny(digits, ".eE") {
		p.log.Toleratef(p.token.Pos, "`%s' needs a decimal point", text)
	}
	return constant.Of(t, value)
}
