package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) glAccum(operation gl.Enum, x float32) {
	draw, read := c.Framebuffers.Draw, c.Framebuffers.Read
	switch _, has := draw.DrawableBuffer(model.AccumulationPoint); {
	case operation < gl.ACCUM || operation > gl.ADD:
		c.failEnum("operation", operation)
	case !has || draw.Drawable != read.Drawable:
		c.fail(gl.INVALID_OPERATION, "there is no accumulation buffer, or the read framebuffer is another one")
	case read.ReadBuffer == gl.NONE && (operation == gl.ACCUM || operation == gl.LOAD):
		c.fail(gl.INVALID_OPERATION, "there is no colour buffer to read")
	case c.renders():
		c.Accumulate(operation, matrix.Vector{x, x, x, x})
	}
}
