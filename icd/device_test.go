package icd

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/google/go-cmp/cmp"
)

func TestChoosingADevice(t *testing.T) {
	devices := []DeviceInfo{
		{Name: "llvmpipe", Kind: CPU},
		{Name: "Old GPU", Kind: DiscreteGPU, Unusable: "it has Vulkan 1.1"},
		{Name: "Laptop GPU", Kind: IntegratedGPU},
	}
	slices.SortFunc(devices, func(a, b DeviceInfo) int { return rank(a) - rank(b) })
	for wanted, want := range map[string]string{
		"":       "Laptop GPU",
		"1":      "llvmpipe",
		"LLVM":   "llvmpipe",
		"old":    "cannot use Old GPU, as it has Vulkan 1.1: update the driver",
		"radeon": `no Vulkan device matches "radeon": set GALVAN_DEVICE to 0 (Laptop GPU) or 1`,
	} {
		index, err := chooseDevice(devices, wanted)
		got := devices[index].Name
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("choosing %q gave %q, want %q", wanted, got, want)
		}
	}
}

func TestUnknownFeatureNameIsRefused(t *testing.T) {
	if _, err := Open(Options{Disable: []string{"stiple"}}); err == nil || !strings.Contains(err.Error(), "line-stipple") {
		t.Errorf("error = %v, want one that lists the features", err)
	}
}

func TestOptionalTurnsOffEveryFastPath(t *testing.T) {
	d := newRig(t, "optional").device
	if diff := cmp.Diff(fastPaths{}, d.fast, cmp.AllowUnexported(fastPaths{})); diff != "" {
		t.Error(diff)
	}
	if d.Supports(D24UnormS8Uint, UsageAttachment) || d.Supports(RGB8Unorm, UsageSampled) || !d.Supports(RGB32Float, UsageVertex) {
		t.Error("rare formats are not as on a common GPU")
	}
}

// scene uses each kind of allocation, and gives what it drew or the first failure.
func scene(r rig) (pixels []rgba, err error) {
	defer func() {
		if failure, ok := recover().(error); ok {
			err = failure
		}
	}()
	m, texture, q := r.target(1, 1), r.picture(1, red), r.device.NewQuery(SamplesPassed, 0)
	r.useInverter()
	r.BindTexture(2, 0, flat(texture), nil)
	r.BeginQuery(q)
	r.Draw(cover)
	r.EndQuery(q)
	r.Flush()
	r.Clear(Clear{Color: [8]ColorMask{MaskBlue}})
	r.ReadBuffer(r.buffer([]byte{1}).Whole())
	return valuesOf[rgba](append(r.Download(whole(m)), 0, 0, 0, 0))[:1], r.Err()
}

func TestEachAllocationMayFail(t *testing.T) {
	onBothDevices(t, func(r rig) {
		for failing, reached := 0, true; reached; failing++ {
			fresh, count := rig{r.T, must(r.device.NewEncoder())}, 0
			r.device.dropSpares()
			r.vk.Fault = func() vk.Result {
				if count++; count > failing {
					return vk.ErrorOutOfDeviceMemory
				}
				return vk.Success
			}
			pixels, err := scene(fresh)
			r.vk.Fault, reached = nil, count > failing
			if !errors.Is(err, ErrOutOfMemory) && (err != nil || pixels[0] != green) {
				r.Fatalf("failing from allocation %d gave %v, %v", failing, pixels, err)
			}
			_ = fresh.Err()
			if pixels, err = scene(fresh); err != nil || pixels[0] != green {
				r.Fatalf("after failing from allocation %d: %v, %v", failing, pixels, err)
			}
			fresh.Release()
		}
	})
}

func TestLostDeviceNeverBlocks(t *testing.T) {
	d := must(Open(Options{}))
	defer d.Close()
	r := rig{t, must(d.NewEncoder())}
	d.lost.Store(true)
	if _, err := scene(r); !errors.Is(err, ErrDeviceLost) {
		t.Errorf("error = %v, want a lost device", err)
	}
	r.expect("fence", r.Fence().Wait(forever), true)
}

func TestEncodersRunInParallel(t *testing.T) {
	d := must(Open(Options{}))
	defer d.Close()
	var group sync.WaitGroup
	for range 4 {
		group.Add(1)
		go func() {
			defer group.Done()
			r := rig{t, must(d.NewEncoder())}
			defer r.Release()
			for range 3 {
				if pixels, err := scene(r); err != nil || pixels[0] != green {
					t.Errorf("scene gave %v, %v", pixels, err)
				}
			}
		}()
	}
	group.Wait()
}

func TestReleasedMemoryComesBack(t *testing.T) {
	d := must(Open(Options{}))
	defer d.Close()
	r := rig{t, must(d.NewEncoder())}
	for range 200 {
		m, b := r.target(512, 512), must(d.NewBuffer(2<<20, DeviceMemory))
		r.CopyImageToBuffer(b, 0, Pitch{}, Region{Image: m, Width: 1})
		m.Release()
		b.Release()
	}
	if blocks := d.memory.blocks; blocks > 10 {
		t.Errorf("%d blocks are held for resources that are all released", blocks)
	}
	r.Finish()
	r.expect("awaiting destruction", d.countReleased(), 0)
}
