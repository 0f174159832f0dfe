package lower

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// memoryPart lowers a part of a loose uniform, or of a uniform or storage block.
func (m *module) memoryPart(e tree.Expr, root *tree.Variable, steps []link.Step) tree.Expr {
	t := e.Type()
	byParts := !t.IsBasic() && !t.IsUnsized() && t.Contains(types.KindBool) && !m.stores[e] && t.Components() <= link.MaxValueComponents
	var hoisted []tree.Expr
	if byParts {
		steps = m.lowerSteps(steps)
		hoisted = m.hoistIndices(steps)
	}
	var place tree.Expr
	if root.IsBlock() {
		member := slices.IndexFunc(steps, func(step link.Step) bool { return step.Index == nil })
		place, steps = m.blockElement(root, steps[:member]), steps[member:]
	} else {
		place = m.looseUniform(root)
	}
	place = follow(place, m.lowerSteps(steps))
	if !byParts {
		return place
	}
	return sequence(append(hoisted, loadByParts(place))...)
}

// loadByParts builds a value from its parts, down to those that are Booleans. glslang loads Booleans from a block
// as uints, and converts them only if they are in no array or structure.
func loadByParts(place tree.Expr) tree.Expr {
	t := place.Type()
	if t.IsBasic() || !t.Contains(types.KindBool) {
		return place
	}
	loaded := parts(place)
	for i, part := range loaded {
		loaded[i] = loadByParts(part)
	}
	return construct(t, loaded...)
}

// copyAlternatives passes the alternatives of ?: through a function if they are arrays or structures. glslang
// gives those of a block other types than the same ones have elsewhere, and converts them in a call but not here.
func (m *module) copyAlternatives() {
	m.replace(choosesAggregate, func(e tree.Expr) tree.Expr {
		conditional, t := e.(*tree.Conditional), e.Type()
		identity := m.helper("copy "+typeKey(t), func() *tree.Function {
			value := parameter(t, "value")
			return m.define(t, "copy", statements{&tree.Return{Value: ref(value)}}, value)
		})
		conditional.Then, conditional.Else = invoke(identity, conditional.Then), invoke(identity, conditional.Else)
		return conditional
	})
}

func choosesAggregate(e tree.Expr) bool {
	_, ok := e.(*tree.Conditional)
	return ok && (e.Type().IsArray() || e.Type().IsRecord())
}

// noteStores remembers the operands that an expression stores to.
func (m *module) noteStores(e tree.Expr) {
	switch e := e.(type) {
	case *tree.Assign:
		if !e.Type().IsBasic() {
			m.stores[e.Target] = true
		}
	case *tree.Call:
		for i, param := range e.Function.Params {
			if param.Storage != types.ParamIn {
				m.stores[e.Args[i]] = true
			}
		}
	}
}
