package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

type texelView struct {
	offset, size int
	format       Format
}

func (s *storage) texelView(d *Device, key texelView) (vk.BufferView, error) {
	if view, ok := s.texelViews[key]; ok {
		return view, nil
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
		s.texelViews = map[texelView]vk.BufferView{}
	}
	s.texelViews[key] = view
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
