package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// A storage is one Vulkan buffer. It becomes a spare when done with.
type storage struct {
	tracker
	handle     vk.Buffer
	memory     allocation
	bytes      []byte // nil unless the host sees it coherently
	kind       Memory
	size       int
	texelViews *texelViewSet
	// readOnly is another buffer on the same memory, for views in formats that shaders cannot store to.
	readOnly vk.Buffer
	// owner is the buffer that it serves, if any, and lastOwner the one whose bytes it was found with.
	owner, lastOwner *Buffer
	ownersBytes      int  // how many of them were that one's own
	idle             bool // it was already a spare at the last sweep
}

// newStorage gives at least size bytes, with undefined contents.
func (d *Device) newStorage(size int, kind Memory) (*storage, error) {
	if s := d.spares.take(kind, size); s != nil {
		s.owner, s.lastOwner = nil, s.owner
		return s, nil
	}
	if isSmall(size) {
		_, size = sizeClass(size)
	}
	if uint64(size) > d.largest.buffer&^(mapAlignment-1) {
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
	if s.memory.block.has(hostCoherent) {
		s.bytes = s.memory.bytes()
	}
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
	s.texelViews.destroy(d)
	d.vk.DestroyBuffer(d.handle, s.readOnly)
	d.vk.DestroyBuffer(d.handle, s.handle)
	d.free(s.memory)
}
