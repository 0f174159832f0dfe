package icd

import (
	"bytes"
	"testing"
	"time"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

const (
	uncachedVRAM = deviceLocal | hostCoherent
	cachedSystem = hostCoherent | hostCached
)

func propertiesOf(s *storage) vk.MemoryPropertyFlags { return s.memory.block.properties }

func TestEachUseGetsItsHeap(t *testing.T) {
	type uses struct{ Static, Dynamic, Constants, Staging, Download vk.MemoryPropertyFlags }
	const shared = deviceLocal | cachedSystem
	for name, want := range map[string]uses{
		"radv":  {deviceLocal, uncachedVRAM, uncachedVRAM, cachedSystem, cachedSystem},
		"anv":   {shared, shared, shared, shared, shared},
		"panvk": {uncachedVRAM, uncachedVRAM, uncachedVRAM, uncachedVRAM, deviceLocal | hostCached},
		"harsh": {deviceLocal, hostCoherent, hostCoherent, hostCoherent, hostCached},
	} {
		r := newStrictRig(t, name)
		r.picture(1, red)
		m := r.target(1, 1)
		tooLargeToPush := Binding{Kind: Constants, Stages: 1 << Fragment, Size: 1024}
		r.SetProgram(r.program(sources{Vertex: coverShader, Fragment: paintShader}, tooLargeToPush))
		r.paint(green, cover)
		r.expectPixels(m, green)
		r.expect(name, uses{
			propertiesOf(r.buffer([]byte{1}).storage), propertiesOf(must(r.device.NewBuffer(1, HostMemory)).storage),
			propertiesOf(r.constants.ring.chunk), propertiesOf(r.staging.chunk), propertiesOf(r.readback.storage),
		}, want)
	}
}

func TestAFullHeapSpillsIntoSystemMemory(t *testing.T) {
	t.Setenv("STRICT_HEAP_MIB", "100")
	// The driver's budget is three quarters of the heap, and Galvan's own seven eighths.
	t.Run("budget", func(t *testing.T) { expectToSpill(newStrictRig(t, "nvk"), 7) })
	t.Run("no budget", func(t *testing.T) { expectToSpill(newStrictRig(t, "nvk", "memory-budget"), 8) })
}

func expectToSpill(r rig, wantLocal int) {
	local := 0
	for i := range byte(12) {
		b := must(r.device.NewBuffer(10<<20, DeviceMemory))
		r.WriteBuffer(b, 0, []byte{i})
		r.expect("contents", r.ReadBuffer(BufferRange{b, 0, 2}), []byte{i, 0})
		if b.storage.memory.block.has(deviceLocal) {
			local++
		}
	}
	r.expect("buffers in the device's memory", local, wantLocal)
	m := r.target(1, 1)
	r.Clear(green.clear())
	r.expectPixels(m, green)
}

func TestTheOnlyHeapIsFilledPastItsBudget(t *testing.T) {
	t.Setenv("STRICT_HEAP_MIB", "100")
	d, made := newStrictRig(t, "v3dv").device, 0
	for _, err := d.NewBuffer(10<<20, DeviceMemory); err == nil; _, err = d.NewBuffer(10<<20, DeviceMemory) {
		made++
	}
	if made != 10 {
		t.Errorf("made %d buffers of 10 MiB in a heap of 100", made)
	}
}

func TestABufferThatTheHostReadsMovesToCachedMemoryOnce(t *testing.T) {
	for name, kind := range map[string]Memory{"radv": HostMemory, "panvk": ReadbackMemory} {
		r := newStrictRig(t, name)
		b := must(r.device.NewBuffer(slowReadLimit, kind))
		var cached []bool
		for round := range byte(4) {
			want := bytes.Repeat([]byte{round}, b.size)
			r.CopyBuffer(b, 0, r.buffer(want).Whole())
			r.expect("read", r.ReadBuffer(b.Whole()), want)
			cached = append(cached, b.storage.isCached())
		}
		r.expect(name+": cached", cached, []bool{false, true, true, true})

		r.WriteBuffer(b, 1, []byte{7})
		r.expect("mapped to read", must(r.MapBuffer(BufferRange{b, 1, 2}, MapRead)), []byte{7, 3})
		r.UnmapBuffer(b)
		must(r.MapBuffer(BufferRange{b, 2, 1}, MapRead|MapWrite))[0]++
		r.UnmapBuffer(b)
		lasting := must(r.MapBuffer(BufferRange{b, 0, 3}, MapRead|MapPersistent))
		r.CopyBuffer(b, 0, r.buffer([]byte{9}).Whole())
		r.Finish()
		r.expect("mapped persistently", lasting, []byte{9, 7, 4})
	}
}

func TestChangingADownloadDoesNotSpoilTheNext(t *testing.T) {
	r := newStrictRig(t, "panvk")
	clear(r.Download(whole(r.picture(1, white))))
	r.expectPixels(r.picture(1, green), green)
}

func TestLargeStagingIsReusedAndThenFreed(t *testing.T) {
	r := newStrictRig(t, "nvk")
	d, video := r.device, r.image(RGBA8Unorm, 2048, 1100)
	frame := func() {
		r.Upload(whole(video))
		r.Download(whole(video))
		r.Trim()
	}
	d.spares.swept = time.Now().Add(time.Hour)
	frame()
	frame()
	systemBytes, creations := d.memory.used[1], 0
	d.vk.Fault = func() vk.Result { creations++; return vk.Success }
	submits := r.Counters().Submits
	for range 3 {
		frame()
	}
	d.vk.Fault = nil
	r.expect("objects made for later frames", creations-int(r.Counters().Submits-submits), 0)

	for range 2 {
		r.expect("system memory", d.memory.used[1], systemBytes)
		d.sweepSpares(d.spares.swept.Add(sweepInterval))
	}
	r.expect("system memory once idle", d.memory.used[1], uint64(0))
}

func TestFewSurvivorsKeepLittleMemory(t *testing.T) {
	d := newStrictRig(t, "nvk").device
	var buffers []*Buffer
	for range 3000 {
		buffers = append(buffers, must(d.NewBuffer(16<<10, DeviceMemory)))
	}
	for i, b := range buffers {
		if i%1000 != 0 {
			b.Release()
		}
	}
	d.dropSpares()
	if kept := d.memory.used[0]; kept > 4*smallBlockSize {
		t.Errorf("three buffers keep %d bytes", kept)
	}
}

func TestSizeClassesFitClosely(t *testing.T) {
	sizes := map[int]int{}
	for size := 0; isSmall(size); size += 1 + size/97 {
		class, rounded := sizeClass(size)
		if again, _ := sizeClass(rounded); again != class || rounded < size || rounded > size+max(size/8, 64) || sizes[class] != 0 && sizes[class] != rounded {
			t.Fatalf("%d bytes are rounded to %d, in list %d", size, rounded, class)
		}
		sizes[class] = rounded
	}
	if len(sizes) != sizeClasses {
		t.Errorf("%d lists are used, of %d", len(sizes), sizeClasses)
	}
}
