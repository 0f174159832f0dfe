package icd

import (
	"slices"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// largestSizes is in bytes. Vulkan leaves undefined what happens past them.
type largestSizes struct{ allocation, buffer, capturedRange uint64 }

// readProperties reads the limits, and the features that depend on properties.
func (d *Device) readProperties(extensions []string) {
	var (
		properties  vk.PhysicalDeviceProperties2
		subgroup    vk.PhysicalDeviceSubgroupProperties
		allocations vk.PhysicalDeviceMaintenance3Properties
		buffers     vk.PhysicalDeviceMaintenance4Properties
		divisor     vk.PhysicalDeviceVertexAttributeDivisorPropertiesEXT
		capture     vk.PhysicalDeviceTransformFeedbackPropertiesEXT
		provoking   vk.PhysicalDeviceProvokingVertexPropertiesEXT
		dynamic     vk.PhysicalDeviceExtendedDynamicState3PropertiesEXT
		libraries   vk.PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT
		border      vk.PhysicalDeviceCustomBorderColorPropertiesEXT
	)
	properties.Chain(&subgroup)
	properties.Chain(&allocations)
	properties.Chain(&buffers)
	for name, structure := range map[string]vk.Extension{
		"VK_EXT_transform_feedback":        &capture,
		"VK_EXT_provoking_vertex":          &provoking,
		"VK_EXT_extended_dynamic_state3":   &dynamic,
		"VK_EXT_graphics_pipeline_library": &libraries,
		"VK_EXT_custom_border_color":       &border,
		"VK_EXT_vertex_attribute_divisor":  &divisor,
	} {
		if slices.Contains(extensions, name) {
			properties.Chain(structure)
		}
	}
	d.vk.GetPhysicalDeviceProperties2(d.physical, &properties)

	f := &d.features
	if f.SubgroupVote = subgroup.SupportedOperations&vk.SubgroupFeatureVote != 0; f.SubgroupVote {
		f.VotingStages = Stages(subgroup.SupportedStages & (1<<StageCount - 1))
	}
	f.Screens = f.Screens && d.offersScreens()
	f.DepthImages1D = f.DepthImages1D && d.offersDepthImages1D()
	// Vulkan promises only 32 such samplers.
	f.CustomBorderColor = f.CustomBorderColor && border.MaxCustomBorderColorSamplers >= leastSamplers
	f.BorderSwizzle = f.BorderSwizzle && f.CustomBorderColor
	f.SmoothLineStipple = f.SmoothLineStipple && f.LineStipple
	f.Timestamps = d.timestampBits > 0
	f.Capture = f.Capture && capture.TransformFeedbackQueries != 0 && capture.TransformFeedbackDraw != 0 &&
		capture.MaxTransformFeedbackBuffers >= MaxCaptureBuffers
	f.CaptureStreams, f.PrimitivesGenerated = f.CaptureStreams && f.Capture, f.PrimitivesGenerated && f.Capture
	// MultiDraw numbers its draws by making them indirect.
	f.DrawParameters = f.DrawParameters && f.MultiDrawIndirect && f.IndirectFirstInstance
	d.fast.anyTopology = dynamic.DynamicPrimitiveTopologyUnrestricted != 0
	d.fast.provokingPerPipeline = provoking.ProvokingVertexModePerPipeline != 0
	d.fast.pipelineLibraries = libraries.GraphicsPipelineLibraryFastLinking != 0 && libraries.GraphicsPipelineLibraryIndependentInterpolationDecoration != 0
	f.QuickHost = f.QuickHost && d.info.Kind == CPU
	d.fast.generalLayout = d.fast.generalLayout && d.info.Kind == CPU
	d.fast.unifiedMemory = d.fast.unifiedMemory && (d.info.Kind == IntegratedGPU || d.info.Kind == CPU)

	d.largest = largestSizes{allocations.MaxMemoryAllocationSize, min(buffers.MaxBufferSize, allocations.MaxMemoryAllocationSize), capture.MaxTransformFeedbackBufferSize}
	d.limits = limitsOf(&d.native.Limits)
	l := &d.limits
	l.TimestampBits = int(d.timestampBits)
	if l.VertexDivisor = 1; f.VertexDivisor {
		l.VertexDivisor = capped(divisor.MaxVertexAttribDivisor)
	}
	if f.Capture {
		l.CaptureBuffers = MaxCaptureBuffers
		l.CaptureStride, l.CaptureStreams = capped(capture.MaxTransformFeedbackBufferDataStride), 1
	}
	if f.CaptureStreams {
		l.CaptureStreams = min(capped(capture.MaxTransformFeedbackStreams), maxStreams)
	}
	if !f.MultiViewport {
		l.Viewports = 1
	}
	if !f.WideLines {
		l.LineWidth = [2]float32{1, 1}
	}
	if !f.LargePoints {
		l.PointSize = [2]float32{1, 1}
	}
	if !f.Anisotropy {
		l.Anisotropy = 1
	}
}

// capped makes a limit fit a signed 32-bit integer.
func capped(limit uint32) int { return int(min(limit, 1<<31-1)) }

func cappedEach(limits [3]uint32) [3]int {
	return [3]int{capped(limits[0]), capped(limits[1]), capped(limits[2])}
}

func limitsOf(l *vk.PhysicalDeviceLimits) Limits {
	return Limits{
		ImageSize1D:                capped(l.MaxImageDimension1D),
		ImageSize2D:                capped(l.MaxImageDimension2D),
		ImageSize3D:                capped(l.MaxImageDimension3D),
		ImageSizeCube:              capped(l.MaxImageDimensionCube),
		ImageLayers:                capped(l.MaxImageArrayLayers),
		TexelBufferElements:        capped(l.MaxTexelBufferElements),
		StorageBufferRange:         capped(l.MaxStorageBufferRange),
		StageUniformBuffers:        capped(l.MaxPerStageDescriptorUniformBuffers),
		StageStorageBuffers:        capped(l.MaxPerStageDescriptorStorageBuffers),
		StageStorageImages:         capped(l.MaxPerStageDescriptorStorageImages),
		StageResources:             capped(l.MaxPerStageResources),
		UniformBuffers:             capped(l.MaxDescriptorSetUniformBuffers),
		StorageBuffers:             capped(l.MaxDescriptorSetStorageBuffers),
		StorageImages:              capped(l.MaxDescriptorSetStorageImages),
		VertexOutputComponents:     capped(l.MaxVertexOutputComponents),
		TessellationLevel:          capped(l.MaxTessellationGenerationLevel),
		PatchSize:                  capped(l.MaxTessellationPatchSize),
		ControlInputComponents:     capped(l.MaxTessellationControlPerVertexInputComponents),
		ControlOutputComponents:    capped(l.MaxTessellationControlPerVertexOutputComponents),
		ControlPatchComponents:     capped(l.MaxTessellationControlPerPatchOutputComponents),
		ControlTotalComponents:     capped(l.MaxTessellationControlTotalOutputComponents),
		EvaluationInputComponents:  capped(l.MaxTessellationEvaluationInputComponents),
		EvaluationOutputComponents: capped(l.MaxTessellationEvaluationOutputComponents),
		GeometryInvocations:        capped(l.MaxGeometryShaderInvocations),
		GeometryInputComponents:    capped(l.MaxGeometryInputComponents),
		GeometryOutputComponents:   capped(l.MaxGeometryOutputComponents),
		GeometryOutputVertices:     capped(l.MaxGeometryOutputVertices),
		GeometryTotalComponents:    capped(l.MaxGeometryTotalOutputComponents),
		FragmentInputComponents:    capped(l.MaxFragmentInputComponents),
		FragmentOutputResources:    capped(l.MaxFragmentCombinedOutputResources),
		DualSourceTargets:          capped(l.MaxFragmentDualSrcAttachments),
		ClipDistances:              capped(l.MaxClipDistances),
		CullDistances:              capped(l.MaxCullDistances),
		ClipAndCullDistances:       capped(l.MaxCombinedClipAndCullDistances),
		ComputeSharedMemory:        capped(l.MaxComputeSharedMemorySize),
		ComputeInvocations:         capped(l.MaxComputeWorkGroupInvocations),
		ViewportSubpixelBits:       capped(l.ViewportSubPixelBits),
		SubpixelBits:               capped(l.SubPixelPrecisionBits),
		TargetWidth:                capped(l.MaxFramebufferWidth),
		TargetHeight:               capped(l.MaxFramebufferHeight),
		TargetLayers:               capped(l.MaxFramebufferLayers),
		InterpolationOffsetBits:    capped(l.SubPixelInterpolationOffsetBits),

		UniformBufferRange:    min(capped(l.MaxUniformBufferRange), maxUniformRange),
		StageTextures:         capped(min(l.MaxPerStageDescriptorSamplers, l.MaxPerStageDescriptorSampledImages)),
		Textures:              capped(min(l.MaxDescriptorSetSamplers, l.MaxDescriptorSetSampledImages)),
		VertexAttributes:      min(capped(l.MaxVertexInputAttributes), MaxVertexAttributes),
		VertexBuffers:         min(capped(l.MaxVertexInputBindings), MaxVertexBuffers),
		VertexAttributeOffset: min(capped(l.MaxVertexInputAttributeOffset), maxUniformRange/2),
		VertexStride:          capped(l.MaxVertexInputBindingStride),
		ColorTargets:          min(capped(l.MaxColorAttachments), MaxColorTargets),
		Viewports:             min(capped(l.MaxViewports), MaxViewports),

		TexelBufferAlignment:   int(l.MinTexelBufferOffsetAlignment),
		UniformBufferAlignment: int(l.MinUniformBufferOffsetAlignment),
		StorageBufferAlignment: int(l.MinStorageBufferOffsetAlignment),
		ComputeGroupCount:      cappedEach(l.MaxComputeWorkGroupCount),
		ComputeGroupSize:       cappedEach(l.MaxComputeWorkGroupSize),
		ViewportSize:           [2]int{capped(l.MaxViewportDimensions[0]), capped(l.MaxViewportDimensions[1])},
		ViewportBounds:         l.ViewportBoundsRange,

		ColorSamples:       SampleCounts(l.FramebufferColorSampleCounts & l.SampledImageColorSampleCounts),
		IntegerSamples:     SampleCounts(l.FramebufferColorSampleCounts & l.SampledImageIntegerSampleCounts),
		DepthSamples:       SampleCounts(l.FramebufferDepthSampleCounts & l.SampledImageDepthSampleCounts),
		StorageSamples:     SampleCounts(l.StorageImageSampleCounts),
		EmptyTargetSamples: SampleCounts(l.FramebufferNoAttachmentsSampleCounts),

		LODBias:              l.MaxSamplerLodBias,
		Anisotropy:           l.MaxSamplerAnisotropy,
		TexelOffset:          [2]int{int(l.MinTexelOffset), capped(l.MaxTexelOffset)},
		GatherOffset:         [2]int{int(l.MinTexelGatherOffset), capped(l.MaxTexelGatherOffset)},
		InterpolationOffset:  [2]float32{l.MinInterpolationOffset, l.MaxInterpolationOffset},
		PointSize:            l.PointSizeRange,
		LineWidth:            l.LineWidthRange,
		PointSizeGranularity: l.PointSizeGranularity,
		LineWidthGranularity: l.LineWidthGranularity,
	}
}
