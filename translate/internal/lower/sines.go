package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/print"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A CPU has no instruction for sines, and its driver evaluates a polynomial for the sine and another for the cosine,
// and then picks. Taking whole half-turns off the angle needs only one, for the same error of about 1e-7.

// sine lowers sin and cos.
func (m *module) sine(call *tree.BuiltinCall) string {
	t := call.Type()
	function := m.once(call.Name+" of "+t.Name, func() string {
		var body text
		integer := types.Vector(types.KindInt, t.Rows).Name
		if call.Name == "sin" {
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
		return m.helper(t, call.Name, []string{t.Name + " x"}, &body)
	})
	return print.Call(function, m.printer.Expr(call.Args[0]))
}
