package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

type texelView struct {
	offset, size int
	format       Format
}

// maxTexelViews bounds a storage's views. A program that streams through a texture buffer never repeats a range.
const maxTexelViews = 1024

// A texelViewSet is views of one storage. A full one is replaced, and destroyed once its batches have run.
type texelViewSet struct {
	tracker
	views map[texelView]vk.BufferView
}

// destroy accepts nil.
func (set *texelViewSet) destroy(d *Device) {
	if set != nil {
		for _, view := range set.views {
			d.vk.DestroyBufferView(d.handle, view)
		}
	}
}

// texelView gives a view that lasts for the batch.
func (e *Encoder) texelView(s *storage, key texelView) (vk.BufferView, error) {
	d := e.device
	if set := s.texelViews; set != nil {
		if view, ok := set.views[key]; ok {
			e.hold(&set.tracker)
			return view, nil
		}
		if len(set.views) >= maxTexelViews {
			d.discard(set)
			s.texelViews = nil
		}
	}
	buffer, err := s.bufferFor(d, key.format)
	if err != nil {
		return 0, err
	}
	var view vk.BufferView
	info := vk.BufferViewCreateInfo{Buffer: buffer, Format: vk.Format(key.format), Offset: uint64(key.offset), Range: uint64(key.size)}
	if err := d.check(d.vk.CreateBufferView(d.handle, &info, &view), "making a texel buffer view"); err != nil {
		return 0, err
	}
	if s.texelViews == nil {
		s.texelViews = &texelViewSet{views: map[texelView]vk.BufferView{}}
	}
	s.texelViews.views[key] = view
	e.hold(&s.texelViews.tracker)
	return view, nil
}

// bufferFor gives a buffer with no usage that the format lacks, as a view needs.
func (s *storage) bufferFor(d *Device, f Format) (vk.Buffer, error) {
	if d.Supports(f, UsageStorageTexelBuffer) {
		return s.handle, nil
	}
	if s.readOnly != 0 {
		return s.readOnly, nil
	}
	var alias vk.Buffer
	err := d.check(d.vk.CreateBuffer(d.handle, &vk.BufferCreateInfo{Size: uint64(s.size), Usage: vk.BufferUsageUniformTexelBuffer}, &alias), "making a buffer")
	if err == nil {
		err = d.check(d.vk.BindBufferMemory(d.handle, alias, s.memory.block.handle, s.memory.offset), "binding a buffer")
	}
	if err != nil {
		d.vk.DestroyBuffer(d.handle, alias)
		return 0, err
	}
	s.readOnly = alias
	return alias, nil
}
