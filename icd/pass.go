package icd

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// targetFormats is what a pipeline must know of the targets.
type targetFormats struct {
	colors              [MaxColorTargets]Format
	depth, stencil      Format
	colorCount, samples uint8
	loops               Aspect // those that are sampled in place
}

func (f *targetFormats) nativeColors() (colors [MaxColorTargets]vk.Format) {
	for i, format := range f.colors {
		colors[i] = vk.Format(format)
	}
	return colors
}

// The colour attachments are followed by these.
const (
	depthAttachment = MaxColorTargets + iota
	stencilAttachment
	attachmentCount
)

// A target is a view, and the attachment that it is.
type target struct {
	view  *View
	index int
}

func (t target) aspect() Aspect {
	switch t.index {
	case depthAttachment:
		return AspectDepth
	case stencilAttachment:
		return AspectStencil
	}
	return AspectColor
}

// A rendering is what Vulkan is told of a pass.
type rendering struct {
	formats     targetFormats
	area        Rect
	layers      int
	attachments [attachmentCount]vk.RenderingAttachmentInfo
	targets     []target
}

func (r *rendering) info() vk.RenderingInfo {
	info := vk.RenderingInfo{
		RenderArea: r.area.native(), LayerCount: uint32(r.layers),
		ColorAttachmentCount: uint32(r.formats.colorCount), ColorAttachments: &r.attachments[0],
	}
	if r.formats.depth != NoFormat {
		info.DepthAttachment = &r.attachments[depthAttachment]
	}
	if r.formats.stencil != NoFormat {
		info.StencilAttachment = &r.attachments[stencilAttachment]
	}
	return info
}

// A pass is opened by its first clear or draw, and begun in Vulkan only by a
// draw, a partial clear or its end; until then whole clears become load operations.
type pass struct {
	rendering
	open, begun bool
	aside       bool     // it is in a secondary command buffer
	loops       []*Image // the targets that draws may read
	stores      tick     // names the draws since the last Barrier, whose shaders' writes need no order
	clears      planeSet // deferred
	clearsTimed bool     // one of them came after the last TimeElapsed query began
	draws       int
}

// A planeSet has a bit for each attachment.
type planeSet uint16

const (
	depthPlane   planeSet = 1 << depthAttachment
	stencilPlane planeSet = 1 << stencilAttachment
)

func (s planeSet) any() bool { return s != 0 }

func (p *pass) attaches(t *tracker) bool {
	return slices.ContainsFunc(p.targets, func(attached target) bool { return &attached.view.image.tracker == t })
}

// openPass reports whether the targets have room to draw in.
func (e *Encoder) openPass() bool {
	p, t, l := &e.pass, &e.state.targets, &e.device.limits
	if p.open {
		return true
	}
	*p = pass{loops: p.loops, rendering: rendering{
		targets: p.targets,
		area:    Rect{0, 0, min(t.Width, l.TargetWidth), min(t.Height, l.TargetHeight)},
		layers:  min(max(t.Layers, 1), l.TargetLayers),
	}}
	ok := true
	for i, v := range t.Color {
		if p.formats.colors[i] = e.attach(target{v, i}, &ok); p.formats.colors[i] != NoFormat {
			p.formats.colorCount = uint8(i + 1)
		}
	}
	p.formats.depth = e.attach(target{t.Depth, depthAttachment}, &ok)
	if p.formats.depth == NoFormat {
		p.formats.stencil = e.attach(target{t.Stencil, stencilAttachment}, &ok)
	} else if t.Stencil != nil && t.Stencil.image == t.Depth.image {
		p.formats.stencil = e.attach(target{t.Depth, stencilAttachment}, &ok)
	}
	if len(p.targets) == 0 {
		p.formats.samples = uint8(max(t.Samples, 1))
	}
	if p.open = ok && !p.area.empty(); !p.open {
		p.targets = emptied(p.targets)
	}
	e.dirty |= dirtyPipeline | dirtyFixedState | dirtyResources
	return p.open
}

