package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// How a pass ends. Vulkan must be told at the start whether the targets are resolved or thrown away, and OpenGL says so
// afterwards. A pass on an image that has been resolved or invalidated before is therefore recorded in a secondary
// command buffer, and joins the main one only when another command follows. A tiler then never writes such an image out.

// An asidePass is a pass that has ended, and is not yet in the main commands.
type asidePass struct {
	commands vk.CommandBuffer // 0 if there is none
	rendering
}

// secondaries are a batch's command buffers for passes.
type secondaries struct {
	handles []vk.CommandBuffer
	used    int
}

// beginAside reports whether it has begun the pass in a secondary command buffer.
func (e *Encoder) beginAside() bool {
	p, s := &e.pass, &e.batch.secondaries
	if !slices.ContainsFunc(p.targets, func(t target) bool { return t.view.image.transient }) {
		return false
	}
	if s.used == len(s.handles) {
		var handle vk.CommandBuffer
		info := vk.CommandBufferAllocateInfo{CommandPool: e.batch.pool, Level: vk.CommandBufferLevelSecondary, CommandBufferCount: 1}
		if e.vk.AllocateCommandBuffers(e.device.handle, &info, &handle) != vk.Success {
			return false
		}
		s.handles = append(s.handles, handle)
	}
	colors := p.formats.nativeColors()
	var inherited vk.CommandBufferInheritanceInfo
	inherited.Chain(&vk.CommandBufferInheritanceRenderingInfo{
		ColorAttachmentCount: uint32(p.formats.colorCount), ColorAttachmentFormats: &colors[0],
		DepthAttachmentFormat: vk.Format(p.formats.depth), StencilAttachmentFormat: vk.Format(p.formats.stencil),
		RasterizationSamples: vk.SampleCountFlags(p.formats.samples),
	})
	info := vk.CommandBufferBeginInfo{Flags: vk.CommandBufferUsageOneTimeSubmit | vk.CommandBufferUsageRenderPassContinue, InheritanceInfo: &inherited}
	if e.vk.BeginCommandBuffer(s.handles[s.used], &info) != vk.Success {
		return false
	}
	e.current = s.handles[s.used]
	s.used++
	e.changeCommandBuffer()
	return true
}

// changeCommandBuffer forgets the state that a secondary command buffer neither inherits nor leaves behind.
func (e *Encoder) changeCommandBuffer() {
	indirection := e.sent.indirection
	e.forgetSentState()
	e.sent.indirection = indirection
}

func (e *Encoder) endAside() {
	if commands := e.commands(); e.check(e.vk.EndCommandBuffer(commands), "ending a pass") {
		targets := append(e.aside.targets, e.pass.targets...)
		e.aside = asidePass{commands, e.pass.rendering}
		e.aside.targets = targets
	}
	e.current = 0
	e.changeCommandBuffer()
}

// joinAside puts the pass in the main commands, as it now ends.
func (e *Encoder) joinAside() {
	a, main := &e.aside, e.batch.main.handle
	info := a.info()
	info.Flags = vk.RenderingContentsSecondaryCommandBuffers
	e.vk.CmdBeginRendering(main, &info)
	e.vk.CmdExecuteCommands(main, 1, &a.commands)
	e.vk.CmdEndRendering(main)
	a.commands, a.targets = 0, emptied(a.targets)
}

// Invalidate lets the contents of some aspects of a view become undefined, which spares a tiler their load or store.
// Unless the view is a whole image, they stay.
func (e *Encoder) Invalidate(v *View, aspects Aspect) {
	if e.device.fast.generalLayout || !v.serves(asTarget) || v.drawnPart() != v.image.whole() || v.image.desc.Shape == Shape3D {
		return
	}
	m := v.image
	if e.pass.begun && e.pass.attaches(&m.tracker) {
		e.endPass()
	}
	m.transient, m.invalid = true, m.invalid|aspects
	for _, t := range e.aside.targets {
		if t.view.image == m && t.aspect()&aspects != 0 {
			e.aside.attachments[t.index].StoreOp = vk.AttachmentStoreOpDontCare
		}
	}
}

// resolveInPass reports whether the pass that has just drawn src will resolve it to dst, which has the same format.
func (e *Encoder) resolveInPass(dst, src Region) bool {
	if e.device.fast.generalLayout {
		return false
	}
	e.endPass()
	src.Image.transient = src.Image.transient || src.coversLayers()
	a, main, m := &e.aside, &e.batch.main, dst.Image
	i := slices.IndexFunc(a.targets, func(t target) bool { return t.view.drawnPart() == src.part() && t.view.desc.Format == m.desc.Format })
	area := Rect{src.X, src.Y, src.Width, src.Height}
	if i < 0 || main.owed.waiting != 0 || area != a.area || dst.X != src.X || dst.Y != src.Y || m.desc.Shape == Shape3D {
		return false
	}
	attachment := &a.attachments[a.targets[i].index]
	v := m.View(ViewDesc{Shape: Shape2D, Level: dst.Level, Levels: 1, Layer: dst.Z})
	marks := &e.enlist(m).marks[mainLane]
	if attachment.ResolveImageView != 0 || !v.serves(asTarget) || marks[read].last == main.now || marks[write].last == main.now ||
		slices.ContainsFunc(e.away, func(p placement) bool { return p.image == m }) || e.viewHandle(v, asTarget) == 0 {
		return false
	}
	// This barrier lands before the pass. It waits for more than it must, as no epoch may end there.
	to, stages := v.drawnPart().in(vk.ImageLayoutColorAttachmentOptimal), vk.PipelineStageColorAttachmentOutput
	before := barrier{awaited: main.ahead[fragmentUnit], waiting: 1 << fragmentUnit}
	before.awaited.stages |= stages
	if to.away() {
		before.transitions, e.away = []vk.ImageMemoryBarrier{to.transition(m.home, to.layout)}, append(e.away, to)
	}
	e.recordBarrier(main.handle, &before)
	attachment.ResolveMode, attachment.ResolveImageView, attachment.ResolveImageLayout = vk.ResolveModeAverage, e.viewHandle(v, asTarget), to.layout
	e.recordIn(main, &use{e.enlistToFill(dst), write, stages, to.span()})
	return true
}
