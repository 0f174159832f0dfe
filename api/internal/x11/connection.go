// Package x11 shows pictures in a program's X windows, through a connection of Galvan's own.
//
// Frames are sent from other threads and after the swap has returned, both by Galvan and by Vulkan drivers. The
// program's connection cannot be used for that, since the program may have locked or closed it. A [Connection] is
// shared by the windows of one server. No wait on it is unbounded, since the program may have grabbed that server.
package x11

/*
#cgo CFLAGS: -D_GNU_SOURCE -Wall -Wextra -Werror -Wno-unused-parameter
#cgo LDFLAGS: -lxcb
#include <stdlib.h>
#include "requests.h"

static xcb_connection_t *connection_at(uintptr_t address) { return (xcb_connection_t *)address; }
*/
import "C"

import (
	"os"
	"path"
	"strings"
	"sync"
	"syscall"
	"time"
	"unsafe"
)

// patience is how long a server may take to answer before it counts as grabbed.
const patience = 500 * time.Millisecond

// A Connection is Galvan's own connection to a local X server. Any goroutine may use it.
type Connection struct {
	server server
	users  int // under connectionsLock

	// opened is closed once xcb and socket are set. xcb stays nil if the server cannot be reached.
	opened chan struct{}
	xcb    *C.xcb_connection_t
	socket uint64 // its inode

	lock sync.Mutex
	// overdue is set while the server owes an answer, to the request with the number unanswered or else to the opening.
	overdue    bool
	unanswered C.uint
}

// A server is known by the name of its socket and by its process.
type server struct {
	socketName string
	process    int32
}

var (
	connectionsLock sync.Mutex
	connections     = map[server]*Connection{}
)

// Connect gives a connection to the server of a program's xcb_connection_t, or nil if that server is not local.
func Connect(programs uintptr) *Connection {
	s, local := serverOf(C.connection_at(C.uintptr_t(programs)))
	if !local {
		return nil
	}
	connectionsLock.Lock()
	defer connectionsLock.Unlock()
	c := connections[s]
	if c == nil {
		c = &Connection{server: s, opened: make(chan struct{})}
		connections[s] = c
		go c.open()
	}
	c.users++
	return c
}

func serverOf(connection *C.xcb_connection_t) (s server, local bool) {
	socket := int(C.xcb_get_file_descriptor(connection))
	peer, _ := syscall.Getpeername(socket)
	address, local := peer.(*syscall.SockaddrUnix)
	credentials, err := syscall.GetsockoptUcred(socket, syscall.SOL_SOCKET, syscall.SO_PEERCRED)
	if !local || err != nil {
		return server{}, false
	}
	return server{strings.TrimPrefix(address.Name, "@"), credentials.Pid}, true
}

// open tries DISPLAY too, since a sandbox may have the server's socket under another number.
func (c *Connection) open() {
	defer close(c.opened)
	for _, display := range []string{":" + strings.TrimPrefix(path.Base(c.server.socketName), "X"), os.Getenv("DISPLAY")} {
		if !strings.HasPrefix(display, ":") {
			continue
		}
		name := C.CString(display)
		xcb := C.xcb_connect(name, nil)
		C.free(unsafe.Pointer(name))
		if reached, _ := serverOf(xcb); reached == c.server {
			C.greet_extensions(xcb)
			c.xcb, c.socket = xcb, inodeOf(xcb)
			return
		}
		C.xcb_disconnect(xcb)
	}
}

func inodeOf(connection *C.xcb_connection_t) uint64 {
	var status syscall.Stat_t
	if syscall.Fstat(int(C.xcb_get_file_descriptor(connection)), &status) != nil {
		return 0
	}
	return status.Ino
}

// Address gives the xcb_connection_t, once [Connection.Sync] has succeeded.
func (c *Connection) Address() uintptr { return uintptr(unsafe.Pointer(c.xcb)) }

// IsOpen reports whether requests may be sent. The program may have closed the socket, and given its number to a file.
func (c *Connection) IsOpen() bool {
	select {
	case <-c.opened:
		return c.xcb != nil && inodeOf(c.xcb) == c.socket
	default:
		return false
	}
}

// IsOverdue reports whether the last [Connection.Sync] gave up waiting.
func (c *Connection) IsOverdue() bool {
	c.lock.Lock()
	defer c.lock.Unlock()
	return c.overdue
}

// Sync waits until the server has served all that was sent, and reports whether it has. After a wait that
// ran out, it fails at once until the server has caught up.
func (c *Connection) Sync() bool {
	c.lock.Lock()
	defer c.lock.Unlock()
	if !c.overdue && !c.awaitOpening() {
		c.overdue = true
	}
	if !c.IsOpen() || c.unanswered != 0 && !bool(C.await_reply(c.xcb, c.unanswered, 0)) {
		return false
	}
	c.unanswered = C.xcb_get_input_focus(c.xcb).sequence
	if c.overdue = !bool(C.await_reply(c.xcb, c.unanswered, C.int(patience.Milliseconds()))); !c.overdue {
		c.unanswered = 0
	}
	return !c.overdue && C.xcb_connection_has_error(c.xcb) == 0
}

func (c *Connection) awaitOpening() bool {
	select {
	case <-c.opened:
		return true
	default:
	}
	select {
	case <-c.opened:
		return true
	case <-time.After(patience):
		return false
	}
}

// Release ends one use of the connection, and closes it after the last.
func (c *Connection) Release() {
	connectionsLock.Lock()
	defer connectionsLock.Unlock()
	if c.users--; c.users > 0 {
		return
	}
	delete(connections, c.server)
	if c.IsOpen() {
		C.xcb_disconnect(c.xcb)
		return
	}
	go func() {
		if <-c.opened; c.IsOpen() {
			C.xcb_disconnect(c.xcb)
		}
	}()
}
