// Turnip of Mesa 26.1.6 on an Adreno 660, with a kernel that has no memory both cached and coherent.
#include "../profile.h"

static void restrict_description(struct description d) {
	d.core->shaderFloat64 = d.core->shaderStorageImageMultisample = d.core->wideLines = false;
	d.generated->primitivesGeneratedQueryWithRasterizerDiscard = d.generated->primitivesGeneratedQueryWithNonZeroStreams = false;
	d.provoking->transformFeedbackPreservesProvokingVertex = false;
	d.lines->smoothLines = false;
	d.lines->stippledBresenhamLines = d.lines->stippledRectangularLines = d.lines->stippledSmoothLines = false;
	d.restart->primitiveTopologyPatchListRestart = false;
	d.dynamic3->extendedDynamicState3LineStippleEnable = false;
	d.xfb_properties->maxTransformFeedbackBufferDataStride = 512;
	d.border_properties->maxCustomBorderColorSamplers = 4096;
}

const struct profile profile = {
	.name = "turnip",
	.type = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
	.vulkan_version = VK_API_VERSION_1_3,
	.limits = {
		.maxImageDimension3D = 2048, .maxImageDimensionCube = 16384, .maxUniformBufferRange = 65536, .maxBoundDescriptorSets = 4,
		.maxDescriptorSetUniformBuffersDynamic = 16, .maxDescriptorSetStorageBuffersDynamic = 8,
		.maxTessellationControlPerPatchOutputComponents = 120, .maxGeometryInputComponents = 64, .maxGeometryOutputVertices = 256,
		.maxFragmentDualSrcAttachments = 1, .maxSamplerLodBias = 4095. / 256, .maxFramebufferLayers = 1024,
		.minTexelBufferOffsetAlignment = 64, .minUniformBufferOffsetAlignment = 64, .nonCoherentAtomSize = 64,
		.minTexelOffset = -16, .maxTexelOffset = 15,
		.minInterpolationOffset = -0.5, .maxInterpolationOffset = 0.4375, .subPixelInterpolationOffsetBits = 4,
		.pointSizeRange = {1, 4092},
	},
	.restrict_description = restrict_description,
	.format_features = usual_features,
	.lacked_depth_images = IMAGES_1D | IMAGES_3D,
	.memory = {2, {{LOCAL | COHERENT, 0}, {LOCAL | CACHED, 0}}, 1, {{4 * GIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}}},
	.buffer_alignment = 64,
	.image_alignment = 4096,
};
