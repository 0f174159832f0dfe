package icd

import (
	"errors"
	"fmt"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// The errors that a caller can act on; test for them with errors.Is.
var (
	// ErrOutOfMemory means that the failed call had no effect and the device stays usable.
	ErrOutOfMemory = errors.New("out of memory")
	// ErrDeviceLost means that nothing more will run on the device.
	ErrDeviceLost = errors.New("the Vulkan device was lost")
	// ErrWindowLost means that a swapchain's window is gone.
	ErrWindowLost = errors.New("the window is gone")
)

// check turns the result of a command into an error, and notices a lost device.
func (d *Device) check(result vk.Result, doing string) error {
	if result == vk.ErrorDeviceLost {
		d.lost.Store(true)
	}
	return errorOf(result, doing)
}

func errorOf(result vk.Result, doing string) error {
	if result >= 0 {
		return nil
	}
	cause := fmt.Errorf("VkResult %d", result)
	switch result {
	case vk.ErrorOutOfHostMemory, vk.ErrorOutOfDeviceMemory, vk.ErrorOutOfPoolMemory, vk.ErrorFragmentedPool,
		vk.ErrorTooManyObjects, vk.ErrorMemoryMapFailed:
		cause = ErrOutOfMemory
	case vk.ErrorDeviceLost:
		cause = ErrDeviceLost
	case vk.ErrorSurfaceLostKHR:
		cause = ErrWindowLost
	}
	return fmt.Errorf("%s: %w", doing, cause)
}

// resultOf is the reverse of errorOf, for Options.Fault.
func resultOf(err error) vk.Result {
	switch {
	case err == nil:
		return vk.Success
	case errors.Is(err, ErrDeviceLost):
		return vk.ErrorDeviceLost
	}
	return vk.ErrorOutOfDeviceMemory
}
