// The loader's way in. Every handle is lavapipe's own, and so is every command that is not replaced here.
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "strict.h"

#define REPLACED(X)                                                                                                        \
	X(GetDeviceProcAddr) X(EnumerateDeviceExtensionProperties) X(GetPhysicalDeviceProperties)                              \
	X(GetPhysicalDeviceProperties2) X(GetPhysicalDeviceFeatures) X(GetPhysicalDeviceFeatures2)                             \
	X(GetPhysicalDeviceFormatProperties) X(GetPhysicalDeviceFormatProperties2) X(GetPhysicalDeviceImageFormatProperties)   \
	X(GetPhysicalDeviceMemoryProperties) X(GetBufferMemoryRequirements) X(GetImageMemoryRequirements) X(AllocateMemory)

static struct {
#define FIELD(name) PFN_vk##name name;
	REPLACED(FIELD)
} lavapipe;

static PFN_vkVoidFunction replace(const char *name, PFN_vkVoidFunction original);

static PFN_vkVoidFunction GetDeviceProcAddr(VkDevice device, const char *name) {
	return replace(name, lavapipe.GetDeviceProcAddr(device, name));
}

static VkResult EnumerateDeviceExtensionProperties(VkPhysicalDevice physical, const char *layer, uint32_t *count, VkExtensionProperties *out) {
	VkExtensionProperties all[256];
	uint32_t total = sizeof all / sizeof *all, kept = 0;
	VkResult result = lavapipe.EnumerateDeviceExtensionProperties(physical, layer, &total, all);
	for (uint32_t i = 0; result == VK_SUCCESS && i < total; i++) {
		if (!offers_extension(all[i].extensionName))
			continue;
		if (out && kept == *count)
			return VK_INCOMPLETE;
		if (out)
			out[kept] = all[i];
		kept++;
	}
	*count = kept;
	return result;
}

static void GetPhysicalDeviceProperties(VkPhysicalDevice physical, VkPhysicalDeviceProperties *out) {
	lavapipe.GetPhysicalDeviceProperties(physical, out);
	restrict_properties(out);
}

static void GetPhysicalDeviceProperties2(VkPhysicalDevice physical, VkPhysicalDeviceProperties2 *out) {
	lavapipe.GetPhysicalDeviceProperties2(physical, out);
	restrict_properties(&out->properties);
	restrict_chained_properties(out->pNext);
}

static void GetPhysicalDeviceFeatures(VkPhysicalDevice physical, VkPhysicalDeviceFeatures *out) {
	lavapipe.GetPhysicalDeviceFeatures(physical, out);
	restrict_features(out);
}

static void GetPhysicalDeviceFeatures2(VkPhysicalDevice physical, VkPhysicalDeviceFeatures2 *out) {
	lavapipe.GetPhysicalDeviceFeatures2(physical, out);
	restrict_features(&out->features);
	restrict_chained_features(out->pNext);
}

static void restrict_format(VkFormat format, VkFormatProperties *p) {
	p->linearTilingFeatures = 0;
	p->optimalTilingFeatures &= required_features(format);
	p->bufferFeatures &= required_features(format);
}

static void GetPhysicalDeviceFormatProperties(VkPhysicalDevice physical, VkFormat format, VkFormatProperties *out) {
	lavapipe.GetPhysicalDeviceFormatProperties(physical, format, out);
	restrict_format(format, out);
}

static void GetPhysicalDeviceFormatProperties2(VkPhysicalDevice physical, VkFormat format, VkFormatProperties2 *out) {
	lavapipe.GetPhysicalDeviceFormatProperties2(physical, format, out);
	restrict_format(format, &out->formatProperties);
	for (VkBaseOutStructure *next = out->pNext; next; next = next->pNext) {
		if (next->sType == VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3) {
			// The bits that only this structure has follow from features.
			VkFormatFeatureFlags2 kept = required_features(format) | ~(VkFormatFeatureFlags2)INT32_MAX;
			VkFormatProperties3 *wide = (void *)next;
			wide->linearTilingFeatures = 0, wide->optimalTilingFeatures &= kept, wide->bufferFeatures &= kept;
		}
	}
}

