package icd

import (
	"cmp"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/galvan-gl/galvan/internal/settings"
)

// Options configures [Open].
type Options struct {
	// Device picks a device by its index in [Devices] or by part of its name.
	// Empty means GALVAN_DEVICE, and then the best one.
	Device string
	// Disable names rows of the feature table to turn off, beside those in GALVAN_DISABLE.
	Disable []string
	// Validate turns on the validation layer, synchronization checks included,
	// and is given its messages at each flush, wait and close.
	Validate func(message string)
	// Fault, if set, is asked before each creation, allocation and submission on the open device for an error to
	// fail it with: ErrOutOfMemory, ErrDeviceLost or nil. Any goroutine may call it.
	Fault func() error
	// Host, if set, is used in place of a device of icd's own. Only Disable then applies.
	Host *Host
	// Warn, if set, is told in one line when a GPU is passed over for a CPU, and why.
	Warn func(line string)
}

// Device is an open Vulkan device.
type Device struct {
	vk       *vk.Commands
	handle   vk.Device
	instance *instance
	adapter

	features    Features
	limits      Limits
	largest     largestSizes
	fast        fastPaths
	formats     [formatCount]formatSupport
	subroutines settings.SubroutineForm

	queue      queue
	memory     allocator
	spares     spareStorage
	objects    objectSet
	samplers   samplerSet
	layouts    layoutSet
	compilers  compilers
	background sync.RWMutex // read-locked by each piece of work on another goroutine

	lost atomic.Bool
	// winding is set while Close or Settle waits, so that compiles which have not begun are left out.
	winding atomic.Bool
	// changes grows when a resource is released or its storage swapped, so that encoders look at their bindings again.
	changes atomic.Uint64
	// releasedBytes grows by the memory of each resource released while unsent work holds it, so that encoders flush.
	releasedBytes atomic.Uint64
	encoders      atomic.Uint64 // how many were ever made
}

// Open opens a device. Its error names the cause and the remedy.
func Open(options Options) (*Device, error) {
	if options.Host != nil {
		return openHost(options.Host, options.Disable)
	}
	in, err := newInstance(options.Validate)
	if err != nil {
		return nil, err
	}
	d, err := in.open(options)
	if err != nil {
		in.close()
	} else if options.Fault != nil {
		d.vk.Fault = func() vk.Result { return resultOf(options.Fault()) }
	}
	return d, err
}

func (in *instance) open(options Options) (*Device, error) {
	adapters := in.adapters()
	var infos []DeviceInfo
	for _, a := range adapters {
		infos = append(infos, a.info)
	}
	wanted := cmp.Or(options.Device, in.settings.Device)
	index, err := chooseDevice(infos, wanted)
	if err != nil {
		return nil, err
	}
	a := adapters[index]
	if why := passedOver(infos, a.info); why != "" && wanted == "" && options.Warn != nil {
		options.Warn(why)
	}
	n, err := in.negotiate(a, slices.Concat(in.settings.Disable, options.Disable), &featureSet{})
	if err != nil {
		return nil, err
	}
	priority := float32(1)
	info := vk.DeviceCreateInfo{
		QueueCreateInfoCount:  1,
		QueueCreateInfos:      &vk.DeviceQueueCreateInfo{QueueFamilyIndex: a.family, QueueCount: 1, QueuePriorities: &priority},
		EnabledExtensionCount: uint32(len(n.extensions)),
		EnabledExtensionNames: vk.CStrings(n.extensions),
	}
	info.Lead(n.enabled)
	var handle vk.Device
	if err := errorOf(in.vk.CreateDevice(a.physical, &info, &handle), "opening "+a.info.Name); err != nil {
		return nil, err
	}
	d, err := in.newDevice(a, n, handle, 0)
	if err != nil {
		in.vk.DestroyDevice(handle)
	}
	return d, err
}

func (in *instance) newDevice(a *adapter, n *negotiation, handle vk.Device, queueIndex uint32) (*Device, error) {
	in.vk.LoadDevice(handle, a.native.ApiVersion)
	d := &Device{
		vk: in.vk, handle: handle, instance: in, adapter: *a, features: n.features, fast: n.fast,
		subroutines: in.settings.Subroutines,
	}
	d.memory.ranked, d.memory.pools = rankMemoryTypes(&a.memoryTypes), map[blockClass]*pool{}
	d.readProperties(n.extensions)
	d.readFormats()
	d.openCompilers()
	d.calmAllocator()
	if err := d.openQueue(queueIndex); err != nil {
		return nil, err
	}
	return d, nil
}

// Close waits for the device and frees all that was made from it.
func (d *Device) Close() {
	d.Settle()
	d.destroyObjects()
	d.dropSpares()
	d.freeUnusedBlocks()
	d.vk.DestroySemaphore(d.handle, d.queue.timeline)
	if !d.instance.adopted {
		d.vk.DestroyDevice(d.handle)
	}
	d.instance.close()
}

// Info identifies the device.
func (d *Device) Info() DeviceInfo { return d.info }

// Features is shared and must not be changed.
func (d *Device) Features() *Features { return &d.features }

// Limits is shared and must not be changed.
func (d *Device) Limits() *Limits { return &d.limits }

// Lost reports whether the device has been lost.
func (d *Device) Lost() bool { return d.lost.Load() }
