package icd

import (
	"errors"
	"fmt"
	"sync"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/spans"
	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Small resources have small blocks, so that a few survivors of many keep little memory.
// Those above half a large block have an allocation to themselves.
const (
	smallBlockSize = 2 << 20
	largestSmall   = smallBlockSize / 16
	blockSize      = 16 << 20
	mapAlignment   = 64
)

// A block is one Vulkan allocation.
type block struct {
	memoryType
	handle vk.DeviceMemory
	mapped unsafe.Pointer
	size   uint64
	pool   *pool // nil if the block serves one resource
}

// A pool shares out the blocks of one class.
type pool struct {
	spans.Pool[*block]
	// spare was an empty block when last seen. One is kept, so that making and releasing in turn does not reach the driver.
	spare *spans.Span[*block]
}

// A blockClass says who may share a block. Buffers and images never do, so bufferImageGranularity never matters.
type blockClass struct {
	memoryType
	forImages, mapped, small bool
}

type allocation struct {
	block        *block
	offset, size uint64
	span         *spans.Span[*block] // nil if it is the whole block
}

type allocator struct {
	ranked [memoryKinds][]memoryType

	sync.Mutex
	pools  map[blockClass]*pool
	blocks int
	used   [len(vk.PhysicalDeviceMemoryProperties{}.MemoryHeaps)]uint64
}

// bytes gives the allocation as the host sees it, or nil.
func (a allocation) bytes() []byte {
	if a.block.mapped == nil {
		return nil
	}
	return unsafe.Slice((*byte)(unsafe.Add(a.block.mapped, a.offset)), a.size)
}

// A memoryRequest is what one resource needs.
type memoryRequest struct {
	vk.MemoryRequirements
	kind     Memory
	forImage bool
}

// allocate takes the best type whose heap is within its budget, so a full GPU spills into the system's memory.
// Failing that it goes over budget, and last of all it waits for the device to let go of what was released.
func (d *Device) allocate(need vk.MemoryRequirements, kind Memory, forImage bool) (allocation, error) {
	if kind == DeviceMemory && !forImage && d.fast.unifiedMemory {
		kind = HostMemory
	}
	r := memoryRequest{need, kind, forImage}
	a, err := d.allocateAnyType(r, true)
	if errors.Is(err, ErrOutOfMemory) {
		a, err = d.allocateAnyType(r, false)
	}
	if errors.Is(err, ErrOutOfMemory) {
		d.reclaim()
		d.dropSpares()
		d.freeUnusedBlocks()
		a, err = d.allocateAnyType(r, false)
	}
	return a, err
}

func (d *Device) allocateAnyType(r memoryRequest, budgeted bool) (allocation, error) {
	for _, t := range d.memory.ranked[r.kind] {
		if r.MemoryTypeBits&(1<<t.index) == 0 || r.Size > d.memoryTypes.MemoryHeaps[t.heap].Size {
			continue
		}
		a, err := d.suballocate(t, r, budgeted)
		if errors.Is(err, ErrOutOfMemory) && d.dropLargeSpares(t.heap) {
			a, err = d.suballocate(t, r, budgeted)
		}
		if !errors.Is(err, ErrOutOfMemory) {
			return a, err
		}
	}
	return allocation{}, fmt.Errorf("allocating %d bytes: %w", r.Size, ErrOutOfMemory)
}

func (d *Device) suballocate(t memoryType, r memoryRequest, budgeted bool) (allocation, error) {
	m := &d.memory
	m.Lock()
	defer m.Unlock()
	class := blockClass{memoryType: t, forImages: r.forImage, mapped: r.kind != DeviceMemory}
	align := max(r.Alignment, mapAlignment)
	if class.mapped && !t.has(hostCoherent) {
		align = max(align, d.native.Limits.NonCoherentAtomSize)
	}
	size := (max(r.Size, 1) + align - 1) / align * align
	if size > blockSize/2 {
		b, err := d.newBlock(class, size, budgeted)
		return allocation{block: b, size: size}, err
	}
	// Small blocks must not use up the allocations that the device allows.
	class.small = size <= largestSmall && m.blocks < capped(d.native.Limits.MaxMemoryAllocationCount)/4
	p := m.pools[class]
	if p == nil {
		p = &pool{}
		m.pools[class] = p
	}
	s := p.Take(size, align)
	if s == nil {
		bytes := uint64(blockSize)
		if class.small {
			bytes = smallBlockSize
		}
		b, err := d.newBlock(class, bytes, budgeted)
		if err != nil {
			return allocation{}, err
		}
		b.pool = p
		p.AddBlock(b, bytes)
		s = p.Take(size, align)
	}
	return allocation{s.Block, s.Offset, size, s}, nil
}

func (d *Device) newBlock(class blockClass, size uint64, budgeted bool) (*block, error) {
	m := &d.memory
	if size > d.largest.allocation || m.blocks >= capped(d.native.Limits.MaxMemoryAllocationCount) || budgeted && !d.withinBudget(class.heap, size) {
		return nil, ErrOutOfMemory
	}
	b := &block{memoryType: class.memoryType, size: size}
	info := vk.MemoryAllocateInfo{AllocationSize: size, MemoryTypeIndex: class.index}
	if err := d.check(d.vk.AllocateMemory(d.handle, &info, &b.handle), "allocating"); err != nil {
		return nil, err
	}
	m.blocks++
	m.used[b.heap] += size
	if class.mapped {
		if err := d.check(d.vk.MapMemory(d.handle, b.handle, 0, vk.WholeSize, 0, &b.mapped), "mapping"); err != nil {
			d.freeBlock(b)
			return nil, err
		}
	}
	return b, nil
}

func (d *Device) freeBlock(b *block) {
	d.vk.FreeMemory(d.handle, b.handle)
	d.memory.blocks--
	d.memory.used[b.heap] -= b.size
}

func (d *Device) free(a allocation) {
	if a.block == nil {
		return
	}
	d.memory.Lock()
	defer d.memory.Unlock()
	p := a.block.pool
	if p == nil {
		d.freeBlock(a.block)
	} else if s := p.Return(a.span); s.IsEmptyBlock() && s != p.spare {
		d.freeSpareBlock(p)
		p.spare = s
	}
}

func (d *Device) freeSpareBlock(p *pool) {
	if s := p.spare; s != nil && s.IsEmptyBlock() {
		p.RemoveBlock(s)
		d.freeBlock(s.Block)
	}
	p.spare = nil
}

func (d *Device) freeUnusedBlocks() {
	d.memory.Lock()
	defer d.memory.Unlock()
	for _, p := range d.memory.pools {
		d.freeSpareBlock(p)
	}
}
