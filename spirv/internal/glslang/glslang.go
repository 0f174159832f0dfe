// Package glslang calls Khronos's compiler, which is linked statically.
package glslang

/*
#cgo pkg-config: spirv glslang
#cgo CXXFLAGS: -std=c++17 -g0 -fno-rtti -fvisibility=hidden
#cgo LDFLAGS: -lglslang-default-resource-limits
#cgo LDFLAGS: -Wl,--wrap=_ZN7glslang9TBuiltInsC1Ev
#cgo LDFLAGS: -Wl,--wrap=_ZN7glslang18SpirvToolsValidateERKNS_13TIntermediateERSt6vectorIjSaIjEEPN3spv14SpvBuildLoggerEb
#cgo LDFLAGS: -Wl,--wrap=_ZN7glslang19SpirvToolsTransformERKNS_13TIntermediateERSt6vectorIjSaIjEEPN3spv14SpvBuildLoggerEPKNS_10SpvOptionsE
#cgo LDFLAGS: -Wl,--wrap=_ZN7glslang21SpirvToolsDisassembleERSoRKSt6vectorIjSaIjEE
#cgo LDFLAGS: -Wl,--wrap=_ZN7glslang24SpirvToolsStripDebugInfoERKNS_13TIntermediateERSt6vectorIjSaIjEEPN3spv14SpvBuildLoggerE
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

// Compile turns GLSL 4.60 for Vulkan into SPIR-V 1.5. It recurses deeply on the stack of the calling thread.
func Compile(stage glsl.Stage, source string) ([]uint32, error) {
	text := C.CString(source)
	defer C.free(unsafe.Pointer(text))
	module := C.galvan_compile_glsl(C.int(stage), text, C.int(len(source)))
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
