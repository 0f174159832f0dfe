package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (t *stateTable) addAlphaTest() {
	t.legacyFlag(gl.ALPHA_TEST, model.DirtyVariant, func(c *Context) *bool { return &c.AlphaTest.Enabled })
	t.legacyValue(gl.ALPHA_TEST_FUNC, func(c *Context) value { return ints(c.AlphaTest.Function) })
	t.legacyValue(gl.ALPHA_TEST_REF, func(c *Context) value { return normalized(c.AlphaReference()) })
}

func (c *Context) glAlphaFunc(function gl.Enum, reference float32) {
	if c.isComparison(function) {
		set(c, &c.AlphaTest.Function, function, model.DirtyVariant)
		set(c, &c.AlphaTest.Reference, reference, model.DirtyBuiltins)
	}
}
