// Features and limits: what both the profile and lavapipe have.
#include <string.h>

#include "strict.h"

// The limits that a profile may lower, and those that it may raise.
#define UPPER_LIMITS(X)                                                                                                   \
	X(maxImageDimension1D) X(maxImageDimension2D) X(maxImageDimension3D) X(maxImageDimensionCube) X(maxImageArrayLayers)  \
	X(maxTexelBufferElements) X(maxUniformBufferRange) X(maxPushConstantsSize) X(maxMemoryAllocationCount)                \
	X(maxSamplerAllocationCount) X(maxBoundDescriptorSets) X(maxPerStageDescriptorSamplers)                               \
	X(maxPerStageDescriptorUniformBuffers) X(maxPerStageDescriptorStorageBuffers) X(maxPerStageDescriptorSampledImages)   \
	X(maxPerStageDescriptorStorageImages) X(maxPerStageResources) X(maxDescriptorSetSamplers)                             \
	X(maxDescriptorSetUniformBuffers) X(maxDescriptorSetUniformBuffersDynamic) X(maxDescriptorSetStorageBuffers)          \
	X(maxDescriptorSetStorageBuffersDynamic) X(maxDescriptorSetSampledImages) X(maxDescriptorSetStorageImages)            \
	X(maxVertexInputAttributes) X(maxVertexInputBindings) X(maxVertexInputAttributeOffset) X(maxVertexInputBindingStride) \
	X(maxVertexOutputComponents) X(maxTessellationControlPerPatchOutputComponents) X(maxGeometryInputComponents)          \
	X(maxGeometryOutputComponents) X(maxGeometryOutputVertices) X(maxFragmentInputComponents)                             \
	X(maxFragmentOutputAttachments) X(maxFragmentDualSrcAttachments) X(maxFragmentCombinedOutputResources)                \
	X(maxComputeSharedMemorySize) X(maxComputeWorkGroupInvocations) X(maxComputeWorkGroupSize[0])                         \
	X(maxComputeWorkGroupSize[1]) X(maxComputeWorkGroupSize[2]) X(subPixelPrecisionBits) X(maxDrawIndexedIndexValue)      \
	X(maxSamplerLodBias) X(maxViewportDimensions[0]) X(maxViewportDimensions[1]) X(viewportBoundsRange[1])                \
	X(maxTexelOffset) X(maxTexelGatherOffset) X(maxInterpolationOffset) X(subPixelInterpolationOffsetBits)                \
	X(maxFramebufferWidth) X(maxFramebufferHeight) X(maxFramebufferLayers) X(maxColorAttachments)                         \
	X(sampledImageIntegerSampleCounts) X(pointSizeRange[1]) X(lineWidthRange[1])
#define LOWER_LIMITS(X)                                                                                             \
	X(bufferImageGranularity) X(viewportBoundsRange[0]) X(minTexelBufferOffsetAlignment)                            \
	X(minUniformBufferOffsetAlignment) X(minStorageBufferOffsetAlignment) X(minTexelOffset) X(minTexelGatherOffset) \
	X(minInterpolationOffset) X(pointSizeRange[0]) X(lineWidthRange[0]) X(nonCoherentAtomSize)

#define AT_MOST(value, bound) value = (bound) != 0 && (bound) < (value) ? (bound) : (value);
#define AT_LEAST(value, bound) value = (bound) != 0 && (bound) > (value) ? (bound) : (value);

void *find_structure(const void *chain, VkStructureType type) {
	const VkBaseInStructure *next = chain;
	while (next && next->sType != type)
		next = next->pNext;
	return (void *)next;
}

bool is_too_new(VkStructureType type) {
	switch ((int)type) {
	case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES ... VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES:
		return profile.vulkan_version < VK_API_VERSION_1_2;
	case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES ... VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES:
		return profile.vulkan_version < VK_API_VERSION_1_3;
	}
	return false;
}

