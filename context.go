package galvan

import (
	"errors"
	"fmt"
	"image"
	"log/slog"
	"sync/atomic"
	"unsafe"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/bridge"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/state"
)

// Options says what kind of context to create.
type Options struct {
	// Width and Height are the size of the default framebuffer, which has 8 bits of red, green, blue, alpha and
	// stencil, and 24 of depth. With both zero and no Window there is none, and only framebuffer objects can be drawn to.
	Width, Height int
	// Samples makes the default framebuffer multisampled.
	Samples int
	// Window, if set, gives the size instead, and shows each frame at [Context.SwapBuffers].
	Window *Window
	// Core asks for the core profile instead of the compatibility one.
	Core bool
	// Share is a context whose textures, buffers and programs the new one shares. They then use one device.
	Share *Context
	// Device picks a Vulkan device by its number in "galvan info" or by a part of its name.
	// Empty means the one that GALVAN_DEVICE names, or else the best.
	Device string
	// Vulkan, if set, is a renderer's own device, which the context uses instead.
	Vulkan *Vulkan
	// Logger, if set, makes a debug context and is given its messages, each GL error's cause among them.
	Logger *slog.Logger
}

// A Context is an OpenGL context. One goroutine at a time may use it.
type Context struct {
	linked
	// state is nil once the context is closed, after which commands do nothing.
	state     *state.Context
	device    *sharedDevice
	drawable  *state.Drawable
	swapchain *icd.Swapchain

	batch    wire.Batch
	referred []unsafe.Pointer

	logger   *slog.Logger
	callback func(DebugMessage)
	messages []heldMessage
}

type linked = bridge.Holder

// A sharedDevice closes with the last context that uses it.
type sharedDevice struct {
	*icd.Device
	users atomic.Int32
}

var errClosed = errors.New("galvan: the context is closed")

// NewContext creates a context of the highest OpenGL version that the device gives.
// If there is no usable Vulkan device, the error names the cause and the remedy.
func NewContext(options Options) (*Context, error) {
	c := &Context{logger: options.Logger}
	if err := c.open(&options); err != nil {
		c.Close()
		return nil, named(err)
	}
	return c, nil
}

func (c *Context) open(options *Options) (err error) {
	settings := state.Options{Core: options.Core, Debug: options.Logger != nil}
	if options.Share == nil {
		spirv.Warm() // beside the loading of the driver
		device, err := icd.Open(icd.Options{Device: options.Device, Host: (*icd.Host)(options.Vulkan), Validate: bridge.Validate, Warn: c.warn})
		if err != nil {
			return err
		}
		c.device = &sharedDevice{Device: device}
	} else if c.device, settings.Share = options.Share.device, options.Share.state; c.device == nil {
		return errors.New("the context to share with is closed")
	}
	c.device.users.Add(1)
	if c.state, err = state.NewContext(c.device.Device, settings); err != nil {
		return err
	}
	c.state.SetDebugHandler(c.takeMessage)
	bridge.Of(&c.linked).Execute = c.execute
	return c.openDrawable(options)
}

func (c *Context) openDrawable(options *Options) (err error) {
	width, height, limits := options.Width, options.Height, c.device.Limits()
	switch {
	case options.Window != nil:
		if width, height, err = c.openWindow(options); err != nil {
			return err
		}
	case width == 0 && height == 0:
		return nil
	case width < 1 || height < 1 || width > limits.TargetWidth || height > limits.TargetHeight:
		return fmt.Errorf("the size %d by %d is not between 1 by 1 and %d by %d", width, height, limits.TargetWidth, limits.TargetHeight)
	}
	config := state.DrawableConfig{Alpha: 8, Depth: 24, Stencil: 8, Samples: options.Samples, DoubleBuffered: true}
	if c.drawable, err = state.NewDrawable(c.device.Device, config, width, height); err == nil {
		c.state.Bind(c.drawable, c.drawable)
	}
	return err
}

// Close waits for the context's work and frees it. Closing it again does nothing.
func (c *Context) Close() {
	if c.state != nil {
		c.state.Close()
	}
	if c.drawable != nil {
		c.drawable.Close()
	}
	if c.swapchain != nil {
		c.swapchain.Release()
	}
	if c.device != nil && c.device.users.Add(-1) == 0 {
		c.device.Close()
	}
	c.state, c.drawable, c.swapchain, c.device = nil, nil, nil, nil
}

// Size returns the size of the default framebuffer. That of a window is as of the last [Context.SwapBuffers].
func (c *Context) Size() (width, height int) {
	if c.drawable == nil {
		return 0, 0
	}
	return c.drawable.Size()
}

// Image returns a copy of what has been drawn to the default framebuffer since the last swap, top row first.
// It is an *[image.NRGBA], whose alpha is the framebuffer's: clear that to 1 for an opaque picture.
func (c *Context) Image() image.Image {
	width, height := c.Size()
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	if c.drawable != nil {
		c.state.ReadBack(c.drawable, picture.Pix)
	}
	for i := 0; i < len(picture.Pix); i += 4 {
		picture.Pix[i], picture.Pix[i+2] = picture.Pix[i+2], picture.Pix[i]
	}
	return picture
}
