// Package x11 opens a plain X window for the examples. A real program would take one from GLFW or SDL.
package x11

/*
#cgo LDFLAGS: -lX11
#include <stdlib.h>
#include <X11/Xlib.h>

static int wants_closing(Display *display) {
	int closing = 0;
	for (XEvent event; XPending(display);) {
		XNextEvent(display, &event);
		closing |= event.type == ClientMessage || event.type == KeyPress;
	}
	return closing;
}

static Window show(Display *display, int width, int height, const char *title) {
	Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, width, height, 0, 0, 0);
	Atom close = XInternAtom(display, "WM_DELETE_WINDOW", False);
	XSetWMProtocols(display, window, &close, 1);
	XSelectInput(display, window, KeyPressMask);
	XStoreName(display, window, title);
	XMapWindow(display, window);
	XSync(display, False);
	return window;
}
*/
import "C"

import (
	"errors"
	"unsafe"

	"github.com/galvan-gl/galvan"
)

// Window is an open window.
type Window struct {
	display *C.Display
	id      C.Window
}

// Open shows a window on the display that DISPLAY names.
func Open(width, height int, title string) (*Window, error) {
	C.XInitThreads()
	display := C.XOpenDisplay(nil)
	if display == nil {
		return nil, errors.New("there is no X display")
	}
	text := C.CString(title)
	defer C.free(unsafe.Pointer(text))
	return &Window{display, C.show(display, C.int(width), C.int(height), text)}, nil
}

// Native returns the handles that Galvan needs.
func (w *Window) Native() *galvan.Window {
	return &galvan.Window{System: galvan.Xlib, Display: uintptr(unsafe.Pointer(w.display)), Handle: uintptr(w.id)}
}

// Dismissed reports whether the user has pressed a key or the close button.
func (w *Window) Dismissed() bool { return C.wants_closing(w.display) != 0 }

// Close closes the window. Close the context first.
func (w *Window) Close() { C.XCloseDisplay(w.display) }
