// A discrete GPU with no more than Vulkan 1.3 states under "Required Limits" and "Feature Requirements", and a swapchain.
#include "../profile.h"

static void restrict_description(struct description d) {
	restrict_to_minimal_extensions(d);
	*d.core = (VkPhysicalDeviceFeatures){.robustBufferAccess = true};
	d.v11->shaderDrawParameters = false;
	d.v12->samplerMirrorClampToEdge = d.v12->drawIndirectCount = d.v12->scalarBlockLayout = false;
	d.v12->shaderOutputLayer = d.v12->shaderOutputViewportIndex = false;
}

const struct profile profile = {
	.name = "least",
	.type = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU,
	.vulkan_version = VK_API_VERSION_1_3,
	.only_extensions = "KHR_swapchain",
	.limits = {
		MINIMAL_LIMITS,
		.maxImageDimension1D = 4096, .maxImageDimension2D = 4096, .maxImageDimensionCube = 4096,
		.maxImageDimension3D = 256, .maxImageArrayLayers = 256,
		.maxTexelBufferElements = 65536, .maxUniformBufferRange = 16384,
		.maxPerStageDescriptorSamplers = 16, .maxPerStageDescriptorSampledImages = 16, .maxPerStageDescriptorUniformBuffers = 12,
		.maxPerStageDescriptorStorageBuffers = 4, .maxPerStageDescriptorStorageImages = 4,
		.maxDescriptorSetSamplers = 48, .maxDescriptorSetSampledImages = 48, .maxDescriptorSetUniformBuffers = 36,
		.maxDescriptorSetStorageBuffers = 12, .maxDescriptorSetStorageImages = 12,
		.maxVertexOutputComponents = 64, .maxFragmentInputComponents = 64,
		.maxColorAttachments = 4, .maxFragmentOutputAttachments = 4, .maxFragmentCombinedOutputResources = 4,
		.maxComputeSharedMemorySize = 16384, .maxComputeWorkGroupInvocations = 128, .maxComputeWorkGroupSize = {128, 128, 64},
		.maxDrawIndexedIndexValue = (1 << 24) - 1, .maxSamplerLodBias = 2,
		.maxViewportDimensions = {4096, 4096}, .viewportBoundsRange = {-8192, 8191},
		.maxFramebufferWidth = 4096, .maxFramebufferHeight = 4096, .maxFramebufferLayers = 256,
		.sampledImageIntegerSampleCounts = VK_SAMPLE_COUNT_1_BIT,
	},
	.restrict_description = restrict_description,
	.format_features = required_features,
	.lacked_depth_images = IMAGES_1D | IMAGES_3D,
	.lacked_compressed_images = IMAGES_1D | IMAGES_3D,
	MINIMAL_MEMORY,
};
