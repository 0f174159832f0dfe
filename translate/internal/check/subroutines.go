package check

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// subroutineType declares `subroutine result name(params);' (section 6.1.2).
func (c *checker) subroutineType(d *syntax.Function, f *tree.Function) {
	if d.Body != nil {
		c.errorf(d, "subroutine type `%s' cannot have a body", d.Name)
	}
	t := types.NewSubroutine(d.Name, f.Signature())
	c.declare(d, d.Name, &symbol{typ: t})
	c.unit.SubroutineTypes = append(c.unit.SubroutineTypes, t)
}

// associate makes f a subroutine of each type that its qualifier lists.
func (c *checker) associate(d *syntax.Function, f *tree.Function, q *qualifiers) {
	if d.Body == nil {
		c.errorf(d, "subroutine `%s' must have a body", d.Name)
	}
	signature := f.Signature()
	for _, item := range q.subroutineTypes {
		switch t := c.typeNamed(item, item.Name); {
		case t == nil || t.Kind != types.KindSubroutine:
			c.errorf(item, "`%s' is not a subroutine type", item.Name)
		case !signature.Matches(t.Signature, types.Identical):
			c.errorf(item, "`%s' does not have the result and parameters of subroutine type `%s'", d.Name, item.Name)
		case !slices.Contains(f.SubroutineTypes, t):
			f.SubroutineTypes = append(f.SubroutineTypes, t)
		}
	}
	f.Index = c.takeBelow(q, "index", dialect.MaxSubroutines)
	if !f.Index.Set {
		return
	}
	c.require(d, dialect.UniformLocations, "a subroutine's index")
	if other := c.subroutineIndices[f.Index.Value]; other != nil {
		c.errorf(d, "subroutines `%s' and `%s' both have index %d", other.Name, f.Name, f.Index.Value)
	}
	c.subroutineIndices[f.Index.Value] = f
}

func (c *checker) checkNotOverloadedSubroutine(at syntax.Node, overloads []*tree.Function) {
	if len(overloads) > 1 && slices.ContainsFunc(overloads, func(f *tree.Function) bool { return f.SubroutineTypes != nil }) {
		c.errorf(at, "subroutine `%s' cannot be overloaded", overloads[0].Name)
	}
}

// checkSubroutineUniform checks that the qualifier and the type come together.
func (c *checker) checkSubroutineUniform(v *tree.Variable, q *qualifiers) {
	switch at := syntax.At(v.Pos); {
	case v.IsSubroutineUniform() && (!q.has(subroutineQualifier) || v.Storage != types.Uniform):
		c.errorf(at, "`%s' has a subroutine type, so it must be a subroutine uniform", v.Name)
	case q.has(subroutineQualifier) && (!v.IsSubroutineUniform() || q.subroutineTypes != nil):
		c.errorf(at, "`%s' must have the form `subroutine uniform TYPE %[1]s'", v.Name)
	}
}

func (c *checker) subroutineCall(e *syntax.Call, args []operand) operand {
	selector := c.operand(e.Callee)
	switch {
	case selector.isInvalid():
		return selector
	case selector.typ.Kind != types.KindSubroutine || selector.variable == nil:
		return c.fail(e, "cannot call a value of type %s", selector.typ)
	}
	selector.variable.Read = true
	signature := selector.typ.Signature
	if accepted, _ := accepts(signature, args, c.admits); !accepted {
		return c.fail(e, "the call %s does not match subroutine type `%s'", describeCall(selector.name(), args), selector.typ)
	}
	return computed(e.At, &tree.SubroutineCall{Selector: selector.expr, Args: c.pass(args, signature), Pos: e.Pos()}, signature.Result)
}
