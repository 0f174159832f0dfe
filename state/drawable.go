package state

import (
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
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
	device *icd.Device
	config DrawableConfig
	// revision moves whenever an image is replaced.
	revision     atomic.Uint32
	// frontChanged is set from drawing to the front buffer until it is shown or read.
	frontChanged atomic.Bool
	// inMidFrame is set from any drawing until the next swap.
	inMidFrame atomic.Bool

	lock          sync.Mutex
	width, height int
	buffers       [drawableBuffers]drawableBuffer
	overlay       overlay
}

// The buffers of a drawable. The colour buffers are also the default framebuffer's attachment points.
const (
	frontBuffer = iota
	backBuffer
	depthStencilBuffer
	accumulationBuffer
	drawableBuffers
)

type drawableBuffer struct {
	// format is nil for a buffer that the drawable lacks.
	format  *format.Format
	samples int
	// image is nil until it is first used, and has an earlier size from a resize until its next use.
	image *icd.Image
}

// NewDrawable makes a drawable. Its images are made when they are first used.
func NewDrawable(device *icd.Device, config DrawableConfig, width, height int) (*Drawable, error) {
	d := &Drawable{device: device, config: config}
	formats := format.NewTable(device)
	color := pick[gl.Enum](config.Alpha > 0, gl.RGBA8, gl.RGB8)
	if config.SRGB {
		color = pick[gl.Enum](config.Alpha > 0, gl.SRGB8_ALPHA8, gl.SRGB8)
	}
	// Windows have blue first, so presenting converts nothing.
	d.buffers[frontBuffer].format = formats.Lookup(color).StoredAs(pick(config.SRGB, icd.BGRA8SRGB, icd.BGRA8Unorm))
	if config.DoubleBuffered {
		d.buffers[backBuffer].format = d.buffers[frontBuffer].format
	}
	if config.Stencil > 0 {
		d.buffers[depthStencilBuffer].format = formats.Lookup(gl.DEPTH24_STENCIL8)
	} else if config.Depth > 0 {
		d.buffers[depthStencilBuffer].format = formats.Lookup(pick[gl.Enum](config.Depth > 16, gl.DEPTH_COMPONENT24, gl.DEPTH_COMPONENT16))
	}
	for i := range d.buffers {
		if f := d.buffers[i].format; f != nil && config.Samples > 1 {
			if d.buffers[i].samples = sampleCountOf(device, f, config.Samples); d.buffers[i].samples == 0 {
				return nil, fmt.Errorf("the device cannot draw with %d samples", config.Samples)
			}
		}
	}
	if config.Accumulation > 0 {
		precise := device.Supports(icd.RGBA32Float, icd.UsageBlended)
		d.buffers[accumulationBuffer].format = formats.Lookup(pick[gl.Enum](precise, gl.RGBA32F, gl.RGBA16F))
	}
	d.Resize(width, height)
	return d, nil
}

// Resize changes the size. What was drawn keeps its distance from the top left corner, as in a window.
func (d *Drawable) Resize(width, height int) {
	d.lock.Lock()
	defer d.lock.Unlock()
	limits := d.device.Limits()
	width, height = clamp(width, 0, limits.TargetWidth), clamp(height, 0, limits.TargetHeight)
	if width != d.width || height != d.height {
		d.width, d.height = width, height
		d.revision.Add(1)
	}
}

// Size returns the size in pixels.
func (d *Drawable) Size() (width, height int) {
	d.lock.Lock()
	defer d.lock.Unlock()
	return d.width, d.height
}

// Close frees the images. No context may have the drawable bound.
func (d *Drawable) Close() {
	d.lock.Lock()
	defer d.lock.Unlock()
	for i := range d.buffers {
		if b := &d.buffers[i]; b.image != nil {
			b.image.Release()
			b.image = nil
		}
	}
	d.overlay.release()
}

// drawableImage returns a buffer's image at the drawable's size, or nil if there is none.
func (c *Context) drawableImage(d *Drawable, buffer int) *icd.Image {
	d.lock.Lock()
	defer d.lock.Unlock()
	b, width, height := &d.buffers[buffer], max(d.width, 1), max(d.height, 1)
	old := b.image
	if b.format == nil || old != nil && old.Desc().Width == width && old.Desc().Height == height {
		return old
	}
	image, err := c.device.NewImage(icd.ImageDesc{Shape: icd.Shape2D, Format: b.format.Texel, Width: width, Height: height, Samples: b.samples, Presented: buffer == frontBuffer || buffer == backBuffer})
	if !c.ok(err) {
		return nil
	}
	if b.image = image; old != nil {
		was := old.Desc()
		kept := icd.Region{Image: old, Width: min(width, was.Width), Height: min(height, was.Height)}
		kept.Y = was.Height - kept.Height
		c.encoder.CopyImage(icd.Region{Image: image, Y: height - kept.Height}, kept)
		old.Release()
	}
	return image
}
