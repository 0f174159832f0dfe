// The hasvk driver of Mesa 26.1.6 on Haswell, which has Vulkan 1.2.
#include "../profile.h"

static void restrict_description(struct description d) {
	d.core->shaderFloat64 = d.core->shaderInt64 = d.core->shaderInt16 = d.core->textureCompressionETC2 = false;
	d.core->shaderStorageImageMultisample = d.core->shaderStorageImageReadWithoutFormat = false;
	d.core->vertexPipelineStoresAndAtomics = d.v12->bufferDeviceAddress = false;
	d.generated->primitivesGeneratedQueryWithRasterizerDiscard = d.generated->primitivesGeneratedQueryWithNonZeroStreams = false;
	d.lines->rectangularLines = d.lines->stippledRectangularLines = d.lines->stippledSmoothLines = false;
	d.xfb_properties->transformFeedbackStreamsLinesTriangles = d.xfb_properties->transformFeedbackRasterizationStreamSelect = false;
	d.divisor_properties->maxVertexAttribDivisor = UINT32_MAX / 16;
}

const struct profile profile = {
	.name = "hasvk",
	.type = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
	.vulkan_version = VK_API_VERSION_1_2,
	.lacked_extensions = "EXT_attachment_feedback_loop_layout EXT_border_color_swizzle EXT_custom_border_color "
	                     "EXT_extended_dynamic_state3 EXT_graphics_pipeline_library EXT_load_store_op_none "
	                     "EXT_shader_stencil_export EXT_vertex_input_dynamic_state KHR_pipeline_library",
	.limits = {
		.maxImageDimension2D = 8192, .maxImageDimension3D = 2048, .maxImageDimensionCube = 16384, .maxPushConstantsSize = 128,
		.maxPerStageDescriptorSamplers = 128, .maxPerStageDescriptorSampledImages = 128, .maxPerStageDescriptorUniformBuffers = 64,
		.maxPerStageDescriptorStorageBuffers = 64, .maxPerStageDescriptorStorageImages = 64,
		.maxDescriptorSetUniformBuffersDynamic = 8, .maxDescriptorSetStorageBuffersDynamic = 8,
		.maxVertexInputAttributes = 29, .maxVertexInputBindings = 31, .maxVertexInputAttributeOffset = 2047,
		.maxGeometryInputComponents = 64, .maxGeometryOutputVertices = 256,
		.maxFragmentInputComponents = 116, .maxFragmentDualSrcAttachments = 1,
		.minTexelBufferOffsetAlignment = 16, .minUniformBufferOffsetAlignment = 64, .nonCoherentAtomSize = 64,
		.minTexelOffset = -8, .maxTexelOffset = 7,
		.minInterpolationOffset = -0.5, .maxInterpolationOffset = 0.4375, .subPixelInterpolationOffsetBits = 4,
		.pointSizeRange = {0.125, 255.875}, .lineWidthRange = {0, 7.9921875},
	},
	.restrict_description = restrict_description,
	.format_features = opengl_features, // fewer than it has
	.memory = {2, {{LOCAL, 0}, {LOCAL | COHERENT | CACHED, 0}}, 1, {{1536 * MIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}}},
	.buffer_alignment = 64,
	.image_alignment = 4096,
};
