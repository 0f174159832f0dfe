package print

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// function writes a function's definition.
func (w *statements) function(f *tree.Function) {
	params := make([]string, len(f.Params))
	for i, param := range f.Params {
		params[i] = w.declare(param)
	}
	result := w.typeName(f.Result)
	if f.Precise {
		result = "precise " + result
	}
	w.line(result, " ", w.functionName(f), "(", strings.Join(params, ", "), ") {")
	w.block(f.Body)
	w.line("}")
}

// statements writes indented lines.
type statements struct {
	*printer
	text  strings.Builder
	depth int
}

// deepestIndent keeps the text of a long else-if chain in proportion to it.
const deepestIndent = 16

func (w *statements) line(pieces ...string) {
	for range min(w.depth, deepestIndent) {
		w.text.WriteByte('\t')
	}
	for _, piece := range pieces {
		w.text.WriteString(piece)
	}
	w.text.WriteByte('\n')
}

func (w *statements) block(block *tree.Block) {
	w.depth++
	for _, s := range block.Stmts {
		w.stmt(s)
	}
	w.depth--
}

// optional spells an expression that may be absent.
func (w *statements) optional(before string, e tree.Expr) string {
	if e == nil {
		return ""
	}
	return before + w.expr(e)
}

func (w *statements) stmt(s tree.Stmt) {
	switch s := s.(type) {
	case *tree.Block:
		w.line("{")
		w.block(s)
		w.line("}")
	case *tree.Declare:
		w.line(w.declare(s.Variable), w.optional(" = ", s.Variable.Init), ";")
	case *tree.Verbatim:
		w.line(w.spell(s, sequence))
	case *tree.Evaluate:
		w.line(w.spell(s.Expr, sequence), ";")
	case *tree.If:
		w.line("if (", w.expr(s.Condition), ") {")
		w.block(s.Then)
		if s.Else != nil {
			w.line("} else {")
			w.block(s.Else)
		}
		w.line("}")
	case *tree.Loop:
		w.loop(s)
	case *tree.Switch:
		w.line("switch (", w.expr(s.Value), ") {")
		w.block(s.Body)
		if end := s.Body.Last(); end != nil && end != tree.Break {
			w.line("\tbreak;") // a label cannot come last
		}
		w.line("}")
	case *tree.Case:
		if s.Label == nil {
			w.line("default:")
		} else {
			w.line("case ", w.constant(s.Label.Value), ":")
		}
	case *tree.Return:
		if s.Value != nil && s.Value.Type() == types.Void {
			w.line(w.expr(s.Value), "; return;")
		} else {
			w.line("return", w.optional(" ", s.Value), ";")
		}
	case tree.Jump:
		w.line(string(s), ";")
	}
}

func (w *statements) loop(s *tree.Loop) {
	if s.StaysRolled {
		w.line("[[dont_unroll]]")
	}
	if s.TestLast {
		w.line("do {")
		w.block(s.Body)
		w.line("} while (", w.expr(s.Condition), ");")
		return
	}
	w.line("for (;", w.optional(" ", s.Condition), ";", w.optional(" ", s.Step), ") {")
	w.block(s.Body)
	w.line("}")
}
