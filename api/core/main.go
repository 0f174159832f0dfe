// Core is the Go side of the C libraries. It is built as libgalvan-core.so, which the front opens when first needed.
//
// It only turns the requests of request.h into calls on package state. The front keeps the rules of GLX and EGL,
// and sees to it that a context is used by one thread at a time.
package main

// #include "request.h"
import "C"

import (
	"fmt"
	"os"
	"os/signal"
	"runtime/cgo"
	"runtime/debug"
	"strings"
	"syscall"
	"unsafe"
)

func main() {}

// galvan_core_start returns once Go is ready. It is given the program's environment.
//
//export galvan_core_start
func galvan_core_start(environment **C.char, count C.size_t) {
	// Else a log line to a closed pipe would end the process. Package leavesignals keeps this from reaching the kernel.
	signal.Ignore(syscall.SIGPIPE)

	// Go sees the variables that the process started with, not those that the program has set since.
	for _, entry := range unsafe.Slice(environment, count) {
		name, value, _ := strings.Cut(C.GoString(entry), "=")
		if (strings.HasPrefix(name, "GALVAN_") || name == "XDG_CACHE_HOME") && os.Getenv(name) != value {
			if err := os.Setenv(name, value); err != nil {
				logLine(err.Error())
			}
		}
	}
}

//export galvan_core_serve
func galvan_core_serve(r *C.struct_request) {
	// A bad pointer from the program then loses the context, where it would end the process.
	debug.SetPanicOnFault(true)
	defer func() {
		if fault := recover(); fault != nil {
			logLine(fmt.Sprintf("panic: %v\n%s", fault, debug.Stack()))
			r.status = C.OUT_OF_MEMORY
		}
	}()
	c := contextOf(r.context)
	r.status = serve(r, c)
	if c != nil && r.operation != C.DESTROY_CONTEXT {
		c.report(&r.context.report)
	}
}

type status = C.enum_status

func serve(r *C.struct_request, c *context) status {
	switch r.operation {
	case C.EXECUTE:
		batch := unsafe.Slice((*uint64)(r.words), r.count)
		r.context.report.result = C.uint64_t(c.Execute(batch))
	case C.DESCRIBE_DEVICE:
		return describeDevice(r.device)
	case C.WAIT_IDLE:
		waitForDevices()
	case C.CREATE_CONTEXT:
		return createContext(r.context, r.other)
	case C.DESTROY_CONTEXT:
		destroyContext(r.context)
	case C.COPY_CONTEXT:
		c.CopyAttributes(contextOf(r.other).Context, uint32(r.mask))
	case C.BIND_SURFACES:
		c.bind(surfaceOf(r.surface), surfaceOf(r.read))
	case C.FLUSH:
		c.Flush()
	case C.CREATE_FENCE, C.WAIT_FOR_FENCE, C.DESTROY_FENCE:
		return serveFence(r, c)
	default:
		return serveSurface(r, c)
	}
	return C.DONE
}

// lookUp returns what a handle stands for.
func lookUp[T any](handle C.uintptr_t) T { return cgo.Handle(handle).Value().(T) }

func logLine(text string) { fmt.Fprintln(os.Stderr, "galvan: "+text) }
