package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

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
