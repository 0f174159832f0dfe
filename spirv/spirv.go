// Package spirv compiles GLSL for Vulkan into SPIR-V, with glslang behind a disk cache.
//
// [Compile] is safe for concurrent use, and [Warm] lets a process pay for starting glslang early. In the other
// direction, [Raise] turns a module that a program gave to glShaderBinary into GLSL, and [Restore] puts what that text
// cannot say back into the reflection.
//
// The cache is galvan/spirv-1 under XDG_CACHE_HOME, and GALVAN_CACHE=0 turns it off.
package spirv

import (
	"crypto/sha256"
	"fmt"
	"os"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/cache"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv/internal/glslang"
	"github.com/galvan-gl/galvan/spirv/internal/plain"
)

func diskCache() cache.Cache { return cache.Named("spirv-1", 128<<20) }

// revision must rise when the same source and glslang are to give another module.
const revision = 2

// keyOf names an entry of the cache. Builds against different versions of glslang share the folder but no entry,
// so a module with one version's faults never outlives it.
func keyOf(kind, text string) cache.Key {
	return sha256.Sum256(fmt.Appendf(nil, "revision %d, glslang %d, %s\n%s", revision, glslang.Version, kind, text))
}

var warming sync.Once

// Warm starts glslang in the background, unless this program has run before, and so may find all in the cache.
// Only the first call does anything.
func Warm() {
	warming.Do(func() {
		go func() {
			if program, _ := os.Executable(); isFirstRun(program) {
				glslang.Warm()
			}
		}()
	})
}

// isFirstRun reports whether the cache has no mark of a program, and leaves one.
func isFirstRun(program string) bool {
	marks, key := diskCache(), keyOf("program", program)
	if len(marks.Load(key)) > 0 {
		return false
	}
	marks.Store(key, []byte{1})
	return true
}

// Compile returns the SPIR-V of one stage, as package translate printed it. It is safe for concurrent use.
func Compile(stage glsl.Stage, source string) (words []uint32, err error) {
	modules := diskCache()
	key := keyOf(stage.String(), source)
	if data := modules.Load(key); len(data) > 0 {
		words = make([]uint32, len(data)/4)
		copy(bytesOf(words), data)
		return words, nil
	}
	// A host's thread may have too small a stack for glslang; another goroutine never runs on it.
	done := make(chan struct{})
	go func() {
		defer close(done)
		words, err = glslang.Compile(stage, source)
	}()
	<-done
	if err != nil {
		return nil, err
	}
	if words, err = plain.Repair(words); err != nil {
		return nil, fmt.Errorf("glslang gave a broken module: %w", err)
	}
	modules.Store(key, bytesOf(words))
	return words, nil
}

func bytesOf(words []uint32) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(words))), 4*len(words))
}
