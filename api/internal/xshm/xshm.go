// Package xshm shows pictures in an X window through memory shared with the server.
package xshm

/*
#cgo CFLAGS: -D_GNU_SOURCE
#cgo LDFLAGS: -lxcb
#include <sys/mman.h>
#include "requests.h"

static xcb_connection_t *connection_at(uintptr_t address) { return (xcb_connection_t *)address; }
static int new_memory(void) { return memfd_create("galvan-window", MFD_CLOEXEC); }
*/
import "C"

import (
	"errors"
	"syscall"
)

var errRefused = errors.New("the X server refused a shared picture")

// A Window has room for two pictures, so that one is filled while the server reads the other.
type Window struct {
	connection *C.xcb_connection_t
	picture    C.struct_shm_picture
	memory     []byte
	next       int
	reading    [2]C.xcb_void_cookie_t // the requests that show each picture, until they are known to be served
}

// Open gives nil if the server cannot share memory with this process, or the window is not of 8-bit colours.
func Open(connection uintptr, window uint32) *Window {
	w := &Window{connection: C.connection_at(C.uintptr_t(connection))}
	address, _ := syscall.Getsockname(int(C.xcb_get_file_descriptor(w.connection)))
	if _, local := address.(*syscall.SockaddrUnix); !local || !bool(C.shm_offered(w.connection)) {
		return nil
	}
	p := &w.picture
	p.window, p.depth = C.uint32_t(window), C.depth_of(w.connection, C.uint32_t(window))
	if p.depth != 24 && p.depth != 32 {
		return nil
	}
	p.gc, p.segment = C.xcb_generate_id(w.connection), C.xcb_generate_id(w.connection)
	w.ignore(C.xcb_create_gc_checked(w.connection, p.gc, p.window, 0, nil))
	if w.attach(1, 1) != nil {
		w.Close()
		return nil
	}
	return w
}

func (w *Window) ignore(request C.xcb_void_cookie_t) {
	C.xcb_discard_reply(w.connection, request.sequence)
}

func (w *Window) attach(width, height int) error {
	w.detach()
	fd, err := C.new_memory()
	if fd < 0 {
		return err
	}
	size := 2 * 4 * width * height
	if err = syscall.Ftruncate(int(fd), int64(size)); err == nil {
		w.memory, err = syscall.Mmap(int(fd), 0, size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_SHARED)
	}
	if err != nil {
		return errors.Join(err, syscall.Close(int(fd)))
	}
	if !C.succeeded(w.connection, C.shm_attach(w.connection, w.picture.segment, fd)) {
		w.detach()
		return errRefused
	}
	w.picture.width, w.picture.height = C.uint16_t(width), C.uint16_t(height)
	return nil
}

// detach need not wait, as the server has a mapping of its own.
func (w *Window) detach() {
	if w.memory != nil {
		w.ignore(C.shm_detach(w.connection, w.picture.segment))
		_ = syscall.Munmap(w.memory)
	}
	w.memory, w.picture.width = nil, 0
}

// Canvas gives room for the next picture: BGRA, top row first. It may read from
// the connection, and so belongs on the program's thread, which would otherwise sleep through events.
func (w *Window) Canvas(width, height int) ([]byte, error) {
	request := w.reading[w.next]
	w.reading[w.next].sequence = 0
	if request.sequence != 0 && !C.succeeded(w.connection, request) {
		return nil, errRefused
	}
	if int(w.picture.width) != width || int(w.picture.height) != height {
		if err := w.attach(width, height); err != nil {
			return nil, err
		}
	}
	size := len(w.memory) / 2
	w.picture.offset = C.uint32_t(w.next * size)
	return w.memory[w.picture.offset:][:size], nil
}

// Show sends the last canvas.
func (w *Window) Show() {
	w.reading[w.next] = C.shm_put(w.connection, w.picture)
	w.next = 1 - w.next
}

// Close frees what the server holds.
func (w *Window) Close() {
	for _, request := range w.reading {
		if request.sequence != 0 {
			w.ignore(request)
		}
	}
	w.detach()
	w.ignore(C.xcb_free_gc_checked(w.connection, w.picture.gc))
	C.xcb_flush(w.connection)
}
