package lower

import (
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// memoryPart lowers a part of a loose uniform, or of a uniform or storage block.
func (m *module) memoryPart(e tree.Expr, root *tree.Variable, steps []link.Step) string {
	// glslang loads Booleans from a block as uints, and converts them only if they are in no array or structure.
	t := e.Type()
	byParts := !t.IsBasic() && !t.IsUnsized() && t.Contains(types.KindBool) && !m.stores[e] && t.Components() <= link.MaxValueComponents
	var indices string
	if byParts {
		steps, indices = m.evaluateIndices(steps)
	}
	place := m.printer.Variable(root)
	if root.IsBlock() {
		member := slices.IndexFunc(steps, func(step link.Step) bool { return step.Index == nil })
		place, steps = m.blockElement(root, steps[:member]), steps[member:]
	}
	if place += m.path(steps); !byParts {
		return place
	}
	return "(" + indices + m.loadByParts(t, place) + ")"
}

// evaluateIndices moves indices into variables, so that steps can be taken many times. It returns the assignments too.
func (m *module) evaluateIndices(steps []link.Step) ([]link.Step, string) {
	var assignments string
	for i, step := range steps {
		if _, constant := step.Constant(); step.Index != nil && !constant {
			index := &tree.Variable{Name: "index", Type: step.Index.Type(), Qualifiers: types.Qualifiers{Storage: types.Global}}
			assignments += m.global(index) + " = " + m.printer.Expr(step.Index) + ", "
			steps[i].Index = &tree.Ref{Variable: index}
		}
	}
	return steps, assignments
}

func (m *module) loadByParts(t *types.Type, place string) string {
	if t.IsBasic() || !t.Contains(types.KindBool) {
		return place
	}
	var parts []string
	for i := range t.Length {
		parts = append(parts, m.loadByParts(t.Element, fmt.Sprintf("%s[%d]", place, i)))
	}
	for i, field := range t.Fields {
		parts = append(parts, m.loadByParts(field.Type, place+"."+print.Field(t, i)))
	}
	return print.Call(m.printer.Type(t), parts...)
}

// selectAggregate passes the alternatives of ?: through a function if they are arrays or structures. glslang
// gives those of a block other types than their kin elsewhere, and converts them in a call but not here.
func (m *module) selectAggregate(e *tree.Conditional) string {
	t := e.Type()
	if !t.IsArray() && !t.IsRecord() {
		return ""
	}
	name := m.printer.Type(t)
	copied := m.once("copy "+name, func() string {
		var body text
		body.statement("return value;")
		return m.helper(t, "copy", []string{name + " value"}, &body)
	})
	return fmt.Sprintf("(%s ? %s : %s)", m.printer.Operand(e.Condition),
		print.Call(copied, m.printer.Expr(e.Then)), print.Call(copied, m.printer.Expr(e.Else)))
}

// noteStores remembers the operands that an expression stores to.
func (m *module) noteStores(e tree.Expr) {
	if assign, ok := e.(*tree.Assign); ok && !assign.Type().IsBasic() {
		m.stores[assign.Target] = true
	}
	callees, args := m.Callees(e)
	for i := 0; len(callees) > 0 && i < len(args); i++ {
		if callees[0].Params[i].Storage != types.ParamIn {
			m.stores[args[i]] = true
		}
	}
}
