package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// sentState is what the main command buffer has been told, so that only changes follow.
type sentState struct {
	known    dirtyBits // the groups that were sent at all
	pipeline vk.Pipeline
	sets     [constantSet]vk.DescriptorSet // of resources
	layout   vk.PipelineLayout
	capture  *Capture // the one that is running

	assembly     Assembly
	raster       Raster
	modes        rasterModes
	scissoredOut bool // in place of the rasterizer's discard
	depthStencil DepthStencil
	blend        Blend
	blendCount   uint8

	indirection   indirection
	vertexLayout  vertexLayout
	vertexBuffers vertexBindings
	indices       indexBinding
}

func (e *Encoder) forgetSentState() {
	e.sent = sentState{}
	e.constants.forget()
	e.dirty = dirtyAll
}

// sendFixedState needs a pass that has begun.
func (e *Encoder) sendFixedState() {
	known := e.sent.known
	if e.dirty&dirtyAssembly != 0 {
		e.sendAssembly(known&dirtyAssembly == 0)
	}
	if e.dirty&dirtyRaster != 0 {
		e.sendRaster(known&dirtyRaster == 0)
	}
	if e.dirty&dirtyDepthStencil != 0 {
		e.sendDepthStencil(known&dirtyDepthStencil == 0)
	}
	if e.dirty&dirtyBlend != 0 {
		e.sendBlend(known&dirtyBlend == 0)
	}
	if e.dirty&dirtyViewports != 0 {
		e.sendViewports()
	}
	e.sent.known |= dirtyFixedState
}

func (e *Encoder) sendAssembly(all bool) {
	a, sent := e.state.assembly, &e.sent.assembly
	switch a.Topology {
	case Points, Lines, Triangles, LinesAdjacency, TrianglesAdjacency:
		a.Restart = a.Restart && e.device.features.ListRestart
	case Patches:
		a.Restart = false
	}
	if update(&sent.Topology, a.Topology) || all {
		e.vk.CmdSetPrimitiveTopology(e.commands(), vk.PrimitiveTopology(a.Topology))
	}
	if update(&sent.Restart, a.Restart) || all {
		e.vk.CmdSetPrimitiveRestartEnable(e.commands(), vk.BoolOf(a.Restart))
	}
}

// rasterModes is the rasterizer's state that only an extension makes dynamic.
type rasterModes struct {
	polygon   vk.PolygonMode
	provoking vk.ProvokingVertexModeEXT
	lines     vk.LineRasterizationModeEXT
	stipple   vk.Bool
}

func (e *Encoder) rasterModes() (m rasterModes) {
	r, f := &e.state.raster, &e.device.features
	if f.PolygonModes {
		m.polygon = vk.PolygonMode(r.Polygon)
	}
	if r.ProvokingLast && f.ProvokingLast {
		m.provoking = vk.ProvokingVertexModeLastVertexEXT
	}
	switch {
	case e.pass.formats.samples > 1:
		if f.SmoothLineStipple {
			m.lines = vk.LineRasterizationModeRectangularEXT
		}
	case r.LineSmooth && f.SmoothLines:
		m.lines = vk.LineRasterizationModeRectangularSmoothEXT
	case e.device.fast.bresenhamLines || f.LineStipple:
		m.lines = vk.LineRasterizationModeBresenhamEXT
	}
	m.stipple = vk.BoolOf(r.LineStipple && f.LineStipple && (f.SmoothLineStipple || m.lines == vk.LineRasterizationModeBresenhamEXT))
	return m
}

func (e *Encoder) effectiveMultisample() Multisample {
	m, f, samples := e.state.multisample, &e.device.features, e.pass.formats.samples
	if samples == 1 {
		return Multisample{}
	}
	m.DroppedSamples &= 1<<samples - 1
	m.AlphaToOne = m.AlphaToOne && f.AlphaToOne
	if m.MinSampleShading = clamp(m.MinSampleShading, 0, 1); !f.SampleShading {
		m.MinSampleShading = 0
	}
	return m
}

func (e *Encoder) sendRaster(all bool) {
	r, sent, d := e.state.raster, &e.sent.raster, e.device
	if update(&sent.Cull, r.Cull) || all {
		e.vk.CmdSetCullMode(e.commands(), vk.CullModeFlags(r.Cull))
	}
	if update(&sent.FrontClockwise, r.FrontClockwise) || all {
		// Vulkan judges windings with y downwards.
		front := vk.FrontFaceClockwise
		if r.FrontClockwise {
			front = vk.FrontFaceCounterClockwise
		}
		e.vk.CmdSetFrontFace(e.commands(), front)
	}
	if r.Discard = r.Discard && !e.sent.scissoredOut; update(&sent.Discard, r.Discard) || all {
		e.vk.CmdSetRasterizerDiscardEnable(e.commands(), vk.BoolOf(r.Discard))
	}
	if update(&sent.LineWidth, clamp(r.LineWidth, max(d.limits.LineWidth[0], 0), d.limits.LineWidth[1])) || all {
		e.vk.CmdSetLineWidth(e.commands(), sent.LineWidth)
	}
	if update(&sent.DepthBias, r.DepthBias) || all {
		e.vk.CmdSetDepthBiasEnable(e.commands(), vk.BoolOf(r.DepthBias))
	}
	if !d.features.DepthBiasClamp {
		r.BiasClamp = 0
	}
	if all || sent.BiasConstant != r.BiasConstant || sent.BiasClamp != r.BiasClamp || sent.BiasSlope != r.BiasSlope {
		sent.BiasConstant, sent.BiasClamp, sent.BiasSlope = r.BiasConstant, r.BiasClamp, r.BiasSlope
		e.vk.CmdSetDepthBias(e.commands(), r.BiasConstant, r.BiasClamp, r.BiasSlope)
	}
	if d.features.LineStipple && (all || sent.StippleFactor != r.StippleFactor || sent.StipplePattern != r.StipplePattern) {
		sent.StippleFactor, sent.StipplePattern = r.StippleFactor, r.StipplePattern
		e.vk.CmdSetLineStippleEXT(e.commands(), uint32(min(max(r.StippleFactor, 1), 256)), r.StipplePattern)
	}
	if d.fast.dynamicRaster {
		e.sendRasterModes(all)
	}
}

