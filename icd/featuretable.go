package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// fastPaths is the optional abilities that callers never see, as icd has a fallback for each.
type fastPaths struct {
	dynamicVertexInput, dynamicBlend, dynamicRaster    bool
	bresenhamLines, index8, multiDraw, nullDescriptors bool
	unifiedMemory, rareFormats, pipelineLibraries      bool
	conditions, calibratedClock                        bool
	generalLayout, feedbackLoops                       bool
	memoryBudget                                       bool
	generatedDiscard, generatedStreams                 bool
	pushConstants, repeats                             bool
	// From the device's properties.
	anyTopology, provokingPerPipeline bool
}

// A featureSet is the Vulkan structures that say what is offered, or enabled.
type featureSet struct {
	core          vk.PhysicalDeviceFeatures2
	v11           vk.PhysicalDeviceVulkan11Features
	v12           vk.PhysicalDeviceVulkan12Features
	v13           vk.PhysicalDeviceVulkan13Features
	older         olderFeatures
	capture       vk.PhysicalDeviceTransformFeedbackFeaturesEXT
	generated     vk.PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT
	provoking     vk.PhysicalDeviceProvokingVertexFeaturesEXT
	border        vk.PhysicalDeviceCustomBorderColorFeaturesEXT
	borderSwizzle vk.PhysicalDeviceBorderColorSwizzleFeaturesEXT
	seams         vk.PhysicalDeviceNonSeamlessCubeMapFeaturesEXT
	slice         vk.PhysicalDeviceImage2DViewOf3DFeaturesEXT
	lines         vk.PhysicalDeviceLineRasterizationFeaturesEXT
	index8        vk.PhysicalDeviceIndexTypeUint8FeaturesEXT
	restart       vk.PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT
	divisor       vk.PhysicalDeviceVertexAttributeDivisorFeaturesEXT
	vertexInput   vk.PhysicalDeviceVertexInputDynamicStateFeaturesEXT
	dynamic2      vk.PhysicalDeviceExtendedDynamicState2FeaturesEXT
	dynamic3      vk.PhysicalDeviceExtendedDynamicState3FeaturesEXT
	conditions    vk.PhysicalDeviceConditionalRenderingFeaturesEXT
	multiDraw     vk.PhysicalDeviceMultiDrawFeaturesEXT
	libraries     vk.PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT
	feedbackLoops vk.PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT
	robustness    vk.PhysicalDeviceRobustness2FeaturesEXT
}

// chain links the core structures and those of the extensions.
func (s *featureSet) chain(version uint32, extensions []string) *vk.PhysicalDeviceFeatures2 {
	s.chainCore(version, extensions)
	structures := map[string]vk.Extension{
		"VK_EXT_transform_feedback":              &s.capture,
		"VK_EXT_primitives_generated_query":      &s.generated,
		"VK_EXT_provoking_vertex":                &s.provoking,
		"VK_EXT_custom_border_color":             &s.border,
		"VK_EXT_border_color_swizzle":            &s.borderSwizzle,
		"VK_EXT_non_seamless_cube_map":           &s.seams,
		"VK_EXT_image_2d_view_of_3d":             &s.slice,
		"VK_EXT_line_rasterization":              &s.lines,
		"VK_EXT_index_type_uint8":                &s.index8,
		"VK_EXT_primitive_topology_list_restart": &s.restart,
		"VK_EXT_vertex_attribute_divisor":        &s.divisor,
		"VK_EXT_vertex_input_dynamic_state":      &s.vertexInput,
		"VK_EXT_extended_dynamic_state2":         &s.dynamic2,
		"VK_EXT_extended_dynamic_state3":         &s.dynamic3,
		"VK_EXT_conditional_rendering":           &s.conditions,
		"VK_EXT_multi_draw":                      &s.multiDraw,
		"VK_EXT_graphics_pipeline_library":       &s.libraries,
		"VK_EXT_attachment_feedback_loop_layout": &s.feedbackLoops,
		"VK_EXT_robustness2":                     &s.robustness,
	}
	for _, name := range extensions {
		if structure, ok := structures[name]; ok {
			s.core.Chain(structure)
		}
	}
	return &s.core
}

// A featureRow is on if the device offers all its extensions and bits and it is not disabled.
type featureRow struct {
	name       string
	on         *bool  // where to note it, if anywhere
	extensions string // apart by spaces, without VK_
	bits       []*vk.Bool
}

// optional reports whether GALVAN_DISABLE=optional covers the row: all that is not a feature of core Vulkan.
func (r featureRow) optional() bool {
	return (r.extensions != "" || r.bits == nil) && r.name != "present"
}

