package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// StorePixels puts a command's pixels into a box, after pixel transfer.
func (r *Renderer) StorePixels(s model.ImageSet, level int, box model.TexelBox, source PixelSource) {
	if !r.storeFromBuffer(s, level, box, source) {
		pixels, options := r.LoadPixels(source), pixel.Options{Transfer: &r.Transfer}
		for part := range s.Parts(box) {
			if pixels.Data != nil {
				r.writeTexels(s.Texture, part.Face, level, part.TexelBox, pixels.Crop(0, 0, part.Slice, part.Size), options)
			}
		}
	}
	r.texelsChanged(s, level)
}

// storeFromBuffer has the device copy pixels that need no conversion, and reports whether it could.
func (r *Renderer) storeFromBuffer(s model.ImageSet, level int, box model.TexelBox, source PixelSource) bool {
	if source.Buffer.Buffer == nil || r.Transfer.Affects(source.Kind) {
		return false
	}
	dst, pitch, ok := r.bufferCopy(s, level, box, &source.Image, source.Buffer.Offset)
	if ok {
		r.encoder.CopyBufferToImage(dst, source.Buffer.Buffer, source.Buffer.Offset+source.Offset, pitch)
	}
	return ok
}

// bufferCopy says how the device can copy between a box and pixels at an offset in a buffer, if it can.
func (r *Renderer) bufferCopy(s model.ImageSet, level int, box model.TexelBox, pixels *pixel.Image, offset int) (icd.Region, icd.Pitch, bool) {
	m := s.Image(s.Face, level)
	if s.WholeCube || s.Target == model.Texture1DArray || m.Border > 0 || m.Format.Compressed() || !m.Format.IsColor() {
		return icd.Region{}, icd.Pitch{}, false
	}
	pitch, ok := devicePitch(pixels, offset, model.PlainEncoding(m.Format, icd.AspectColor))
	if !ok || !r.PlaceImage(s.Texture, s.Face, level) {
		return icd.Region{}, icd.Pitch{}, false
	}
	region := m.Texels(s.Target, box).Region
	region.Aspect = icd.AspectColor
	return region, pitch, true
}
