package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// This file holds all that is shaped for lavapipe, Mesa's driver that runs on the CPU. All of it is correct on any driver.

// mostInlineComponents is the largest constant array left in the code; see declareConstant. lavapipe's time to compile
// one grows with the square of its size: 0.3 s for 32 vectors, 22 s for 256.
const mostInlineComponents = 64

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

// expandSines replaces sin and cos, if the target asks. A CPU has no instruction for them, and lavapipe evaluates a
// polynomial for the sine and another for the cosine, and then picks. Taking whole half-turns off the angle needs
// only one, for the same error of about 1e-7.
func (m *module) expandSines() {
	if !m.target.NoSineInstruction {
		return
	}
	m.replace(callOf(func(name string) bool { return name == "sin" || name == "cos" }), func(e tree.Expr) tree.Expr {
		call := e.(*tree.BuiltinCall)
		return invoke(m.sine(call.Name, call.Type()), call.Args[0])
	})
}

// sine returns the helper that stands for sin or cos of one type.
func (m *module) sine(name string, t *types.Type) *tree.Function {
	return m.helper(name+" of "+t.Name, func() *tree.Function {
		var body statements
		integer := types.Vector(types.KindInt, t.Rows).Name
		if name == "sin" {
			body.statement("%s halves = roundEven(x * 0.318309886);", t.Name)
			body.statement("%s odd = %[1]s(halves) << 31;", integer)
		} else { // cos(x) is sin(x + π/2)
			body.statement("%s below = floor(x * 0.318309886), halves = below + 0.5;", t.Name)
			body.statement("%s odd = ~%[1]s(below) << 31;", integer)
		}
		// π comes in parts whose products are exact.
		body.statement("precise %s r = x - halves * 3.140625 - halves * 9.670257568359375e-4 - halves * 6.27832957e-7;", t.Name)
		body.statement("%s u = r * r;", t.Name)
		body.statement("%s s = r + r * u * (-0.166666657 + u * (8.3332425e-3 + u * (-1.98227397e-4 + u * 2.63475636e-6)));", t.Name)
		body.statement("return clamp(intBitsToFloat(floatBitsToInt(s) ^ odd), -1.0, 1.0);")
		return m.define(t, name, body, parameter(t, "x"))
	})
}
