package main

// #include "request.h"
import "C"

import (
	"errors"
	"runtime/cgo"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state"
)

type surface struct {
	*state.Drawable
	device *device

	// lock covers the window, since a swap runs outside the front's lock.
	lock   sync.Mutex
	window window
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
	case C.SIZE_IF_UNDRAWN:
		if s.InMidFrame() {
			return C.IN_MID_FRAME
		}
		s.Resize(int(r.surface.width), int(r.surface.height))
	case C.CLOSE_WINDOW:
		s.window.close()
	case C.DESTROY_SURFACE:
		cgo.Handle(r.surface.handle).Delete()
		s.window.close()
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
	case err != nil:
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
		return s.window.show(s.device, r.surface, func(to *icd.Swapchain) error { return c.Swap(s.Drawable, to) })
	case C.SHOW_FRONT:
		return s.window.show(s.device, r.surface, func(to *icd.Swapchain) error { return c.ShowFront(s.Drawable, to) })
	case C.READ_FRONT:
		c.ReadFront(s.Drawable, pixels())
	case C.READ_BACK:
		c.ReadBack(s.Drawable, pixels())
	case C.WRITE_FRONT:
		c.WriteFront(s.Drawable, pixels())
	}
	return nil
}
