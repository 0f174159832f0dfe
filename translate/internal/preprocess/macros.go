package preprocess

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/diag"
)

type macro struct {
	isFunction bool
	params     map[string]int // the position of each
	body       []Token
	expanding  bool
}

// lookup returns the macro of that name, or nil.
func (p *preprocessor) lookup(name string) *macro { return p.lookupAt(name, diag.Pos{}) }

// lookupAt returns the macro of a name, or nil. The position gives __LINE__ and __FILE__ their values.
func (p *preprocessor) lookupAt(name string, pos diag.Pos) *macro {
	if m := p.macros[name]; m != nil || !strings.HasPrefix(name, "GL_") && !strings.HasPrefix(name, "__") {
		return m
	}
	if value, ok := p.predefined(name, pos); ok {
		return &macro{body: []Token{{Kind: Number, Text: strconv.Itoa(value)}}}
	}
	return nil
}

// mayChange reports whether a shader may define or undefine the name.
func (p *preprocessor) mayChange(name Token) bool {
	switch {
	case slices.Contains([]string{"defined", "__LINE__", "__FILE__", "__VERSION__"}, name.Text):
		p.log.Errorf(name.Pos, "`%s' cannot be defined or undefined", name.Text)
		return false
	case strings.HasPrefix(name.Text, "GL_"):
		p.log.Toleratef(name.Pos, "macro names that start with GL_ are reserved")
	}
	return true
}

func (p *preprocessor) define(args []Token, pos diag.Pos) {
	name, ok := p.macroName("define", args, pos)
	if !ok || !p.mayChange(name) {
		return
	}
	m := &macro{body: args[1:]}
	if len(m.body) > 0 && m.body[0].Text == "(" && !m.body[0].spaced && !m.takeParams() {
		p.log.Errorf(name.Pos, "macro `%s' has a malformed parameter list", name.Text)
		return
	}
	if n := len(m.body); n > 0 && (m.body[0].Text == "##" || m.body[n-1].Text == "##") {
		p.log.Errorf(name.Pos, "macro `%s' starts or ends with ##", name.Text)
		return
	}
	if m.isFunction && slices.ContainsFunc(m.body, func(t Token) bool { return t.Text == "#" }) {
		p.log.Toleratef(name.Pos, "GLSL has no # operator")
	}
	if old := p.macros[name.Text]; old != nil && !old.sameAs(m) {
		p.log.Toleratef(name.Pos, "macro `%s' is redefined differently", name.Text)
	}
	p.macros[name.Text] = m
}

// takeParams moves the parameter list out of the body.
func (m *macro) takeParams() bool {
	end := slices.IndexFunc(m.body, func(t Token) bool { return t.Text == ")" })
	if end < 0 || end > 1 && end%2 != 0 {
		return false
	}
	m.isFunction, m.params = true, map[string]int{}
	for i := 1; i < end; i += 2 {
		param := m.body[i]
		if _, repeated := m.params[param.Text]; repeated || param.Kind != Word || i+1 < end && m.body[i+1].Text != "," {
			return false
		}
		m.params[param.Text] = i / 2
	}
	m.body = m.body[end+1:]
	return true
}

func (m *macro) sameAs(other *macro) bool {
	return m.isFunction == other.isFunction && maps.Equal(m.params, other.params) &&
		slices.EqualFunc(m.body, other.body, func(a, b Token) bool { return a.Text == b.Text })
}
