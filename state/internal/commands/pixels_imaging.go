package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Galvan lacks the optional imaging subset. OpenGL 4.5 has robust forms of its queries all the same, and without the
// subset they are errors (8.4.2).

func (c *Context) failImaging() { c.fail(gl.INVALID_OPERATION, "there is no imaging subset") }

func (c *Context) glGetnColorTable(_, _, _ gl.Enum, _ int, _ model.Pointer)        { c.failImaging() }
func (c *Context) glGetnConvolutionFilter(_, _, _ gl.Enum, _ int, _ model.Pointer) { c.failImaging() }

func (c *Context) glGetnSeparableFilter(_, _, _ gl.Enum, _ int, _ model.Pointer, _ int, _, _ model.Pointer) {
	c.failImaging()
}

func (c *Context) glGetnHistogram(_ gl.Enum, _ bool, _, _ gl.Enum, _ int, _ model.Pointer) {
	c.failImaging()
}
func (c *Context) glGetnMinmax(_ gl.Enum, _ bool, _, _ gl.Enum, _ int, _ model.Pointer) {
	c.failImaging()
}