// attach gives the format of a view that can be the target, and clears ok on failure.
func (e *Encoder) attach(t target, ok *bool) Format {
	p, v := &e.pass, t.view
	if !v.serves(asTarget) || v.desc.Format.Aspects()&t.aspect() == 0 || len(p.targets) > 0 && int(p.formats.samples) != v.image.desc.Samples {
		return NoFormat
	}
	handle := e.viewHandle(v, asTarget)
	p.attachments[t.index].ImageView, *ok = handle, *ok && handle != 0
	p.area, p.layers, p.formats.samples = p.area.intersect(v.bounds()), min(p.layers, v.desc.Layers), uint8(v.image.desc.Samples)
	p.targets = append(p.targets, t)
	e.enlist(v.image)
	return v.desc.Format
}

// beginPass needs an open pass.
func (e *Encoder) beginPass() {
	if !e.pass.begun {
		e.beginPassFor(nil, nil)
	}
}

// beginPassFor begins the open pass, whose first draw makes the uses with its textures placed as given.
func (e *Encoder) beginPassFor(uses []use, placements []placement) {
	p := &e.pass
	p.stores = e.nextTick()
	uses, placements = append(e.passUses[:0], uses...), append(e.passPlacements[:0], placements...)
	for _, t := range p.targets {
		m, attachment := t.view.image, &p.attachments[t.index]
		at, stages := t.view.drawnPart().in(attachmentLayout(m.desc.Format)), vk.PipelineStageColorAttachmentOutput
		if t.aspect() != AspectColor {
			stages = depthStages
		}
		inLoop := p.loopsThrough(t.view) && m.loopsInPlace()
		if inLoop {
			at = placement{m.whole(), vk.ImageLayoutAttachmentFeedbackLoopOptimalEXT}
		}
		if inLoop || t.view.drawnPart() != m.whole() { // any of the draws may sample the image
			uses = append(uses, use{&m.tracker, read, vk.PipelineStageVertexShader | vk.PipelineStageFragmentShader, everything})
		}
		if m.invalid&t.aspect() != 0 && attachment.LoadOp == vk.AttachmentLoadOpLoad {
			attachment.LoadOp = vk.AttachmentLoadOpDontCare
		}
		m.exposed, attachment.ImageLayout = true, at.layout
		uses, placements = append(uses, use{&m.tracker, write, stages, at.span()}), addPlacement(placements, at)
	}
	e.declare(uses, placements)
	e.passUses, e.passPlacements = emptied(uses), emptied(placements)
	commands := e.commands()
	if p.aside = e.beginAside(); !p.aside {
		info := p.info()
		e.vk.CmdBeginRendering(commands, &info)
	}
	p.begun, p.clears = true, 0
	e.counters.Passes++
}

func (e *Encoder) endPass() {
	p := &e.pass
	if !p.open {
		return
	}
	if p.clears.any() {
		e.beginPass()
	}
	if p.begun {
		e.creditPass()
		e.stopCapture()
		e.stopMeters()
		if p.aside {
			e.endAside()
		} else {
			e.vk.CmdEndRendering(e.commands())
		}
	}
	p.open, p.begun, p.targets, p.loops = false, false, emptied(p.targets), emptied(p.loops)
	e.dirty |= dirtyResources | dirtyPipeline
}

// deferClear needs an open pass that has not begun.
func (e *Encoder) deferClear(planes planeSet, value ClearValue) {
	p, t := &e.pass, &e.state.targets
	p.clears, p.clearsTimed = p.clears|planes, true
	for i, v := range t.Color {
		if planes&(1<<i) != 0 {
			p.clearAtLoad(i, value.Color)
			e.noteFilled(v, AspectColor)
		}
	}
	var aspects Aspect
	if planes&depthPlane != 0 {
		p.clearAtLoad(depthAttachment, value.depthStencil())
		aspects = AspectDepth
	}
	if planes&stencilPlane != 0 {
		p.clearAtLoad(stencilAttachment, value.depthStencil())
		aspects |= AspectStencil
	}
	if planes&depthPlane != 0 {
		e.noteFilled(t.Depth, aspects)
	}
}

func (p *pass) clearAtLoad(attachment int, value [4]uint32) {
	p.attachments[attachment].LoadOp, p.attachments[attachment].ClearValue = vk.AttachmentLoadOpClear, value
}

func (e *Encoder) noteFilled(v *View, aspects Aspect) {
	r := v.region(e.pass.area, aspects)
	r.Depth = e.pass.layers
	e.enlistToFill(r)
}

func (v ClearValue) depthStencil() [4]uint32 {
	return [4]uint32{math.Float32bits(clamp(v.Depth, 0, 1)), uint32(v.Stencil)}
}
