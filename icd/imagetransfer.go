package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// The barriers and layouts of commands that copy to and from images.

// readImage readies the main commands for one that copies from an image. Other is what else it uses.
func (e *Encoder) readImage(src imagePart, other ...use) (vk.CommandBuffer, vk.ImageLayout) {
	from := src.in(vk.ImageLayoutTransferSrcOptimal)
	uses := append(make([]use, 0, 2), transferOf(e.enlistToRead(src.image), read, src.span()))
	return e.outsidePass(append(uses, other...), from), from.layout
}

// fillImage readies the main commands for one that overwrites a region. Other is what else it uses.
func (e *Encoder) fillImage(dst Region, other ...use) (vk.CommandBuffer, vk.ImageLayout) {
	to := dst.part().in(vk.ImageLayoutTransferDstOptimal)
	uses := append(make([]use, 0, 2), transferOf(e.enlistToFill(dst), write, to.span()))
	return e.outsidePass(append(uses, other...), to), to.layout
}

// transferBetween readies the main commands for one that fills dst from src, and gives the layouts of the two.
func (e *Encoder) transferBetween(dst, src Region) (commands vk.CommandBuffer, dstLayout, srcLayout vk.ImageLayout) {
	from, to := src.part().in(vk.ImageLayoutTransferSrcOptimal), dst.part().in(vk.ImageLayoutTransferDstOptimal)
	uses := []use{transferOf(e.enlistToRead(src.Image), read, from.span()), transferOf(e.enlistToFill(dst), write, to.span())}
	if from.overlaps(to.imagePart) {
		m := src.Image
		return e.outsidePass(uses, placement{m.part(src.Level, 1, 0, m.desc.Layers), vk.ImageLayoutGeneral}), vk.ImageLayoutGeneral, vk.ImageLayoutGeneral
	}
	return e.outsidePass(uses, from, to), to.layout, from.layout
}

// uploadTo readies a command buffer for a write to a region from the host's memory. If it can go early, an open pass stays open.
func (e *Encoder) uploadTo(dst Region) (vk.CommandBuffer, vk.ImageLayout) {
	m := dst.Image
	u := transferOf(e.enlistToFill(dst), write, dst.part().span())
	if !e.mayGoEarly(u) || e.pass.attaches(u.tracker) {
		return e.fillImage(dst)
	}
	if m.marks[earlyLane][write].last == 0 {
		e.batch.uploaded = append(e.batch.uploaded, m)
	}
	return e.early(u), m.layout(vk.ImageLayoutTransferDstOptimal)
}
