package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

func (c *Context) glPixelZoom(x, y float32) { c.PixelZoom = [2]float32{x, y} }

func (c *Context) glDrawPixels(width, height int, layout, dataType gl.Enum, data model.Pointer) {
	if ofInts, code := pixel.Client(layout, gl.INT); code == gl.NO_ERROR && ofInts.Kind == pixel.Integer {
		c.fail(gl.INVALID_OPERATION, "integer pixels cannot be drawn, whatever their type")
		return
	}
	e, ok := c.clientEncoding(layout, dataType)
	if !ok || !c.checkRectangle(width, height, render.AspectsOfKind(e.Kind)) {
		return
	}
	pixels, ok := c.unpackImage(e, model.SizeOf(width, height, 1), 2, data)
	if ok && c.rastersPixels(gl.DRAW_PIXEL_TOKEN) && pixels.Data != nil {
		narrow := dataType == gl.UNSIGNED_BYTE || dataType == gl.UNSIGNED_INT_8_8_8_8 || dataType == gl.UNSIGNED_INT_8_8_8_8_REV
		c.DrawPixels(pixels, model.TexelBox{Size: pixels.Size}, narrow && !c.Transfer.Affects(e.Kind))
	}
}

func (c *Context) compileDrawPixels(width, height int, layout, dataType gl.Enum, data model.Pointer) {
	c.compilePixels(layout, dataType, model.SizeOf(width, height, 1), 2, data, func(c *Context, p model.Pointer) {
		c.glDrawPixels(width, height, layout, dataType, p)
	})
}

var copiedKinds = map[gl.Enum]pixel.Kind{
	gl.COLOR: pixel.Color, gl.DEPTH: pixel.Depth, gl.STENCIL: pixel.Stencil, gl.DEPTH_STENCIL: pixel.DepthStencil,
}

func (c *Context) glCopyPixels(x, y, width, height int, buffer gl.Enum) {
	kind, known := copiedKinds[buffer]
	if !known {
		c.failEnum("type", buffer)
		return
	}
	if !c.checkRectangle(width, height, render.AspectsOfKind(kind)) {
		return
	}
	view, source, ok := c.copySource(render.AspectsOfKind(kind), icd.Rect{X: x, Y: y, Width: width, Height: height})
	if ok && source.Integer() {
		c.fail(gl.INVALID_OPERATION, "integer pixels cannot be copied")
		return
	}
	found := insideView(view, model.BoxOf(x, y, 0, width, height, 1))
	if !ok || !c.rastersPixels(gl.COPY_PIXEL_TOKEN) || found.Empty() {
		return
	}
	c.CopyPixels(kind, view, source, found, model.TexelBox{X: found.X - x, Y: found.Y - y, Z: 0, Size: found.Size})
}

// checkRectangle raises the errors that the commands which draw rectangles share.
func (c *Context) checkRectangle(width, height int, aspects icd.Aspect) bool {
	if !c.checkCount("width", width) || !c.checkCount("height", height) || !c.checkFramebuffer() {
		return false
	}
	blends := aspects&icd.AspectStencil == 0
	return c.checkStages() && c.hasAspects(c.Framebuffers.Draw, aspects) && (!blends || c.checkDualSource())
}
