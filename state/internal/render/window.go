package render

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// drawableImage returns a buffer's image at the drawable's size, or nil if there is none.
func (r *Renderer) drawableImage(d *model.Drawable, buffer int) *icd.Image {
	d.Lock.Lock()
	defer d.Lock.Unlock()
	b, width, height := &d.Buffers[buffer], max(d.Width, 1), max(d.Height, 1)
	old := b.Image
	if b.Format == nil || old != nil && old.Desc().Width == width && old.Desc().Height == height {
		return old
	}
	image, err := r.Device.NewImage(icd.ImageDesc{Shape: icd.Shape2D, Format: b.Format.Texel, Width: width, Height: height, Samples: b.Samples, Target: true, Presented: buffer == model.FrontBuffer || buffer == model.BackBuffer})
	if !r.ok(err) {
		return nil
	}
	if b.Image = image; old != nil {
		was := old.Desc()
		kept := icd.Region{Image: old, Width: min(width, was.Width), Height: min(height, was.Height)}
		kept.Y = was.Height - kept.Height
		r.encoder.CopyImage(icd.Region{Image: image, Y: height - kept.Height}, kept)
		old.Release()
	}
	return image
}

// SwapBuffers exchanges the images of a drawable's two colour buffers, and shows the front one if there is a swapchain.
func (r *Renderer) SwapBuffers(d *model.Drawable, swapchain *icd.Swapchain) error {
	d.Lock.Lock()
	if d.Config.DoubleBuffered {
		front, back := &d.Buffers[model.FrontBuffer], &d.Buffers[model.BackBuffer]
		front.Image, back.Image = back.Image, front.Image
		d.Revision.Add(1)
	}
	d.Lock.Unlock()
	if front := r.drawableImage(d, model.FrontBuffer); front != nil && swapchain != nil {
		r.drawOverlay(d, front)
	}
	r.buildPrecompiled()
	return r.PresentFront(d, swapchain)
}

// PresentFront shows the front buffer as it is, or only submits the work so far if there is no swapchain.
// Other contexts of the group run while it waits for the window.
func (r *Renderer) PresentFront(d *model.Drawable, swapchain *icd.Swapchain) error {
	d.FrontChanged.Store(swapchain == nil)
	d.InMidFrame.Store(false)
	r.encoder.Trim()
	if front := r.drawableImage(d, model.FrontBuffer); front != nil && swapchain != nil {
		return r.encoder.Present(swapchain, front)
	}
	// With no swapchain to hold it back, the program would run dozens of frames ahead of the device.
	oldest := r.frames[0]
	r.frames[0], r.frames[1] = r.frames[1], r.encoder.Fence()
	if !oldest.Wait(0) {
		r.Unlocked(func() { oldest.Wait(math.MaxInt64) })
	}
	return nil
}

// windowPixels lays out a drawable's pixels as X does, but for the order of the rows.
func windowPixels(d *model.Drawable, bgra []byte) (pixel.Image, bool) {
	encoding, _ := pixel.Client(gl.BGRA, gl.UNSIGNED_BYTE)
	width, height := d.Size()
	pixels := pixel.Tight(encoding, model.SizeOf(width, height, 1), bgra)
	return pixels, !pixels.Empty() && len(bgra) >= pixels.Span()
}

func flipRows(pixels pixel.Image) {
	spare := make([]byte, pixels.RowBytes)
	for y := range pixels.Height / 2 {
		low, high := pixels.Row(y, 0), pixels.Row(pixels.Height-1-y, 0)
		copy(spare, low)
		copy(low, high)
		copy(high, spare)
	}
}

// DownloadWindow copies one of a drawable's colour buffers out as BGRA, top row first.
func (r *Renderer) DownloadWindow(d *model.Drawable, buffer int, bgra []byte) {
	pixels, ok := windowPixels(d, bgra)
	if view := r.SingleSampled(r.drawableView(d, buffer, true), icd.Rect{Width: pixels.Width, Height: pixels.Height}); ok && view != nil {
		r.DownloadPixels(pixels, RegionOf(view, model.TexelBox{Size: pixels.Size}), d.Buffers[buffer].Format, pixel.Options{})
		flipRows(pixels)
	}
}

// UploadWindow is the reverse of DownloadWindow, for the front buffer.
func (r *Renderer) UploadWindow(d *model.Drawable, bgra []byte) {
	pixels, ok := windowPixels(d, slices.Clone(bgra))
	if view := r.drawableView(d, model.FrontBuffer, true); ok && view != nil && d.Config.Samples <= 1 {
		flipRows(pixels)
		r.uploadPixels(RegionOf(view, model.TexelBox{Size: pixels.Size}), d.Buffers[model.FrontBuffer].Format, pixels, pixel.Options{})
	}
}

func (r *Renderer) drawableView(d *model.Drawable, buffer int, linear bool) *icd.View {
	return viewOfImage(r.drawableImage(d, buffer), d.Buffers[buffer].Format, linear)
}
