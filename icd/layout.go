package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Layouts. Every image has a home layout, which it is in between command buffers, so encoders need not agree on
// anything else. A command that needs another has the part that it uses moved, and the next command that does not
// need it there moves it home. A pass thus begins with all textures ready, and never has to end for one.

// homeLayout suits the image's usual use.
func (d *Device) homeLayout(desc ImageDesc, usage vk.ImageUsageFlags) vk.ImageLayout {
	switch {
	case d.fast.generalLayout || usage&vk.ImageUsageStorage != 0 || d.makesLinear(desc):
		return vk.ImageLayoutGeneral
	case (desc.Target || desc.Presented) && usage&attachmentUsage != 0 && desc.Levels*desc.Layers*desc.Depth == 1:
		return attachmentLayout(desc.Format)
	}
	return vk.ImageLayoutShaderReadOnlyOptimal
}

func attachmentLayout(f Format) vk.ImageLayout {
	if f.Aspects() == AspectColor {
		return vk.ImageLayoutColorAttachmentOptimal
	}
	return vk.ImageLayoutDepthStencilAttachmentOptimal
}

// layout gives the layout to use in place of an optimal one. An image whose home is the general layout stays there.
func (m *Image) layout(optimal vk.ImageLayout) vk.ImageLayout {
	if m.home == vk.ImageLayoutGeneral {
		return m.home
	}
	return optimal
}

// accessesIn gives the accesses that a layout allows.
func accessesIn(layout vk.ImageLayout) vk.AccessFlags {
	switch layout {
	case vk.ImageLayoutColorAttachmentOptimal:
		return vk.AccessColorAttachmentRead | vk.AccessColorAttachmentWrite
	case vk.ImageLayoutDepthStencilAttachmentOptimal:
		return vk.AccessDepthStencilAttachmentRead | vk.AccessDepthStencilAttachmentWrite
	case vk.ImageLayoutShaderReadOnlyOptimal:
		return vk.AccessShaderRead
	case vk.ImageLayoutTransferSrcOptimal:
		return vk.AccessTransferRead
	case vk.ImageLayoutTransferDstOptimal:
		return vk.AccessTransferWrite
	}
	return ^vk.AccessFlags(0)
}

// An imagePart is some layers of some levels. A 3D image has one layer.
type imagePart struct {
	image                        *Image
	level, levels, layer, layers int
}

func (m *Image) whole() imagePart { return imagePart{m, 0, m.desc.Levels, 0, m.desc.Layers} }

func (m *Image) part(level, levels, layer, layers int) imagePart {
	if m.desc.Shape == Shape3D {
		layer, layers = 0, 1
	}
	return imagePart{m, level, levels, layer, layers}
}

func (r Region) part() imagePart { return r.Image.part(r.Level, 1, r.Z, r.Depth) }

func (v *View) part() imagePart {
	return v.image.part(v.desc.Level, v.desc.Levels, v.desc.Layer, v.desc.Layers)
}

// drawnPart is what the view holds as a target.
func (v *View) drawnPart() imagePart {
	return v.image.part(v.desc.Level, 1, v.desc.Layer, v.desc.Layers)
}

func (p imagePart) overlaps(other imagePart) bool {
	return p.image == other.image &&
		span{p.level, p.level + p.levels}.overlaps(span{other.level, other.level + other.levels}) &&
		span{p.layer, p.layer + p.layers}.overlaps(span{other.layer, other.layer + other.layers})
}

func (p imagePart) span() span {
	perLevel := p.image.desc.Layers
	return span{p.level*perLevel + p.layer, (p.level+p.levels-1)*perLevel + p.layer + p.layers}
}

