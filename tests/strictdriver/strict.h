// A Vulkan driver for tests: lavapipe, made to look like a discrete GPU that offers no more than Vulkan requires.
// The validation layer then objects to whatever only lavapipe would forgive.
#pragma once
#include <stdbool.h>
#include <vulkan/vulkan.h>

// On the device "harsh", memory, alignments and formats are the least that Vulkan 1.3 allows. On "least", so are the
// features, extensions and limits. The build defines LEAST as true or false.

void restrict_properties(VkPhysicalDeviceProperties *properties);
void restrict_chained_properties(VkBaseOutStructure *chain);
void restrict_features(VkPhysicalDeviceFeatures *features);
void restrict_chained_features(VkBaseOutStructure *chain);
bool offers_extension(const char *name);

VkFormatFeatureFlags required_features(VkFormat format);
bool is_integer(VkFormat format);
