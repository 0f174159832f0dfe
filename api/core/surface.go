package main

// #include "request.h"
import "C"

import (
	"errors"
	"runtime/cgo"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/api/internal/xshm"
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state"
)

type surface struct {
	*state.Drawable
	device *device

	// lock covers the swapchain, since a swap runs outside the front's lock.
	lock sync.Mutex
	// swapchain is made by the first swap, and is tried only once.
	swapchain *icd.Swapchain
	attached  bool
}

func surfaceOf(s *C.struct_core_surface) *surface {
	if s == nil {
		return nil
	}
	return lookUp[*surface](s.handle)
}

func serveSurface(r *C.struct_request, c *context) status {
	if r.surface.handle == 0 {
		return createSurface(r.surface)
	}
	s := surfaceOf(r.surface)
	s.lock.Lock()
	defer s.lock.Unlock()
	switch r.operation {
	case C.SIZE_SURFACE:
		s.Resize(int(r.surface.width), int(r.surface.height))
	case C.CLOSE_WINDOW:
		s.detach()
	case C.DESTROY_SURFACE:
		cgo.Handle(r.surface.handle).Delete()
		s.detach()
		s.Close()
	default:
		return s.work(r, c)
	}
	return C.DONE
}

func createSurface(out *C.struct_core_surface) status {
	d := openDevice(out.device)
	if d == nil {
		return C.NO_DEVICE
	}
	f := out.format
	drawable, err := state.NewDrawable(d.Device, state.DrawableConfig{
		Alpha: int(f.alpha), Depth: int(f.depth), Stencil: int(f.stencil), Accumulation: int(f.accumulation),
		Samples: int(f.samples), DoubleBuffered: bool(f.double_buffered), SRGB: bool(f.srgb),
	}, int(out.width), int(out.height))
	if err != nil {
		logLine(err.Error())
		return C.OUT_OF_MEMORY
	}
	out.handle = C.uintptr_t(cgo.NewHandle(&surface{Drawable: drawable, device: d}))
	return C.DONE
}

func (s *surface) detach() {
	if s.swapchain != nil {
		s.swapchain.Release()
	}
	s.swapchain, s.attached = nil, true
}

// work serves the requests that need a context.
func (s *surface) work(r *C.struct_request, current *context) status {
	var err error
	if current != nil {
		err = s.workWith(current.Context, r)
	} else {
		err = s.device.withSpareContext(func(c *state.Context) error { return s.workWith(c, r) })
	}
	switch {
	case errors.Is(err, icd.ErrDeviceLost):
		return C.NO_DEVICE
	case err != nil, s.swapchain == nil && (r.operation == C.SWAP || r.operation == C.SHOW_FRONT):
		return C.NOT_SHOWN
	}
	return C.DONE
}

func (s *surface) workWith(c *state.Context, r *C.struct_request) error {
	pixels := func() []byte {
		return unsafe.Slice((*byte)(r.pixels), 4*int(r.surface.width)*int(r.surface.height))
	}
	switch r.operation {
	case C.SWAP:
		return c.Swap(s.Drawable, s.attach(r.surface))
	case C.SHOW_FRONT:
		// After glFinish, the program may expect X to have the picture.
		if s.attach(r.surface) != nil {
			defer s.swapchain.Wait()
		}
		return c.ShowFront(s.Drawable, s.swapchain)
	case C.READ_FRONT:
		c.ReadFront(s.Drawable, pixels())
	case C.READ_BACK:
		c.ReadBack(s.Drawable, pixels())
	case C.WRITE_FRONT:
		c.WriteFront(s.Drawable, pixels())
	}
	return nil
}

// attach returns the window's swapchain, or nil if Vulkan cannot reach the window.
func (s *surface) attach(native *C.struct_core_surface) *icd.Swapchain {
	if !s.attached && native.system != C.NO_WINDOW {
		s.attached = true
		window := icd.Window{System: icd.XCB, Display: uintptr(native.connection), Handle: uintptr(native.window)}
		if native.system == C.WAYLAND_WINDOW {
			window.System = icd.Wayland
		}
		s.swapchain = s.newSwapchain(window)
	}
	if s.swapchain != nil {
		// A single buffer is shown at each flush, which must not wait for the display.
		interval := 0
		if native.format.double_buffered {
			interval = int(native.swap_interval)
		}
		s.swapchain.SetInterval(interval)
	}
	return s.swapchain
}

func (s *surface) newSwapchain(window icd.Window) *icd.Swapchain {
	if window.System == icd.XCB && s.device.Features().Screens {
		if screen := xshm.Open(window.Display, uint32(window.Handle)); screen != nil {
			return s.device.NewScreenSwapchain(screen)
		}
	}
	swapchain, err := s.device.NewSwapchain(window)
	// On X the front copies the pixels instead.
	if err != nil && window.System == icd.Wayland {
		logLine(err.Error())
	}
	return swapchain
}
