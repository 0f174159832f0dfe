package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/commands"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// DrawableConfig says which buffers a drawable has. Sizes are the least that will do, in bits.
// Red, green and blue have 8 bits each.
type DrawableConfig struct {
	Alpha, Depth, Stencil, Accumulation int
	Samples                             int
	DoubleBuffered, SRGB                bool
}

// A Drawable is a default framebuffer, held in Galvan's own images. Contexts on any goroutine may share it.
type Drawable struct{ buffers *model.Drawable }

// NewDrawable makes a drawable. Its images are made when they are first used.
func NewDrawable(device *icd.Device, config DrawableConfig, width, height int) (*Drawable, error) {
	buffers, err := commands.NewDrawable(device, model.DrawableConfig(config), width, height)
	if err != nil {
		return nil, err
	}
	return &Drawable{buffers}, nil
}

// Resize changes the size. What was drawn keeps its distance from the top left corner, as in a window.
func (d *Drawable) Resize(width, height int) { d.buffers.Resize(width, height) }

// Size returns the size in pixels.
func (d *Drawable) Size() (width, height int) { return d.buffers.Size() }

// FrontChanged reports whether the front buffer was drawn to since it was last shown or read.
func (d *Drawable) FrontChanged() bool { return d.buffers.FrontChanged.Load() }

// InMidFrame reports whether the drawable was drawn to since it was last swapped or shown.
func (d *Drawable) InMidFrame() bool { return d.buffers.InMidFrame.Load() }

// Close frees the images. No context may have the drawable bound.
func (d *Drawable) Close() { d.buffers.Close() }

func (d *Drawable) buffersOrNil() *model.Drawable {
	if d == nil {
		return nil
	}
	return d.buffers
}

// Bind makes drawables the default framebuffer, or leaves the context with none if they are nil.
func (c *Context) Bind(draw, read *Drawable) { c.gl.Bind(draw.buffersOrNil(), read.buffersOrNil()) }

// Swap ends a frame: the back buffer becomes the front one, and is shown if there is a swapchain.
func (c *Context) Swap(d *Drawable, swapchain *icd.Swapchain) error {
	return c.gl.Swap(d.buffers, swapchain)
}

// ShowFront shows the front buffer as it is.
func (c *Context) ShowFront(d *Drawable, swapchain *icd.Swapchain) error {
	return c.gl.ShowFront(d.buffers, swapchain)
}

// ReadFront copies the front buffer out as BGRA, top row first.
func (c *Context) ReadFront(d *Drawable, bgra []byte) { c.gl.ReadFront(d.buffers, bgra) }

// ReadBack is ReadFront for the buffer that is drawn to between swaps.
func (c *Context) ReadBack(d *Drawable, bgra []byte) { c.gl.ReadBack(d.buffers, bgra) }

// WriteFront is the reverse of ReadFront.
func (c *Context) WriteFront(d *Drawable, bgra []byte) { c.gl.WriteFront(d.buffers, bgra) }
