package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// Reading pixels from the read framebuffer (18.2).

func AspectsOfKind(kind pixel.Kind) icd.Aspect {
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

// SingleSampled resolves an area of a multisampled view of a drawable into an image that lasts until the next call.
func (r *Renderer) SingleSampled(view *icd.View, area icd.Rect) *icd.View {
	if view == nil || view.Image().Desc().Samples <= 1 {
		return view
	}
	desc := view.Image().Desc()
	resolved := r.scratchImageFor(&r.resolved, desc.Format, desc.Width, desc.Height)
	if resolved == nil {
		return nil
	}
	single, whole := resolved.View(view.Desc()), icd.Corners{X1: desc.Width, Y1: desc.Height}
	r.encoder.Blit(icd.Blit{Src: view, Dst: single, From: whole, To: whole, Scissored: true, Scissor: area})
	return single
}

// RegionOf locates a box in the first layer of a view.
func RegionOf(view *icd.View, box model.TexelBox) icd.Region {
	desc := view.Desc()
	return icd.Region{Image: view.Image(), Level: desc.Level, X: box.X, Y: box.Y, Z: desc.Layer, Width: box.Width, Height: box.Height, Depth: 1}
}

// A PixelSource is the pixels that a command takes. While they are in a buffer, the image has no Data.
type PixelSource struct {
	pixel.Image
	Buffer icd.BufferRange
}

// LoadPixels gives the pixels in memory. Data is nil if there are none.
func (r *Renderer) LoadPixels(source PixelSource) pixel.Image {
	if source.Buffer.Buffer != nil {
		source.Data = r.encoder.ReadBuffer(source.Buffer)
	}
	return source.Image
}

// devicePitch says how the device can copy pixels at an offset in a buffer as texels of an encoding, if it can.
func devicePitch(pixels *pixel.Image, offset int, texel pixel.Encoding) (icd.Pitch, bool) {
	if pixels.Kind > pixel.Integer || !texel.Copies(pixels) {
		return icd.Pitch{}, false
	}
	pitch := icd.Pitch{RowLength: pixels.RowBytes / texel.Bytes, ImageHeight: pixels.ImageBytes / pixels.RowBytes}
	return pitch, (offset+pixels.Offset)%max(texel.Bytes, 4) == 0 && pixels.RowBytes%texel.Bytes == 0 &&
		pitch.RowLength >= pixels.Width && pitch.ImageHeight >= pixels.Height
}
