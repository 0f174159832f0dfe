package icd

import (
	"unique"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

var entryPoint = vk.CString("main")

func (p *Program) stageInfos(key pipelineKey) (stages []vk.PipelineShaderStageCreateInfo) {
	for stage := range StageCount {
		if p.stages.has(stage) {
			stages = append(stages, vk.PipelineShaderStageCreateInfo{
				Stage: 1 << stage, Module: p.modules[stage], Name: entryPoint, SpecializationInfo: key.selection.info(stage),
			})
		}
	}
	if key.repeats {
		stages[0].Module = p.repeating.module
	}
	return stages
}

func (p *Program) graphicsInfo(key pipelineKey) *vk.GraphicsPipelineCreateInfo {
	info, stages := p.device.stateInfo(key), p.stageInfos(key)
	info.StageCount, info.Stages, info.Layout = uint32(len(stages)), &stages[0], p.layout
	return info
}

func (key *pipelineKey) bakedState() (baked bakedState) {
	if key.baked != (unique.Handle[bakedState]{}) {
		baked = key.baked.Value()
	}
	return baked
}

// stateInfo describes all of a graphics pipeline but its shaders.
func (d *Device) stateInfo(key pipelineKey) *vk.GraphicsPipelineCreateInfo {
	baked, dynamic := key.bakedState(), d.dynamicStates()
	sampleMask := [2]uint32{^key.multisample.DroppedSamples, ^uint32(0)}
	info := &vk.GraphicsPipelineCreateInfo{
		Flags:              key.formats.pipelineFlags(),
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
	colors := key.formats.nativeColors()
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
