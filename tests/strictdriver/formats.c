// Formats: the features that both the profile and lavapipe have, and no linear images.
#include "strict.h"

static void restrict_format(VkFormat format, VkFormatProperties *p) {
	p->linearTilingFeatures = 0;
	p->optimalTilingFeatures &= profile.format_features(format);
	p->bufferFeatures &= profile.format_features(format);
}

void GetPhysicalDeviceFormatProperties(VkPhysicalDevice physical, VkFormat format, VkFormatProperties *out) {
	lavapipe.GetPhysicalDeviceFormatProperties(physical, format, out);
	restrict_format(format, out);
}

void GetPhysicalDeviceFormatProperties2(VkPhysicalDevice physical, VkFormat format, VkFormatProperties2 *out) {
	lavapipe.GetPhysicalDeviceFormatProperties2(physical, format, out);
	restrict_format(format, &out->formatProperties);
	VkFormatProperties3 *wide = find_structure(out->pNext, VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3);
	if (wide) {
		// The bits that only this structure has follow from features.
		VkFormatFeatureFlags2 kept = profile.format_features(format) | ~(VkFormatFeatureFlags2)INT32_MAX;
		wide->linearTilingFeatures = 0, wide->optimalTilingFeatures &= kept, wide->bufferFeatures &= kept;
	}
}

static bool is_integer(VkFormat format) { return (usual_features(format) & BLENDED) == DRAWN; }

static bool has_image(VkFormat format, VkImageType type, VkImageTiling tiling, VkImageUsageFlags usage, VkImageCreateFlags flags) {
	VkFormatFeatureFlags needed = VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
	if (usage & VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)
		needed |= VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
	if (usage & VK_IMAGE_USAGE_STORAGE_BIT && !(flags & VK_IMAGE_CREATE_EXTENDED_USAGE_BIT))
		needed |= VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT;
	unsigned lacked_types = format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK ? profile.lacked_compressed_images
	                        : format >= VK_FORMAT_D16_UNORM         ? profile.lacked_depth_images
	                                                                : 0;
	return tiling == VK_IMAGE_TILING_OPTIMAL && !(needed & ~profile.format_features(format)) && !(lacked_types & 1 << type);
}

VkResult GetPhysicalDeviceImageFormatProperties(VkPhysicalDevice physical, VkFormat format, VkImageType type, VkImageTiling tiling,
                                                VkImageUsageFlags usage, VkImageCreateFlags flags, VkImageFormatProperties *out) {
	if (!has_image(format, type, tiling, usage, flags))
		return VK_ERROR_FORMAT_NOT_SUPPORTED;
	VkResult result = lavapipe.GetPhysicalDeviceImageFormatProperties(physical, format, type, tiling, usage, flags, out);
	VkPhysicalDeviceProperties device;
	GetPhysicalDeviceProperties(physical, &device);
	if (is_integer(format))
		out->sampleCounts &= device.limits.sampledImageIntegerSampleCounts;
	if (usage & VK_IMAGE_USAGE_STORAGE_BIT)
		out->sampleCounts &= device.limits.storageImageSampleCounts;
	return result;
}

VkResult GetPhysicalDeviceImageFormatProperties2(VkPhysicalDevice physical, const VkPhysicalDeviceImageFormatInfo2 *info,
                                                 VkImageFormatProperties2 *out) {
	VkResult result = lavapipe.GetPhysicalDeviceImageFormatProperties2(physical, info, out);
	return result ?: GetPhysicalDeviceImageFormatProperties(physical, info->format, info->type, info->tiling, info->usage, info->flags,
	                                                        &out->imageFormatProperties);
}
