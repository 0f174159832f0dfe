package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// What a window system does with a context and its drawables.

// enter starts work that does not come from a batch. Its caller defers leave and contain.
func (c *Context) enter() { c.Lock() }

func (c *Context) leave() {
	c.noticeDeviceFaults()
	c.Unlock()
}

func (c *Context) drawPending() {
	if c.gate&(gateBegin|gateLost) == 0 {
		c.flushWaiting()
	}
}

// Bind makes drawables the default framebuffer, or leaves the context with none if they are nil.
func (c *Context) Bind(draw, read *model.Drawable) {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	frames := &c.Framebuffers
	frames.WindowDraw.Drawable, frames.WindowRead.Drawable = draw, read
	c.Dirty |= model.DirtyFramebuffer
	if draw == nil || frames.EverBound {
		return
	}
	frames.EverBound = true
	frames.WindowDraw.DrawBuffers[0] = pick[gl.Enum](draw.Config.DoubleBuffered, gl.BACK, gl.FRONT)
	frames.WindowRead.ReadBuffer = pick[gl.Enum](read.Config.DoubleBuffered, gl.BACK, gl.FRONT)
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
	c.sweepIfDue()
	return c.NewFence()
}

// Swap ends a frame: the back buffer becomes the front one, and is shown if there is a swapchain.
func (c *Context) Swap(d *model.Drawable, swapchain *icd.Swapchain) error {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	c.sweepIfDue()
	return c.SwapBuffers(d, swapchain)
}

// ShowFront shows the front buffer as it is.
func (c *Context) ShowFront(d *model.Drawable, swapchain *icd.Swapchain) error {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	c.sweepIfDue()
	if swapchain != nil {
		defer c.Unlocked(swapchain.Wait) // the program may go on to draw with X
	}
	return c.PresentFront(d, swapchain)
}

// ReadFront copies the front buffer out as BGRA, top row first.
func (c *Context) ReadFront(d *model.Drawable, bgra []byte) {
	d.FrontChanged.Store(false)
	c.readWindow(d, model.FrontBuffer, bgra)
}

// ReadBack is ReadFront for the buffer that is drawn to between swaps.
func (c *Context) ReadBack(d *model.Drawable, bgra []byte) {
	c.readWindow(d, pick(d.Config.DoubleBuffered, model.BackBuffer, model.FrontBuffer), bgra)
}

func (c *Context) readWindow(d *model.Drawable, buffer int, bgra []byte) {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	c.DownloadWindow(d, buffer, bgra)
}

// WriteFront is the reverse of ReadFront.
func (c *Context) WriteFront(d *model.Drawable, bgra []byte) {
	c.enter()
	defer c.leave()
	defer c.contain()
	c.drawPending()
	c.UploadWindow(d, bgra)
}
