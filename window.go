package galvan

import (
	"errors"

	"github.com/galvan-gl/galvan/icd"
)

// WindowSystem says what a [Window]'s handles are.
type WindowSystem uint8

// The window systems.
const (
	Xlib    WindowSystem = iota // Display* and Window
	XCB                         // xcb_connection_t* and xcb_window_t
	Wayland                     // wl_display* and wl_surface*; the size is that of the Options
)

// Window is a native window, such as GLFW and SDL give for one made with no graphics API. It must outlive the context.
type Window struct {
	System          WindowSystem
	Display, Handle uintptr
}

var windowSystems = map[WindowSystem]icd.WindowSystem{Xlib: icd.Xlib, XCB: icd.XCB, Wayland: icd.Wayland}

func (c *Context) openWindow(options *Options) (width, height int, err error) {
	w := options.Window
	system, known := windowSystems[w.System]
	if !known || w.Display == 0 || w.Handle == 0 {
		return 0, 0, errors.New("the window needs a system, a display and a handle")
	}
	if c.swapchain, err = c.device.NewSwapchain(icd.Window{System: system, Display: w.Display, Handle: w.Handle}); err != nil {
		return 0, 0, err
	}
	if w.System == Wayland {
		return options.Width, options.Height, nil
	}
	return c.swapchain.Size()
}

// SwapBuffers ends a frame and shows it in the window, if there is one. The default framebuffer then has the window's
// size, and undefined contents.
func (c *Context) SwapBuffers() error {
	if c.state == nil {
		return errClosed
	}
	if c.swapchain == nil {
		c.Flush()
		return nil
	}
	if err := c.state.Swap(c.drawable, c.swapchain); err != nil {
		return named(err)
	}
	width, height, err := c.swapchain.Size()
	if err != nil {
		return named(err)
	}
	c.drawable.Resize(width, height)
	return nil
}
