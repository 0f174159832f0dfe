package state

import (
	"time"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/hud"
)

// An overlay is the HUD of one drawable.
type overlay struct {
	panel hud.Panel
	image *icd.Image
}

// drawOverlay counts a frame, and draws the panel into the top left corner of its picture.
func (c *Context) drawOverlay(d *Drawable, picture *icd.Image) {
	if !c.settings.HUD {
		return
	}
	d.lock.Lock()
	defer d.lock.Unlock()
	o := &d.overlay
	if o.image == nil {
		image, err := c.device.NewImage(icd.ImageDesc{Shape: icd.Shape2D, Format: icd.RGBA8Unorm, Width: hud.Width, Height: hud.Height})
		if err != nil {
			return // the program is not to blame, so it gets no error
		}
		o.image = image
	}
	counters := c.Counters()
	o.panel.Record(time.Now(), hud.Totals{Draws: counters.Draws, Compiles: counters.PipelineCompiles})
	if pixels := c.encoder.Upload(icd.Region{Image: o.image, Width: hud.Width, Height: hud.Height}); pixels != nil {
		o.panel.Paint(pixels)
	}
	top := picture.Desc().Height
	c.encoder.Blit(icd.Blit{
		Src: o.image.View(icd.ViewDesc{Shape: icd.Shape2D}), From: icd.Corners{X1: hud.Width, Y1: hud.Height},
		Dst: picture.View(icd.ViewDesc{Shape: icd.Shape2D}), To: icd.Corners{Y0: top - hud.Height, X1: hud.Width, Y1: top},
	})
}

func (o *overlay) release() {
	if o.image != nil {
		o.image.Release()
	}
}
