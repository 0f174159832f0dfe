package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// lowerResources replaces every use of a uniform or a storage block, and every call on a sampler, an image or an atomic
// counter. It is one pass because bindings are numbered in the order of their first use, which standalone modules show.
func (m *module) lowerResources() {
	m.findOrigins()
	m.rewriteDown(tree.Rewriter{Before: func(e tree.Expr) tree.Expr {
		m.noteStores(e)
		switch e := e.(type) {
		case *tree.BuiltinCall:
			return m.opaqueCall(e)
		case *tree.Ref, *tree.Index, *tree.Member:
			return m.resourcePart(e)
		}
		return nil
	}})
}

// opaqueCall lowers a built-in function whose first argument is opaque, and returns nil for any other.
func (m *module) opaqueCall(call *tree.BuiltinCall) tree.Expr {
	switch {
	case len(call.Args) == 0 || !call.Args[0].Type().IsOpaque():
		return nil
	case call.Args[0].Type() == types.AtomicUint:
		return m.counterCall(call)
	}
	return m.textureCall(call)
}

// resourcePart lowers a uniform or a storage block, or a part of one. It returns nil for anything else.
func (m *module) resourcePart(e tree.Expr) tree.Expr {
	if root := tree.Root(e); !m.isLinkedGlobal(root) || root.Storage != types.Uniform && root.Storage != types.Buffer {
		return nil
	}
	switch root, steps := link.Chain(e); {
	case root == nil: // there is a swizzle on the way
		return nil
	case root.Builtin:
		return m.builtinUniform(root, m.lowerSteps(steps))
	case e.Type().ContainsOpaque():
		return m.opaqueValue(e.Type(), root, m.lowerSteps(steps))
	default:
		return m.memoryPart(e, root, steps)
	}
}
