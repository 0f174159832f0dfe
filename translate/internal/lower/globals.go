package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// lowerGlobals replaces the globals that lowerResources leaves, and the built-in functions that read inputs or write
// outputs. Inputs and outputs become plain globals, which the entry point connects to Vulkan's.
func (m *module) lowerGlobals() {
	m.rewriteDown(tree.Rewriter{OnStmt: dropLocalConstant, Before: func(e tree.Expr) tree.Expr {
		switch e := e.(type) {
		case *tree.BuiltinCall:
			return m.interfaceCall(e)
		case *tree.Ref, *tree.Index, *tree.Member:
			return m.globalPart(e)
		}
		return nil
	}})
}

// dropLocalConstant removes the declaration of a constant. One that is still named is declared as a global.
func dropLocalConstant(s tree.Stmt) tree.Stmt {
	if declare, ok := s.(*tree.Declare); ok && declare.Variable.Storage == types.Const {
		return nil
	}
	return s
}

// interfaceCall lowers a built-in function that reads inputs or writes outputs, and returns nil for any other.
func (m *module) interfaceCall(call *tree.BuiltinCall) tree.Expr {
	switch call.Name {
	case "interpolateAtCentroid", "interpolateAtSample", "interpolateAtOffset":
		return m.interpolateAt(call)
	case "EmitVertex", "EmitStreamVertex":
		return m.emitVertex(streamOf(call))
	case "EndPrimitive", "EndStreamPrimitive":
		return m.endPrimitive(streamOf(call))
	}
	return nil
}

// globalPart lowers a global, or a part of a varying that is indexed by vertex. It returns nil for anything else.
func (m *module) globalPart(e tree.Expr) tree.Expr {
	if !m.isLinkedGlobal(tree.Root(e)) {
		return nil
	}
	root, steps := link.Chain(e)
	varying := m.varyings[root]
	perVertex := varying != nil && varying.PerVertex
	switch {
	case perVertex && m.staysBuiltin(varying):
		return builtinOfVertex(varying, m.lowerSteps(steps))
	case perVertex && varying.Storage == types.In && !m.inputs.isNative(varying):
		return m.vertexOf(varying, m.lowerSteps(steps))
	case root != nil && len(steps) == 0:
		return m.global(root)
	}
	return nil
}

// global returns what stands for a global of the linked stage, and declares it on first use.
func (m *module) global(v *tree.Variable) tree.Expr {
	if lowered := m.globals[v]; lowered != nil {
		return lowered
	}
	var lowered tree.Expr
	switch v.Storage {
	case types.In:
		lowered = m.input(m.varyings[v])
	case types.Out:
		lowered = m.output(m.varyings[v])
	case types.Shared:
		lowered = m.declareCopy(types.Shared, v, nil)
	case types.Const:
		lowered = m.declareCopy(types.Const, v, v.Init)
	default:
		lowered = m.declareCopy(types.Global, v, v.Init)
	}
	m.globals[v] = lowered
	return lowered
}

// declareCopy declares a Global, Const or Shared variable with the name and type of v. The initializer may be nil.
func (m *module) declareCopy(storage types.Storage, v *tree.Variable, initializer tree.Expr) tree.Expr {
	copied := m.own(storage, v.Type, v.Name)
	copied.Precise, copied.Init = v.Precise, initializer
	if storage == types.Global {
		return m.declareVariable("", copied)
	}
	return m.declareVariable(storage.String()+" ", copied)
}
