package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// enlist gives the tracker of an image that the batch is about to use.
func (e *Encoder) enlist(m *Image) *tracker {
	if m.heldBy != e.batch.id {
		e.holdAnew(&m.tracker)
		if !m.ready.Load() {
			e.batch.newImages = append(e.batch.newImages, m)
		}
	}
	return &m.tracker
}

// enlistToRead is enlist for a use that may see old contents.
func (e *Encoder) enlistToRead(m *Image) *tracker {
	m.exposed = true
	return e.enlist(m)
}

// enlistToFill is enlist for a use that overwrites a region.
func (e *Encoder) enlistToFill(r Region) *tracker {
	if m := r.Image; !m.exposed && r.coversLevel() && r.Aspect == m.desc.Format.Aspects() {
		m.overwritten |= 1 << r.Level
	}
	return e.enlist(r.Image)
}

// setUpImages moves the batch's new images to the general layout and zeroes them.
func (e *Encoder) setUpImages() {
	var barriers []vk.ImageMemoryBarrier
	var images []*Image
	for _, m := range e.batch.newImages {
		if !m.ready.Load() && update(&m.setUpBy, e.batch.id) {
			images = append(images, m)
			barriers = append(barriers, layoutChange(m.handle, m.desc.Format.Aspects(), vk.ImageLayoutUndefined, vk.ImageLayoutGeneral))
		}
	}
	if len(images) == 0 {
		return
	}
	commands := e.begin(&e.batch.setup)
	e.changeLayouts(commands, barriers...)
	for _, m := range images {
		for level := range m.desc.Levels {
			if m.overwritten&(1<<level) == 0 {
				e.zeroLevel(commands, m, level)
			}
		}
	}
}

func layoutChange(image vk.Image, aspects Aspect, from, to vk.ImageLayout) vk.ImageMemoryBarrier {
	return vk.ImageMemoryBarrier{
		SrcAccessMask: vk.AccessMemoryWrite, DstAccessMask: vk.AccessMemoryRead | vk.AccessMemoryWrite,
		OldLayout: from, NewLayout: to,
		SrcQueueFamilyIndex: vk.QueueFamilyIgnored, DstQueueFamilyIndex: vk.QueueFamilyIgnored,
		Image:            image,
		SubresourceRange: vk.ImageSubresourceRange{AspectMask: vk.ImageAspectFlags(aspects), LevelCount: vk.Remaining, LayerCount: vk.Remaining},
	}
}

func (e *Encoder) changeLayouts(commands vk.CommandBuffer, barriers ...vk.ImageMemoryBarrier) {
	e.vk.CmdPipelineBarrier(commands, vk.PipelineStageAllCommands, vk.PipelineStageAllCommands, 0, 0, nil, 0, nil, uint32(len(barriers)), &barriers[0])
}

func (e *Encoder) zeroLevel(commands vk.CommandBuffer, m *Image, level int) {
	r := Region{Image: m, Level: level, Aspect: m.desc.Format.Aspects()}
	r.Width, r.Height, r.Depth = m.LevelSize(level)
	if !m.desc.Format.Compressed() {
		e.clearLayers(commands, r, ClearValue{})
		return
	}
	// Vulkan clears no compressed image.
	if from, offset, zeros := e.stage(r.packedSize(), r.alignment()); from != nil {
		clear(zeros)
		region := r.bufferCopy(offset, Pitch{})
		e.vk.CmdCopyBufferToImage(commands, from.handle, m.handle, vk.ImageLayoutGeneral, 1, &region)
	}
}
