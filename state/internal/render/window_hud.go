package render

import (
	"time"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/hud"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// drawOverlay counts a frame, and draws the panel into the top left corner of its picture.
func (r *Renderer) drawOverlay(d *model.Drawable, picture *icd.Image) {
	if !r.Settings.HUD {
		return
	}
	d.Lock.Lock()
	defer d.Lock.Unlock()
	o := &d.Overlay
	if o.Image == nil {
		image, err := r.Device.NewImage(icd.ImageDesc{Shape: icd.Shape2D, Format: icd.RGBA8Unorm, Width: hud.Width, Height: hud.Height})
		if err != nil {
			return // the program is not to blame, so it gets no error
		}
		o.Image = image
	}
	counters := r.Counters()
	o.Panel.Record(time.Now(), hud.Totals{Draws: counters.Draws, Compiles: counters.PipelineCompiles})
	if pixels := r.encoder.Upload(icd.Region{Image: o.Image, Width: hud.Width, Height: hud.Height}); pixels != nil {
		o.Panel.Paint(pixels)
	}
	top := picture.Desc().Height
	r.encoder.Blit(icd.Blit{
		Src: o.Image.View(icd.ViewDesc{Shape: icd.Shape2D}), From: icd.Corners{X1: hud.Width, Y1: hud.Height},
		Dst: picture.View(icd.ViewDesc{Shape: icd.Shape2D}), To: icd.Corners{Y0: top - hud.Height, X1: hud.Width, Y1: top},
	})
}
