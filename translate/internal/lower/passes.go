package lower

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// passes are run in order on each of the user's stages. Each takes module.code from one whole tree to another.
var passes = [...]func(*module){
	(*module).declareInterface,      // the stage's layout, loose uniforms, and Vulkan's inputs and outputs
	(*module).foldLengths,           // length() of arrays that the linker sized
	(*module).addFinalReturns,       // no function runs off its end
	(*module).lowerSubroutines,      // calls through subroutine uniforms become switches
	(*module).findConstantArrays,    // variables that only ever hold one array
	(*module).rollConstantStores,    // long runs of a[0] = 3; a[1] = 5;
	(*module).useArraysInPlace,      // parameters and locals that would be copies
	(*module).makeLargeValuesGlobal, // large locals, parameters and results
	(*module).loopOverLargeValues,   // =, == and ?: on large values
	(*module).orderArguments,        // f(x, x++)
	(*module).lowerBuiltinCalls,     // noise, votes and functions that have another name in Vulkan's GLSL
	(*module).lowerResources,        // uniforms, blocks, samplers, images and atomic counters get bindings
	(*module).copyAlternatives,      // ?: on arrays and structures
	(*module).splitComponentStores,  // a control stage's stores to one component
	(*module).lowerTables,           // constants that are indexed at run time
	(*module).lowerGlobals,          // inputs, outputs and all other globals are declared
	(*module).addEntryPoint,         // the main that Vulkan calls
	(*module).declareTables,         // in a buffer or the internal block
	(*module).declareInternalBlock,  // the uniform block that the passes above have filled
	// From here on the module is complete: it declares every variable that it names, and owns them all.
	(*module).emulateDoubles, // for a device that has none
}

// has reports whether any expression matches. Most shaders have none for a pass, and looking is much cheaper than copying.
func (m *module) has(matches func(tree.Expr) bool) (found bool) {
	tree.Visitor{OnExpr: func(e tree.Expr) bool {
		found = found || matches(e)
		return !found
	}}.Module(&m.code)
	return found
}

// replace puts what rule returns in the place of each expression that matches. It works from the leaves up, so rule
// gets a new node, which it may change, whose operands are done. Helpers that rule adds are not visited.
func (m *module) replace(matches func(tree.Expr) bool, rule func(tree.Expr) tree.Expr) {
	if !m.has(matches) {
		return
	}
	tree.Rewriter{OnExpr: func(e tree.Expr) tree.Expr {
		if matches(e) {
			return rule(e)
		}
		return e
	}}.Module(&m.code)
}

// rewriteDown runs a rewriter whose Before sees each expression before its operands, as a rule for a whole a.b[i] needs.
// Before returns nil to go on into the operands, or a replacement in which it has passed what it keeps through lowered.
func (m *module) rewriteDown(rewriter tree.Rewriter) {
	m.rewriter = rewriter
	rewriter.Module(&m.code)
}

// lowered applies the rule of the current rewriteDown to an operand.
func (m *module) lowered(e tree.Expr) tree.Expr { return m.rewriter.Expr(e) }

func (m *module) allLowered(list []tree.Expr) []tree.Expr {
	lowered := make([]tree.Expr, len(list))
	for i, e := range list {
		lowered[i] = m.lowered(e)
	}
	return lowered
}

func (m *module) declareInterface() {
	m.declareLayout()
	m.declareLooseUniforms()
	m.declareSelections()
	m.declareWires()
	m.declarePerVertex()
	if m.kind == glsl.Geometry && m.variant.Log != glsl.NoLog {
		m.describeLog(m.outputs, cornersOfStrips[m.Output])
	}
	if m.target.Standalone {
		m.declareWholeInterface()
	}
}

// foldLengths replaces length() by the size that the linker chose, since later passes declare arrays otherwise.
func (m *module) foldLengths() {
	m.replace(isKnownLength, func(e tree.Expr) tree.Expr {
		// Later passes trust a Constant index to be in range, and nothing has checked this value.
		return verbatim(types.Int, "%d", e.(*tree.Length).Array.Type().Count())
	})
}

func isKnownLength(e tree.Expr) bool {
	length, ok := e.(*tree.Length)
	return ok && !length.Array.Type().IsUnsized()
}

// addFinalReturns makes a function that could run off its end return zero there.
func (m *module) addFinalReturns() {
	for _, f := range m.code.Functions {
		if _, returns := f.Body.Last().(*tree.Return); !returns && f.Result != types.Void {
			f.Body.Stmts = append(f.Body.Stmts, &tree.Return{Value: zero(f.Result)})
		}
	}
}

// addEntryPoint adds the main that fills the inputs, runs the user's main and writes the outputs.
func (m *module) addEntryPoint() {
	var main statements
	userMain := m.clones[m.Main()]
	if m.kind == glsl.TessControl { // barrier() is allowed only in main itself
		main.add(userMain.Body.Stmts...)
		m.code.Functions = slices.DeleteFunc(m.code.Functions, func(f *tree.Function) bool { return f == userMain })
	} else {
		main.evaluate(invoke(userMain))
	}
	switch m.kind {
	case glsl.Vertex, glsl.TessEvaluation:
		m.finishVertex(&main, 0)
	case glsl.Fragment:
		m.finishFragment(&main)
	}
	m.defineMain(main)
}
