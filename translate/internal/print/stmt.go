package print

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Function spells a function's definition.
func (p *Printer) Function(f *tree.Function) string {
	params := make([]string, len(f.Params))
	for i, param := range f.Params {
		params[i] = p.Declare(param)
	}
	head := p.Type(f.Result) + " " + Call(p.FunctionName(f), params...)
	if f.Precise {
		head = "precise " + head
	}
	return head + " {\n" + p.Body(f) + "}\n"
}

// Body spells the statements of a function. One that could run off its end returns zero there.
func (p *Printer) Body(f *tree.Function) string {
	w := &statements{Printer: p}
	w.block(f.Body)
	if _, returns := last(f.Body).(*tree.Return); !returns && f.Result != types.Void {
		w.text.WriteString("\treturn " + p.Zero(f.Result) + ";\n")
	}
	return w.text.String()
}

func last(block *tree.Block) tree.Stmt {
	if len(block.Stmts) == 0 {
		return nil
	}
	return block.Stmts[len(block.Stmts)-1]
}

type statements struct {
	*Printer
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
	return before + w.Expr(e)
}

func (w *statements) stmt(s tree.Stmt) {
	switch s := s.(type) {
	case *tree.Block:
		w.line("{")
		w.block(s)
		w.line("}")
	case *tree.Declare:
		if s.Variable.Storage != types.Const {
			w.line(w.Declare(s.Variable), w.optional(" = ", s.Variable.Init), ";")
		}
	case *tree.Evaluate:
		w.line(w.spell(s.Expr, sequence), ";")
	case *tree.If:
		w.line("if (", w.Expr(s.Condition), ") {")
		w.block(s.Then)
		if s.Else != nil {
			w.line("} else {")
			w.block(s.Else)
		}
		w.line("}")
	case *tree.Loop:
		w.loop(s)
	case *tree.Switch:
		w.line("switch (", w.Expr(s.Value), ") {")
		w.block(s.Body)
		if end := last(s.Body); end != nil && end != tree.Break {
			w.line("\tbreak;") // a label cannot come last
		}
		w.line("}")
	case *tree.Case:
		if s.Label == nil {
			w.line("default:")
		} else {
			w.line("case ", w.Constant(s.Label.Value), ":")
		}
	case *tree.Return:
		if s.Value != nil && s.Value.Type() == types.Void {
			w.line(w.Expr(s.Value), "; return;")
		} else {
			w.line("return", w.optional(" ", s.Value), ";")
		}
	case tree.Jump:
		w.line(string(s), ";")
	}
}

func (w *statements) loop(s *tree.Loop) {
	if s.TestLast {
		w.line("do {")
		w.block(s.Body)
		w.line("} while (", w.Expr(s.Condition), ");")
		return
	}
	w.line("for (;", w.optional(" ", s.Condition), ";", w.optional(" ", s.Step), ") {")
	w.block(s.Body)
	w.line("}")
}
