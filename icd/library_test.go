package icd

import (
	"math"
	"testing"

	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/galvan-gl/galvan/internal/cache"
)

// libraryRig acts as on a GPU, where compiling has processors to spare.
func libraryRig(t *testing.T) rig {
	r := newRig(t, "")
	if !r.device.fast.pipelineLibraries {
		t.Skip("needs pipeline libraries")
	}
	r.device.compilers.spare = true
	t.Cleanup(func() {
		r.device.WaitIdle()
		r.device.openCompilers()
	})
	return r
}

func TestNewTargetFormatsOnlyLink(t *testing.T) {
	r := libraryRig(t)
	r.usePainter(coverShader)
	for f, want := range map[Format]rgba{RGBA8Unorm: red, BGRA8Unorm: blue} {
		m := r.image(f, 1, 1)
		r.drawTo(m)
		r.paint(red, cover)
		r.expectPixels(m, want)
	}
	r.expect("compiles", r.Counters().PipelineCompiles, uint64(1))
}

func TestForeseenProgramsCompileInTheBackground(t *testing.T) {
	r := libraryRig(t)
	m := r.target(1, 1)
	r.usePainter(coverShader)
	r.paint(red, cover)
	r.usePainter(coverShader)
	r.Foresee(r.state.program)
	r.device.WaitIdle()
	r.paint(green, cover)
	r.expectPixels(m, green)
	r.expect("compiles while drawing", r.Counters().PipelineCompiles, uint64(1))

	r.device.WaitIdle()
	r.paint(blue, cover)
	r.expect("the linked pipeline is still in use", r.sent.pipeline == r.pipelines.bound.linked[2], false)
	r.expectPixels(m, blue)
}

func TestPipelinesAreKeptOnDisk(t *testing.T) {
	r := newRig(t, "")
	c := &r.device.compilers
	// lavapipe keeps only the header, which here counts as worth storing.
	c.disk, c.emptyBytes = cache.Cache{Folder: t.TempDir(), MaxBytes: math.MaxInt32}, 0
	defer r.device.openCompilers()
	m := r.target(1, 1)
	draw := func() *driverCache {
		r.usePainter(coverShader)
		r.paint(green, cover)
		r.expectPixels(m, green)
		return &r.state.program.cache
	}
	key := draw().key
	stored := c.disk.Load(key)
	if len(stored) < cacheHeaderBytes {
		t.Fatalf("%d bytes were stored", len(stored))
	}
	r.expect("the device in the stored header", stored[16:cacheHeaderBytes], r.device.native.PipelineCacheUUID[:])

	// A longer entry than the driver would write shows that it was read, and not replaced.
	c.disk.Store(key, append(make([]byte, 1<<20), stored...))
	again := draw()
	r.expect("bytes read", again.savedBytes, uintptr(1<<20+len(stored)))
	r.expect("the driver has a cache", again.handle != vk.PipelineCache(0), true)
}
