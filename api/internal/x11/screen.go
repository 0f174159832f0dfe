package x11

/*
#include <sys/mman.h>
#include "requests.h"

static int new_memory(void) { return memfd_create("galvan-window", MFD_CLOEXEC); }
*/
import "C"

import (
	"errors"
	"syscall"
)

var errRefused = errors.New("the X server did not take a shared picture")

// A Screen shows pictures in a window through memory shared with the server.
type Screen struct {
	connection *Connection
	picture    C.struct_shm_picture
	memory     []byte
}

// NewScreen gives nil if the server cannot share memory with this process, or the window is not of 8-bit colours.
// The connection must be open.
func (c *Connection) NewScreen(window uint32) *Screen {
	if !C.shm_offered(c.xcb) {
		return nil
	}
	s := &Screen{connection: c}
	p := &s.picture
	p.window, p.gc, p.segment = C.uint32_t(window), C.xcb_generate_id(c.xcb), C.xcb_generate_id(c.xcb)
	s.ignore(C.xcb_create_gc_checked(c.xcb, p.gc, p.window, 0, nil))
	geometry := C.xcb_get_geometry(c.xcb, p.window)
	if s.attach(1, 1) == nil {
		p.depth = C.depth_in(c.xcb, geometry)
	} else {
		C.xcb_discard_reply(c.xcb, geometry.sequence)
	}
	if p.depth != 24 && p.depth != 32 {
		s.Close()
		return nil
	}
	return s
}

func (s *Screen) ignore(request C.xcb_void_cookie_t) {
	C.xcb_discard_reply(s.connection.xcb, request.sequence)
}

func (s *Screen) attach(width, height int) error {
	s.detach()
	fd, err := C.new_memory()
	if fd < 0 {
		return err
	}
	size := 4 * width * height
	if err = syscall.Ftruncate(int(fd), int64(size)); err == nil {
		s.memory, err = syscall.Mmap(int(fd), 0, size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_SHARED)
	}
	if err != nil {
		return errors.Join(err, syscall.Close(int(fd)))
	}
	request := C.shm_attach(s.connection.xcb, s.picture.segment, fd)
	if !s.connection.Sync() {
		s.ignore(request)
	} else if C.succeeded(s.connection.xcb, request) {
		s.picture.width, s.picture.height = C.uint16_t(width), C.uint16_t(height)
		return nil
	}
	s.detach()
	return errRefused
}

// detach need not wait, as the server has a mapping of its own.
func (s *Screen) detach() {
	if s.memory != nil {
		if s.connection.IsOpen() {
			s.ignore(C.shm_detach(s.connection.xcb, s.picture.segment))
		}
		_ = syscall.Munmap(s.memory)
	}
	s.memory, s.picture.width = nil, 0
}

// Canvas gives room for the next picture: BGRA, top row first.
func (s *Screen) Canvas(width, height int) ([]byte, error) {
	if !s.connection.IsOpen() {
		return nil, errRefused
	}
	if int(s.picture.width) != width || int(s.picture.height) != height {
		if !s.connection.Sync() {
			return nil, errRefused
		}
		if err := s.attach(width, height); err != nil {
			return nil, err
		}
	}
	return s.memory, nil
}

// Show returns once the server has read the canvas, or is overdue. An overdue server is sent nothing more.
// The request that it has yet to serve will show the newest canvas.
func (s *Screen) Show() {
	if c := s.connection; c.IsOpen() && (!c.IsOverdue() || c.Sync()) {
		s.ignore(C.shm_put(c.xcb, s.picture))
		c.Sync()
	}
}

// Close frees what the server holds.
func (s *Screen) Close() {
	s.detach()
	if c := s.connection; c.IsOpen() {
		s.ignore(C.xcb_free_gc_checked(c.xcb, s.picture.gc))
		C.xcb_flush(c.xcb)
	}
}
