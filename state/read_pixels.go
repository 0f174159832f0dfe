package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Reading pixels from the read framebuffer (18.2).

func aspectsOfKind(kind pixel.Kind) icd.Aspect {
	switch kind {
	case pixel.Depth:
		return icd.AspectDepth
	case pixel.Stencil:
		return icd.AspectStencil
	case pixel.DepthStencil:
		return icd.AspectDepth | icd.AspectStencil
	}
	return icd.AspectColor
}

// hasAspects reports whether a framebuffer has the depth and stencil that a command needs, and raises an error if not.
func (c *Context) hasAspects(f *framebuffer, aspects icd.Aspect) bool {
	if aspects&icd.AspectDepth != 0 && f.imageAt(depthAttachment).format == nil ||
		aspects&icd.AspectStencil != 0 && f.imageAt(stencilAttachment).format == nil {
		c.fail(gl.INVALID_OPERATION, "the framebuffer lacks a depth or stencil buffer")
		return false
	}
	return true
}

// copySource checks that the read framebuffer has the aspects, and returns their image with one sample to a pixel.
// The view is nil if memory ran out.
func (c *Context) copySource(aspects icd.Aspect) (*icd.View, *format.Format, bool) {
	f := c.framebuffers.read
	whole, ok := c.completeSize(f)
	if !ok || !c.hasAspects(f, aspects) {
		return nil, nil, false
	}
	point := pick(aspects&icd.AspectDepth != 0, depthAttachment, stencilAttachment)
	if aspects == icd.AspectColor {
		point = f.readPoint()
	}
	switch source := f.imageAt(point).format; {
	case source == nil:
		c.fail(gl.INVALID_OPERATION, "there is no colour buffer to read")
	case whole.samples > 0 && !f.isDefault():
		c.fail(gl.INVALID_OPERATION, "the read framebuffer is multisampled")
	default:
		return c.singleSampled(c.framebufferView(f, point, true)), source, true
	}
	return nil, nil, false
}

// singleSampled resolves a multisampled view of a drawable into an image that lasts until the next call.
func (c *Context) singleSampled(view *icd.View) *icd.View {
	if view == nil || view.Image().Desc().Samples <= 1 {
		return view
	}
	desc := view.Image().Desc()
	resolved := c.scratchImageFor(&c.resolved, desc.Format, desc.Width, desc.Height)
	if resolved == nil {
		return nil
	}
	single, whole := resolved.View(view.Desc()), icd.Corners{X1: desc.Width, Y1: desc.Height}
	c.encoder.Blit(icd.Blit{Src: view, Dst: single, From: whole, To: whole})
	return single
}

// regionOf locates a box in the first layer of a view.
func regionOf(view *icd.View, box texelBox) icd.Region {
	desc := view.Desc()
	return icd.Region{Image: view.Image(), Level: desc.Level, X: box.x, Y: box.y, Z: desc.Layer, Width: box.Width, Height: box.Height, Depth: 1}
}

// insideView returns the part of a box that a view has.
func insideView(view *icd.View, box texelBox) texelBox {
	if view == nil {
		return texelBox{}
	}
	width, height, _ := view.Image().LevelSize(view.Desc().Level)
	return box.clipped(sizeOf(width, height, 1))
}

func (c *Context) glReadPixels(x, y, width, height int, layout, dataType gl.Enum, out pointer) {
	c.glReadnPixels(x, y, width, height, layout, dataType, unbounded, out)
}

func (c *Context) glReadnPixels(x, y, width, height int, layout, dataType gl.Enum, size int, out pointer) {
	if !c.checkCount("width", width) || !c.checkCount("height", height) {
		return
	}
	e, ok := c.clientEncoding(layout, dataType)
	if !ok {
		return
	}
	view, source, ok := c.copySource(aspectsOfKind(e.Kind))
	if !ok {
		return
	}
	if e.Kind == pixel.Index || (e.Kind == pixel.Integer) != source.Integer() {
		c.fail(gl.INVALID_OPERATION, "a buffer of %v cannot be read as %v", source.Enum, layout)
		return
	}
	wanted := boxOf(x, y, 0, width, height, 1)
	found, options := insideView(view, wanted), c.readOptions(e.Kind, layout, source)
	if found == wanted && view != nil && options.Transfer == nil && !options.Clamp && c.readIntoBuffer(regionOf(view, found), source, c.pack.Image(e, found.Size, 2), out) {
		return
	}
	c.packImage(e, wanted.Size, 2, size, out, func(pixels pixel.Image) {
		if !found.Empty() {
			c.downloadPixels(found.partOf(pixels, wanted), regionOf(view, found), source, options)
		}
	})
}

func (c *Context) readOptions(kind pixel.Kind, layout gl.Enum, source *format.Format) pixel.Options {
	options := pixel.Options{SumLuminance: true}
	if c.transfer.Affects(kind) {
		options.Transfer = &c.transfer
	}
	clamps := c.colorClamp.read == gl.TRUE || c.colorClamp.read == gl.FIXED_ONLY && source.Numeric != icd.Float
	mayExceed := source.Numeric != icd.Unorm || options.Transfer != nil || layout == gl.LUMINANCE || layout == gl.LUMINANCE_ALPHA
	options.Clamp = kind == pixel.Color && clamps && mayExceed
	return options
}

// readIntoBuffer has the device copy pixels into a pixel buffer, so that nothing waits, and reports whether it could.
func (c *Context) readIntoBuffer(from icd.Region, source *format.Format, pixels pixel.Image, out pointer) bool {
	b := c.buffers.bound[pixelPackBuffer]
	if b == nil || b.locked() || from.Width == 0 || from.Height == 0 || source.Channels() != icd.MaskAll {
		return false
	}
	pitch, ok := devicePitch(&pixels, out.offset(), plainEncoding(source, icd.AspectColor))
	if ok = ok && out.offset() >= 0 && out.offset()%pixels.ElementBytes() == 0 && pixels.Span() <= b.size-out.offset(); ok {
		c.encoder.CopyImageToBuffer(b.storage, out.offset()+pixels.Offset, pitch, from)
	}
	return ok
}
