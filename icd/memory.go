package icd

import (
	"errors"
	"fmt"
	"slices"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/spans"
	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Memory says where a buffer should live.
type Memory uint8

// The kinds of memory. Every operation works on each, except that a persistent map needs a host kind.
const (
	DeviceMemory   Memory = iota // written rarely
	HostMemory                   // written often by the host; coherent
	ReadbackMemory               // read by the host; coherent
	memoryKinds
)

const (
	blockSize    = 16 << 20
	mapAlignment = 64
)

// A block is one Vulkan allocation. Buffers and images never share one, so bufferImageGranularity never matters.
type block struct {
	blockClass
	handle vk.DeviceMemory
	mapped unsafe.Pointer
	size   uint64
	free   spans.List
}

type blockClass struct {
	memoryType             uint32
	forImages, hostVisible bool
}

type allocation struct {
	block        *block
	offset, size uint64
}

type allocator struct {
	sync.Mutex
	blocks []*block
}

// bytes gives the allocation as the host sees it, or nil.
func (a allocation) bytes() []byte {
	if a.block.mapped == nil {
		return nil
	}
	return unsafe.Slice((*byte)(unsafe.Add(a.block.mapped, a.offset)), a.size)
}

// Vulkan promises a host-visible type that is also coherent, so nothing ever needs flushing.
const hostCoherent = vk.MemoryPropertyHostVisible | vk.MemoryPropertyHostCoherent

// memoryPreferences lists the properties wanted of each kind, best first.
var memoryPreferences = [memoryKinds][]vk.MemoryPropertyFlags{
	DeviceMemory:   {vk.MemoryPropertyDeviceLocal, 0},
	HostMemory:     {hostCoherent | vk.MemoryPropertyHostCached, hostCoherent},
	ReadbackMemory: {hostCoherent | vk.MemoryPropertyHostCached, hostCoherent},
}

func (d *Device) allocate(need vk.MemoryRequirements, kind Memory, forImage bool) (allocation, error) {
	a, err := d.allocateOnce(need, kind, forImage)
	if errors.Is(err, ErrOutOfMemory) {
		d.reclaim()
		d.dropSpares()
		d.freeUnusedBlocks()
		a, err = d.allocateOnce(need, kind, forImage)
	}
	return a, err
}

func (d *Device) allocateOnce(need vk.MemoryRequirements, kind Memory, forImage bool) (allocation, error) {
	if kind == DeviceMemory && !forImage && d.fast.unifiedMemory {
		kind = HostMemory
	}
	need.Alignment = max(need.Alignment, mapAlignment)
	const ordinary = vk.MemoryPropertyDeviceLocal | hostCoherent | vk.MemoryPropertyHostCached
	untried := need.MemoryTypeBits
	for _, wanted := range memoryPreferences[kind] {
		for i, t := range d.memoryTypes.MemoryTypes[:d.memoryTypes.MemoryTypeCount] {
			if untried&(1<<i) == 0 || t.PropertyFlags&wanted != wanted || t.PropertyFlags&^ordinary != 0 ||
				need.Size > d.memoryTypes.MemoryHeaps[t.HeapIndex].Size {
				continue
			}
			untried &^= 1 << i
			a, err := d.suballocate(blockClass{uint32(i), forImage, kind != DeviceMemory}, need)
			if !errors.Is(err, ErrOutOfMemory) {
				return a, err
			}
		}
	}
	return allocation{}, fmt.Errorf("allocating %d bytes: %w", need.Size, ErrOutOfMemory)
}

func (d *Device) suballocate(class blockClass, need vk.MemoryRequirements) (allocation, error) {
	d.memory.Lock()
	defer d.memory.Unlock()
	b := &block{blockClass: class, size: need.Size}
	if need.Size <= blockSize/2 {
		b.size = blockSize
		for _, old := range d.memory.blocks {
			if old.blockClass != class {
				continue
			}
			if offset, ok := old.free.Take(need.Size, need.Alignment); ok {
				return allocation{old, offset, need.Size}, nil
			}
		}
	}
	if b.size > d.largest.allocation || len(d.memory.blocks) >= capped(d.native.Limits.MaxMemoryAllocationCount) {
		return allocation{}, ErrOutOfMemory
	}
	info := vk.MemoryAllocateInfo{AllocationSize: b.size, MemoryTypeIndex: class.memoryType}
	if err := d.check(d.vk.AllocateMemory(d.handle, &info, &b.handle), "allocating"); err != nil {
		return allocation{}, err
	}
	if class.hostVisible {
		if err := d.check(d.vk.MapMemory(d.handle, b.handle, 0, vk.WholeSize, 0, &b.mapped), "mapping"); err != nil {
			d.vk.FreeMemory(d.handle, b.handle)
			return allocation{}, err
		}
	}
	b.free = spans.New(b.size)
	b.free.Take(need.Size, 1)
	d.memory.blocks = append(d.memory.blocks, b)
	return allocation{b, 0, need.Size}, nil
}

// free keeps one unused block of each class, so that making and releasing in turn does not reach the driver.
func (d *Device) free(a allocation) {
	b := a.block
	if b == nil {
		return
	}
	d.memory.Lock()
	defer d.memory.Unlock()
	b.free.Return(a.offset, a.size)
	if !b.free.Unused() {
		return
	}
	isSpare := func(other *block) bool { return other != b && other.blockClass == b.blockClass && other.free.Unused() }
	if b.size != blockSize || slices.ContainsFunc(d.memory.blocks, isSpare) {
		d.vk.FreeMemory(d.handle, b.handle)
		d.memory.blocks = slices.DeleteFunc(d.memory.blocks, func(other *block) bool { return other == b })
	}
}

func (d *Device) freeUnusedBlocks() {
	d.memory.Lock()
	defer d.memory.Unlock()
	d.memory.blocks = slices.DeleteFunc(d.memory.blocks, func(b *block) bool {
		if b.free.Unused() {
			d.vk.FreeMemory(d.handle, b.handle)
		}
		return b.free.Unused()
	})
}
