package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// This file holds all that is shaped for lavapipe, Mesa's driver that runs on the CPU. All of it is correct on any driver.

// lavapipe's time to compile an array that is filled element by element grows with the square of its size: 0.3 s for
// 32 vectors, 22 s for 256.
const (
	// mostInlineComponents is the largest array that is copied whole, or left in the code as a constant.
	mostInlineComponents = 64
	// mostInlinedInStage bounds the components of all the constants that a stage's look-ups leave in the code.
	mostInlinedInStage = 2 * mostInlineComponents
)

// choice is a label and the expression to evaluate for it.
type choice struct {
	label *tree.Constant
	value tree.Expr
}

// choose returns the body of a function that evaluates one of the choices: the last, if no label matches.
// It returns once, at its end: drivers turn each early return into a level of nesting, and lavapipe has only 80.
func choose(selector tree.Expr, choices []choice, result *types.Type) statements {
	var code, cases statements
	var chosen tree.Expr
	if result != types.Void {
		chosen = code.local(result, "chosen")
	}
	choices[len(choices)-1].label = nil
	for _, c := range choices {
		if chosen != nil {
			c.value = assign(chosen, c.value)
		}
		cases.add(&tree.Case{Label: c.label}, &tree.Evaluate{Expr: c.value}, tree.Break)
	}
	code.add(&tree.Switch{Value: selector, Body: &tree.Block{Stmts: cases}})
	if chosen != nil {
		code.returns(chosen)
	}
	return code
}
