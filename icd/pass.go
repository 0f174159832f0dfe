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
}

// A pass is opened by its first clear or draw, and begun in Vulkan only by a
// draw, a partial clear or its end; until then whole clears become load operations.
type pass struct {
	open, begun    bool
	formats        targetFormats
	area           Rect
	layers         int
	colors         [MaxColorTargets]vk.RenderingAttachmentInfo
	depth, stencil vk.RenderingAttachmentInfo
	images         []*Image
	clears         planeSet // deferred
	clearsTimed    bool     // one of them came after the last TimeElapsed query began
	draws          int
}

// A planeSet has a bit for each colour target, then depth and stencil.
type planeSet uint16

const (
	depthPlane planeSet = 1 << (MaxColorTargets + iota)
	stencilPlane
)

func (s planeSet) any() bool { return s != 0 }

func (p *pass) attaches(t *tracker) bool {
	return slices.ContainsFunc(p.images, func(m *Image) bool { return &m.tracker == t })
}

// openPass reports whether the targets have room to draw in.
func (e *Encoder) openPass() bool {
	p, t, l := &e.pass, &e.state.targets, &e.device.limits
	if p.open {
		return true
	}
	*p = pass{
		images: p.images,
		area:   Rect{0, 0, min(t.Width, l.TargetWidth), min(t.Height, l.TargetHeight)},
		layers: min(max(t.Layers, 1), l.TargetLayers),
	}
	ok := true
	for i, v := range t.Color {
		if p.formats.colors[i] = e.attach(&p.colors[i], v, AspectColor, &ok); p.formats.colors[i] != NoFormat {
			p.formats.colorCount = uint8(i + 1)
		}
	}
	p.formats.depth = e.attach(&p.depth, t.Depth, AspectDepth, &ok)
	if p.formats.depth == NoFormat {
		p.formats.stencil = e.attach(&p.stencil, t.Stencil, AspectStencil, &ok)
	} else if t.Stencil != nil && t.Stencil.image == t.Depth.image {
		p.formats.stencil = e.attach(&p.stencil, t.Depth, AspectStencil, &ok)
	}
	if len(p.images) == 0 {
		p.formats.samples = uint8(max(t.Samples, 1))
	}
	if p.open = ok && !p.area.empty(); !p.open {
		p.images = emptied(p.images)
	}
	e.dirty |= dirtyPipeline | dirtyFixedState
	return p.open
}

// attach gives the format of a view that can be the target of the aspect, and clears ok on failure.
func (e *Encoder) attach(info *vk.RenderingAttachmentInfo, v *View, aspect Aspect, ok *bool) Format {
	p := &e.pass
	if !v.serves(asTarget) || v.desc.Format.Aspects()&aspect == 0 || len(p.images) > 0 && int(p.formats.samples) != v.image.desc.Samples {
		return NoFormat
	}
	*info = vk.RenderingAttachmentInfo{ImageView: e.viewHandle(v, asTarget), ImageLayout: vk.ImageLayoutGeneral}
	*ok = *ok && info.ImageView != 0
	p.area, p.layers, p.formats.samples = p.area.intersect(v.bounds()), min(p.layers, v.desc.Layers), uint8(v.image.desc.Samples)
	p.images = append(p.images, v.image)
	e.enlist(v.image).orderedIn = e.batch.id
	return v.desc.Format
}

// beginPass needs an open pass.
func (e *Encoder) beginPass() {
	p := &e.pass
	if p.begun {
		return
	}
	if slices.ContainsFunc(p.images, func(m *Image) bool { return e.batch.main.epoch.conflicts(use{&m.tracker, write}) }) {
		e.newEpoch(&e.batch.main)
	}
	for _, m := range p.images {
		m.exposed = true
		e.record(use{&m.tracker, write})
	}
	info := vk.RenderingInfo{
		RenderArea: p.area.native(), LayerCount: uint32(p.layers),
		ColorAttachmentCount: uint32(p.formats.colorCount), ColorAttachments: &p.colors[0],
	}
	if p.formats.depth != NoFormat {
		info.DepthAttachment = &p.depth
	}
	if p.formats.stencil != NoFormat {
		info.StencilAttachment = &p.stencil
	}
	e.vk.CmdBeginRendering(e.commands(), &info)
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
		e.vk.CmdEndRendering(e.commands())
	}
	p.open, p.begun, p.images = false, false, emptied(p.images)
	e.dirty |= dirtyResources | dirtyPipeline
}

// deferClear needs an open pass that has not begun.
func (e *Encoder) deferClear(planes planeSet, value ClearValue) {
	p, t := &e.pass, &e.state.targets
	p.clears, p.clearsTimed = p.clears|planes, true
	for i, v := range t.Color {
		if planes&(1<<i) != 0 {
			p.colors[i].LoadOp, p.colors[i].ClearValue = vk.AttachmentLoadOpClear, value.Color
			e.noteFilled(v, AspectColor)
		}
	}
	var aspects Aspect
	if planes&depthPlane != 0 {
		p.depth.LoadOp, p.depth.ClearValue, aspects = vk.AttachmentLoadOpClear, value.depthStencil(), AspectDepth
	}
	if planes&stencilPlane != 0 {
		p.stencil.LoadOp, p.stencil.ClearValue, aspects = vk.AttachmentLoadOpClear, value.depthStencil(), aspects|AspectStencil
	}
	if planes&depthPlane != 0 {
		e.noteFilled(t.Depth, aspects)
	}
}

func (e *Encoder) noteFilled(v *View, aspects Aspect) {
	r := v.region(e.pass.area, aspects)
	r.Depth = e.pass.layers
	e.enlistToFill(r)
}

func (v ClearValue) depthStencil() [4]uint32 {
	return [4]uint32{math.Float32bits(clamp(v.Depth, 0, 1)), uint32(v.Stencil)}
}
