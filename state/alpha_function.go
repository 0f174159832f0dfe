package state

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// alphaTestState is the state of 17.3.4.
type alphaTestState struct {
	enabled   bool
	function  gl.Enum
	reference float32
}

func (t *stateTable) addAlphaTest() {
	t.legacyFlag(gl.ALPHA_TEST, dirtyVariant, func(c *Context) *bool { return &c.alphaTest.enabled })
	t.legacyValue(gl.ALPHA_TEST_FUNC, func(c *Context) value { return ints(c.alphaTest.function) })
	t.legacyValue(gl.ALPHA_TEST_REF, func(c *Context) value { return normalized(c.alphaReference()) })
}

func (c *Context) glAlphaFunc(function gl.Enum, reference float32) {
	if c.isComparison(function) {
		set(c, &c.alphaTest.function, function, dirtyVariant)
		set(c, &c.alphaTest.reference, reference, dirtyBuiltins)
	}
}

func (c *Context) alphaReference() float32 {
	return c.fragmentColor([4]float32{c.alphaTest.reference})[0]
}

// alphaTestKey leaves the test out when the first draw buffer holds integers.
func (c *Context) alphaTestKey() glsl.AlphaTest {
	if !c.alphaTest.enabled || c.alphaTest.function == gl.ALWAYS || c.drawsIntegers(0) {
		return glsl.AlphaAlways
	}
	return glsl.AlphaNever + glsl.AlphaTest(c.alphaTest.function-gl.NEVER)
}
