package icd

import (
	"sync/atomic"
	"unique"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A pipelineKey is all that a program's pipelines differ in.
type pipelineKey struct {
	formats     targetFormats
	topology    Topology // one of its class, as the rest is dynamic
	patchSize   uint8
	depthClamp  bool // never dynamic: lavapipe 22 forgets it at each bind
	multisample Multisample
	baked       unique.Handle[bakedState] // zero where the device makes it all dynamic
	selection   *selection                // nil for the generic pipeline
}

// bakedState is the state that only extensions make dynamic. Each part is zero where it is.
type bakedState struct {
	vertices vertexLayout
	raster   rasterModes
	blend    Blend
}

type pipeline struct {
	key   pipelineKey
	built atomic.Uint64
	used  atomic.Bool
}

// handle is 0 until the pipeline is built.
func (p *pipeline) handle() vk.Pipeline { return vk.Pipeline(p.built.Load()) }

// pipelineState is the encoder's choice of pipeline.
type pipelineState struct {
	key                         pipelineKey
	generic, specialized, bound *pipeline
	selection                   *selection
	inShortPass                 []candidate
}

func (e *Encoder) pipelineKey() pipelineKey {
	s, d := &e.state, e.device
	if s.program.stages.has(Compute) {
		return pipelineKey{}
	}
	key := pipelineKey{formats: e.pass.formats, topology: s.assembly.Topology, multisample: e.effectiveMultisample()}
	key.depthClamp = s.raster.DepthClamp && d.features.DepthClamp
	switch {
	case key.topology == Patches:
		key.patchSize = max(s.assembly.PatchSize, 1)
	case d.fast.anyTopology && !s.program.stages.has(Geometry), key.topology == TriangleStrip, key.topology == TriangleFan:
		key.topology = Triangles
	case key.topology == LineStrip, key.topology == LineStripAdjacency, key.topology == TriangleStripAdjacency:
		key.topology--
	}
	if fast := &d.fast; !fast.dynamicVertexInput || !fast.dynamicRaster || !fast.dynamicBlend {
		var baked bakedState
		if !fast.dynamicVertexInput {
			baked.vertices = e.vertices.layout
		}
		if !fast.dynamicRaster {
			baked.raster = e.rasterModes()
		}
		if !fast.dynamicBlend {
			baked.blend = e.effectiveBlend()
			baked.blend.Constant = [4]float32{}
		}
		key.baked = unique.Make(baked)
	}
	return key
}

// choosePipeline binds the best pipeline that is built, for a command that does so much work.
func (e *Encoder) choosePipeline(work int) bool {
	p, c := e.state.program, &e.pipelines
	if e.dirty&dirtyPipeline != 0 {
		c.key, c.generic, c.specialized = e.pipelineKey(), nil, nil
		e.hold(&p.tracker)
	}
	if e.dirty&dirtySelection != 0 {
		c.selection, c.specialized = e.findSelection(), nil
	}
	if c.bound = e.specializedPipeline(work); c.bound != nil {
		e.counters.SpecializedDraws++
	} else {
		if c.generic == nil {
			if c.generic = e.genericPipeline(); c.generic == nil {
				return false
			}
		}
		c.bound = c.generic
	}
	if handle := c.bound.handle(); update(&e.sent.pipeline, handle) {
		e.stopCapture() // Vulkan binds no pipeline while capturing
		e.vk.CmdBindPipeline(e.commands(), p.bindPoint(), handle)
	}
	return true
}

func (e *Encoder) genericPipeline() *pipeline {
	p, key := e.state.program, e.pipelines.key
	if recent := p.recent.Load(); recent != nil && recent.key == key {
		return recent
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	found := p.pipelines[key]
	if found == nil {
		found = &pipeline{key: key}
		e.counters.PipelineCompiles++
		if !e.ok(p.build(found)) {
			return nil
		}
		p.pipelines[key] = found
	}
	p.recent.Store(found)
	return found
}

var entryPoint = vk.CString("main")

// build may run on any goroutine.
func (p *Program) build(target *pipeline) error {
	d := p.device
	var stages []vk.PipelineShaderStageCreateInfo
	for stage := range StageCount {
		if p.stages.has(stage) {
			stages = append(stages, vk.PipelineShaderStageCreateInfo{
				Stage: 1 << stage, Module: p.modules[stage], Name: entryPoint, SpecializationInfo: target.key.selection.info(stage),
			})
		}
	}
	var handle vk.Pipeline
	var result vk.Result
	if p.stages.has(Compute) {
		result = d.vk.CreateComputePipelines(d.handle, 0, 1, &vk.ComputePipelineCreateInfo{Stage: stages[0], Layout: p.layout}, &handle)
	} else {
		info := d.graphicsInfo(target.key)
		info.StageCount, info.Stages, info.Layout = uint32(len(stages)), &stages[0], p.layout
		result = d.vk.CreateGraphicsPipelines(d.handle, 0, 1, info, &handle)
	}
	target.built.Store(uint64(handle))
	return d.check(result, "building a pipeline")
}

func (d *Device) graphicsInfo(key pipelineKey) *vk.GraphicsPipelineCreateInfo {
	var baked bakedState
	if key.baked != (unique.Handle[bakedState]{}) {
		baked = key.baked.Value()
	}
	dynamic := d.dynamicStates()
	sampleMask := [2]uint32{^key.multisample.DroppedSamples, ^uint32(0)}
	info := &vk.GraphicsPipelineCreateInfo{
		VertexInputState:   baked.vertices.info(),
		InputAssemblyState: &vk.PipelineInputAssemblyStateCreateInfo{Topology: vk.PrimitiveTopology(key.topology)},
		ViewportState:      &vk.PipelineViewportStateCreateInfo{},
		RasterizationState: d.rasterInfo(baked.raster, key.depthClamp),
		MultisampleState: &vk.PipelineMultisampleStateCreateInfo{
			RasterizationSamples:  vk.SampleCountFlags(key.formats.samples),
			SampleShadingEnable:   vk.BoolOf(key.multisample.MinSampleShading > 0),
			MinSampleShading:      key.multisample.MinSampleShading,
			SampleMask:            &sampleMask[0],
			AlphaToCoverageEnable: vk.BoolOf(key.multisample.AlphaToCoverage),
			AlphaToOneEnable:      vk.BoolOf(key.multisample.AlphaToOne),
		},
		DepthStencilState: &vk.PipelineDepthStencilStateCreateInfo{},
		ColorBlendState:   blendInfo(&baked.blend, int(key.formats.colorCount)),
		DynamicState:      &vk.PipelineDynamicStateCreateInfo{DynamicStateCount: uint32(len(dynamic)), DynamicStates: &dynamic[0]},
	}
	if key.topology == Patches {
		info.TessellationState = &vk.PipelineTessellationStateCreateInfo{PatchControlPoints: uint32(key.patchSize)}
		info.TessellationState.Chain(&vk.PipelineTessellationDomainOriginStateCreateInfo{DomainOrigin: vk.TessellationDomainOriginLowerLeft})
	}
	var colors [MaxColorTargets]vk.Format
	for i, f := range key.formats.colors {
		colors[i] = vk.Format(f)
	}
	info.Chain(&vk.PipelineRenderingCreateInfo{
		ColorAttachmentCount: uint32(key.formats.colorCount), ColorAttachmentFormats: &colors[0],
		DepthAttachmentFormat: vk.Format(key.formats.depth), StencilAttachmentFormat: vk.Format(key.formats.stencil),
	})
	return info
}

func (d *Device) rasterInfo(modes rasterModes, depthClamp bool) *vk.PipelineRasterizationStateCreateInfo {
	info := &vk.PipelineRasterizationStateCreateInfo{DepthClampEnable: vk.BoolOf(depthClamp), PolygonMode: modes.polygon, LineWidth: 1}
	if d.features.ProvokingLast {
		info.Chain(&vk.PipelineRasterizationProvokingVertexStateCreateInfoEXT{ProvokingVertexMode: modes.provoking})
	}
	if d.fast.bresenhamLines || d.features.LineStipple || d.features.SmoothLines {
		info.Chain(&vk.PipelineRasterizationLineStateCreateInfoEXT{LineRasterizationMode: modes.lines, StippledLineEnable: modes.stipple, LineStippleFactor: 1})
	}
	return info
}

func blendInfo(b *Blend, count int) *vk.PipelineColorBlendStateCreateInfo {
	var targets [MaxColorTargets]vk.PipelineColorBlendAttachmentState
	for i, t := range b.Targets {
		q := t.equation()
		targets[i] = vk.PipelineColorBlendAttachmentState{
			BlendEnable:         vk.BoolOf(t.Enable),
			SrcColorBlendFactor: q.SrcColorBlendFactor, DstColorBlendFactor: q.DstColorBlendFactor, ColorBlendOp: q.ColorBlendOp,
			SrcAlphaBlendFactor: q.SrcAlphaBlendFactor, DstAlphaBlendFactor: q.DstAlphaBlendFactor, AlphaBlendOp: q.AlphaBlendOp,
			ColorWriteMask: vk.ColorComponentFlags(t.Write),
		}
	}
	return &vk.PipelineColorBlendStateCreateInfo{
		LogicOpEnable: vk.BoolOf(b.Logic), LogicOp: vk.LogicOp(b.LogicOp), AttachmentCount: uint32(count), Attachments: &targets[0],
	}
}

func (d *Device) dynamicStates() []vk.DynamicState {
	states := []vk.DynamicState{
		vk.DynamicStateViewportWithCount, vk.DynamicStateScissorWithCount,
		vk.DynamicStatePrimitiveTopology, vk.DynamicStatePrimitiveRestartEnable,
		vk.DynamicStateCullMode, vk.DynamicStateFrontFace, vk.DynamicStateRasterizerDiscardEnable, vk.DynamicStateLineWidth,
		vk.DynamicStateDepthBiasEnable, vk.DynamicStateDepthBias,
		vk.DynamicStateDepthTestEnable, vk.DynamicStateDepthWriteEnable, vk.DynamicStateDepthCompareOp,
		vk.DynamicStateStencilTestEnable, vk.DynamicStateStencilOp,
		vk.DynamicStateStencilCompareMask, vk.DynamicStateStencilWriteMask, vk.DynamicStateStencilReference,
		vk.DynamicStateBlendConstants,
	}
	if d.features.LineStipple {
		states = append(states, vk.DynamicStateLineStippleEXT)
	}
	if d.fast.dynamicVertexInput {
		states = append(states, vk.DynamicStateVertexInputEXT)
	}
	if d.fast.dynamicBlend {
		states = append(states, vk.DynamicStateColorBlendEnableEXT, vk.DynamicStateColorBlendEquationEXT,
			vk.DynamicStateColorWriteMaskEXT, vk.DynamicStateLogicOpEnableEXT, vk.DynamicStateLogicOpEXT)
	}
	if d.fast.dynamicRaster {
		states = append(states, vk.DynamicStatePolygonModeEXT,
			vk.DynamicStateProvokingVertexModeEXT, vk.DynamicStateLineRasterizationModeEXT, vk.DynamicStateLineStippleEnableEXT)
	}
	return states
}
