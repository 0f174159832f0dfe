package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// The device packs pixels into a pixel buffer, so that nothing waits. Each method reports whether it could.

// A PixelTarget is a layout of pixels that starts at an offset in a buffer, and lies within it.
type PixelTarget struct {
	pixel.Image
	Buffer *model.Buffer
	Start  int
}

// PackPixels is DownloadPixels for a pixel buffer.
func (r *Renderer) PackPixels(dst PixelTarget, src icd.Region, f *format.Format, options pixel.Options) bool {
	if src.Depth > 1 && dst.Depth == 1 {
		dst.Image = dst.RowsAsLayers()
	}
	for src.Aspect = range planesOf(f, dst.Kind) {
		texel := model.PlainEncoding(f, src.Aspect)
		if pitch, ok := devicePitch(&dst.Image, dst.Start, texel); ok && options.Transfer == nil && !options.Clamp {
			r.encoder.CopyImageToBuffer(dst.Buffer.Storage, dst.Start+dst.Offset, pitch, src)
		} else if !r.convertPixels(&dst, src, texel, options) {
			return false
		}
	}
	return true
}

// mostSlowPixels is how many pixels a device converts if the host is quicker. For more, the wait costs less than the device.
const mostSlowPixels = 1 << 16

func (r *Renderer) convertPixels(dst *PixelTarget, src icd.Region, texel pixel.Encoding, options pixel.Options) bool {
	if r.Device.Features().QuickHost && dst.Width*dst.Height*dst.Depth > mostSlowPixels {
		return false
	}
	how, ok := pixel.OnDevice(&dst.Image, texel, options)
	rows := icd.PixelRows{Buffer: dst.Buffer.Storage, Offset: dst.Start + dst.Offset, RowBytes: dst.RowBytes, ImageBytes: dst.ImageBytes}
	return ok && r.encoder.ConvertPixels(rows, src, how)
}

// PackTexels is ReadTexels for a pixel buffer.
func (r *Renderer) PackTexels(dst PixelTarget, t *model.Texture, part model.TexelPart, level int) bool {
	m := t.Image(part.Face, level)
	return m.Border == 0 && m.Format.Texel == m.Format.Plain && r.PlaceImage(t, part.Face, level) &&
		r.PackPixels(dst, m.Texels(t.Target, part.TexelBox).Region, m.Format, pixel.Options{})
}

// PackBlocks is ReadBlocks for a pixel buffer. It leaves alone the blocks that the host keeps.
func (r *Renderer) PackBlocks(dst PixelTarget, src model.StoredTexels) bool {
	src.Aspect = icd.AspectColor
	return src.Blocks == nil && r.convertPixels(&dst, src.Region, dst.Encoding, pixel.Options{})
}
