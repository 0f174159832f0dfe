package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// ClearValue holds a value for each aspect. Color has the bits of floats, or
// integers for an integer format.
type ClearValue struct {
	Color   [4]uint32
	Depth   float32
	Stencil uint8
}

// Clear describes a clear of the current targets, in all their layers.
type Clear struct {
	Color       [MaxColorTargets]ColorMask // the channels to write in each target
	Depth       bool
	StencilMask uint8 // the bits to write
	Value       ClearValue
	Scissored   bool
	Scissor     Rect
}

// Clear clears the targets. Of the encoder's other state only the condition applies.
func (e *Encoder) Clear(c Clear) {
	if e.state.skipping || !e.openPass() {
		return
	}
	p := &e.pass
	area := p.area
	if c.Scissored {
		area = area.intersect(c.Scissor)
	}
	if area.empty() {
		return
	}
	// Vulkan's clears have no write masks.
	var whole, masked planeSet
	for i, f := range p.formats.colors {
		switch channels := formatInfos[f].channels; c.Color[i] & channels {
		case 0:
		case channels:
			whole |= 1 << i
		default:
			masked |= 1 << i
		}
	}
	if c.Depth && p.formats.depth != NoFormat {
		whole |= depthPlane
	}
	switch {
	case p.formats.stencil == NoFormat || c.StencilMask == 0:
	case c.StencilMask == 0xff:
		whole |= stencilPlane
	default:
		masked |= stencilPlane
	}
	switch {
	case !whole.any():
	case !p.begun && area == p.area && !e.predicated():
		e.deferClear(whole, c.Value)
	default:
		e.clearInPass(whole, area, c.Value)
	}
	if masked.any() {
		e.clearByDrawing(masked, area, &c)
	}
	e.countCommand()
}

func (e *Encoder) clearInPass(planes planeSet, area Rect, value ClearValue) {
	attachments := make([]vk.ClearAttachment, 0, MaxColorTargets+1)
	for i := range uint32(MaxColorTargets) {
		if planes&(1<<i) != 0 {
			attachments = append(attachments, vk.ClearAttachment{AspectMask: vk.ImageAspectColor, ColorAttachment: i, ClearValue: value.Color})
		}
	}
	if both := planes & (depthPlane | stencilPlane); both.any() {
		aspects := vk.ImageAspectFlags(both/depthPlane) * vk.ImageAspectDepth
		attachments = append(attachments, vk.ClearAttachment{AspectMask: aspects, ClearValue: value.depthStencil()})
	}
	e.beginPass()
	e.sendPredicate()
	rect := vk.ClearRect{Rect: area.native(), LayerCount: uint32(e.pass.layers)}
	e.vk.CmdClearAttachments(e.commands(), uint32(len(attachments)), &attachments[0], 1, &rect)
}

func (e *Encoder) clearByDrawing(planes planeSet, area Rect, c *Clear) {
	targets, layers := e.state.targets, e.pass.layers
	for layer := range layers {
		for i, v := range targets.Color {
			if planes&(1<<i) == 0 {
				continue
			}
			q := quad{area: area, shader: "clear-" + outputKind(v.desc.Format), color: c.Color[i], constants: quadConstants{color: c.Value.Color}, conditional: true}
			if q.targets = targets; layers > 1 || e.pass.formats.colorCount > 1 || i > 0 {
				q.targets = v.layer(layer).alone(AspectColor)
			}
			e.drawQuad(&q)
		}
		if planes&stencilPlane != 0 {
			q := quad{area: area, targets: targets, depthStencil: replaceStencil(c.Value.Stencil, c.StencilMask), conditional: true}
			if layers > 1 {
				q.targets = targets.Stencil.layer(layer).alone(AspectStencil)
			}
			e.drawQuad(&q)
		}
	}
}

// ClearImage fills a region of an uncompressed image.
func (e *Encoder) ClearImage(dst Region, value ClearValue) {
	if dst = dst.completed(); !e.usable(dst) || dst.Image.desc.Format.Compressed() {
		return
	}
	v := dst.Image.View(ViewDesc{Shape: Shape2DArray, Level: dst.Level, Levels: 1, Layer: dst.Z, Layers: dst.Depth})
	switch {
	case v.serves(asTarget):
		e.clearView(v, Rect{dst.X, dst.Y, dst.Width, dst.Height}, dst.Aspect, value)
	case dst.coversLayers():
		commands, _ := e.fillImage(dst)
		e.clearLayers(commands, dst, value)
	default:
		desc := dst.Image.desc
		desc.Width, desc.Height, desc.Levels, desc.Depth, desc.Layers = dst.Width, dst.Height, 1, 1, dst.Depth
		if desc.Shape == Shape3D {
			desc.Depth, desc.Layers = dst.Depth, 1
		}
		if m, err := e.device.NewImage(desc); e.ok(err) {
			src := Region{Image: m, Aspect: dst.Aspect, Width: dst.Width, Height: dst.Height, Depth: dst.Depth}
			e.ClearImage(src, value)
			e.CopyImage(dst, src)
			m.Release()
		}
	}
}

// clearView clears through a pass of its own, whatever the condition.
func (e *Encoder) clearView(v *View, area Rect, aspects Aspect, value ClearValue) {
	targets, own, skipping, decider := e.state.targets, v.alone(aspects), e.state.skipping, e.state.predicate
	e.SetTargets(&own)
	e.state.skipping, e.state.predicate = false, predicate{}
	e.Clear(Clear{Color: [MaxColorTargets]ColorMask{MaskAll}, Depth: true, StencilMask: 0xff, Value: value, Scissored: true, Scissor: area})
	e.state.skipping, e.state.predicate = skipping, decider
	e.SetTargets(&targets)
}

// clearLayers fills a region that covers its layers.
func (e *Encoder) clearLayers(commands vk.CommandBuffer, r Region, value ClearValue) {
	layers, _, _ := r.native()
	part := vk.ImageSubresourceRange{
		AspectMask: layers.AspectMask, BaseMipLevel: layers.MipLevel, LevelCount: 1, BaseArrayLayer: layers.BaseArrayLayer, LayerCount: layers.LayerCount,
	}
	layout := r.Image.layout(vk.ImageLayoutTransferDstOptimal)
	if r.Aspect == AspectColor {
		e.vk.CmdClearColorImage(commands, r.Image.handle, layout, &value.Color, 1, &part)
	} else {
		both := vk.ClearDepthStencilValue{Depth: clamp(value.Depth, 0, 1), Stencil: uint32(value.Stencil)}
		e.vk.CmdClearDepthStencilImage(commands, r.Image.handle, layout, &both, 1, &part)
	}
}
