package lower

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// loopOverLargeValues turns the assignment and comparison of large values into loops, so that their code does not grow
// with their length. Afterwards only small parts of them are read and written.
func (m *module) loopOverLargeValues() {
	if m.target.Standalone || !m.has(hasLargeType) {
		return
	}
	m.rewriteDown(tree.Rewriter{Before: func(e tree.Expr) tree.Expr {
		var list effects
		binary, isBinary := e.(*tree.Binary)
		switch {
		case isBinary && binary.Op != types.Comma && hasLargeType(binary.Left):
			return m.compareLarge(binary)
		case isNamed(e):
			return nil
		case hasLargeType(e): // nothing uses its value
			if m.located(&list, e); list == nil {
				return integer(0)
			}
			return sequence(list...)
		case parentOf(e) != nil && hasLargeType(parentOf(e)):
			part := m.located(&list, e)
			return list.then(part)
		}
		return nil
	}})
}

// isNamed reports whether e is a variable or a constant, or a part of one, or else a part of a value with opaque parts.
func isNamed(e tree.Expr) bool {
	switch e.(type) {
	case *tree.Ref, *tree.Constant:
		return true
	}
	parent := parentOf(e)
	return parent != nil && (parent.Type().ContainsOpaque() || isNamed(parent))
}

// located adds the effects of a large value, or of a part of one, to a list. It returns an expression that has none,
// names only globals, and gives the value until the next effect.
func (m *module) located(list *effects, e tree.Expr) tree.Expr {
	if parent := parentOf(e); parent != nil && parent.Type().ContainsOpaque() && !m.isLinkedGlobal(tree.Root(e)) {
		return m.snapshot(list, m.lowered(e)) // such a parameter is not made global
	}
	switch e := e.(type) {
	case *tree.Index:
		base := m.locatedBefore(list, e.Base, !isNamed(e.Base) && hasEffects(e.Index))
		return elementOf(base, m.snapshot(list, m.lowered(e.Index)))
	case *tree.Member:
		return fieldOf(m.located(list, e.Base), e.Field)
	case *tree.Binary: // a comma
		*list = append(*list, m.lowered(e.Left))
		return m.located(list, e.Right)
	case *tree.Assign:
		target := m.located(list, e.Target)
		m.storeLarge(list, target, e.Value)
		return target
	case *tree.Conditional:
		condition := m.snapshot(list, m.lowered(e.Condition))
		var ifTrue, ifFalse effects
		chosen := &tree.Conditional{Condition: condition, Then: m.located(&ifTrue, e.Then), Else: m.located(&ifFalse, e.Else)}
		if ifTrue != nil || ifFalse != nil {
			*list = append(*list, &tree.Conditional{Condition: condition, Then: ifTrue.then(integer(0)), Else: ifFalse.then(integer(0))})
		}
		return chosen
	case *tree.Construct:
		built := m.newGlobal(e.Type(), "built")
		if !slices.ContainsFunc(e.Args, hasLargeType) {
			m.storeLarge(list, built, e)
			return built
		}
		for i, part := range parts(built) {
			m.storeLarge(list, part, e.Args[i])
		}
		return built
	}
	return e
}

// locatedBefore is located, but makes a copy if effects come between this and the use of the value.
func (m *module) locatedBefore(list *effects, e tree.Expr, effectsFollow bool) tree.Expr {
	if !effectsFollow {
		return m.located(list, e)
	}
	held := m.newGlobal(e.Type(), "held")
	m.storeLarge(list, held, e)
	return held
}

// storeLarge adds an assignment to a target that is located.
func (m *module) storeLarge(list *effects, target, value tree.Expr) {
	built, isBuilt := value.(*tree.Construct)
	switch {
	case !hasLargeType(value):
		*list = append(*list, assign(target, m.lowered(value)))
	case isBuilt && !slices.ContainsFunc(built.Args, hasLargeType): // the source is as long as the value
		*list = append(*list, assign(target, construct(built.Result, m.allLowered(built.Args)...)))
	default:
		body := inSmallParts(target, m.located(list, value), assign)
		*list = append(*list, invoke(m.define(types.Void, "copy", body)))
	}
}

// compareLarge lowers == and !=.
func (m *module) compareLarge(e *tree.Binary) tree.Expr {
	var list effects
	left := m.locatedBefore(&list, e.Left, hasEffects(e.Right))
	right := m.located(&list, e.Right)
	var body statements
	same := body.local(types.Bool, "same")
	body.assign(same, literal(types.Bool, 1))
	body.add(inSmallParts(left, right, func(a, b tree.Expr) tree.Expr {
		return assign(same, arithmetic(equal(a, b), types.And, same))
	})...)
	body.returns(same)
	result := invoke(m.define(types.Bool, "equals", body))
	if e.Op == types.NotEqual {
		result = &tree.Unary{Op: types.Not, Operand: result}
	}
	return list.then(result)
}

// inSmallParts returns the code that evaluates step for each pair of small parts of two located values.
func inSmallParts(a, b tree.Expr, step func(a, b tree.Expr) tree.Expr) (code statements) {
	t := a.Type()
	switch {
	case !isLarge(t):
		code.evaluate(step(a, b))
	case t.IsArray():
		return countTo(t.Length, func(i tree.Expr) statements { return inSmallParts(elementOf(a, i), elementOf(b, i), step) })
	default:
		for i := range t.Fields {
			code.add(inSmallParts(fieldOf(a, i), fieldOf(b, i), step)...)
		}
	}
	return code
}

// countTo returns a loop whose counter goes from 0 to below count.
func countTo(count int, body func(i tree.Expr) statements) statements {
	counter := &tree.Variable{Name: "i", Type: types.Int, Init: integer(0)}
	return statements{&tree.Declare{Variable: counter}, &tree.Loop{
		Condition: &tree.Binary{Op: types.Less, Left: ref(counter), Right: integer(count), Result: types.Bool},
		Step:      &tree.Unary{Op: types.PostIncrement, Operand: ref(counter)},
		Body:      &tree.Block{Stmts: body(ref(counter))},
	}}
}

func elementOf(located, i tree.Expr) tree.Expr {
	return partOf(located, func(base tree.Expr) tree.Expr { return index(base, i) })
}

func fieldOf(located tree.Expr, field int) tree.Expr {
	return partOf(located, func(base tree.Expr) tree.Expr { return &tree.Member{Base: base, Field: field} })
}

// partOf selects within each alternative of a ?:, so that neither is read whole.
func partOf(located tree.Expr, selectIn func(base tree.Expr) tree.Expr) tree.Expr {
	if chosen, ok := located.(*tree.Conditional); ok {
		return &tree.Conditional{Condition: chosen.Condition, Then: partOf(chosen.Then, selectIn), Else: partOf(chosen.Else, selectIn)}
	}
	return selectIn(located)
}
