package check

import (
	"github.com/galvan-gl/galvan/translate/internal/constant"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// switchStatement applies section 6.2.
func (c *checker) switchStatement(s *syntax.Switch) *tree.Switch {
	value := c.value(s.Value)
	if !value.isInvalid() && (!value.typ.IsInteger() || !value.typ.IsScalar()) {
		value = c.fail(value, "a switch needs an integer, not %s", value.typ)
	}
	c.scopes.open()
	c.body.switches++
	c.body.branches++
	block := &tree.Block{}
	seen := map[types.Optional]bool{} // the absent value stands for default
	for i, node := range s.Body.Stmts {
		label, isLabel := node.(*syntax.Case)
		switch {
		case isLabel:
			block.Stmts = append(block.Stmts, c.label(label, value, seen))
			if i == len(s.Body.Stmts)-1 {
				c.toleratef(label, "the last label of a switch needs a statement")
				block.Stmts = append(block.Stmts, tree.Break)
			}
		case i == 0:
			c.errorf(node, "a switch must start with a label")
			fallthrough
		default:
			block.Stmts = c.appendStatement(block.Stmts, node)
		}
	}
	c.body.branches--
	c.body.switches--
	c.scopes.close()
	return &tree.Switch{Value: value.expr, Body: block}
}

// label checks a case or default label against the switch's value and the labels seen so far, and adds it to those.
func (c *checker) label(s *syntax.Case, value operand, seen map[types.Optional]bool) *tree.Case {
	checked := &tree.Case{}
	var key types.Optional
	if s.Value != nil {
		x := c.value(s.Value)
		if x.isInvalid() || value.isInvalid() {
			return checked
		}
		if x.value == nil || !x.typ.IsInteger() || !x.typ.IsScalar() {
			c.errorf(x, "a case label must be a constant integer")
			return checked
		}
		if x.typ != value.typ {
			c.require(x, dialect.SignedToUnsigned, "mixing int and uint in a switch")
		}
		checked.Label = &tree.Constant{Value: constant.Of(value.typ, x.value.Components[0])}
		key = types.Some(checked.Label.Value.Int())
	}
	if seen[key] {
		c.errorf(s, "the switch already has this label")
	}
	seen[key] = true
	return checked
}
