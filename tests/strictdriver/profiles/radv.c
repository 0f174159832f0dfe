// RADV of Mesa 26.1.6 on a Radeon RX 6000 with 8 GiB, of which the host sees 256 MiB.
#include "../profile.h"

static void restrict_description(struct description d) {
	d.core->textureCompressionETC2 = false;
	d.lines->stippledRectangularLines = d.lines->stippledSmoothLines = false;
	d.restart->primitiveTopologyPatchListRestart = false;
	d.xfb_properties->maxTransformFeedbackBufferDataStride = 512;
	d.xfb_properties->transformFeedbackRasterizationStreamSelect = false;
	d.border_properties->maxCustomBorderColorSamplers = 4096;
	d.dynamic3_properties->dynamicPrimitiveTopologyUnrestricted = false;
}

static VkFormatFeatureFlags format_features(VkFormat format) {
	switch (format) {
	case VK_FORMAT_X8_D24_UNORM_PACK32:
	case VK_FORMAT_D24_UNORM_S8_UINT:
	case VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK ... VK_FORMAT_EAC_R11G11_SNORM_BLOCK:
		return 0;
	default:
		return usual_features(format);
	}
}

const struct profile profile = {
	.name = "radv",
	.type = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU,
	.vulkan_version = VK_API_VERSION_1_3,
	.limits = {
		.maxDescriptorSetUniformBuffersDynamic = 16, .maxDescriptorSetStorageBuffersDynamic = 8,
		.maxTessellationControlPerPatchOutputComponents = 120, .maxGeometryInputComponents = 64, .maxGeometryOutputVertices = 256,
		.maxFragmentDualSrcAttachments = 1, .maxFramebufferLayers = 1024, .lineWidthRange = {0, 8}, .nonCoherentAtomSize = 64,
	},
	.restrict_description = restrict_description,
	.format_features = format_features,
	.lacked_depth_images = IMAGES_1D | IMAGES_3D,
	.memory = {
		4, {{LOCAL, 0}, {COHERENT, 1}, {LOCAL | COHERENT, 2}, {COHERENT | CACHED, 1}},
		3, {{8 * GIB - 256 * MIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}, {8 * GIB, 0}, {256 * MIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}},
	},
	.image_alignment = 65536,
};
