package icd

import "errors"

// The errors that a caller can act on; test for them with errors.Is.
var (
	// ErrOutOfMemory means that the failed call had no effect and the device stays usable.
	ErrOutOfMemory = errors.New("out of memory")
	// ErrDeviceLost means that nothing more will run on the device.
	ErrDeviceLost = errors.New("the Vulkan device was lost")
	// ErrWindowLost means that a swapchain's window is gone.
	ErrWindowLost = errors.New("the window is gone")
)
