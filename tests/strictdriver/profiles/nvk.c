// NVK of Mesa 26.1.6 on a GeForce RTX 3000 with 8 GiB, all of which the host sees.
#include "../profile.h"

static void restrict_description(struct description d) {
	d.core->textureCompressionETC2 = false;
	d.border_swizzle->borderColorSwizzleFromImage = false;
	d.xfb_properties->transformFeedbackStreamsLinesTriangles = false;
	d.border_properties->maxCustomBorderColorSamplers = 4000;
}

static VkFormatFeatureFlags format_features(VkFormat format) {
	switch (format) {
	case VK_FORMAT_R4G4B4A4_UNORM_PACK16 ... VK_FORMAT_B4G4R4A4_UNORM_PACK16:
	case VK_FORMAT_B5G6R5_UNORM_PACK16:
	case VK_FORMAT_R8_SRGB:
		return FILTERED;
	case VK_FORMAT_R5G5B5A1_UNORM_PACK16 ... VK_FORMAT_B5G5R5A1_UNORM_PACK16:
	case VK_FORMAT_R8G8_SRGB:
	case VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK ... VK_FORMAT_EAC_R11G11_SNORM_BLOCK:
		return 0;
	case VK_FORMAT_A2R10G10B10_UNORM_PACK32:
		return BLENDED | VERTEX;
	default:
		return usual_features(format);
	}
}

const struct profile profile = {
	.name = "nvk",
	.type = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU,
	.vulkan_version = VK_API_VERSION_1_3,
	.lacked_extensions = "EXT_shader_stencil_export",
	.limits = {
		.maxUniformBufferRange = 65536, .maxMemoryAllocationCount = 4096, .maxSamplerAllocationCount = 4000,
		.maxDescriptorSetUniformBuffersDynamic = 32, .maxDescriptorSetStorageBuffersDynamic = 32,
		.maxVertexInputAttributeOffset = 2047, .maxTessellationControlPerPatchOutputComponents = 120,
		.maxFragmentDualSrcAttachments = 1, .maxComputeWorkGroupSize = {1024, 1024, 64}, .maxSamplerLodBias = 15,
		.bufferImageGranularity = 1024, .nonCoherentAtomSize = 64,
		.minTexelBufferOffsetAlignment = 16, .minUniformBufferOffsetAlignment = 64, .minStorageBufferOffsetAlignment = 16,
		.minTexelOffset = -8, .maxTexelOffset = 7,
		.minInterpolationOffset = -0.5, .maxInterpolationOffset = 0.4375, .subPixelInterpolationOffsetBits = 4,
		.pointSizeRange = {1, 2047.94}, .lineWidthRange = {1, 64},
	},
	.largest_allocation = 2 * GIB,
	.largest_buffer = 2 * GIB,
	.restrict_description = restrict_description,
	.format_features = format_features,
	.memory = {
		3, {{LOCAL, 0}, {LOCAL | COHERENT, 0}, {COHERENT | CACHED, 1}},
		2, {{8 * GIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}, {12 * GIB, 0}},
	},
	.buffer_alignment = 64,
	.image_alignment = 65536,
};
