// ANV of Mesa 26.1.6 on the Iris Xe of Tiger Lake.
#include "../profile.h"

static void restrict_description(struct description d) {
	d.core->shaderFloat64 = d.core->shaderStorageImageMultisample = d.core->shaderStorageImageReadWithoutFormat = false;
	d.generated->primitivesGeneratedQueryWithRasterizerDiscard = d.generated->primitivesGeneratedQueryWithNonZeroStreams = false;
	d.lines->smoothLines = d.lines->stippledRectangularLines = d.lines->stippledSmoothLines = false;
	d.xfb_properties->transformFeedbackStreamsLinesTriangles = d.xfb_properties->transformFeedbackRasterizationStreamSelect = false;
	d.border_properties->maxCustomBorderColorSamplers = 4096;
	d.divisor_properties->maxVertexAttribDivisor = UINT32_MAX / 16;
}

static VkFormatFeatureFlags format_features(VkFormat format) {
	switch (format) {
	case VK_FORMAT_R4G4B4A4_UNORM_PACK16 ... VK_FORMAT_B4G4R4A4_UNORM_PACK16:
	case VK_FORMAT_R5G5B5A1_UNORM_PACK16 ... VK_FORMAT_B5G5R5A1_UNORM_PACK16:
	case VK_FORMAT_R8_SRGB:
	case VK_FORMAT_R8G8B8_SRGB:
		return FILTERED;
	case VK_FORMAT_B5G6R5_UNORM_PACK16:
		return FILTERED | DRAWN;
	case VK_FORMAT_R8G8_SRGB:
		return 0;
	case VK_FORMAT_R8G8B8_UNORM ... VK_FORMAT_R8G8B8_SNORM:
	case VK_FORMAT_R16G16B16_UNORM ... VK_FORMAT_R16G16B16_SNORM:
	case VK_FORMAT_R16G16B16_SFLOAT:
	case VK_FORMAT_R32G32B32_SFLOAT:
		return FILTERED | VERTEX | TEXELS;
	default:
		return usual_features(format);
	}
}

const struct profile profile = {
	.name = "anv",
	.type = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
	.vulkan_version = VK_API_VERSION_1_3,
	.limits = {
		.maxImageDimension3D = 2048, .maxImageDimensionCube = 16384,
		.maxDescriptorSetUniformBuffersDynamic = 8, .maxDescriptorSetStorageBuffersDynamic = 8,
		.maxVertexInputAttributes = 29, .maxVertexInputAttributeOffset = 2047,
		.maxGeometryOutputVertices = 256, .maxFragmentInputComponents = 116, .maxFragmentDualSrcAttachments = 1,
		.minTexelBufferOffsetAlignment = 16, .minUniformBufferOffsetAlignment = 64, .nonCoherentAtomSize = 64,
		.minTexelOffset = -8, .maxTexelOffset = 7,
		.minInterpolationOffset = -0.5, .maxInterpolationOffset = 0.4375, .subPixelInterpolationOffsetBits = 4,
		.pointSizeRange = {0.125, 255.875}, .lineWidthRange = {0, 8},
	},
	.restrict_description = restrict_description,
	.format_features = format_features,
	.lacked_compressed_images = IMAGES_1D,
	.memory = {3, {{LOCAL, 0}, {LOCAL | COHERENT, 0}, {LOCAL | COHERENT | CACHED, 0}}, 1, {{8 * GIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}}},
	.buffer_alignment = 64,
	.image_alignment = 65536,
};
