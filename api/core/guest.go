package main

// #cgo CFLAGS: -D_GNU_SOURCE -Wall -Wextra -Werror -Wno-unused-parameter
// #include "guest.h"
// #include "request.h"
import "C"

import (
	"os"
	"os/signal"
	"runtime"
	"strings"
	"sync"
	"syscall"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/internal/task"
)

// start makes Go's runtime fit to live in another program. It is given that program's environment.
func start(environment **C.char, count C.size_t) {
	// Else a log line to a closed pipe would end the process. SIGPIPE has no row in _runtime/signals.go, so this
	// does not reach the kernel.
	signal.Ignore(syscall.SIGPIPE)
	C.renew_reserves()
	heap.Own()
	runtime.GOMAXPROCS(task.Processors())
	startThreads(2*task.Processors() + 1)

	// Go sees the variables that the process started with, not those that the program has set since.
	for _, entry := range unsafe.Slice(environment, count) {
		name, value, _ := strings.Cut(C.GoString(entry), "=")
		if (strings.HasPrefix(name, "GALVAN_") || name == "XDG_CACHE_HOME" || name == "DISPLAY") && os.Getenv(name) != value {
			if err := os.Setenv(name, value); err != nil {
				logLine(err.Error())
			}
		}
	}
}

// startThreads leaves the runtime with so many idle threads. Go ends the process if it cannot start a thread, so
// it starts now, just after the front has seen that it can, one for each processor and for each piece of background
// work that may be waiting in C.
func startThreads(count int) {
	var started sync.WaitGroup
	started.Add(count)
	for range count {
		go func() {
			runtime.LockOSThread()
			defer runtime.UnlockOSThread()
			started.Done()
			started.Wait()
		}()
	}
	started.Wait()
}

// isOutOfMemory reports whether Go has used up what was held back for it, so that any further work may end the process.
func isOutOfMemory() bool { return C.spent_reserves > 0 && !bool(C.renew_reserves()) }

// handlerRoom is a quarter of the stack that is kept free for the program's signal handlers.
type handlerRoom [100 << 10]byte

// growStack makes the goroutine's stack large. A fault in the program's memory runs the program's handler, and
// one without SA_ONSTACK runs just below the Go code that faulted. The linker's flags keep stacks from shrinking.
//
// Go makes room for a function's variables as it is called, so the branch need not be taken.
//
//go:noinline
func growStack(touch bool) {
	if touch {
		var a, b, c, d handlerRoom
		keepOnStack(&a, &b, &c, &d)
	}
}

//go:noinline
func keepOnStack(_, _, _, _ *handlerRoom) {}
