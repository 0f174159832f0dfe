package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

const (
	setsInPool        = 256
	descriptorsInPool = 1024 // of each kind
)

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

func (l *descriptorPools) allocate(p *Program) (vk.DescriptorSet, error) {
	d := p.device
	for l.current < len(l.pools) && !l.pools[l.current].fits(&p.descriptorCounts) {
		l.current++
	}
	if l.current == len(l.pools) {
		if err := l.grow(p); err != nil {
			return 0, err
		}
	}
	pool := &l.pools[l.current]
	pool.sets++
	for kind, count := range p.descriptorCounts {
		pool.used[kind] += count
	}
	var set vk.DescriptorSet
	info := vk.DescriptorSetAllocateInfo{DescriptorPool: pool.handle, DescriptorSetCount: 1, SetLayouts: &p.setLayout}
	err := d.check(d.vk.AllocateDescriptorSets(d.handle, &info, &set), "allocating a descriptor set")
	return set, err
}

func (l *descriptorPools) grow(p *Program) error {
	var pool descriptorPool
	var sizes [bindingKinds]vk.DescriptorPoolSize
	for kind, count := range p.descriptorCounts {
		pool.capacity[kind] = max(count, descriptorsInPool)
		sizes[kind] = vk.DescriptorPoolSize{Type: descriptorTypes[kind], DescriptorCount: pool.capacity[kind]}
	}
	d := p.device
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
