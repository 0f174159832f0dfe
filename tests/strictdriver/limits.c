// The least limits and features (Vulkan 1.3, "Required Limits" and "Feature Requirements").
#include <string.h>

#include "strict.h"

static void least_limits(VkPhysicalDeviceLimits *l) {
	l->maxImageDimension1D = l->maxImageDimension2D = l->maxImageDimensionCube = 4096;
	l->maxImageDimension3D = l->maxImageArrayLayers = l->maxFramebufferLayers = 256;
	l->maxFramebufferWidth = l->maxFramebufferHeight = l->maxViewportDimensions[0] = l->maxViewportDimensions[1] = 4096;
	l->viewportBoundsRange[0] = -8192, l->viewportBoundsRange[1] = 8191;
	l->maxTexelBufferElements = 65536;
	l->maxUniformBufferRange = 16384;
	l->maxPerStageDescriptorSamplers = l->maxPerStageDescriptorSampledImages = 16;
	l->maxPerStageDescriptorUniformBuffers = 12;
	l->maxPerStageDescriptorStorageBuffers = l->maxPerStageDescriptorStorageImages = 4;
	l->maxDescriptorSetSamplers = l->maxDescriptorSetSampledImages = 48;
	l->maxDescriptorSetUniformBuffers = 36;
	l->maxDescriptorSetStorageBuffers = l->maxDescriptorSetStorageImages = 12;
	l->maxVertexOutputComponents = l->maxFragmentInputComponents = 64;
	l->maxColorAttachments = l->maxFragmentOutputAttachments = l->maxFragmentCombinedOutputResources = 4;
	l->maxComputeSharedMemorySize = 16384;
	l->maxComputeWorkGroupInvocations = l->maxComputeWorkGroupSize[0] = l->maxComputeWorkGroupSize[1] = 128;
	l->maxComputeWorkGroupSize[2] = 64;
	l->maxDrawIndexedIndexValue = (1 << 24) - 1;
	l->maxDrawIndirectCount = l->maxViewports = l->maxSamplerAnisotropy = 1;
	l->maxSamplerLodBias = 2;
	l->maxClipDistances = l->maxCullDistances = l->maxCombinedClipAndCullDistances = l->maxFragmentDualSrcAttachments = 0;
	l->sampledImageIntegerSampleCounts = l->storageImageSampleCounts = VK_SAMPLE_COUNT_1_BIT;
	l->pointSizeRange[0] = l->pointSizeRange[1] = l->lineWidthRange[0] = l->lineWidthRange[1] = 1;
}

void restrict_properties(VkPhysicalDeviceProperties *properties) {
	VkPhysicalDeviceLimits *l = &properties->limits;
	properties->deviceType = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
	strcpy(properties->deviceName, LEAST ? "least" : "harsh");
	l->minTexelBufferOffsetAlignment = l->minUniformBufferOffsetAlignment = l->minStorageBufferOffsetAlignment = 256;
	l->nonCoherentAtomSize = 256;
	l->bufferImageGranularity = 131072;
	l->maxMemoryAllocationCount = 4096;
	l->maxSamplerAllocationCount = 4000;
	l->maxBoundDescriptorSets = l->maxDescriptorSetStorageBuffersDynamic = 4;
	l->maxDescriptorSetUniformBuffersDynamic = 8;
	l->maxPerStageResources = l->maxPushConstantsSize = 128;
	l->maxVertexInputAttributes = l->maxVertexInputBindings = 16;
	l->maxVertexInputAttributeOffset = 2047;
	l->maxVertexInputBindingStride = 2048;
	if (LEAST)
		least_limits(l);
}

void restrict_chained_properties(VkBaseOutStructure *chain) {
	for (; chain; chain = chain->pNext) {
		switch ((int)chain->sType) {
		case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES:
			((VkPhysicalDeviceVulkan11Properties *)chain)->maxMemoryAllocationSize = 1 << 30;
			break;
		case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES:
			((VkPhysicalDeviceVulkan13Properties *)chain)->maxBufferSize = 1 << 30;
			break;
		case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES_EXT:
			((VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT *)chain)->maxVertexAttribDivisor = 65535;
			break;
		case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_PROPERTIES_EXT:
			((VkPhysicalDeviceCustomBorderColorPropertiesEXT *)chain)->maxCustomBorderColorSamplers = 32;
			break;
		case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROVOKING_VERTEX_PROPERTIES_EXT:
			((VkPhysicalDeviceProvokingVertexPropertiesEXT *)chain)->provokingVertexModePerPipeline = false;
			break;
		case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_PROPERTIES_EXT:
			((VkPhysicalDeviceExtendedDynamicState3PropertiesEXT *)chain)->dynamicPrimitiveTopologyUnrestricted = false;
			break;
		}
	}
}

void restrict_features(VkPhysicalDeviceFeatures *features) {
	if (LEAST)
		*features = (VkPhysicalDeviceFeatures){.robustBufferAccess = true};
}

void restrict_chained_features(VkBaseOutStructure *chain) {
	for (; chain; chain = chain->pNext) {
		if (chain->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES_EXT) {
			VkPhysicalDeviceLineRasterizationFeaturesEXT *lines = (void *)chain;
			lines->stippledRectangularLines = lines->stippledSmoothLines = false;
		} else if (LEAST && chain->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES) {
			((VkPhysicalDeviceVulkan11Features *)chain)->shaderDrawParameters = false;
		} else if (LEAST && chain->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES) {
			VkPhysicalDeviceVulkan12Features *v12 = (void *)chain;
			v12->samplerMirrorClampToEdge = v12->drawIndirectCount = v12->scalarBlockLayout = false;
			v12->shaderOutputLayer = v12->shaderOutputViewportIndex = false;
		}
	}
}

bool offers_extension(const char *name) { return !LEAST || !strcmp(name, VK_KHR_SWAPCHAIN_EXTENSION_NAME); }
