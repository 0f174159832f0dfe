package icd

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/galvan-gl/galvan/internal/settings"
)

// Host is a Vulkan device that the caller made, as [Require] told it to, and still owns.
type Host struct {
	Instance, PhysicalDevice, Device uintptr
	QueueFamily, QueueIndex          uint32
	// QueueLock, if set, is held around each use of the queue.
	QueueLock sync.Locker
}

// Requirements is what a device must be made with to serve as a [Host].
type Requirements struct {
	Extensions []string
	// Features is a chain that starts at a VkPhysicalDeviceFeatures2, for the
	// pNext of VkDeviceCreateInfo. It lies outside Go's heap, is never freed,
	// and the caller may turn on more in it.
	Features unsafe.Pointer
	// QueueFamily is the first that will do: any with graphics and compute will.
	QueueFamily uint32
}

// Require says what to enable on a physical device of the caller's Vulkan 1.3 instance.
// Open must later be given the same rows to disable.
func Require(instance, physicalDevice uintptr, disable []string) (Requirements, error) {
	_, a, n, err := meetHost(instance, physicalDevice, disable, vk.Immortal[featureSet]())
	if err != nil {
		return Requirements{}, err
	}
	return Requirements{n.extensions, vk.Address(n.enabled), a.family}, nil
}

func meetHost(handle, physical uintptr, disable []string, enabled *featureSet) (*instance, *adapter, *negotiation, error) {
	if handle == 0 || physical == 0 {
		return nil, nil, nil, errors.New("a host needs its VkInstance and VkPhysicalDevice")
	}
	commands, err := loadVulkan()
	if err != nil {
		return nil, nil, nil, err
	}
	in := &instance{vk: commands, handle: vk.Instance(handle), adopted: true, settings: settings.Read()}
	commands.LoadInstance(in.handle)
	if !commands.HasVulkan11() {
		return nil, nil, nil, errors.New("the host's VkInstance is too old: make it with apiVersion 1.3")
	}
	a := in.describe(vk.PhysicalDevice(physical))
	if _, err := chooseDevice([]DeviceInfo{a.info}, ""); err != nil {
		return nil, nil, nil, err
	}
	n, err := in.negotiate(a, slices.Concat(in.settings.Disable, disable), enabled)
	return in, a, n, err
}

func openHost(h *Host, disable []string) (*Device, error) {
	in, a, n, err := meetHost(h.Instance, h.PhysicalDevice, disable, &featureSet{})
	if err != nil {
		return nil, err
	}
	families := in.queueFamilies(a.physical)
	if h.Device == 0 || int(h.QueueFamily) >= len(families) || !drawsAndComputes(families[h.QueueFamily]) {
		return nil, fmt.Errorf("a host needs a VkDevice with a graphics and compute queue, such as one of family %d", a.family)
	}
	a.family, a.timestampBits = h.QueueFamily, families[h.QueueFamily].TimestampValidBits
	d, err := in.newDevice(a, n, vk.Device(h.Device), h.QueueIndex)
	if err == nil && h.QueueLock != nil {
		d.queue.Locker = h.QueueLock
	}
	return d, err
}

// AdoptImage wraps a VkImage of the host's, which Release leaves alone. The
// image has optimal tiling, and the usages sampled, attachment and both transfers.
// It may be used only between [Encoder.Acquire] and [Encoder.Return].
func (d *Device) AdoptImage(handle uint64, desc ImageDesc) (*Image, error) {
	desc = desc.completed()
	if handle == 0 || desc.Format >= formatCount || !d.Supports(desc.Format, UsageSampled) {
		return nil, fmt.Errorf("cannot adopt VkImage %#x of VkFormat %d", handle, desc.Format)
	}
	m := &Image{device: d, desc: desc, handle: vk.Image(handle), usage: d.imageUsage(desc.Format), views: map[ViewDesc]*View{}, adopted: true}
	if desc.Storage {
		m.usage |= vk.ImageUsageStorage
	}
	m.home = d.homeLayout(desc, m.usage)
	m.ready.Store(true)
	d.register(m)
	return m, nil
}

// Handover orders work on an adopted image with the host's.
type Handover struct {
	Layout    int32  // the VkImageLayout that the host has it in, or wants it in
	Semaphore uint64 // a timeline VkSemaphore, or 0 if the order of the queue will do
	Value     uint64
}

// Acquire takes an adopted image from the host: later commands wait for the semaphore.
func (e *Encoder) Acquire(m *Image, h Handover) {
	e.Flush()
	if h.Semaphore != 0 {
		e.batch.submission.waits.add(vk.Semaphore(h.Semaphore), h.Value)
	}
	e.changeLayouts(e.transfer(e.enlist(m), nil), m.whole().transition(vk.ImageLayout(h.Layout), m.home))
}

// Return gives an adopted image back: it flushes, and signals the semaphore when the work has run.
func (e *Encoder) Return(m *Image, h Handover) {
	layout := cmp.Or(vk.ImageLayout(h.Layout), vk.ImageLayoutGeneral)
	e.changeLayouts(e.transfer(e.enlist(m), nil), m.whole().transition(m.home, layout))
	if h.Semaphore != 0 {
		e.batch.submission.signals.add(vk.Semaphore(h.Semaphore), h.Value)
	}
	e.Flush()
}
