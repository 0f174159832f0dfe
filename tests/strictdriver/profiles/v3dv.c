// V3DV of Mesa 26.1.6 on a Raspberry Pi 4.
#include "../profile.h"

static void restrict_description(struct description d) {
	d.core->tessellationShader = d.core->shaderCullDistance = d.core->depthClamp = d.core->fullDrawIndexUint32 = false;
	d.core->multiViewport = d.v12->shaderOutputLayer = d.v12->shaderOutputViewportIndex = false;
	d.core->multiDrawIndirect = d.v12->drawIndirectCount = d.v11->shaderDrawParameters = false;
	d.core->textureCompressionBC = d.core->pipelineStatisticsQuery = d.v12->scalarBlockLayout = false;
	d.core->shaderStorageImageMultisample = d.core->shaderStorageImageWriteWithoutFormat = false;
	d.core->shaderUniformBufferArrayDynamicIndexing = d.core->shaderStorageBufferArrayDynamicIndexing = false;
	d.core->shaderSampledImageArrayDynamicIndexing = d.core->shaderStorageImageArrayDynamicIndexing = false;
	d.core->shaderFloat64 = d.core->shaderInt64 = d.core->shaderInt16 = d.v11->multiviewTessellationShader = false;
	d.dynamic2->extendedDynamicState2LogicOp = d.border->customBorderColorWithoutFormat = false;
	d.provoking->transformFeedbackPreservesProvokingVertex = d.restart->primitiveTopologyPatchListRestart = false;
	d.lines->stippledBresenhamLines = d.lines->stippledRectangularLines = d.lines->stippledSmoothLines = false;
	d.robustness->robustBufferAccess2 = d.robustness->nullDescriptor = false;
	d.border_properties->maxCustomBorderColorSamplers = 24;
	d.divisor_properties->maxVertexAttribDivisor = 65535;
	d.subgroup_properties->supportedOperations = VK_SUBGROUP_FEATURE_BASIC_BIT;
}

static VkFormatFeatureFlags format_features(VkFormat format) {
	switch (format) {
	case VK_FORMAT_R8_SNORM:
	case VK_FORMAT_R8G8_SNORM:
	case VK_FORMAT_R8G8B8A8_SNORM:
		return FILTERED | BUFFERED;
	case VK_FORMAT_R16_UNORM ... VK_FORMAT_R16_SNORM:
	case VK_FORMAT_R16G16_UNORM ... VK_FORMAT_R16G16_SNORM:
	case VK_FORMAT_R16G16B16A16_UNORM ... VK_FORMAT_R16G16B16A16_SNORM:
		return FILTERED | DRAWN | BUFFERED;
	case VK_FORMAT_R32_SFLOAT:
	case VK_FORMAT_R32G32_SFLOAT:
	case VK_FORMAT_R32G32B32A32_SFLOAT:
		return DRAWN | BUFFERED;
	case VK_FORMAT_A2B10G10R10_UINT_PACK32:
		return DRAWN | TEXELS | STORED;
	case VK_FORMAT_B10G11R11_UFLOAT_PACK32:
		return BLENDED | TEXELS | STORED;
	case VK_FORMAT_R32G32B32_UINT ... VK_FORMAT_R32G32B32_SFLOAT:
		return VERTEX;
	case VK_FORMAT_D16_UNORM ... VK_FORMAT_D32_SFLOAT:
	case VK_FORMAT_D24_UNORM_S8_UINT:
		return DEPTH;
	case VK_FORMAT_B5G6R5_UNORM_PACK16:
	case VK_FORMAT_B5G5R5A1_UNORM_PACK16:
	case VK_FORMAT_R8_SRGB:
	case VK_FORMAT_R8G8_SRGB:
	case VK_FORMAT_S8_UINT:
	case VK_FORMAT_D32_SFLOAT_S8_UINT:
	case VK_FORMAT_BC4_UNORM_BLOCK ... VK_FORMAT_BC7_SRGB_BLOCK:
		return 0;
	default: // it has no format that only vertices use
		return usual_features(format) == VERTEX ? 0 : usual_features(format);
	}
}

const struct profile profile = {
	.name = "v3dv",
	.type = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
	.vulkan_version = VK_API_VERSION_1_3,
	.lacked_extensions = "EXT_conditional_rendering EXT_depth_clip_enable EXT_extended_dynamic_state3 EXT_graphics_pipeline_library "
	                     "EXT_image_2d_view_of_3d EXT_non_seamless_cube_map EXT_primitives_generated_query EXT_scalar_block_layout "
	                     "EXT_shader_stencil_export EXT_shader_viewport_index_layer EXT_transform_feedback "
	                     "EXT_vertex_input_dynamic_state KHR_draw_indirect_count KHR_pipeline_library KHR_push_descriptor",
	.limits = {
		.maxImageDimension1D = 4096, .maxImageDimension2D = 4096, .maxImageDimension3D = 4096, .maxImageDimensionCube = 4096,
		.maxPushConstantsSize = 128,
		.maxPerStageDescriptorSamplers = 24, .maxPerStageDescriptorSampledImages = 16, .maxPerStageDescriptorUniformBuffers = 16,
		.maxPerStageDescriptorStorageBuffers = 8, .maxPerStageDescriptorStorageImages = 4,
		.maxDescriptorSetSamplers = 96, .maxDescriptorSetSampledImages = 64, .maxDescriptorSetUniformBuffers = 64,
		.maxDescriptorSetStorageBuffers = 32, .maxDescriptorSetStorageImages = 16,
		.maxDescriptorSetUniformBuffersDynamic = 8, .maxDescriptorSetStorageBuffersDynamic = 4,
		.maxVertexInputAttributes = 16, .maxVertexInputBindings = 16, .maxVertexOutputComponents = 64,
		.maxGeometryInputComponents = 64, .maxGeometryOutputComponents = 64, .maxGeometryOutputVertices = 256,
		.maxFragmentInputComponents = 64, .maxFragmentOutputAttachments = 4, .maxFragmentDualSrcAttachments = 1,
		.maxFragmentCombinedOutputResources = 16, .maxColorAttachments = 4,
		.maxComputeSharedMemorySize = 16384, .maxComputeWorkGroupInvocations = 256, .maxComputeWorkGroupSize = {256, 256, 256},
		.subPixelPrecisionBits = 6, .maxDrawIndexedIndexValue = (1 << 24) - 1, .maxSamplerLodBias = 14,
		.maxViewportDimensions = {4096, 4096}, .viewportBoundsRange = {-8192, 8191},
		.maxFramebufferWidth = 4096, .maxFramebufferHeight = 4096, .maxFramebufferLayers = 256,
		.bufferImageGranularity = 256, .nonCoherentAtomSize = 256,
		.minTexelBufferOffsetAlignment = 64, .minUniformBufferOffsetAlignment = 32, .minStorageBufferOffsetAlignment = 32,
		.minTexelOffset = -8, .maxTexelOffset = 7, .minTexelGatherOffset = -8, .maxTexelGatherOffset = 7,
		.minInterpolationOffset = -0.5, .maxInterpolationOffset = 0.5, .subPixelInterpolationOffsetBits = 6,
		.lineWidthRange = {1, 32},
	},
	.largest_allocation = GIB,
	.largest_buffer = GIB,
	.restrict_description = restrict_description,
	.format_features = format_features,
	.lacked_depth_images = IMAGES_1D,
	.lacked_compressed_images = IMAGES_1D,
	.memory = {1, {{LOCAL | COHERENT, 0}}, 1, {{2 * GIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}}},
	.buffer_alignment = 256,
	.image_alignment = 4096,
};
