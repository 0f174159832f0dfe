package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// hasAspects reports whether a framebuffer has the depth and stencil that a command needs, and raises an error if not.
func (c *Context) hasAspects(f *model.Framebuffer, aspects icd.Aspect) bool {
	if aspects&icd.AspectDepth != 0 && f.ImageAt(model.DepthAttachment).Format == nil ||
		aspects&icd.AspectStencil != 0 && f.ImageAt(model.StencilAttachment).Format == nil {
		c.fail(gl.INVALID_OPERATION, "the framebuffer lacks a depth or stencil buffer")
		return false
	}
	return true
}

// copySource checks that the read framebuffer has the aspects, and returns their image with one sample to a pixel.
// Only the area may be read from it. The view is nil if memory ran out.
func (c *Context) copySource(aspects icd.Aspect, area icd.Rect) (*icd.View, *format.Format, bool) {
	f := c.Framebuffers.Read
	whole, ok := c.completeSize(f)
	if !ok || !c.hasAspects(f, aspects) {
		return nil, nil, false
	}
	point := pick(aspects&icd.AspectDepth != 0, model.DepthAttachment, model.StencilAttachment)
	if aspects == icd.AspectColor {
		point = f.ReadPoint()
	}
	switch source := f.ImageAt(point).Format; {
	case source == nil:
		c.fail(gl.INVALID_OPERATION, "there is no colour buffer to read")
	case whole.Samples > 0 && !f.IsDefault():
		c.fail(gl.INVALID_OPERATION, "the read framebuffer is multisampled")
	default:
		return c.SingleSampled(c.FramebufferView(f, point, true), area), source, true
	}
	return nil, nil, false
}

// insideView returns the part of a box that a view has.
func insideView(view *icd.View, box model.TexelBox) model.TexelBox {
	if view == nil {
		return model.TexelBox{}
	}
	width, height, _ := view.Image().LevelSize(view.Desc().Level)
	return box.Clipped(model.SizeOf(width, height, 1))
}

func (c *Context) glReadPixels(x, y, width, height int, layout, dataType gl.Enum, out model.Pointer) {
	c.glReadnPixels(x, y, width, height, layout, dataType, unbounded, out)
}

func (c *Context) glReadnPixels(x, y, width, height int, layout, dataType gl.Enum, size int, out model.Pointer) {
	if !c.checkCount("width", width) || !c.checkCount("height", height) {
		return
	}
	e, ok := c.clientEncoding(layout, dataType)
	if !ok {
		return
	}
	view, source, ok := c.copySource(render.AspectsOfKind(e.Kind), icd.Rect{X: x, Y: y, Width: width, Height: height})
	if !ok {
		return
	}
	if e.Kind == pixel.Index || (e.Kind == pixel.Integer) != source.Integer() {
		c.fail(gl.INVALID_OPERATION, "a buffer of %v cannot be read as %v", source.Enum, layout)
		return
	}
	wanted := model.BoxOf(x, y, 0, width, height, 1)
	found, options := insideView(view, wanted), c.readOptions(e.Kind, layout, source)
	rows := c.pack.Image(e, wanted.Size, 2)
	if c.packOnDevice(rows, out, func(dst render.PixelTarget) bool {
		dst.Image = found.PartOf(rows, wanted)
		return found.Empty() || c.PackPixels(dst, render.RegionOf(view, found), source, options)
	}) {
		return
	}
	c.packLayout(rows, size, out, func(pixels pixel.Image) {
		if !found.Empty() {
			c.DownloadPixels(found.PartOf(pixels, wanted), render.RegionOf(view, found), source, options)
		}
	})
}

func (c *Context) readOptions(kind pixel.Kind, layout gl.Enum, source *format.Format) pixel.Options {
	options := pixel.Options{SumLuminance: true}
	if c.Transfer.Affects(kind) {
		options.Transfer = &c.Transfer
	}
	clamps := c.ColorClamp.Read == gl.TRUE || c.ColorClamp.Read == gl.FIXED_ONLY && source.Numeric != icd.Float
	mayExceed := source.Numeric != icd.Unorm || options.Transfer != nil || layout == gl.LUMINANCE || layout == gl.LUMINANCE_ALPHA
	options.Clamp = kind == pixel.Color && clamps && mayExceed
	return options
}
