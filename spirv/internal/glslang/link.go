package glslang

// One link line must fit every glslang, since a plain go build can probe nothing and pkg-config files may be absent.
// A static glslang before 15 is split into four more archives, which the others lack or leave empty. No linker has
// optional libraries, so the empty archives in standins are found when the real ones are not.
//
// The stand-ins must be searched last, yet every -L comes before LIBRARY_PATH and the system's folders. So the four
// are named relative to a cmake folder, which glslang installs beside its libraries. Those folders hold no library,
// and so leave the search for all others as it was.

/*
#cgo LDFLAGS: -L/usr/local/lib/cmake -L/usr/local/lib64/cmake
#cgo amd64 LDFLAGS: -L/usr/lib/x86_64-linux-gnu/cmake
#cgo arm64 LDFLAGS: -L/usr/lib/aarch64-linux-gnu/cmake
#cgo loong64 LDFLAGS: -L/usr/lib/loongarch64-linux-gnu/cmake
#cgo ppc64le LDFLAGS: -L/usr/lib/powerpc64le-linux-gnu/cmake
#cgo riscv64 LDFLAGS: -L/usr/lib/riscv64-linux-gnu/cmake
#cgo s390x LDFLAGS: -L/usr/lib/s390x-linux-gnu/cmake
#cgo LDFLAGS: -L/usr/lib64/cmake -L/usr/lib/cmake -L${SRCDIR}/standins/cmake
#cgo LDFLAGS: -Wl,--start-group -lglslang -lSPIRV -lglslang-default-resource-limits
#cgo LDFLAGS: -l:../libMachineIndependent.a -l:../libOSDependent.a -l:../libOGLCompiler.a -l:../libGenericCodeGen.a
#cgo LDFLAGS: -Wl,--end-group -lSPIRV-Tools-opt -lSPIRV-Tools -ldl -lpthread
*/
import "C"

import "embed"

// go mod vendor copies a folder that is no package only if it is embedded.
//
//go:embed standins
var _ embed.FS
