package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Feedback loops. OpenGL lets a draw read the texture that it draws to, and defines the texels that have not been drawn
// since the last barrier. Vulkan allows that only in the layout of VK_EXT_attachment_feedback_loop_layout. An image that
// cannot have that layout is copied when the pass begins, and the draws read the copy.

func (m *Image) loopsInPlace() bool { return m.usage&vk.ImageUsageAttachmentFeedbackLoopEXT != 0 }

func (p *pass) loopsThrough(v *View) bool {
	return len(p.loops) > 0 && v != nil && slices.Contains(p.loops, v.image)
}

// admitLoops makes the open pass one in which the program may read the targets that it reads.
func (e *Encoder) admitLoops() bool {
	p := &e.pass
	var room [MaxColorTargets + 1]*Image
	loops := e.findLoops(room[:0])
	if !slices.ContainsFunc(loops, func(m *Image) bool { return !slices.Contains(p.loops, m) }) {
		return true
	}
	e.endPass()
	for _, m := range loops {
		if !m.loopsInPlace() && !e.copyForLoop(m) {
			return false
		}
	}
	if !e.openPass() {
		return false
	}
	p.loops = append(p.loops, loops...)
	for _, m := range loops {
		if m.loopsInPlace() {
			p.formats.loops |= m.desc.Format.Aspects()
		}
	}
	return true
}

// findLoops appends the images of which the program reads a part that the pass draws to.
func (e *Encoder) findLoops(loops []*Image) []*Image {
	p := &e.pass
	if !slices.ContainsFunc(p.targets, func(t target) bool { return t.view.image.everBound }) {
		return loops
	}
	for set := range constantSet {
		wanted := e.state.program.sets[set].bindings
		for i := range wanted {
			b := &wanted[i]
			if b.Kind != Texture && (b.Kind != StorageImage || !b.ReadOnly) {
				continue
			}
			for element := range b.Count {
				if v := e.slot(b.Number, element).view; v != nil && p.drawsIn(v) && !slices.Contains(loops, v.image) {
					loops = append(loops, v.image)
				}
			}
		}
	}
	return loops
}

func (p *pass) drawsIn(v *View) bool {
	return slices.ContainsFunc(p.targets, func(t target) bool { return t.view.image == v.image && t.view.drawnPart().overlaps(v.part()) })
}

func (e *Encoder) copyForLoop(m *Image) bool {
	if m.loopCopy == nil {
		desc := m.desc
		desc.Target, desc.Presented = false, false
		var err error
		if m.loopCopy, err = e.device.NewImage(desc); !e.ok(err) {
			return false
		}
	}
	e.CopyWholeImage(m.loopCopy, m)
	return true
}

// readable gives the view that a shader reads in place of v, and its layout.
func (e *Encoder) readable(v *View) (*View, placement) {
	if e.pass.loopsThrough(v) {
		if v.image.loopsInPlace() {
			return v, placement{v.image.whole(), vk.ImageLayoutAttachmentFeedbackLoopOptimalEXT}
		}
		v = v.image.loopCopy.View(v.desc)
	}
	return v, v.part().in(vk.ImageLayoutShaderReadOnlyOptimal)
}

// pipelineFlags gives what the pipelines of a pass must say about its loops.
func (f *targetFormats) pipelineFlags() (flags vk.PipelineCreateFlags) {
	if f.loops&AspectColor != 0 {
		flags |= vk.PipelineCreateColorAttachmentFeedbackLoopEXT
	}
	if f.loops&^AspectColor != 0 {
		flags |= vk.PipelineCreateDepthStencilAttachmentFeedbackLoopEXT
	}
	return flags
}
