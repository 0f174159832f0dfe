// Package spirv compiles GLSL for Vulkan into SPIR-V, with glslang behind a disk cache.
//
// The cache is galvan/spirv-1 under XDG_CACHE_HOME, and GALVAN_CACHE=0 turns it off.
package spirv

import (
	"crypto/sha256"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/internal/cache"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv/internal/glslang"
)

// The cache's version must rise when the same source is to give another module.
func diskCache() cache.Cache { return cache.Named("spirv-1", 128<<20) }

var warming sync.Once

// Warm starts glslang in the background, unless there is a cache that may make it needless.
// Only the first call does anything.
func Warm() {
	warming.Do(func() {
		go func() {
			if !diskCache().Exists() {
				_, _ = glslang.Compile(glsl.Vertex, "#version 460\nvoid main() {}")
			}
		}()
	})
}

// Compile returns the SPIR-V of one stage, as package translate printed it. It is safe for concurrent use.
func Compile(stage glsl.Stage, source string) (words []uint32, err error) {
	modules := diskCache()
	key := cache.Key(sha256.Sum256(append([]byte{byte(stage)}, source...)))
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
	if err == nil {
		modules.Store(key, bytesOf(words))
	}
	return words, err
}

func bytesOf(words []uint32) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(words))), 4*len(words))
}
