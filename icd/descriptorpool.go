package icd

import (
	"slices"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

const (
	setsInPool        = 256
	descriptorsInPool = 1024 // of each kind
)

// A writtenSet can be bound again, in the same batch, when a draw wants the same descriptors.
type writtenSet struct {
	batch       tick
	layout      vk.DescriptorSetLayout
	descriptors []descriptor
	set         vk.DescriptorSet
}

// writeSet gives 0 on failure.
func (e *Encoder) writeSet(layout *setLayout, descriptors []descriptor) vk.DescriptorSet {
	hash := uint64(layout.handle)
	for _, d := range descriptors {
		hash = (hash + d.first + 31*d.second) * 0x9e3779b97f4a7c15
	}
	w := &e.writtenSets[hash>>56]
	if w.batch == e.batch.id && w.layout == layout.handle && slices.Equal(w.descriptors, descriptors) {
		return w.set
	}
	set, err := e.batch.descriptors.allocate(e.device, layout)
	if !e.ok(err) {
		return 0
	}
	*w = writtenSet{e.batch.id, layout.handle, append(w.descriptors[:0], descriptors...), set}
	e.vk.UpdateDescriptorSetWithTemplate(e.device.handle, set, layout.template, unsafe.Pointer(&w.descriptors[0]))
	return set
}

// descriptorPools is a batch's pools. It counts what is left, since drivers differ in how they run out.
type descriptorPools struct {
	pools   []descriptorPool
	current int
}

type descriptorPool struct {
	handle         vk.DescriptorPool
	capacity, used [bindingKinds]uint32
	sets           int
}

func (p *descriptorPool) fits(counts *[bindingKinds]uint32) bool {
	for kind, count := range counts {
		if p.used[kind]+count > p.capacity[kind] {
			return false
		}
	}
	return p.sets < setsInPool
}

func (l *descriptorPools) allocate(d *Device, layout *setLayout) (vk.DescriptorSet, error) {
	for l.current < len(l.pools) && !l.pools[l.current].fits(&layout.counts) {
		l.current++
	}
	if l.current == len(l.pools) {
		if err := l.grow(d, layout); err != nil {
			return 0, err
		}
	}
	pool := &l.pools[l.current]
	pool.sets++
	for kind, count := range layout.counts {
		pool.used[kind] += count
	}
	var set vk.DescriptorSet
	info := vk.DescriptorSetAllocateInfo{DescriptorPool: pool.handle, DescriptorSetCount: 1, SetLayouts: &layout.handle}
	err := d.check(d.vk.AllocateDescriptorSets(d.handle, &info, &set), "allocating a descriptor set")
	return set, err
}

func (l *descriptorPools) grow(d *Device, layout *setLayout) error {
	var pool descriptorPool
	var sizes [bindingKinds]vk.DescriptorPoolSize
	for kind, count := range layout.counts {
		pool.capacity[kind] = max(count, descriptorsInPool)
		sizes[kind] = vk.DescriptorPoolSize{Type: descriptorTypes[kind], DescriptorCount: pool.capacity[kind]}
	}
	info := vk.DescriptorPoolCreateInfo{MaxSets: setsInPool, PoolSizeCount: uint32(len(sizes)), PoolSizes: &sizes[0]}
	err := d.check(d.vk.CreateDescriptorPool(d.handle, &info, &pool.handle), "making a descriptor pool")
	if err == nil {
		l.pools = append(l.pools, pool)
	}
	return err
}

func (l *descriptorPools) reset(d *Device) {
	for i := range l.pools {
		if pool := &l.pools[i]; pool.sets > 0 {
			d.vk.ResetDescriptorPool(d.handle, pool.handle, 0)
			pool.sets, pool.used = 0, [bindingKinds]uint32{}
		}
	}
	l.current = 0
}

func (l *descriptorPools) destroy(d *Device) {
	for _, pool := range l.pools {
		d.vk.DestroyDescriptorPool(d.handle, pool.handle)
	}
}
