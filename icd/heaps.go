package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Which of the device's types and heaps of memory serves each use.

// Memory says where a buffer should live.
type Memory uint8

// The kinds of memory. Every operation works on each.
const (
	DeviceMemory   Memory = iota // written rarely
	HostMemory                   // written often by the host; coherent
	ReadbackMemory               // read by the host; coherent
	stagingMemory                // written by the host and read once by the device; coherent
	cachedMemory                 // written by the device and read by the host; perhaps not coherent
	memoryKinds
)

const (
	deviceLocal  = vk.MemoryPropertyDeviceLocal
	hostCoherent = vk.MemoryPropertyHostVisible | vk.MemoryPropertyHostCoherent
	hostCached   = vk.MemoryPropertyHostVisible | vk.MemoryPropertyHostCached
)

// memoryPreferences lists the properties wanted of each kind, best first. Every device has the last of each.
// Among types that have them, Vulkan lists those with fewer other properties first.
var memoryPreferences = [memoryKinds][]vk.MemoryPropertyFlags{
	DeviceMemory:   {deviceLocal, 0},
	HostMemory:     {deviceLocal | hostCoherent | hostCached, deviceLocal | hostCoherent, hostCoherent | hostCached, hostCoherent},
	ReadbackMemory: {hostCoherent | hostCached, hostCoherent},
	stagingMemory:  {hostCoherent | hostCached, hostCoherent},
	cachedMemory:   {hostCoherent | hostCached, hostCached, hostCoherent},
}

// A memoryType is one of the device's.
type memoryType struct {
	index, heap uint32
	properties  vk.MemoryPropertyFlags
}

func (t memoryType) has(properties vk.MemoryPropertyFlags) bool {
	return t.properties&properties == properties
}

// rankMemoryTypes lists the types that can serve each kind, best first.
func rankMemoryTypes(device *vk.PhysicalDeviceMemoryProperties) (ranked [memoryKinds][]memoryType) {
	const ordinary = deviceLocal | hostCoherent | hostCached
	for kind, preferences := range memoryPreferences {
		for _, wanted := range preferences {
			for i, native := range device.MemoryTypes[:device.MemoryTypeCount] {
				t := memoryType{uint32(i), native.HeapIndex, native.PropertyFlags}
				if t.has(wanted) && t.properties&^ordinary == 0 && !slices.Contains(ranked[kind], t) {
					ranked[kind] = append(ranked[kind], t)
				}
			}
		}
	}
	return ranked
}

// isCached reports whether the best type of a kind is cached.
func (d *Device) isCached(kind Memory) bool { return d.memory.ranked[kind][0].has(hostCached) }

// withinBudget reports whether a heap can take so many more bytes without the system having to evict something.
// It needs the allocator's lock.
func (d *Device) withinBudget(heap uint32, size uint64) bool {
	if !d.fast.memoryBudget {
		// The driver and other programs need room too.
		return d.memory.used[heap]+size <= d.memoryTypes.MemoryHeaps[heap].Size/8*7
	}
	var properties vk.PhysicalDeviceMemoryProperties2
	var budget vk.PhysicalDeviceMemoryBudgetPropertiesEXT
	properties.Chain(&budget)
	d.vk.GetPhysicalDeviceMemoryProperties2(d.physical, &properties)
	return budget.HeapUsage[heap]+size <= budget.HeapBudget[heap]
}
