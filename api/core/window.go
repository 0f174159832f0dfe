package main

// #include "request.h"
import "C"

import (
	"cmp"
	"errors"

	"github.com/galvan-gl/galvan/api/internal/x11"
	"github.com/galvan-gl/galvan/icd"
)

// errNotShown leaves it to the front to copy the picture to the window.
var errNotShown = errors.New("the device cannot reach the window")

// A window is the device's way to a surface's native window. It is set up when the first picture is shown.
type window struct {
	x11 *x11.Connection // nil on Wayland, and for a server that is not local
	// swapchain is tried only once.
	swapchain *icd.Swapchain
	tried     bool
	isScreen  bool // the swapchain shares memory with the X server
}

// show calls present with the window's swapchain, or with nil if the window cannot be reached just now.
func (w *window) show(d *device, native *C.struct_core_surface, present func(*icd.Swapchain) error) error {
	if !w.reach(d, native) {
		return cmp.Or(present(nil), errNotShown)
	}
	// A single buffer is shown at each flush, which must not wait for the display.
	interval := 0
	if native.format.double_buffered {
		interval = int(native.swap_interval)
	}
	w.swapchain.SetInterval(interval)
	if err := present(w.swapchain); err != nil || w.x11 == nil {
		return err
	}
	// A CPU driver has sent the picture by now, and the program's next X requests must not overtake it.
	if !w.isScreen && d.Info().Kind == icd.CPU {
		w.x11.Sync()
	}
	if w.x11.IsOverdue() {
		return errNotShown
	}
	return nil
}

func (w *window) reach(d *device, native *C.struct_core_surface) bool {
	switch native.system {
	case C.NO_WINDOW:
		return false
	case C.X11_WINDOW:
		if w.x11 == nil {
			w.x11 = x11.Connect(uintptr(native.connection))
		}
		// A Vulkan driver would wait for ever on a server that the program has grabbed.
		if w.x11 == nil || !w.isScreen && !w.x11.Sync() {
			return false
		}
	}
	if !w.tried {
		w.tried = true
		w.swapchain = w.newSwapchain(d, native)
	}
	return w.swapchain != nil
}

func (w *window) newSwapchain(d *device, native *C.struct_core_surface) *icd.Swapchain {
	target := icd.Window{System: icd.Wayland, Display: uintptr(native.connection), Handle: uintptr(native.window), Translucent: bool(native.translucent)}
	if w.x11 != nil {
		target.System, target.Display = icd.XCB, w.x11.Address()
		if d.Features().Screens {
			if screen := w.x11.NewScreen(uint32(native.window)); screen != nil {
				w.isScreen = true
				return d.NewScreenSwapchain(screen)
			}
		}
	}
	swapchain, _ := d.NewSwapchain(target)
	return swapchain
}

func (w *window) close() {
	// A driver would write to whatever has the number of a socket that the program closed, so its swapchain is left.
	if w.swapchain != nil && (w.x11 == nil || w.isScreen || w.x11.IsOpen()) {
		w.swapchain.Release()
	}
	if w.x11 != nil {
		w.x11.Release()
	}
	*w = window{}
}
