// Package gogl runs code that is written for github.com/go-gl/gl on a Galvan context, in the same process.
//
//	context, err := galvan.NewContext(galvan.Options{Width: 64, Height: 64})
//	…
//	release := gogl.MakeCurrent(context)
//	defer release()
//	err = gl.InitWithProcAddrFunc(gogl.ProcAddress)
package gogl

/*
#cgo CFLAGS: -O1 -D_GNU_SOURCE -Wall -Wextra -Werror -Wno-unused-parameter
#include <stdlib.h>
#include "front.h"
*/
import "C"

import (
	"runtime"
	"runtime/cgo"
	"unsafe"

	"github.com/galvan-gl/galvan"
	"github.com/galvan-gl/galvan/internal/bridge"
	"github.com/galvan-gl/galvan/state"
)

// MakeCurrent sends the calling goroutine's go-gl calls to context, until that goroutine calls release.
// The context's own methods may be used between them.
func MakeCurrent(context *galvan.Context) (release func()) {
	runtime.LockOSThread()
	link := bridge.Of(context)
	link.CallForeign = callForeign
	handle := cgo.NewHandle(link)
	previous := C.gogl_bind(C.uintptr_t(handle))
	return func() {
		C.gogl_bind(previous)
		handle.Delete()
		runtime.UnlockOSThread()
	}
}

// ProcAddress returns the C function of a GL command, or nil. It is the argument of gl.InitWithProcAddrFunc.
func ProcAddress(name string) unsafe.Pointer {
	text := C.CString(name)
	defer C.free(unsafe.Pointer(text))
	return C.gogl_find(text)
}

//export goglExecute
func goglExecute(handle C.uintptr_t, words *C.uint64_t, count C.size_t) C.uint64_t {
	link := cgo.Handle(handle).Value().(*bridge.Link)
	return C.uint64_t(link.Execute(unsafe.Slice((*uint64)(words), count)))
}

func callForeign(callback state.DebugCallback, m state.DebugMessage) {
	text := C.CString(m.Text)
	defer C.free(unsafe.Pointer(text))
	C.gogl_call(C.uintptr_t(callback.Function), C.uint32_t(m.Source), C.uint32_t(m.Type), C.uint32_t(m.ID),
		C.uint32_t(m.Severity), text, C.uintptr_t(callback.UserData))
}
