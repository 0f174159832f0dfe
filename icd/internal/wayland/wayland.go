// Package wayland paces a surface's frames by the compositor's frame callbacks, with a time-out.
//
// It calls the libwayland-client that the program has already loaded, so a build needs no Wayland.
package wayland

/*
#cgo CFLAGS: -Wall -Wextra -Werror -Wno-unused-parameter
#cgo LDFLAGS: -ldl -lpthread
#include "pacer.h"
*/
import "C"

import "time"

// A Pacer belongs to one goroutine at a time.
type Pacer struct{ native *C.struct_pacer }

// NewPacer takes a wl_display and a wl_surface. It gives nil if the program has no libwayland-client.
func NewPacer(display, surface uintptr) *Pacer {
	if native := C.galvan_pacer_new(C.uintptr_t(display), C.uintptr_t(surface)); native != nil {
		return &Pacer{native}
	}
	return nil
}

// Request asks to be told when the surface's next commit has been shown. It does nothing while an earlier request is open.
func (p *Pacer) Request() { C.galvan_pacer_request(p.native) }

// Wait returns once no request is open, or after the time-out: a compositor never answers for a hidden window.
func (p *Pacer) Wait(timeout time.Duration) {
	deadline := time.Now().Add(timeout)
	for left := timeout; left > 0 && C.galvan_pacer_listen(p.native, C.int(left.Milliseconds()+1)); {
		left = time.Until(deadline)
	}
}

// Close frees the pacer.
func (p *Pacer) Close() { C.galvan_pacer_free(p.native) }
