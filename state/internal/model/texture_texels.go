package model

import (
	"iter"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Moving texels between memory and the device's images, once a command has been checked.

// A TexelPart is what one face has of a box. Its pixels start at a slice of the box's.
type TexelPart struct {
	Face, Slice int
	TexelBox
}

// Parts yields the box as it is, or face by face for a whole cube map.
func (s ImageSet) Parts(box TexelBox) iter.Seq[TexelPart] {
	return func(yield func(TexelPart) bool) {
		if !s.WholeCube {
			yield(TexelPart{s.Face, 0, box})
			return
		}
		flat := BoxOf(box.X, box.Y, 0, box.Width, box.Height, 1)
		for i := 0; i < box.Depth && yield(TexelPart{box.Z + i, i, flat}); {
			i++
		}
	}
}

// StoredTexels is a box in a device image.
type StoredTexels struct {
	icd.Region
	Format *format.Format
	// Blocks is the store's copy of a compressed level that the device holds decoded.
	Blocks *[]byte
}

// Texels locates a box inside a placed image.
func (m *TextureImage) Texels(target TextureTarget, box TexelBox) StoredTexels {
	if target == Texture1DArray {
		box = TexelBox{box.X, 0, box.Y, target.Layered(box.Size)}
	}
	stored := StoredTexels{Format: m.Format, Region: icd.Region{
		Image: m.Store.Image, Level: m.Level, X: box.X, Y: box.Y, Z: m.Layer + box.Z, Width: box.Width, Height: box.Height, Depth: box.Depth,
	}}
	if m.Store.Blocks != nil {
		stored.Blocks = &m.Store.Blocks[m.Level]
	}
	return stored
}

// RegionSize counts a dimension that the region leaves out as 1.
func RegionSize(r icd.Region) pixel.Size { return SizeOf(r.Width, max(r.Height, 1), max(r.Depth, 1)) }

// PlainEncoding is the layout of a format's texels in one plane, decoded if it is compressed.
func PlainEncoding(f *format.Format, aspect icd.Aspect) pixel.Encoding {
	return pixel.Texel(f.Plain, aspect).Holding(f.Channels())
}

// MemoryEncoding is a layout that holds all of a format's planes without loss.
func MemoryEncoding(f *format.Format) pixel.Encoding {
	if f.Base == gl.DEPTH_STENCIL {
		e, _ := pixel.Client(gl.DEPTH_STENCIL, gl.FLOAT_32_UNSIGNED_INT_24_8_REV)
		return e
	}
	return PlainEncoding(f, f.Aspects())
}

// WithBorder returns the host's copy of an image with its border, which it makes at first use.
func (m *TextureImage) WithBorder(target TextureTarget) pixel.Image {
	if m.bordered == nil {
		pixels := pixel.New(MemoryEncoding(m.Format), m.Bounds(target).Size)
		m.bordered = &pixels
	}
	return *m.bordered
}

// BlockLayout is the tight layout of the blocks of a compressed box, or of the texels of any other colour box.
func BlockLayout(f *format.Format, size pixel.Size, data []byte) pixel.Image {
	if !f.Compressed() {
		return pixel.Tight(pixel.Opaque(f.Texel.Bytes()), size, data)
	}
	return pixel.Tight(pixel.Opaque(f.Scheme.BlockBytes()), SizeOf((size.Width+3)/4, (size.Height+3)/4, size.Depth), data)
}

// KeptBlocks gives the box's part of the blocks that are kept beside a decoded image.
func (s StoredTexels) KeptBlocks() pixel.Image {
	level := BlockLayout(s.Format, SizeOf(s.Image.LevelSize(s.Level)), *s.Blocks)
	if level.Data == nil {
		level = pixel.New(level.Encoding, level.Size)
		*s.Blocks = level.Data
	}
	return level.Crop(s.X/4, s.Y/4, s.Z, BlockLayout(s.Format, RegionSize(s.Region), nil).Size)
}

// SliceView views the first slice, with no sRGB conversion.
func (s StoredTexels) SliceView() icd.ViewDesc {
	return icd.ViewDesc{Shape: icd.Shape2D, Format: s.Format.LinearTexel(), Level: s.Level, Levels: 1, Layer: s.Z, Layers: 1}
}

func (s StoredTexels) Corners() icd.Corners {
	return icd.Corners{X0: s.X, Y0: s.Y, X1: s.X + s.Width, Y1: s.Y + s.Height}
}
