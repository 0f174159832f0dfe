package render

import (
	"iter"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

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

// slowConversion is the size in bytes from which other contexts run during a conversion. Letting them in costs
// this one its derived state.
const slowConversion = 64 << 10

// convert runs work on so many bytes that only this context and its program use.
func (r *Renderer) convert(bytes int, work func()) {
	if bytes >= slowConversion {
		r.Unlocked(work)
	} else {
		work()
	}
}

// uploadPixels converts pixels into a region of an uncompressed image.
func (r *Renderer) uploadPixels(dst icd.Region, f *format.Format, src pixel.Image, options pixel.Options) {
	for dst.Aspect = range planesOf(f, src.Kind) {
		options.Clamp = options.Clamp || dst.Aspect == icd.AspectDepth
		if data := r.encoder.Upload(dst); data != nil {
			staged := pixel.Tight(model.PlainEncoding(f, dst.Aspect), src.Size, data)
			r.convert(len(data), func() { pixel.Convert(staged, src, options) })
		}
	}
}

// DownloadPixels converts a region of an uncompressed image into pixels.
func (r *Renderer) DownloadPixels(dst pixel.Image, src icd.Region, f *format.Format, options pixel.Options) {
	for src.Aspect = range planesOf(f, dst.Kind) {
		if data := r.encoder.Download(src); data != nil {
			read := pixel.Tight(model.PlainEncoding(f, src.Aspect), dst.Size, data)
			r.convert(len(data), func() { pixel.Convert(dst, read, options) })
		}
	}
}

// writeTexels stores pixels in a box of a defined image, compressing them if need be.
func (r *Renderer) writeTexels(t *model.Texture, face, level int, box model.TexelBox, src pixel.Image, options pixel.Options) {
	m := t.Image(face, level)
	if m.Border > 0 {
		pixel.Convert(box.PartOf(m.WithBorder(t.Target), m.Bounds(t.Target)), src, options)
	}
	inner := box.Clipped(m.Size)
	if inner.Empty() || !r.PlaceImage(t, face, level) {
		return
	}
	src, dst := inner.PartOf(src, box), m.Texels(t.Target, inner)
	if !m.Format.Compressed() {
		r.uploadPixels(dst.Region, m.Format, src, options)
		return
	}
	plain, blocks := pixel.New(model.MemoryEncoding(m.Format), src.Size), newBlocks(m.Format, src.Size)
	scheme := m.Format.Scheme
	r.convert(len(plain.Data), func() {
		pixel.Convert(plain, src, options)
		scheme.Encode(blocks.Data, plain.Data, src.Width, src.Height, src.Depth)
	})
	r.writeBlocks(dst, blocks)
}

// ReadTexels is the reverse of writeTexels.
func (r *Renderer) ReadTexels(dst pixel.Image, t *model.Texture, face, level int, box model.TexelBox) {
	m := t.Image(face, level)
	if m.Border > 0 {
		pixel.Convert(dst, box.PartOf(m.WithBorder(t.Target), m.Bounds(t.Target)), pixel.Options{})
	}
	inner := box.Clipped(m.Size)
	if inner.Empty() || !r.PlaceImage(t, face, level) {
		return
	}
	dst = inner.PartOf(dst, box)
	if m.Format.Texel == m.Format.Plain {
		r.DownloadPixels(dst, m.Texels(t.Target, inner).Region, m.Format, pixel.Options{})
		return
	}
	aligned := model.BoxOf(box.X&^3, box.Y&^3, box.Z, (box.X%4+box.Width+3)&^3, (box.Y%4+box.Height+3)&^3, box.Depth).Clipped(m.Size)
	blocks := newBlocks(m.Format, aligned.Size)
	r.ReadBlocks(blocks, m.Texels(t.Target, aligned))
	plain := pixel.New(model.MemoryEncoding(m.Format), aligned.Size)
	scheme := m.Format.Scheme
	r.convert(len(plain.Data), func() {
		scheme.Decode(plain.Data, blocks.Data, aligned.Width, aligned.Height, aligned.Depth)
		pixel.Convert(dst, box.PartOf(plain, aligned), pixel.Options{})
	})
}
