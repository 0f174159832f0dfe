// Package glslang calls Khronos's compiler through its C interface.
//
// It holds all of the cgo of package spirv. [Compile] returns a copy in Go's memory, so nothing of glslang's outlives a
// call.
package glslang

/*
#cgo CXXFLAGS: -std=c++17 -g0 -fno-rtti -fvisibility=hidden
#include <stdlib.h>
#include "glslang.h"
*/
import "C"

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// Version is that of the glslang which Galvan was built against, with three digits each for the minor and the patch.
const Version = (C.GLSLANG_VERSION_MAJOR*1000+C.GLSLANG_VERSION_MINOR)*1000 + C.GLSLANG_VERSION_PATCH

// Warm has glslang parse its built-in functions, which is most of the cost of a process's first compile.
func Warm() { C.galvan_warm_glslang() }

// Compile turns GLSL 4.60 for Vulkan into SPIR-V 1.5. It recurses deeply on the stack of the calling thread.
func Compile(stage glsl.Stage, source string) ([]uint32, error) {
	text := C.CString(source)
	defer C.free(unsafe.Pointer(text))
	module := C.galvan_compile_glsl(C.int(stage), text)
	defer C.free(unsafe.Pointer(module.words))
	defer C.free(unsafe.Pointer(module.log))
	switch {
	case module.log != nil:
		return nil, fmt.Errorf("glslang refused the %s stage: %s", stage, strings.TrimSpace(C.GoString(module.log)))
	case module.words == nil:
		return nil, errors.New("glslang ran out of memory")
	}
	return slices.Clone(unsafe.Slice((*uint32)(module.words), module.count)), nil
}
