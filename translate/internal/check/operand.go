package check

import (
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// operand is a checked expression.
type operand struct {
	syntax.At
	expr  tree.Expr
	typ   *types.Type
	value *constant.Value // set for a constant expression
	place
}

// place describes an operand that is a variable or a part of one.
type place struct {
	variable *tree.Variable
	field    *types.Field // the block member that it lies in, if any
	fieldUse *tree.Use
	whole    bool      // it is all of the variable, or all of the block member
	repeats  bool      // a swizzle names a component twice
	vertex   tree.Expr // the index into the variable's outermost dimension
}

func invalid(at syntax.Node) operand { return operand{At: syntax.At(at.Pos()), typ: types.Invalid} }

func (x *operand) isInvalid() bool { return x.typ == types.Invalid }

// name returns the name of the variable or block member, for messages.
func (p *place) name() string {
	if p.field != nil {
		return p.field.Name
	}
	return p.variable.Name
}

// use returns the record of the variable or block member.
func (p *place) use() *tree.Use {
	if p.field != nil {
		return p.fieldUse
	}
	return &p.variable.Use
}

// memory returns the memory qualifiers of the place's member, or else of its variable.
func (p *place) memory() types.Memory {
	switch {
	case p.field != nil:
		return p.field.Memory
	case p.variable != nil:
		return p.variable.Memory
	}
	return 0
}

// fail reports an error and returns the operand that stands for it.
func (c *checker) fail(at syntax.Node, format string, args ...any) operand {
	c.errorf(at, format, args...)
	return invalid(at)
}

// computed returns an operand whose value is only known at run time.
func computed(at syntax.At, e tree.Expr, t *types.Type) operand {
	return operand{At: at, expr: e, typ: t}
}

// folded returns an operand that is a constant.
func folded(at syntax.At, value *constant.Value) operand {
	return operand{At: at, expr: &tree.Constant{Value: value}, typ: value.Type, value: value}
}

// constantValues returns the operands' values, or nil unless all are constant and there is room to fold them.
func (c *checker) constantValues(at syntax.Node, operands ...operand) []*constant.Value {
	for _, x := range operands {
		if x.value == nil {
			return nil
		}
	}
	values := make([]*constant.Value, len(operands))
	for i, x := range operands {
		values[i] = x.value
		c.computed += len(x.value.Components)
	}
	if c.computed > dialect.MaxConstantVolume {
		c.errorf(at, "constant expressions exceed the limit of %d components", dialect.MaxConstantVolume)
		return nil
	}
	return values
}

func expressions(operands []operand) []tree.Expr {
	list := make([]tree.Expr, len(operands))
	for i, x := range operands {
		list[i] = x.expr
	}
	return list
}

// read turns a place into the value that it holds.
func (c *checker) read(x operand) operand {
	if x.variable == nil {
		return x
	}
	x.variable.Read, x.use().Read = true, true
	switch inner := x.typ.Innermost(); {
	case inner.Kind == types.KindSubroutine:
		return c.fail(x, "subroutine uniform `%s' can only be called", x.name())
	case inner.Kind == types.KindBlock:
		return c.fail(x, "block instance `%s' cannot be used as a whole", x.name())
	case x.variable.Storage == types.Buffer && x.memory()&types.WriteOnly != 0:
		c.errorf(x, "cannot read `%s', which is writeonly", x.name())
	}
	return x
}

// write checks that x is an l-value (section 5.8) and records the assignment.
func (c *checker) write(x operand) {
	v := x.variable
	switch {
	case x.isInvalid():
	case v == nil:
		c.errorf(x, "cannot assign to an expression that is not an l-value")
	case v.Storage == types.Const || v.Storage == types.Uniform || v.Storage == types.In:
		c.errorf(x, "cannot assign to %s variable `%s'", v.Storage, x.name())
	case c.readOnly[v] || x.memory()&types.ReadOnly != 0:
		c.errorf(x, "cannot assign to `%s', which is read-only", x.name())
	case x.typ.ContainsOpaque() || x.typ.Contains(types.KindBlock):
		c.errorf(x, "cannot assign to `%s' of type %s", x.name(), x.typ)
	case x.repeats:
		c.errorf(x, "cannot assign to a swizzle that repeats a component")
	case v.Storage == types.Out && c.isPerVertex(v) && !c.isInvocationID(x.vertex):
		c.errorf(x, "a tessellation control shader can write `%s' only at index gl_InvocationID", x.name())
	default:
		v.Written, x.use().Written = true, true
	}
}

func (c *checker) isInvocationID(e tree.Expr) bool {
	ref, ok := e.(*tree.Ref)
	return ok && ref.Variable == c.builtins["gl_InvocationID"]
}
