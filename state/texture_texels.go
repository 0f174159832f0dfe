package state

import (
	"iter"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Moving texels between memory and the device's images, once a command has been checked.

// A texelBox is a part of an image in GL's coordinates, which are negative on a border.
type texelBox struct {
	x, y, z int
	pixel.Size
}

func boxOf(x, y, z, width, height, depth int) texelBox {
	return texelBox{x, y, z, sizeOf(width, height, depth)}
}

func sizeOf(width, height, depth int) pixel.Size {
	return pixel.Size{Width: width, Height: height, Depth: depth}
}

func (b texelBox) within(outer texelBox) bool {
	return b.x >= outer.x && b.x+b.Width <= outer.x+outer.Width && b.y >= outer.y && b.y+b.Height <= outer.y+outer.Height &&
		b.z >= outer.z && b.z+b.Depth <= outer.z+outer.Depth
}

// clipped gives the part of the box that lies in an image of the size.
func (b texelBox) clipped(size pixel.Size) texelBox {
	x, y, z := max(b.x, 0), max(b.y, 0), max(b.z, 0)
	return boxOf(x, y, z, min(b.x+b.Width, size.Width)-x, min(b.y+b.Height, size.Height)-y, min(b.z+b.Depth, size.Depth)-z)
}

// partOf gives the pixels of the box out of those that fill an outer one.
func (b texelBox) partOf(pixels pixel.Image, outer texelBox) pixel.Image {
	return pixels.Crop(b.x-outer.x, b.y-outer.y, b.z-outer.z, b.Size)
}

// bounds gives the whole of an image, border included.
func (l *imageLayout) bounds(target textureTarget) texelBox {
	x, y, z := target.borders(l.border)
	return texelBox{-x, -y, -z, target.grown(l.size, l.border)}
}

func (s imageSet) bounds(level int) texelBox {
	bounds := s.image(s.face, level).bounds(s.target)
	if s.wholeCube {
		bounds.Depth *= cubeFaces
	}
	return bounds
}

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
	if inner.Empty() || !c.place(t, face, level) {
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
	if inner.Empty() || !c.place(t, face, level) {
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

// blockLayout is the tight layout of the blocks of a compressed box, or of the texels of any other colour box.
func blockLayout(f *format.Format, size pixel.Size, data []byte) pixel.Image {
	if !f.Compressed() {
		return pixel.Tight(pixel.Opaque(f.Texel.Bytes()), size, data)
	}
	return pixel.Tight(pixel.Opaque(f.Scheme.BlockBytes()), sizeOf((size.Width+3)/4, (size.Height+3)/4, size.Depth), data)
}

func newBlocks(f *format.Format, size pixel.Size) pixel.Image {
	layout := blockLayout(f, size, nil)
	return pixel.New(layout.Encoding, layout.Size)
}

// keptBlocks gives the box's part of the blocks that are kept beside a decoded image.
func (s storedTexels) keptBlocks() pixel.Image {
	level := blockLayout(s.format, sizeOf(s.Image.LevelSize(s.Level)), *s.blocks)
	if level.Data == nil {
		level = pixel.New(level.Encoding, level.Size)
		*s.blocks = level.Data
	}
	return level.Crop(s.X/4, s.Y/4, s.Z, blockLayout(s.format, regionSize(s.Region), nil).Size)
}

// writeBlocks stores blocks, or colour texels, bit for bit.
func (c *Context) writeBlocks(dst storedTexels, src pixel.Image) {
	size := regionSize(dst.Region)
	dst.Aspect = icd.AspectColor
	switch data := c.encoder.Upload(dst.Region); {
	case data == nil:
	case dst.blocks == nil:
		pixel.Convert(blockLayout(dst.format, size, data), src, pixel.Options{})
	default:
		tight := newBlocks(dst.format, size)
		pixel.Convert(tight, src, pixel.Options{})
		pixel.Convert(dst.keptBlocks(), src, pixel.Options{})
		decodeBlocks(pixel.Tight(pixel.Texel(dst.format.Texel, icd.AspectColor), size, data), tight, dst.format)
	}
}

func decodeBlocks(dst, blocks pixel.Image, f *format.Format) {
	if f.Texel == f.Plain {
		f.Scheme.Decode(dst.Data, blocks.Data, dst.Width, dst.Height, dst.Depth)
		return
	}
	plain := pixel.New(memoryEncoding(f), dst.Size)
	f.Scheme.Decode(plain.Data, blocks.Data, dst.Width, dst.Height, dst.Depth)
	pixel.Convert(dst, plain, pixel.Options{})
}

// readBlocks is the reverse of writeBlocks.
func (c *Context) readBlocks(dst pixel.Image, src storedTexels) {
	src.Aspect = icd.AspectColor
	if src.blocks != nil {
		pixel.Convert(dst, src.keptBlocks(), pixel.Options{})
	} else if data := c.encoder.Download(src.Region); data != nil {
		pixel.Convert(dst, blockLayout(src.format, regionSize(src.Region), data), pixel.Options{})
	}
}

// copyTexels copies bits between boxes with as many texels or blocks, which have one size.
func (c *Context) copyTexels(dst, src storedTexels) {
	if dst.blocks == nil && src.blocks == nil {
		c.encoder.CopyImage(dst.Region, src.Region)
		return
	}
	blocks := newBlocks(src.format, regionSize(src.Region))
	c.readBlocks(blocks, src)
	c.writeBlocks(dst, blocks)
}
