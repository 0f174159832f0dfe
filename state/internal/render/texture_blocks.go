package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

func newBlocks(f *format.Format, size pixel.Size) pixel.Image {
	layout := model.BlockLayout(f, size, nil)
	return pixel.New(layout.Encoding, layout.Size)
}

// writeBlocks stores blocks, or colour texels, bit for bit.
func (r *Renderer) writeBlocks(dst model.StoredTexels, src pixel.Image) {
	size := model.RegionSize(dst.Region)
	dst.Aspect = icd.AspectColor
	switch data := r.encoder.Upload(dst.Region); {
	case data == nil:
	case dst.Blocks == nil:
		pixel.Convert(model.BlockLayout(dst.Format, size, data), src, pixel.Options{})
	default:
		tight := newBlocks(dst.Format, size)
		pixel.Convert(tight, src, pixel.Options{})
		pixel.Convert(dst.KeptBlocks(), src, pixel.Options{})
		decodeBlocks(pixel.Tight(pixel.Texel(dst.Format.Texel, icd.AspectColor), size, data), tight, dst.Format)
	}
}

func decodeBlocks(dst, blocks pixel.Image, f *format.Format) {
	if f.Texel == f.Plain {
		f.Scheme.Decode(dst.Data, blocks.Data, dst.Width, dst.Height, dst.Depth)
		return
	}
	plain := pixel.New(model.MemoryEncoding(f), dst.Size)
	f.Scheme.Decode(plain.Data, blocks.Data, dst.Width, dst.Height, dst.Depth)
	pixel.Convert(dst, plain, pixel.Options{})
}

// ReadBlocks is the reverse of writeBlocks.
func (r *Renderer) ReadBlocks(dst pixel.Image, src model.StoredTexels) {
	src.Aspect = icd.AspectColor
	if src.Blocks != nil {
		pixel.Convert(dst, src.KeptBlocks(), pixel.Options{})
	} else if data := r.encoder.Download(src.Region); data != nil {
		pixel.Convert(dst, model.BlockLayout(src.Format, model.RegionSize(src.Region), data), pixel.Options{})
	}
}

// CopyTexels copies bits between boxes with as many texels or blocks, which have one size.
func (r *Renderer) CopyTexels(dst, src model.StoredTexels) {
	if dst.Blocks == nil && src.Blocks == nil {
		r.encoder.CopyImage(dst.Region, src.Region)
		return
	}
	blocks := newBlocks(src.Format, model.RegionSize(src.Region))
	r.ReadBlocks(blocks, src)
	r.writeBlocks(dst, blocks)
}

// StoreBlocks writes compressed blocks to a box of a level.
func (r *Renderer) StoreBlocks(s model.ImageSet, level int, box model.TexelBox, source PixelSource) {
	blocks := r.LoadPixels(source)
	if blocks.Data == nil {
		return
	}
	for part := range s.Parts(box) {
		if r.PlaceImage(s.Texture, part.Face, level) {
			dst := s.Image(part.Face, level).Texels(s.Target, part.TexelBox)
			r.writeBlocks(dst, blocks.Crop(0, 0, part.Slice, model.SizeOf(blocks.Width, blocks.Height, part.Depth)))
		}
	}
	r.texelsChanged(s, level)
}
