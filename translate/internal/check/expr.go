package check

import (
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// value checks an expression whose value is wanted.
func (c *checker) value(e syntax.Expr) operand { return c.read(c.operand(e)) }

// operand checks an expression without deciding whether it is read or written.
func (c *checker) operand(e syntax.Expr) operand {
	c.depth++
	defer func() { c.depth-- }()
	if c.depth > dialect.MaxOperatorChain {
		return c.fail(e, "an expression exceeds the limit of %d operators in a chain", dialect.MaxOperatorChain)
	}
	switch e := e.(type) {
	case *syntax.Literal:
		return folded(e.At, e.Value)
	case *syntax.Name:
		return c.name(e)
	case *syntax.Unary:
		return c.unary(e)
	case *syntax.Binary:
		return c.binary(e)
	case *syntax.Assign:
		return c.assign(e)
	case *syntax.Conditional:
		return c.conditional(e)
	case *syntax.Index:
		return c.index(e)
	case *syntax.Select:
		return c.selection(e)
	case *syntax.Call:
		return c.call(e)
	}
	return c.fail(e, "an initializer list can only initialize a variable")
}

func (c *checker) name(e *syntax.Name) operand {
	meaning := c.scopes.visible[e.Text]
	switch {
	case meaning == nil && isBuiltinName(e.Text):
		return c.builtinName(e)
	case meaning == nil && types.Named(e.Text) == nil:
		return c.fail(e, "`%s' is undeclared", e.Text)
	case meaning == nil || meaning.variable == nil:
		return c.fail(e, "`%s' is not a variable", e.Text)
	case meaning.variable.Name == "":
		return c.member(e.At, reference(e.At, meaning.variable), meaning.member)
	}
	return reference(e.At, meaning.variable)
}

// reference returns the operand that names a variable. A constant scalar, vector or matrix is folded.
func reference(at syntax.At, v *tree.Variable) operand {
	x := computed(at, &tree.Ref{Variable: v}, v.Type)
	if value := v.InitialValue(); v.Storage == types.Const && value != nil {
		// An aggregate keeps its name, so that a table indexed at run time is not copied at each use.
		x.value = value
		if v.Type.IsBasic() {
			x = folded(at, value)
		}
	}
	x.place = place{variable: v, whole: true}
	return x
}

// condition checks an expression that must be a scalar Boolean.
func (c *checker) condition(e syntax.Expr) operand {
	x := c.value(e)
	if x.typ != types.Bool && !x.isInvalid() {
		return c.fail(x, "a condition must be a bool, not %s", x.typ)
	}
	return x
}

// integerConstant returns the value of a constant integral expression (section 4.3.3).
func (c *checker) integerConstant(e syntax.Expr, what string) (value int, ok bool) {
	x := c.value(e)
	switch {
	case x.isInvalid():
	case !x.typ.IsInteger() || !x.typ.IsScalar():
		c.errorf(x, "%s must be an integer, not %s", what, x.typ)
	case x.value == nil:
		c.errorf(x, "%s must be a constant expression", what)
	default:
		return x.value.Int(), true
	}
	return 0, false
}

// checkWhole checks that x may be an operand as a whole (section 5.7).
func (c *checker) checkWhole(x operand, operator string) {
	switch {
	case x.typ.ContainsOpaque():
		c.errorf(x, "`%s' cannot take %s, which is opaque", operator, x.typ)
	case x.typ.IsUnsized():
		c.errorf(x, "`%s' cannot take an array without a size", operator)
	case x.typ.Contains(types.KindArray):
		c.require(x, dialect.ArrayValues, "applying `"+operator+"' to an array")
	}
}

func (c *checker) assign(e *syntax.Assign) operand {
	target := c.operand(e.Target)
	value := c.value(e.Value)
	c.write(target)
	if target.isInvalid() || value.isInvalid() {
		return invalid(e)
	}
	if e.Op == types.NoOperator {
		if target.typ.IsArray() {
			c.checkWhole(target, "=")
		}
		value = c.assignable(value, target.typ, "an assignment")
	} else {
		var result *types.Type
		_, value, result = c.operation(e.At, e.Op, c.read(target), value)
		if result != target.typ && result != types.Invalid {
			return c.fail(e, "`%s=' gives %s, which cannot be stored in %s", e.Op, result, target.typ)
		}
	}
	return computed(e.At, &tree.Assign{Op: e.Op, Target: target.expr, Value: value.expr}, target.typ)
}

func (c *checker) conditional(e *syntax.Conditional) operand {
	condition := c.condition(e.Condition)
	then, otherwise := c.balance(c.value(e.Then), c.value(e.Else))
	if condition.isInvalid() || then.isInvalid() || otherwise.isInvalid() {
		return invalid(e)
	}
	if !types.Identical(then.typ, otherwise.typ) {
		return c.fail(e, "the alternatives of `?:' differ in type: %s and %s", then.typ, otherwise.typ)
	}
	if !then.typ.IsRecord() || then.typ.ContainsOpaque() {
		c.checkWhole(then, "?:")
	}
	if condition.value != nil && then.value != nil && otherwise.value != nil {
		if !condition.value.Bool() {
			then = otherwise
		}
		then.place = place{}
		return then
	}
	return computed(e.At, &tree.Conditional{Condition: condition.expr, Then: then.expr, Else: otherwise.expr}, then.typ)
}
