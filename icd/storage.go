package icd

import (
	"math/bits"
	"sync"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A storage is one Vulkan buffer. Small ones come in powers of two and are
// kept when done with, so that swapping a busy one for a spare costs a few steps.
type storage struct {
	tracker
	handle     vk.Buffer
	memory     allocation
	bytes      []byte // nil unless the host sees it
	kind       Memory
	size       int
	texelViews map[texelView]vk.BufferView
	// readOnly is another buffer on the same memory, for views in formats that shaders cannot store to.
	readOnly vk.Buffer
	// owner is the buffer that it serves, if any, and lastOwner the one whose bytes it was found with.
	owner, lastOwner *Buffer
}

const (
	smallestStorageShift = 6
	largestSpareShift    = 20
	spareBudget          = 8 << 20 // bytes of all spares
)

type spareStorage struct {
	sync.Mutex
	lists [memoryKinds][largestSpareShift + 1][]*storage
	bytes int
}

func sizeClass(size int) int { return max(bits.Len(uint(max(size, 1)-1)), smallestStorageShift) }

// newStorage gives at least size bytes, with undefined contents.
func (d *Device) newStorage(size int, kind Memory) (*storage, error) {
	if class := sizeClass(size); class <= largestSpareShift {
		if s := d.spares.take(kind, class); s != nil {
			s.owner, s.lastOwner = nil, s.owner
			return s, nil
		}
		size = 1 << class
	}
	if size < 0 || uint64(size) > d.largest.buffer&^(mapAlignment-1) {
		return nil, ErrOutOfMemory
	}
	s := &storage{kind: kind, size: alignUp(size, mapAlignment)}
	info := vk.BufferCreateInfo{Size: uint64(s.size), Usage: d.bufferUsage()}
	if err := d.check(d.vk.CreateBuffer(d.handle, &info, &s.handle), "making a buffer"); err != nil {
		return nil, err
	}
	var need vk.MemoryRequirements
	d.vk.GetBufferMemoryRequirements(d.handle, s.handle, &need)
	var err error
	if s.memory, err = d.allocate(need, kind, false); err == nil {
		err = d.check(d.vk.BindBufferMemory(d.handle, s.handle, s.memory.block.handle, s.memory.offset), "binding a buffer")
	}
	if err != nil {
		s.free(d)
		return nil, err
	}
	s.bytes = s.memory.bytes()
	return s, nil
}

func alignUp(n, align int) int { return (n + align - 1) / align * align }

func (d *Device) bufferUsage() vk.BufferUsageFlags {
	usage := vk.BufferUsageTransferSrc | vk.BufferUsageTransferDst | vk.BufferUsageUniformTexelBuffer |
		vk.BufferUsageStorageTexelBuffer | vk.BufferUsageUniformBuffer | vk.BufferUsageStorageBuffer |
		vk.BufferUsageIndexBuffer | vk.BufferUsageVertexBuffer | vk.BufferUsageIndirectBuffer
	if d.features.Capture {
		usage |= vk.BufferUsageTransformFeedbackBufferEXT | vk.BufferUsageTransformFeedbackCounterBufferEXT
	}
	if d.fast.conditions {
		usage |= vk.BufferUsageConditionalRenderingEXT
	}
	return usage
}

func (s *storage) destroy(d *Device) {
	if s.texelViews != nil || s.readOnly != 0 || !d.spares.keep(s) {
		s.free(d)
	}
}

func (s *storage) free(d *Device) {
	for _, view := range s.texelViews {
		d.vk.DestroyBufferView(d.handle, view)
	}
	d.vk.DestroyBuffer(d.handle, s.readOnly)
	d.vk.DestroyBuffer(d.handle, s.handle)
	d.free(s.memory)
}

func (p *spareStorage) take(kind Memory, class int) (s *storage) {
	p.Lock()
	if list := &p.lists[kind][class]; len(*list) > 0 {
		s, *list = (*list)[len(*list)-1], (*list)[:len(*list)-1]
		p.bytes -= s.size
	}
	p.Unlock()
	return s
}

func (p *spareStorage) keep(s *storage) bool {
	p.Lock()
	defer p.Unlock()
	class := sizeClass(s.size)
	if class > largestSpareShift || p.bytes+s.size > spareBudget {
		return false
	}
	p.lists[s.kind][class] = append(p.lists[s.kind][class], s)
	p.bytes += s.size
	return true
}

func (d *Device) dropSpares() {
	for kind := range memoryKinds {
		for class := range largestSpareShift + 1 {
			for s := d.spares.take(kind, class); s != nil; s = d.spares.take(kind, class) {
				s.free(d)
			}
		}
	}
}
