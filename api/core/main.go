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
	"runtime/cgo"
	"runtime/debug"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/heap"
)

func main() {}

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
	growStack(false)
	c := contextOf(r.context)
	if c != nil {
		r.context.report.disturbed = true
	}
	if r.operation != C.START && isOutOfMemory() {
		r.status = refuseWork(r, c)
	} else {
		r.status = serve(r, c)
	}
	if c != nil && r.operation != C.DESTROY_CONTEXT {
		c.report(&r.context.report)
	}
}

type status = C.enum_status

func serve(r *C.struct_request, c *context) status {
	switch r.operation {
	case C.EXECUTE:
		c.execute(unsafe.Slice((*uint64)(r.words), r.count), int(r.question), &r.context.report)
	case C.START:
		start(r.environment, r.count)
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

// refuseWork serves a request when Go's heap cannot grow. A lost context still answers, and allocates nothing.
func refuseWork(r *C.struct_request, c *context) status {
	cause := heap.ErrExhausted.Error()
	if r.operation == C.CREATE_CONTEXT {
		logLine("cannot create a context: " + cause)
		return C.OUT_OF_MEMORY
	}
	if c != nil {
		c.Lose(cause)
	}
	return serve(r, c)
}

// lookUp returns what a handle stands for.
func lookUp[T any](handle C.uintptr_t) T { return cgo.Handle(handle).Value().(T) }

func logLine(text string) { fmt.Fprintln(os.Stderr, "galvan: "+text) }
