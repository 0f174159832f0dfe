package state

import (
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

// What a window system does with a context and its drawables.

// enter starts work that does not come from a batch. Its caller defers leave and contain.
func (c *Context) enter() {
	c.share.lock.Lock()
	c.noticeOtherContexts()
}

func (c *Context) leave() {
	c.noticeDeviceFaults()
	c.share.lock.Unlock()
}

func (c *Context) drawPending() {
	if c.gate&(gateBegin|gateLost) == 0 {
		c.flushWaiting()
	}
}

// Bind makes drawables the default framebuffer, or leaves the context with none if they are nil.
func (c *Context) Bind(draw, read *Drawable) {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	frames := &c.framebuffers
	frames.windowDraw.drawable, frames.windowRead.drawable = draw, read
	c.dirty |= dirtyFramebuffer
	if draw == nil || frames.everBound {
		return
	}
	frames.everBound = true
	frames.windowDraw.drawBuffers[0] = pick[gl.Enum](draw.config.DoubleBuffered, gl.BACK, gl.FRONT)
	frames.windowRead.readBuffer = pick[gl.Enum](read.config.DoubleBuffered, gl.BACK, gl.FRONT)
	width, height := draw.Size()
	c.glViewport(0, 0, int32(width), int32(height))
	c.glScissor(0, 0, int32(width), int32(height))
}

// Lose makes every later command fail with GL_CONTEXT_LOST, and logs the cause.
func (c *Context) Lose(cause string) {
	c.enter()
	defer c.leave()
	c.lose(cause)
}

// Flush hands the context's work so far to the device.
func (c *Context) Flush() { c.Fence() }

// Fence flushes, and marks the end of the context's work so far.
func (c *Context) Fence() icd.Fence {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	return c.newFence()
}

// Swap ends a frame: the back buffer becomes the front one, and is shown if there is a swapchain.
func (c *Context) Swap(d *Drawable, swapchain *icd.Swapchain) error {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	return c.swapBuffers(d, swapchain)
}

// swapBuffers exchanges the images of a drawable's two colour buffers, and shows the front one if there is a swapchain.
func (c *Context) swapBuffers(d *Drawable, swapchain *icd.Swapchain) error {
	d.lock.Lock()
	if d.config.DoubleBuffered {
		front, back := &d.buffers[frontBuffer], &d.buffers[backBuffer]
		front.image, back.image = back.image, front.image
		d.revision.Add(1)
	}
	d.lock.Unlock()
	if front := c.drawableImage(d, frontBuffer); front != nil && swapchain != nil {
		c.drawOverlay(d, front)
	}
	c.buildPrecompiled()
	return c.presentFront(d, swapchain)
}

// ShowFront shows the front buffer as it is.
func (c *Context) ShowFront(d *Drawable, swapchain *icd.Swapchain) error {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	if swapchain != nil {
		defer swapchain.Wait() // the program may go on to draw with X
	}
	return c.presentFront(d, swapchain)
}

// presentFront shows the front buffer as it is, or only submits the work so far if there is no swapchain.
func (c *Context) presentFront(d *Drawable, swapchain *icd.Swapchain) error {
	d.frontChanged.Store(swapchain == nil)
	d.inMidFrame.Store(false)
	if front := c.drawableImage(d, frontBuffer); front != nil && swapchain != nil {
		return c.encoder.Present(swapchain, front)
	}
	c.encoder.Flush()
	return nil
}

// windowPixels lays out a drawable's pixels as X does, but for the order of the rows.
func windowPixels(d *Drawable, bgra []byte) (pixel.Image, bool) {
	encoding, _ := pixel.Client(gl.BGRA, gl.UNSIGNED_BYTE)
	width, height := d.Size()
	pixels := pixel.Tight(encoding, sizeOf(width, height, 1), bgra)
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

// ReadFront copies the front buffer out as BGRA, top row first.
func (c *Context) ReadFront(d *Drawable, bgra []byte) {
	d.frontChanged.Store(false)
	c.readWindow(d, frontBuffer, bgra)
}

// ReadBack is ReadFront for the buffer that is drawn to between swaps.
func (c *Context) ReadBack(d *Drawable, bgra []byte) {
	c.readWindow(d, pick(d.config.DoubleBuffered, backBuffer, frontBuffer), bgra)
}

func (c *Context) readWindow(d *Drawable, buffer int, bgra []byte) {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	c.downloadWindow(d, buffer, bgra)
}

// downloadWindow copies one of a drawable's colour buffers out as BGRA, top row first.
func (c *Context) downloadWindow(d *Drawable, buffer int, bgra []byte) {
	pixels, ok := windowPixels(d, bgra)
	if view := c.singleSampled(c.drawableView(d, buffer, true)); ok && view != nil {
		c.downloadPixels(pixels, regionOf(view, texelBox{Size: pixels.Size}), d.buffers[buffer].format, pixel.Options{})
		flipRows(pixels)
	}
}

// WriteFront is the reverse of ReadFront.
func (c *Context) WriteFront(d *Drawable, bgra []byte) {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	c.uploadWindow(d, bgra)
}

// uploadWindow is the reverse of downloadWindow, for the front buffer.
func (c *Context) uploadWindow(d *Drawable, bgra []byte) {
	pixels, ok := windowPixels(d, slices.Clone(bgra))
	if view := c.drawableView(d, frontBuffer, true); ok && view != nil && d.config.Samples <= 1 {
		flipRows(pixels)
		c.uploadPixels(regionOf(view, texelBox{Size: pixels.Size}), d.buffers[frontBuffer].format, pixels, pixel.Options{})
	}
}

func (c *Context) drawableView(d *Drawable, buffer int, linear bool) *icd.View {
	return viewOfImage(c.drawableImage(d, buffer), d.buffers[buffer].format, linear)
}
