package main

// #include "request.h"
import "C"

import (
	"strconv"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/state"
)

// A device is open for the rest of the process's life.
type device struct {
	*icd.Device
	// spare does the work on a surface for a thread that has no context.
	spare     *state.Context
	spareLock sync.Mutex
}

var (
	devicesLock sync.Mutex
	// devices is by the front's index. It holds nil for one that could not be opened, so that is said only once.
	devices = map[C.int]*device{}
)

// openDevice returns nil after saying why, if it fails.
func openDevice(index C.int) *device {
	devicesLock.Lock()
	defer devicesLock.Unlock()
	if d, tried := devices[index]; tried {
		return d
	}
	options := icd.Options{Warn: logLine}
	if index != C.DEFAULT_DEVICE {
		options.Device = strconv.Itoa(int(index))
	}
	spirv.Warm() // beside the loading of the driver, which takes longer
	devices[index] = nil
	if opened, err := icd.Open(options); err != nil {
		logLine(err.Error())
	} else {
		devices[index] = &device{Device: opened}
	}
	return devices[index]
}

func waitForDevices() {
	devicesLock.Lock()
	defer devicesLock.Unlock()
	for _, d := range devices {
		if d != nil {
			d.Settle()
		}
	}
}

// withSpareContext runs work on the device's own context.
func (d *device) withSpareContext(work func(*state.Context) error) (err error) {
	d.spareLock.Lock()
	defer d.spareLock.Unlock()
	if d.spare == nil {
		if d.spare, err = state.NewContext(d.Device, state.Options{}); err != nil {
			return err
		}
	}
	defer d.spare.Flush()
	return work(d.spare)
}

func describeDevice(out *C.struct_device_info) status {
	d := openDevice(C.DEFAULT_DEVICE)
	if d == nil {
		return C.NO_DEVICE
	}
	info := d.Info()
	putText(out.name[:], info.Name)
	putText(out.driver[:], info.Driver)
	out.vendor_id, out.device_id = C.uint32_t(info.VendorID), C.uint32_t(info.DeviceID)
	out.megabytes = C.uint32_t(info.MemoryBytes >> 20)
	out.accelerated = info.Kind != icd.CPU
	out.unified_memory = info.Kind != icd.DiscreteGPU
	if !out.brief {
		out.core_version = d.highestVersion(state.Options{Core: true, Version: 32})
		out.compatibility_version = d.highestVersion(state.Options{})
	}
	return C.DONE
}

func (d *device) highestVersion(options state.Options) C.int {
	c, err := state.NewContext(d.Device, options)
	if err != nil {
		return 0
	}
	defer c.Close()
	return C.int(c.Version())
}

// putText fills a zeroed C string.
func putText(out []C.char, text string) {
	copy(unsafe.Slice((*byte)(unsafe.Pointer(&out[0])), len(out)-1), text)
}