func (s *featureSet) rows(f *Features, fast *fastPaths) []featureRow {
	row := func(name string, on *bool, extensions string, bits ...*vk.Bool) featureRow {
		return featureRow{name, on, extensions, bits}
	}
	c, d3 := &s.core.Features, &s.dynamic3
	return []featureRow{
		row("geometry-shader", &f.GeometryShader, "", &c.GeometryShader),
		row("tessellation", &f.Tessellation, "", &c.TessellationShader),
		row("late-point-size", &f.TessellationAndGeometryPointSize, "", &c.ShaderTessellationAndGeometryPointSize),
		row("float64", &f.Float64, "", &c.ShaderFloat64),
		row("int64", &f.Int64, "", &c.ShaderInt64),
		row("clip-distance", &f.ClipDistance, "", &c.ShaderClipDistance),
		row("cull-distance", &f.CullDistance, "", &c.ShaderCullDistance),
		row("draw-parameters", &f.DrawParameters, "", &s.v11.ShaderDrawParameters),
		row("vertex-stores", &f.VertexStores, "", &c.VertexPipelineStoresAndAtomics),
		row("fragment-stores", &f.FragmentStores, "", &c.FragmentStoresAndAtomics),
		row("gather", &f.ImageGatherExtended, "", &c.ShaderImageGatherExtended),
		row("storage-formats", &f.StorageImageExtendedFormats, "", &c.ShaderStorageImageExtendedFormats),
		row("storage-multisample", &f.StorageImageMultisample, "", &c.ShaderStorageImageMultisample),
		row("formatless-read", &f.StorageImageReadWithoutFormat, "", &c.ShaderStorageImageReadWithoutFormat),
		row("formatless-write", &f.StorageImageWriteWithoutFormat, "", &c.ShaderStorageImageWriteWithoutFormat),
		row("sampler-indexing", &f.SamplerArrayIndexing, "", &c.ShaderSampledImageArrayDynamicIndexing),
		row("image-indexing", &f.ImageArrayIndexing, "", &c.ShaderStorageImageArrayDynamicIndexing),
		row("uniform-indexing", &f.UniformArrayIndexing, "", &c.ShaderUniformBufferArrayDynamicIndexing),
		row("storage-indexing", &f.StorageArrayIndexing, "", &c.ShaderStorageBufferArrayDynamicIndexing),
		row("vertex-layer", &f.VertexLayerAndViewport, "", &s.v12.ShaderOutputLayer, &s.v12.ShaderOutputViewportIndex),
		row("cube-array", &f.CubeArray, "", &c.ImageCubeArray),
		row("anisotropy", &f.Anisotropy, "", &c.SamplerAnisotropy),
		row("mirror-clamp", &f.MirrorClampToEdge, "", &s.v12.SamplerMirrorClampToEdge),
		row("independent-blend", &f.IndependentBlend, "", &c.IndependentBlend),
		row("dual-source-blend", &f.DualSourceBlend, "", &c.DualSrcBlend),
		row("logic-op", &f.LogicOp, "", &c.LogicOp),
		row("sample-shading", &f.SampleShading, "", &c.SampleRateShading),
		row("alpha-to-one", &f.AlphaToOne, "", &c.AlphaToOne),
		row("depth-clamp", &f.DepthClamp, "", &c.DepthClamp),
		row("depth-bias-clamp", &f.DepthBiasClamp, "", &c.DepthBiasClamp),
		row("polygon-modes", &f.PolygonModes, "", &c.FillModeNonSolid),
		row("wide-lines", &f.WideLines, "", &c.WideLines),
		row("large-points", &f.LargePoints, "", &c.LargePoints),
		row("multi-viewport", &f.MultiViewport, "", &c.MultiViewport),
		row("multi-draw-indirect", &f.MultiDrawIndirect, "", &c.MultiDrawIndirect),
		row("indirect-first-instance", &f.IndirectFirstInstance, "", &c.DrawIndirectFirstInstance),
		row("indirect-count", &f.IndirectCount, "", &s.v12.DrawIndirectCount),
		row("precise-occlusion", &f.PreciseOcclusion, "", &c.OcclusionQueryPrecise),
		row("statistics", &f.Statistics, "", &c.PipelineStatisticsQuery),
		row("full-index-range", nil, "", &c.FullDrawIndexUint32),
		row("bc", nil, "", &c.TextureCompressionBC),
		row("etc2", nil, "", &c.TextureCompressionETC2),
		row("scalar-layout", nil, "", &s.v12.ScalarBlockLayout),

		row("present", &f.Present, "KHR_swapchain"),
		row("stencil-export", &f.StencilExport, "EXT_shader_stencil_export"),
		row("capture", &f.Capture, "EXT_transform_feedback", &s.capture.TransformFeedback),
		row("capture-streams", &f.CaptureStreams, "EXT_transform_feedback", &s.capture.TransformFeedback, &s.capture.GeometryStreams),
		row("primitives-generated", &f.PrimitivesGenerated, "EXT_transform_feedback EXT_primitives_generated_query", &s.generated.PrimitivesGeneratedQuery),
		row("generated-discard", &fast.generatedDiscard, "EXT_transform_feedback EXT_primitives_generated_query", &s.generated.PrimitivesGeneratedQueryWithRasterizerDiscard),
		row("generated-streams", &fast.generatedStreams, "EXT_transform_feedback EXT_primitives_generated_query", &s.generated.PrimitivesGeneratedQueryWithNonZeroStreams),
		row("provoking-vertex", &f.ProvokingLast, "EXT_provoking_vertex", &s.provoking.ProvokingVertexLast),
		row("capture-provoking-vertex", nil, "EXT_provoking_vertex", &s.provoking.TransformFeedbackPreservesProvokingVertex),
		row("border-color", &f.CustomBorderColor, "EXT_custom_border_color", &s.border.CustomBorderColors, &s.border.CustomBorderColorWithoutFormat),
		row("border-swizzle", &f.BorderSwizzle, "EXT_custom_border_color EXT_border_color_swizzle", &s.borderSwizzle.BorderColorSwizzle, &s.borderSwizzle.BorderColorSwizzleFromImage),
		row("cube-seams", &f.NonSeamlessCube, "EXT_non_seamless_cube_map", &s.seams.NonSeamlessCubeMap),
		row("image-slice", &f.SliceOf3DImage, "EXT_image_2d_view_of_3d", &s.slice.Image2DViewOf3D),
		row("bresenham-lines", &fast.bresenhamLines, "EXT_line_rasterization", &s.lines.BresenhamLines),
		row("line-stipple", &f.LineStipple, "EXT_line_rasterization", &s.lines.BresenhamLines, &s.lines.StippledBresenhamLines),
		row("smooth-lines", &f.SmoothLines, "EXT_line_rasterization", &s.lines.SmoothLines),
		row("smooth-stipple", &f.SmoothLineStipple, "EXT_line_rasterization",
			&s.lines.RectangularLines, &s.lines.StippledRectangularLines, &s.lines.SmoothLines, &s.lines.StippledSmoothLines),
		row("index8", &fast.index8, "EXT_index_type_uint8", &s.index8.IndexTypeUint8),
		row("multi-draw", &fast.multiDraw, "EXT_multi_draw", &s.multiDraw.MultiDraw),
		row("conditions", &fast.conditions, "EXT_conditional_rendering", &s.conditions.ConditionalRendering),
		row("calibrated-clock", &fast.calibratedClock, "EXT_calibrated_timestamps"),
		row("list-restart", &f.ListRestart, "EXT_primitive_topology_list_restart", &s.restart.PrimitiveTopologyListRestart),
		row("vertex-divisor", &f.VertexDivisor, "EXT_vertex_attribute_divisor", &s.divisor.VertexAttributeInstanceRateDivisor),
		row("null-descriptors", &fast.nullDescriptors, "EXT_robustness2", &s.robustness.NullDescriptor),
		row("strict-robustness", nil, "EXT_robustness2", &s.robustness.RobustBufferAccess2, &s.robustness.RobustImageAccess2),
		row("dynamic-vertex-input", &fast.dynamicVertexInput, "EXT_vertex_input_dynamic_state", &s.vertexInput.VertexInputDynamicState),
		row("dynamic-blend", &fast.dynamicBlend, "EXT_extended_dynamic_state2 EXT_extended_dynamic_state3",
			&s.dynamic2.ExtendedDynamicState2LogicOp, &d3.ExtendedDynamicState3LogicOpEnable, &d3.ExtendedDynamicState3ColorBlendEnable,
			&d3.ExtendedDynamicState3ColorBlendEquation, &d3.ExtendedDynamicState3ColorWriteMask),
		row("dynamic-raster", &fast.dynamicRaster, "EXT_extended_dynamic_state3 EXT_provoking_vertex EXT_line_rasterization",
			&d3.ExtendedDynamicState3PolygonMode, &d3.ExtendedDynamicState3ProvokingVertexMode,
			&d3.ExtendedDynamicState3LineRasterizationMode, &d3.ExtendedDynamicState3LineStippleEnable),
		row("pipeline-libraries", &fast.pipelineLibraries, "KHR_pipeline_library EXT_graphics_pipeline_library", &s.libraries.GraphicsPipelineLibrary),
		row("feedback-loops", &fast.feedbackLoops, "EXT_attachment_feedback_loop_layout", &s.feedbackLoops.AttachmentFeedbackLoopLayout),
		row("memory-budget", &fast.memoryBudget, "EXT_memory_budget"),
		row("push-constants", &fast.pushConstants, ""),
		row("repeats", &fast.repeats, ""),
		row("general-layout", &fast.generalLayout, ""),
		row("depth-1d", &f.DepthImages1D, ""),
		row("host-conversions", &f.QuickHost, ""),
		row("shared-screens", &f.Screens, ""),
		row("unified-memory", &fast.unifiedMemory, ""),
		row("rare-formats", &fast.rareFormats, ""),
	}
}