static VkResult GetPhysicalDeviceImageFormatProperties(VkPhysicalDevice physical, VkFormat format, VkImageType type, VkImageTiling tiling,
                                                       VkImageUsageFlags usage, VkImageCreateFlags flags, VkImageFormatProperties *out) {
	VkFormatFeatureFlags needed = VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
	if (usage & VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)
		needed |= VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
	if (usage & VK_IMAGE_USAGE_STORAGE_BIT && !(flags & VK_IMAGE_CREATE_EXTENDED_USAGE_BIT))
		needed |= VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT;
	// Compressed and depth images need exist only in two dimensions.
	bool only_flat = format >= VK_FORMAT_D16_UNORM;
	if (tiling != VK_IMAGE_TILING_OPTIMAL || needed & ~required_features(format) || (LEAST && only_flat && type != VK_IMAGE_TYPE_2D))
		return VK_ERROR_FORMAT_NOT_SUPPORTED;
	VkResult result = lavapipe.GetPhysicalDeviceImageFormatProperties(physical, format, type, tiling, usage, flags, out);
	if (LEAST && (is_integer(format) || usage & VK_IMAGE_USAGE_STORAGE_BIT))
		out->sampleCounts = VK_SAMPLE_COUNT_1_BIT;
	return result;
}

enum { DEVICE_ONLY, CACHED, COHERENT, MEMORY_TYPES };

static void GetPhysicalDeviceMemoryProperties(VkPhysicalDevice physical, VkPhysicalDeviceMemoryProperties *out) {
	lavapipe.GetPhysicalDeviceMemoryProperties(physical, out);
	out->memoryHeapCount = 2;
	out->memoryHeaps[1] = (VkMemoryHeap){.size = out->memoryHeaps[0].size};
	out->memoryTypeCount = MEMORY_TYPES;
	out->memoryTypes[DEVICE_ONLY] = (VkMemoryType){VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, 0};
	out->memoryTypes[CACHED] = (VkMemoryType){VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_CACHED_BIT, 1};
	out->memoryTypes[COHERENT] = (VkMemoryType){VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT, 1};
}

static void GetBufferMemoryRequirements(VkDevice device, VkBuffer buffer, VkMemoryRequirements *out) {
	lavapipe.GetBufferMemoryRequirements(device, buffer, out);
	out->alignment = 256;
	out->memoryTypeBits = (1 << MEMORY_TYPES) - 1;
}

static void GetImageMemoryRequirements(VkDevice device, VkImage image, VkMemoryRequirements *out) {
	lavapipe.GetImageMemoryRequirements(device, image, out);
	out->alignment = 65536;
	out->memoryTypeBits = 1 << DEVICE_ONLY;
}

// Memory that is not coherent would need flushes, which nothing here can check, so using it is an error.
// Other memory starts as rubbish, as far as a test is likely to reach.
static VkResult AllocateMemory(VkDevice device, const VkMemoryAllocateInfo *info, const VkAllocationCallbacks *allocator, VkDeviceMemory *out) {
	if (info->memoryTypeIndex == CACHED)
		abort();
	VkMemoryAllocateInfo only_type = *info;
	only_type.memoryTypeIndex = 0;
	void *bytes;
	PFN_vkMapMemory map = (PFN_vkMapMemory)lavapipe.GetDeviceProcAddr(device, "vkMapMemory");
	VkResult result = lavapipe.AllocateMemory(device, &only_type, allocator, out);
	if (result == VK_SUCCESS && map(device, *out, 0, VK_WHOLE_SIZE, 0, &bytes) == VK_SUCCESS)
		memset(bytes, 0xA5, info->allocationSize < 1 << 20 ? info->allocationSize : 1 << 20);
	return result;
}

static PFN_vkVoidFunction replace(const char *name, PFN_vkVoidFunction original) {
#define REPLACE(command)                                                    \
	if (original && !strcmp(name, "vk" #command)) {                         \
		lavapipe.command = lavapipe.command ?: (PFN_vk##command)original; \
		return (PFN_vkVoidFunction)command;                                 \
	}
	REPLACED(REPLACE)
	return original;
}

static void *entry(const char *name) { return dlsym(dlopen("libvulkan_lvp.so", RTLD_NOW), name); }

VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
	return ((VkResult(*)(uint32_t *))entry(__func__))(version);
}

PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *name) {
	static PFN_vkGetInstanceProcAddr find;
	find = find ?: entry(__func__);
	return replace(name, find(instance, name));
}
