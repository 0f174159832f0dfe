package model

import (
	"sync"
	"sync/atomic"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/hud"
)

// DrawableConfig says which buffers a drawable has. Sizes are the least that will do, in bits.
// Red, green and blue have 8 bits each.
type DrawableConfig struct {
	Alpha, Depth, Stencil, Accumulation int
	Samples                             int
	DoubleBuffered, SRGB                bool
}

// A Drawable is a default framebuffer, held in Galvan's own images. Contexts on any goroutine may share it.
type Drawable struct {
	Device *icd.Device
	Config DrawableConfig
	// Revision moves whenever an image is replaced.
	Revision atomic.Uint32
	// FrontChanged is set from drawing to the front buffer until it is shown or read.
	FrontChanged atomic.Bool
	// InMidFrame is set from any drawing until the next swap.
	InMidFrame atomic.Bool

	Lock          sync.Mutex
	Width, Height int
	Buffers       [DrawableBuffers]DrawableBuffer
	Overlay       Overlay
}

// The buffers of a drawable. The colour buffers are also the default framebuffer's attachment points.
const (
	FrontBuffer = iota
	BackBuffer
	DepthStencilBuffer
	AccumulationBuffer
	DrawableBuffers
)

type DrawableBuffer struct {
	// Format is nil for a buffer that the drawable lacks.
	Format  *format.Format
	Samples int
	// Image is nil until it is first used, and has an earlier size from a resize until its next use.
	Image *icd.Image
}

// Resize changes the size. What was drawn keeps its distance from the top left corner, as in a window.
func (d *Drawable) Resize(width, height int) {
	d.Lock.Lock()
	defer d.Lock.Unlock()
	limits := d.Device.Limits()
	width, height = clamp(width, 0, limits.TargetWidth), clamp(height, 0, limits.TargetHeight)
	if width != d.Width || height != d.Height {
		d.Width, d.Height = width, height
		d.Revision.Add(1)
	}
}

// Size returns the size in pixels.
func (d *Drawable) Size() (width, height int) {
	d.Lock.Lock()
	defer d.Lock.Unlock()
	return d.Width, d.Height
}

// Close frees the images. No context may have the drawable bound.
func (d *Drawable) Close() {
	d.Lock.Lock()
	defer d.Lock.Unlock()
	for i := range d.Buffers {
		if b := &d.Buffers[i]; b.Image != nil {
			b.Image.Release()
			b.Image = nil
		}
	}
	d.Overlay.release()
}

// An Overlay is the HUD of one drawable.
type Overlay struct {
	Panel hud.Panel
	Image *icd.Image
}

func (o *Overlay) release() {
	if o.Image != nil {
		o.Image.Release()
	}
}