func (e *Encoder) sendRasterModes(all bool) {
	m, sent := e.rasterModes(), &e.sent.modes
	if update(&sent.polygon, m.polygon) || all {
		e.vk.CmdSetPolygonModeEXT(e.commands(), m.polygon)
	}
	if update(&sent.provoking, m.provoking) || all {
		e.vk.CmdSetProvokingVertexModeEXT(e.commands(), m.provoking)
	}
	if update(&sent.lines, m.lines) || all {
		e.vk.CmdSetLineRasterizationModeEXT(e.commands(), m.lines)
	}
	if update(&sent.stipple, m.stipple) || all {
		e.vk.CmdSetLineStippleEnableEXT(e.commands(), m.stipple)
	}
}

func (e *Encoder) sendDepthStencil(all bool) {
	s, sent := e.state.depthStencil, &e.sent.depthStencil
	s.DepthTest = s.DepthTest && e.pass.formats.depth != NoFormat
	if update(&sent.DepthTest, s.DepthTest) || all {
		e.vk.CmdSetDepthTestEnable(e.commands(), vk.BoolOf(s.DepthTest))
	}
	if update(&sent.DepthWrite, s.DepthWrite && s.DepthTest) || all {
		e.vk.CmdSetDepthWriteEnable(e.commands(), vk.BoolOf(sent.DepthWrite))
	}
	if update(&sent.DepthCompare, s.DepthCompare) || all {
		e.vk.CmdSetDepthCompareOp(e.commands(), vk.CompareOp(s.DepthCompare))
	}
	if update(&sent.StencilTest, s.StencilTest && e.pass.formats.stencil != NoFormat) || all {
		e.vk.CmdSetStencilTestEnable(e.commands(), vk.BoolOf(sent.StencilTest))
	}
	if (sent.StencilTest && (sent.Front != s.Front || sent.Back != s.Back)) || all {
		sent.Front, sent.Back = s.Front, s.Back
		if s.Front == s.Back {
			e.sendStencilFace(vk.StencilFaceFrontAndBack, s.Front)
		} else {
			e.sendStencilFace(vk.StencilFaceFront, s.Front)
			e.sendStencilFace(vk.StencilFaceBack, s.Back)
		}
	}
}

func (e *Encoder) sendStencilFace(faces vk.StencilFaceFlags, f StencilFace) {
	e.vk.CmdSetStencilOp(e.commands(), faces, vk.StencilOp(f.Fail), vk.StencilOp(f.Pass), vk.StencilOp(f.DepthFail), vk.CompareOp(f.Compare))
	e.vk.CmdSetStencilCompareMask(e.commands(), faces, uint32(f.CompareMask))
	e.vk.CmdSetStencilWriteMask(e.commands(), faces, uint32(f.WriteMask))
	e.vk.CmdSetStencilReference(e.commands(), faces, uint32(f.Reference))
}

func (e *Encoder) sendViewports() {
	var viewports [MaxViewports]vk.Viewport
	var scissors [MaxViewports]vk.Rect2D
	l, area := &e.device.limits, e.pass.area
	count := min(max(len(e.state.viewports), 1), l.Viewports)
	for i := range count {
		v, scissor := Viewport{Width: float32(area.Width), Height: float32(area.Height), Far: 1}, area
		if i < len(e.state.viewports) {
			v = e.state.viewports[i]
		}
		if i < len(e.state.scissors) {
			scissor = area.intersect(e.state.scissors[i])
		}
		if e.sent.scissoredOut {
			scissor = Rect{}
		}
		if !(v.Width > 0) || v.Height == 0 { // which Vulkan refuses
			v.Width, v.Height, scissor = 1, 1, Rect{}
		}
		low, high := l.ViewportBounds[0], l.ViewportBounds[1]
		v.Width, v.Height = min(v.Width, float32(l.ViewportSize[0])), clamp(v.Height, -float32(l.ViewportSize[1]), float32(l.ViewportSize[1]))
		viewports[i] = vk.Viewport{
			X: clamp(v.X, low, high-v.Width), Y: clamp(v.Y, low-min(v.Height, 0), high-max(v.Height, 0)), Width: v.Width, Height: v.Height,
			MinDepth: clamp(v.Near, 0, 1), MaxDepth: clamp(v.Far, 0, 1),
		}
		scissors[i] = scissor.native()
	}
	e.vk.CmdSetViewportWithCount(e.commands(), uint32(count), &viewports[0])
	e.vk.CmdSetScissorWithCount(e.commands(), uint32(count), &scissors[0])
}
