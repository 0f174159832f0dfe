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

// blank reports whether no command has used the image, which then holds zeros.
func (m *Image) blank() bool { return m.heldBy == 0 && !m.adopted }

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

// setUpImages zeroes the batch's new images, and readies them and the uploaded ones for the early commands.
// It gives the transitions that bring them home afterwards.
func (e *Encoder) setUpImages() []vk.ImageMemoryBarrier {
	b := e.batch
	// No barrier is owed now, so their lists are free to borrow.
	before, after := b.setup.owed.transitions[:0], b.early.owed.transitions[:0]
	var fresh []*Image
	leave := func(m *Image, from vk.ImageLayout) {
		to := m.layout(vk.ImageLayoutTransferDstOptimal)
		if to != from {
			before = append(before, m.whole().transition(from, to))
		}
		if to != m.home {
			after = append(after, m.whole().transition(to, m.home))
		}
	}
	for _, m := range b.newImages {
		if !m.ready.Load() && update(&m.setUpBy, b.id) {
			fresh = append(fresh, m)
			leave(m, vk.ImageLayoutUndefined)
		}
	}
	for _, m := range b.uploaded {
		if m.setUpBy != b.id {
			leave(m, m.home)
		}
	}
	b.setup.owed.transitions, b.early.owed.transitions = before[:0], after[:0]
	if len(before) == 0 {
		return nil
	}
	commands := e.begin(&b.setup)
	e.changeLayouts(commands, before...)
	for _, m := range fresh {
		for level := range m.desc.Levels {
			if m.overwritten&(1<<level) == 0 {
				e.zeroLevel(commands, m, level)
			}
		}
	}
	return after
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
		e.vk.CmdCopyBufferToImage(commands, from.handle, m.handle, m.layout(vk.ImageLayoutTransferDstOptimal), 1, &region)
	}
}
