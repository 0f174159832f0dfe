package galvan

import (
	"fmt"
	"math"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Vulkan is a renderer's own device, made as [VulkanRequirements] said. The renderer keeps it until the context is closed.
type Vulkan struct {
	// Instance, PhysicalDevice and Device are the Vulkan handles. The instance's apiVersion is 1.3 or later.
	Instance, PhysicalDevice, Device uintptr
	// QueueFamily and QueueIndex name a queue with graphics and compute.
	QueueFamily, QueueIndex uint32
	// QueueLock, if set, is held around each use of the queue. Set it if another goroutine uses the queue too.
	QueueLock sync.Locker
}

// Requirements is what a renderer must enable when it makes the device that it hands over.
type Requirements struct {
	Extensions []string
	// Features is a chain that starts at a VkPhysicalDeviceFeatures2, for the pNext of VkDeviceCreateInfo.
	// It lies outside Go's heap and lasts, and the renderer may turn on more in it.
	Features unsafe.Pointer
	// QueueFamily is the first family that has graphics and compute.
	QueueFamily uint32
}

// VulkanRequirements says what Galvan needs, and can use, of a physical device.
func VulkanRequirements(instance, physicalDevice uintptr) (Requirements, error) {
	r, err := icd.Require(instance, physicalDevice, nil)
	return Requirements{r.Extensions, r.Features, r.QueueFamily}, named(err)
}

// VulkanImage is a two-dimensional VkImage with optimal tiling, one sample, and the usages sampled, colour
// attachment, transfer source and transfer destination.
type VulkanImage struct {
	Handle uint64
	// Format is a VkFormat: R8G8B8A8 or B8G8R8A8 (UNORM, or SRGB in an image of mutable format),
	// A2B10G10R10_UNORM_PACK32, R16G16B16A16_SFLOAT or R32G32B32A32_SFLOAT.
	Format        uint32
	Width, Height int
}

// Handover orders GL's work on an imported image with the renderer's.
type Handover struct {
	// Layout is the VkImageLayout that the renderer has the image in, or wants it in.
	Layout int32
	// Semaphore is a timeline VkSemaphore, or 0 if the order of the queue will do.
	Semaphore uint64
	Value     uint64
}

// ImportImage makes a renderbuffer that is the renderer's image, with no copy. Attach it to a framebuffer, and use it
// only between [Context.AcquireImage] and [Context.ReleaseImage]. Deleting it leaves the VkImage alone.
//
// GL's bottom row is the image's first. ClipControl(UPPER_LEFT, NEGATIVE_ONE_TO_ONE) draws in Vulkan's orientation.
func (c *Context) ImportImage(image VulkanImage) (renderbuffer uint32, err error) {
	if c.state == nil {
		return 0, errClosed
	}
	name, err := c.state.AdoptImage(image.Handle, icd.Format(min(image.Format, math.MaxUint8)), image.Width, image.Height)
	return uint32(name), named(err)
}

// AcquireImage takes an imported image from the renderer. Later commands wait for the semaphore to reach the value.
func (c *Context) AcquireImage(renderbuffer uint32, h Handover) error {
	return c.handOver(renderbuffer, false, h)
}

// ReleaseImage gives an imported image back. It submits the commands so far, which then signal the semaphore.
func (c *Context) ReleaseImage(renderbuffer uint32, h Handover) error {
	return c.handOver(renderbuffer, true, h)
}

func (c *Context) handOver(renderbuffer uint32, toHost bool, h Handover) error {
	if c.state == nil {
		return errClosed
	}
	return named(c.state.HandOver(gl.Name(renderbuffer), toHost, icd.Handover(h)))
}

// named says that an error, if there is one, is Galvan's.
func named(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("galvan: %w", err)
}
