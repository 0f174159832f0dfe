// PanVK of Mesa 26.1.6 on a Mali-G610, in a system where its caches are not coherent with the CPU's.
#include "../profile.h"

static void restrict_description(struct description d) {
	d.core->geometryShader = d.core->tessellationShader = d.core->shaderTessellationAndGeometryPointSize = false;
	d.core->shaderClipDistance = d.core->shaderCullDistance = d.core->fillModeNonSolid = d.core->alphaToOne = false;
	d.core->multiViewport = d.v12->shaderOutputLayer = d.v12->shaderOutputViewportIndex = false;
	d.core->vertexPipelineStoresAndAtomics = d.core->pipelineStatisticsQuery = false;
	d.core->shaderFloat64 = d.core->shaderStorageImageMultisample = d.core->textureCompressionBC = false;
	d.v11->multiviewGeometryShader = d.v11->multiviewTessellationShader = false;
	d.provoking->transformFeedbackPreservesProvokingVertex = false;
	d.lines->smoothLines = false;
	d.lines->stippledBresenhamLines = d.lines->stippledRectangularLines = d.lines->stippledSmoothLines = false;
	d.restart->primitiveTopologyPatchListRestart = false;
	d.robustness->robustBufferAccess2 = d.robustness->robustImageAccess2 = false;
	d.provoking_properties->provokingVertexModePerPipeline = false;
	d.subgroup_properties->supportedStages &= VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT;
}

static VkFormatFeatureFlags format_features(VkFormat format) {
	switch (format) {
	case VK_FORMAT_R8G8B8_UNORM ... VK_FORMAT_R8G8B8_SNORM:
	case VK_FORMAT_R32G32B32_SFLOAT:
		return BLENDED | BUFFERED;
	case VK_FORMAT_R8G8B8_SRGB:
		return BLENDED;
	case VK_FORMAT_BC1_RGB_UNORM_BLOCK ... VK_FORMAT_BC7_SRGB_BLOCK: // the chip's maker may leave them out
		return 0;
	default:
		return usual_features(format);
	}
}

const struct profile profile = {
	.name = "panvk",
	.type = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
	.vulkan_version = VK_API_VERSION_1_3,
	.lacked_extensions = "EXT_extended_dynamic_state3 EXT_multi_draw EXT_primitives_generated_query "
	                     "EXT_shader_viewport_index_layer EXT_transform_feedback",
	.limits = {
		.maxImageDimension2D = 16383, .maxImageDimension3D = 512, .maxImageDimensionCube = 16383, .maxBoundDescriptorSets = 7,
		.maxDescriptorSetUniformBuffersDynamic = 16, .maxDescriptorSetStorageBuffersDynamic = 8,
		.maxVertexInputAttributes = 16, .maxVertexInputBindings = 16, .maxFramebufferLayers = 256,
		.minTexelBufferOffsetAlignment = 16, .minUniformBufferOffsetAlignment = 16, .minStorageBufferOffsetAlignment = 16,
		.nonCoherentAtomSize = 64, .minTexelOffset = -8, .maxTexelOffset = 7, .minTexelGatherOffset = -8, .maxTexelGatherOffset = 7,
		.minInterpolationOffset = -0.5, .maxInterpolationOffset = 0.5, .lineWidthRange = {0, 7.9921875},
	},
	.restrict_description = restrict_description,
	.format_features = format_features,
	.memory = {3, {{LOCAL, 0}, {LOCAL | CACHED, 0}, {LOCAL | COHERENT, 0}}, 1, {{4 * GIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}}},
	.buffer_alignment = 64,
	.image_alignment = 4096,
};