// follow_features gives the limits of missing features the values that Vulkan states for them.
static void follow_features(const VkPhysicalDeviceFeatures *f, VkPhysicalDeviceLimits *l) {
	if (!f->multiDrawIndirect)
		l->maxDrawIndirectCount = 1;
	if (!f->multiViewport)
		l->maxViewports = 1;
	if (!f->samplerAnisotropy)
		l->maxSamplerAnisotropy = 1;
	if (!f->dualSrcBlend)
		l->maxFragmentDualSrcAttachments = 0;
	if (!f->shaderClipDistance)
		l->maxClipDistances = l->maxCombinedClipAndCullDistances = 0;
	if (!f->shaderCullDistance)
		l->maxCullDistances = 0;
	if (!f->shaderStorageImageMultisample)
		l->storageImageSampleCounts = VK_SAMPLE_COUNT_1_BIT;
	if (!f->largePoints)
		l->pointSizeRange[0] = l->pointSizeRange[1] = 1;
	if (!f->wideLines)
		l->lineWidthRange[0] = l->lineWidthRange[1] = 1;
}

static void restrict_answer(VkPhysicalDeviceFeatures *core, VkPhysicalDeviceLimits *limits, void *chain) {
#define SCRATCH(name, kind, type) VkPhysicalDevice##type name = {0};
#define FIND(name, kind, type) .name = find_structure(chain, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_##kind) ?: &name,
	STRUCTURES(SCRATCH)
	struct description d = {.core = core, .limits = limits, STRUCTURES(FIND)};
#define LOWER(limit) AT_MOST(limits->limit, profile.limits.limit)
#define RAISE(limit) AT_LEAST(limits->limit, profile.limits.limit)
	UPPER_LIMITS(LOWER)
	LOWER_LIMITS(RAISE)
	AT_MOST(d.v11_properties->maxMemoryAllocationSize, profile.largest_allocation)
	AT_MOST(d.maintenance3_properties->maxMemoryAllocationSize, profile.largest_allocation)
	AT_MOST(d.v13_properties->maxBufferSize, profile.largest_buffer)
	AT_MOST(d.maintenance4_properties->maxBufferSize, profile.largest_buffer)
	profile.restrict_description(d);
	follow_features(core, limits);
}

// hide_new_structures unlinks what an older driver would not fill in.
static void hide_new_structures(void *head) {
	for (VkBaseOutStructure *at = head; at->pNext;) {
		if (is_too_new(at->pNext->sType))
			at->pNext = at->pNext->pNext;
		else
			at = at->pNext;
	}
}

static void restrict_properties(VkPhysicalDevice physical, VkPhysicalDeviceProperties *p, void *chain) {
	VkPhysicalDeviceFeatures core;
	lavapipe.GetPhysicalDeviceFeatures(physical, &core);
	restrict_answer(&core, &p->limits, chain);
	p->deviceType = profile.type;
	p->apiVersion = profile.vulkan_version;
	strcpy(p->deviceName, profile.name);
}

void GetPhysicalDeviceProperties(VkPhysicalDevice physical, VkPhysicalDeviceProperties *out) {
	lavapipe.GetPhysicalDeviceProperties(physical, out);
	restrict_properties(physical, out, NULL);
}

void GetPhysicalDeviceProperties2(VkPhysicalDevice physical, VkPhysicalDeviceProperties2 *out) {
	hide_new_structures(out);
	lavapipe.GetPhysicalDeviceProperties2(physical, out);
	restrict_properties(physical, &out->properties, out->pNext);
}

void GetPhysicalDeviceFeatures(VkPhysicalDevice physical, VkPhysicalDeviceFeatures *out) {
	lavapipe.GetPhysicalDeviceFeatures(physical, out);
	restrict_answer(out, &(VkPhysicalDeviceLimits){0}, NULL);
}

void GetPhysicalDeviceFeatures2(VkPhysicalDevice physical, VkPhysicalDeviceFeatures2 *out) {
	hide_new_structures(out);
	lavapipe.GetPhysicalDeviceFeatures2(physical, out);
	restrict_answer(&out->features, &(VkPhysicalDeviceLimits){0}, out->pNext);
}

void restrict_to_minimal_extensions(struct description d) {
	d.lines->stippledRectangularLines = d.lines->stippledSmoothLines = false;
	d.divisor_properties->maxVertexAttribDivisor = 65535;
	d.border_properties->maxCustomBorderColorSamplers = 32;
	d.provoking_properties->provokingVertexModePerPipeline = false;
	d.dynamic3_properties->dynamicPrimitiveTopologyUnrestricted = false;
}
