package check

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// constructedType returns the type that a callee spells, or nil if it spells none.
func (c *checker) constructedType(callee syntax.Expr) *types.Type {
	var dimensions []syntax.Expr
	for index, ok := callee.(*syntax.Index); ok && len(dimensions) < dialect.MaxNesting; index, ok = callee.(*syntax.Index) {
		dimensions, callee = append(dimensions, index.Index), index.Base
	}
	name, ok := callee.(*syntax.Name)
	if !ok {
		return nil
	}
	if t := c.typeNamed(name, name.Text); t != nil {
		slices.Reverse(dimensions)
		return c.withDimensions(name, t, dimensions)
	}
	return nil
}

// constructor applies section 5.4.
func (c *checker) constructor(e *syntax.Call, t *types.Type) operand {
	args := make([]operand, len(e.Args))
	for i, arg := range e.Args {
		args[i] = c.value(arg)
		if args[i].isInvalid() {
			t = types.Invalid
		}
	}
	switch {
	case t == types.Invalid:
		return invalid(e)
	case t.ContainsOpaque() || t.Contains(types.KindVoid, types.KindSubroutine):
		return c.fail(e, "%s has no constructor", t)
	case len(args) == 0:
		return c.fail(e, "the constructor of %s needs arguments", t)
	case t.IsBasic():
		return c.basicConstructor(e.At, t, args)
	case t.IsArray():
		c.require(e, dialect.ArrayValues, "an array constructor")
	}
	return c.composite(e.At, t, len(args), func(i int, _ *types.Type) operand { return args[i] })
}

// composite builds an array, structure, matrix or vector from one item for each of its parts.
// The items give an array the sizes that it lacks.
func (c *checker) composite(at syntax.At, t *types.Type, count int, item func(i int, wanted *types.Type) operand) operand {
	parts := t.Count()
	if t.IsRecord() {
		parts = len(t.Fields)
	}
	if count != parts && !t.IsUnsized() {
		return c.fail(at, "%s is made of %d values, not %d", t, parts, count)
	}
	wanted, items := t.Indexed(), make([]operand, count)
	for i := range items {
		if t.IsRecord() {
			wanted = t.Fields[i].Type
		}
		x := item(i, wanted)
		wanted = sizedLike(wanted, x.typ)
		items[i] = c.assignable(x, wanted, "a constructor or initializer")
	}
	if t.IsArray() {
		if wanted.IsUnsized() {
			return c.fail(at, "the size of %s cannot be deduced", t)
		}
		t = c.arrayOf(at, wanted, count)
	}
	if t == types.Invalid {
		return invalid(at)
	}
	return c.construct(at, t, items...)
}

// sizedLike fills the empty dimensions of declared from those of its initializer.
func sizedLike(declared, initializer *types.Type) *types.Type {
	if !declared.IsArray() || !initializer.IsArray() {
		return declared
	}
	return types.ArrayOf(sizedLike(declared.Element, initializer.Element), cmp.Or(declared.Length, initializer.Length))
}

func (c *checker) basicConstructor(at syntax.At, t *types.Type, args []operand) operand {
	supplied := 0
	for _, x := range args {
		switch {
		case !x.typ.IsBasic():
			return c.fail(x, "cannot construct %s from %s", t, x.typ)
		case supplied >= t.Components():
			return c.fail(x, "too many arguments to the constructor of %s", t)
		case t.IsMatrix() && x.typ.IsMatrix() && len(args) > 1:
			return c.fail(x, "a matrix must be the only argument of a matrix constructor")
		}
		supplied += x.typ.Components()
	}
	switch first := args[0].typ; {
	case t.IsMatrix() && first.IsMatrix():
		c.require(at, dialect.MatrixFromMatrix, "constructing a matrix from a matrix")
	case supplied > 1 && supplied < t.Components():
		return c.fail(at, "too few components for the constructor of %s", t)
	}
	return c.construct(at, t, args...)
}

// initializer checks an expression or a list (section 4.1.11) that initializes a value of the wanted type.
func (c *checker) initializer(e syntax.Expr, wanted *types.Type) operand {
	list, ok := e.(*syntax.List)
	switch {
	case !ok:
		return c.value(e)
	case wanted == types.Invalid:
		return invalid(e)
	case !wanted.IsRecord() && wanted.Indexed() == types.Invalid:
		return c.fail(e, "an initializer list cannot initialize %s", wanted)
	}
	return c.composite(list.At, wanted, len(list.Items), func(i int, part *types.Type) operand {
		return c.initializer(list.Items[i], part)
	})
}
