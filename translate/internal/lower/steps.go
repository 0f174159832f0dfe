package lower

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// lowerSteps passes the indices that follow a variable through the current pass.
func (m *module) lowerSteps(steps []link.Step) []link.Step {
	steps = slices.Clone(steps)
	for i := range steps {
		steps[i].Index = m.lowered(steps[i].Index)
	}
	return steps
}

// follow applies indices and members to a value.
func follow(e tree.Expr, steps []link.Step) tree.Expr {
	for _, step := range steps {
		if step.Index != nil {
			e = index(e, step.Index)
		} else {
			e = &tree.Member{Base: e, Field: step.Field}
		}
	}
	return e
}

// isDynamic reports whether a step is an index that is only known at run time.
func isDynamic(step link.Step) bool {
	_, isConstant := step.Constant()
	return step.Index != nil && !isConstant
}

// position returns, as an int, where steps lead in a flat list that starts at first, and in which each type takes
// size(type) places. It is a *tree.Constant if no step is dynamic.
func position(first int, steps []link.Step, size func(*types.Type) int) tree.Expr {
	var terms []tree.Expr
	for _, step := range steps {
		if step.Index == nil {
			for _, field := range step.Of.Fields[:step.Field] {
				first += size(field.Type)
			}
		} else if i, ok := step.Constant(); ok {
			first += i * size(step.Of.Element)
		} else if term := construct(types.Int, step.Index); size(step.Of.Element) == 1 {
			terms = append(terms, term)
		} else {
			terms = append(terms, arithmetic(term, types.Multiply, integer(size(step.Of.Element))))
		}
	}
	if first != 0 || len(terms) == 0 {
		terms = append(terms, integer(first))
	}
	sum := terms[0]
	for _, term := range terms[1:] {
		sum = arithmetic(sum, types.Add, term)
	}
	return sum
}

// hoistIndices moves dynamic indices into variables, in place, so that steps can be taken many times.
// It returns the assignments, which must run first.
func (m *module) hoistIndices(steps []link.Step) (assignments []tree.Expr) {
	for i, step := range steps {
		if isDynamic(step) {
			steps[i].Index = m.declareVariable("", m.own(types.Global, step.Index.Type(), "index"))
			assignments = append(assignments, assign(steps[i].Index, step.Index))
		}
	}
	return assignments
}
