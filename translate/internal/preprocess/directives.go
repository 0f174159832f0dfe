package preprocess

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

// condition is an open #if.
type condition struct {
	pos     diag.Pos
	active  bool // the current group is compiled
	decided bool // no later group may be
	sawElse bool
}

func (p *preprocessor) skipping() bool {
	return len(p.conditions) > 0 && !p.conditions[len(p.conditions)-1].active
}

func (p *preprocessor) directive(pos diag.Pos) {
	line := p.restOfLine()
	if len(line) == 0 {
		return
	}
	name, args := line[0].Text, line[1:]
	if name != "version" {
		p.start()
	}
	switch name {
	case "if", "ifdef", "ifndef":
		p.limitNesting(len(p.conditions)+1, pos)
		outerSkipped := p.skipping()
		holds := !outerSkipped && p.holds(name, args, pos)
		p.conditions = append(p.conditions, condition{pos: pos, active: holds, decided: holds || outerSkipped})
	case "elif", "else", "endif":
		p.continueCondition(name, args, pos)
	default:
		if !p.skipping() {
			p.unconditional(name, args, pos)
		}
	}
}

// unconditional obeys a directive that is not #if or one of its family.
func (p *preprocessor) unconditional(name string, args []Token, pos diag.Pos) {
	switch name {
	case "define":
		p.define(args, pos)
	case "undef":
		if macro, ok := p.macroName(name, args, pos); ok && p.mayChange(macro) {
			p.expectEnd(name, args[1:])
			delete(p.macros, macro.Text)
		}
	case "version":
		p.version(args, pos)
	case "extension":
		p.extension(args, pos)
	case "line":
		p.setLine(args, pos)
	case "error":
		p.log.Errorf(pos, "#error %s", spell(args))
	case "pragma":
		p.pragma(args, pos)
	default:
		p.log.Errorf(pos, "unknown directive `#%s'", name)
	}
}

// holds evaluates the condition of #if, #elif, #ifdef or #ifndef.
func (p *preprocessor) holds(directive string, args []Token, pos diag.Pos) bool {
	if directive == "ifdef" || directive == "ifndef" {
		name, ok := p.macroName(directive, args, pos)
		if !ok {
			return false
		}
		p.expectEnd(directive, args[1:])
		return (p.lookup(name.Text) != nil) == (directive == "ifdef")
	}
	e := p.newEvaluator(args, pos)
	value := e.expression()
	if len(e.tokens) > 0 {
		e.fail("unexpected `%s' in #%s", e.tokens[0].Text, directive)
	}
	return value != 0
}

// continueCondition obeys #elif, #else or #endif.
func (p *preprocessor) continueCondition(name string, args []Token, pos diag.Pos) {
	if len(p.conditions) == 0 {
		p.log.Errorf(pos, "#%s without #if", name)
		return
	}
	top := &p.conditions[len(p.conditions)-1]
	switch {
	case name == "endif":
		p.conditions = p.conditions[:len(p.conditions)-1]
		if !p.skipping() {
			p.expectEnd(name, args)
		}
		return
	case top.sawElse:
		p.log.Errorf(pos, "#%s after #else", name)
	case name == "else":
		p.expectEnd(name, args)
		top.active, top.sawElse = !top.decided, true
	default:
		top.active = !top.decided && p.holds(name, args, pos)
	}
	top.decided = top.decided || top.active
}

func (p *preprocessor) macroName(directive string, args []Token, pos diag.Pos) (Token, bool) {
	if len(args) == 0 || args[0].Kind != Word {
		p.log.Errorf(pos, "#%s needs a macro name", directive)
		return Token{}, false
	}
	return args[0], true
}

func (p *preprocessor) expectEnd(directive string, extra []Token) {
	if len(extra) > 0 {
		p.log.Toleratef(extra[0].Pos, "extra tokens after #%s", directive)
	}
}

func (p *preprocessor) setLine(args []Token, pos diag.Pos) {
	if n := len(args); n > 2 && args[n-1].Text == `"` {
		p.log.Toleratef(pos, "#line takes a source number, not a file name")
		args = args[:1]
	}
	e := p.newEvaluator(args, pos)
	line := e.expression()
	if len(e.tokens) > 0 {
		p.source = int32(e.expression())
	}
	p.expectEnd("line", e.tokens)
	// Before GLSL 3.30 the number is that of the directive's own line.
	if !p.result.Language.AtLeast(330, 100) {
		line++
	}
	p.line = int32(line)
}

func (p *preprocessor) pragma(args []Token, pos diag.Pos) {
	if len(args) > 0 && (args[0].Text == "optimize" || args[0].Text == "debug") && p.openBraces > 0 {
		p.log.Toleratef(pos, "#pragma %s is only allowed outside functions", args[0].Text)
	}
	if strings.ReplaceAll(spell(args), " ", "") != "STDGLinvariant(all)" {
		return
	}
	language := &p.result.Language
	if language.Stage == dialect.Fragment && language.AtLeast(dialect.Never, 300) {
		p.log.Errorf(pos, "#pragma STDGL invariant(all) is not allowed in a fragment shader")
	}
	p.result.InvariantAll = language.Has(dialect.Invariant)
}