func (p imagePart) transition(from, to vk.ImageLayout) vk.ImageMemoryBarrier {
	t := layoutChange(p.image.handle, p.image.desc.Format.Aspects(), from, to)
	r := &t.SubresourceRange
	r.BaseMipLevel, r.LevelCount = uint32(p.level), uint32(p.levels)
	if p.image.desc.Shape != Shape3D {
		r.BaseArrayLayer, r.LayerCount = uint32(p.layer), uint32(p.layers)
	}
	return t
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

func (e *Encoder) changeLayouts(commands vk.CommandBuffer, transitions ...vk.ImageMemoryBarrier) {
	e.fullBarrier(commands, false, transitions...)
}

// A placement is the layout that a command needs a part of an image in.
type placement struct {
	imagePart
	layout vk.ImageLayout
}

func (p imagePart) in(optimal vk.ImageLayout) placement { return placement{p, p.image.layout(optimal)} }

func (p placement) away() bool { return p.layout != p.image.home }

// addPlacement keeps the parts in a list apart. Those that overlap want the same layout, and become the whole image.
func addPlacement(list []placement, p placement) []placement {
	if !p.away() || slices.Contains(list, p) {
		return list
	}
	if slices.ContainsFunc(list, func(other placement) bool { return other.overlaps(p.imagePart) }) {
		list = slices.DeleteFunc(list, func(other placement) bool { return other.image == p.image })
		p.imagePart = p.image.whole()
	}
	return append(list, p)
}

// placed reports whether the images are where the placements want them.
func (e *Encoder) placed(placements []placement) bool {
	return !slices.ContainsFunc(placements, func(p placement) bool { return p.away() && !slices.Contains(e.away, p) })
}

// rearrange moves images for the next of the main commands, and all others home. If it moved any, orderMoves must follow.
// The parts of the placements do not overlap.
func (e *Encoder) rearrange(placements []placement) (moved bool) {
	if e.placed(placements) && !slices.ContainsFunc(e.away, func(p placement) bool { return !slices.Contains(placements, p) }) {
		return false
	}
	// One barrier cannot move a part twice, so one that is cut up differently goes home first.
	recut := func(old placement) bool {
		return slices.ContainsFunc(placements, func(p placement) bool { return p.away() && p.imagePart != old.imagePart && p.overlaps(old.imagePart) })
	}
	if slices.ContainsFunc(e.away, recut) {
		e.rearrange(nil)
		e.orderMoves(allUnits)
		e.commands()
	}
	for _, old := range e.away {
		if !slices.ContainsFunc(placements, func(p placement) bool { return p.away() && p.imagePart == old.imagePart }) {
			e.move(old.imagePart, old.layout, old.image.home)
		}
	}
	for _, p := range placements {
		from := p.image.home
		if i := slices.IndexFunc(e.away, func(old placement) bool { return old.imagePart == p.imagePart }); i >= 0 {
			from = e.away[i].layout
		}
		if p.away() && from != p.layout {
			e.move(p.imagePart, from, p.layout)
		}
	}
	e.away = emptied(e.away)
	for _, p := range placements {
		e.away = addPlacement(e.away, p)
	}
	return true
}

// orderMoves puts the moves after the barriers that the waiting units have passed. Other units follow the moves through those.
func (e *Encoder) orderMoves(waiting unitSet) {
	main := &e.batch.main
	main.current.stages |= e.device.stagesOf(e.widened(main, waiting))
	e.orderMain(waiting)
}

// move adds a transition to the next barrier. It counts as a write in the epoch that the barrier ends.
func (e *Encoder) move(p imagePart, from, to vk.ImageLayout) {
	main := &e.batch.main
	e.hold(&p.image.tracker)
	p.image.marks[mainLane][write].add(p.span(), main.now)
	main.owed.transitions = append(main.owed.transitions, p.transition(from, to))
}

// homecomings gives the transitions that end the main commands.
func (e *Encoder) homecomings() []vk.ImageMemoryBarrier {
	transitions := e.batch.main.owed.transitions[:0]
	for _, p := range e.away {
		transitions = append(transitions, p.transition(p.layout, p.image.home))
	}
	e.away, e.batch.main.owed.transitions = emptied(e.away), transitions[:0]
	return transitions
}
