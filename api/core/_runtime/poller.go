// This file stands in for the runtime's netpoll_epoll.go when the core is built.
//
// Go's own poller holds two descriptors, and ends the process if it cannot open them or the program closes them.
// The core has no sockets to poll, and needs a poller only to sleep until the next timer.

package runtime

import "internal/runtime/atomic"

// pollerWoken is a futex, which is 1 from a call of netpollBreak until the sleeper has woken.
var pollerWoken uint32

func netpoll(nanoseconds int64) (gList, int32) {
	if nanoseconds != 0 {
		futexsleep(&pollerWoken, 0, nanoseconds)
		atomic.Store(&pollerWoken, 0)
	}
	return gList{}, 0
}

func netpollBreak() {
	atomic.Store(&pollerWoken, 1)
	futexwakeup(&pollerWoken, 1)
}

// Package os uses blocking calls on a file that the poller refuses.
func netpollopen(uintptr, *pollDesc) uintptr { return _EAGAIN }

func netpollinit()                         {}
func netpollclose(uintptr) uintptr         { return 0 }
func netpollarm(*pollDesc, int)            {}
func netpollIsPollDescriptor(uintptr) bool { return false }
