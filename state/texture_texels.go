package state

import (
	"iter"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Moving texels between memory and the device's images, once a command has been checked.

// A texelPart is what one face has of a box. Its pixels start at a slice of the box's.
type texelPart struct {
	face, slice int
	texelBox
}

// parts yields the box as it is, or face by face for a whole cube map.
func (s imageSet) parts(box texelBox) iter.Seq[texelPart] {
	return func(yield func(texelPart) bool) {
		if !s.wholeCube {
			yield(texelPart{s.face, 0, box})
			return
		}
		flat := boxOf(box.x, box.y, 0, box.Width, box.Height, 1)
		for i := 0; i < box.Depth && yield(texelPart{box.z + i, i, flat}); {
			i++
		}
	}
}

// storedTexels is a box in a device image.
type storedTexels struct {
	icd.Region
	format *format.Format
	// blocks is the store's copy of a compressed level that the device holds decoded.
	blocks *[]byte
}

// texels locates a box inside a placed image.
func (m *textureImage) texels(target textureTarget, box texelBox) storedTexels {
	if target == texture1DArray {
		box = texelBox{box.x, 0, box.y, target.layered(box.Size)}
	}
	stored := storedTexels{format: m.format, Region: icd.Region{
		Image: m.store.image, Level: m.level, X: box.x, Y: box.y, Z: m.layer + box.z, Width: box.Width, Height: box.Height, Depth: box.Depth,
	}}
	if m.store.blocks != nil {
		stored.blocks = &m.store.blocks[m.level]
	}
	return stored
}

func regionSize(r icd.Region) pixel.Size { return sizeOf(r.Width, max(r.Height, 1), max(r.Depth, 1)) }

// plainEncoding is the layout of a format's texels in one plane, decoded if it is compressed.
func plainEncoding(f *format.Format, aspect icd.Aspect) pixel.Encoding {
	return pixel.Texel(f.Plain, aspect).Holding(f.Channels())
}

// memoryEncoding is a layout that holds all of a format's planes without loss.
func memoryEncoding(f *format.Format) pixel.Encoding {
	if f.Base == gl.DEPTH_STENCIL {
		e, _ := pixel.Client(gl.DEPTH_STENCIL, gl.FLOAT_32_UNSIGNED_INT_24_8_REV)
		return e
	}
	return plainEncoding(f, f.Aspects())
}

// planesOf yields each of a format's planes that pixels of the kind have too.
func planesOf(f *format.Format, kind pixel.Kind) iter.Seq[icd.Aspect] {
	aspects := f.Aspects()
	switch kind {
	case pixel.Depth:
		aspects &= icd.AspectDepth
	case pixel.Stencil:
		aspects &= icd.AspectStencil
	}
	return func(yield func(icd.Aspect) bool) {
		for aspect := icd.AspectColor; aspect <= aspects && (aspects&aspect == 0 || yield(aspect)); {
			aspect <<= 1
		}
	}
}

// uploadPixels converts pixels into a region of an uncompressed image.
func (c *Context) uploadPixels(dst icd.Region, f *format.Format, src pixel.Image, options pixel.Options) {
	for dst.Aspect = range planesOf(f, src.Kind) {
		options.Clamp = options.Clamp || dst.Aspect == icd.AspectDepth
		if data := c.encoder.Upload(dst); data != nil {
			pixel.Convert(pixel.Tight(plainEncoding(f, dst.Aspect), src.Size, data), src, options)
		}
	}
}

// downloadPixels converts a region of an uncompressed image into pixels.
func (c *Context) downloadPixels(dst pixel.Image, src icd.Region, f *format.Format, options pixel.Options) {
	for src.Aspect = range planesOf(f, dst.Kind) {
		if data := c.encoder.Download(src); data != nil {
			pixel.Convert(dst, pixel.Tight(plainEncoding(f, src.Aspect), dst.Size, data), options)
		}
	}
}

// writeTexels stores pixels in a box of a defined image, compressing them if need be.
func (c *Context) writeTexels(t *texture, face, level int, box texelBox, src pixel.Image, options pixel.Options) {
	m := t.image(face, level)
	if m.border > 0 {
		pixel.Convert(box.partOf(m.withBorder(t.target), m.bounds(t.target)), src, options)
	}
	inner := box.clipped(m.size)
	if inner.Empty() || !c.placeImage(t, face, level) {
		return
	}
	src, dst := inner.partOf(src, box), m.texels(t.target, inner)
	if !m.format.Compressed() {
		c.uploadPixels(dst.Region, m.format, src, options)
		return
	}
	plain, blocks := pixel.New(memoryEncoding(m.format), src.Size), newBlocks(m.format, src.Size)
	pixel.Convert(plain, src, options)
	m.format.Scheme.Encode(blocks.Data, plain.Data, src.Width, src.Height, src.Depth)
	c.writeBlocks(dst, blocks)
}

// readTexels is the reverse of writeTexels.
func (c *Context) readTexels(dst pixel.Image, t *texture, face, level int, box texelBox) {
	m := t.image(face, level)
	if m.border > 0 {
		pixel.Convert(dst, box.partOf(m.withBorder(t.target), m.bounds(t.target)), pixel.Options{})
	}
	inner := box.clipped(m.size)
	if inner.Empty() || !c.placeImage(t, face, level) {
		return
	}
	dst = inner.partOf(dst, box)
	if m.format.Texel == m.format.Plain {
		c.downloadPixels(dst, m.texels(t.target, inner).Region, m.format, pixel.Options{})
		return
	}
	aligned := boxOf(box.x&^3, box.y&^3, box.z, (box.x%4+box.Width+3)&^3, (box.y%4+box.Height+3)&^3, box.Depth).clipped(m.size)
	blocks := newBlocks(m.format, aligned.Size)
	c.readBlocks(blocks, m.texels(t.target, aligned))
	plain := pixel.New(memoryEncoding(m.format), aligned.Size)
	m.format.Scheme.Decode(plain.Data, blocks.Data, aligned.Width, aligned.Height, aligned.Depth)
	pixel.Convert(dst, box.partOf(plain, aligned), pixel.Options{})
}

func (m *textureImage) withBorder(target textureTarget) pixel.Image {
	if m.bordered == nil {
		pixels := pixel.New(memoryEncoding(m.format), m.bounds(target).Size)
		m.bordered = &pixels
	}
	return *m.bordered
}
