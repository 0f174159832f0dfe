// A Vulkan driver for tests: lavapipe, made to look like the GPU of a profile.
// The validation layer then objects to whatever only lavapipe would forgive.
#pragma once
#include "profile.h"

// Every handle is lavapipe's own, and so is every command that is not replaced.
#define REPLACED(X)                                                                                                      \
	X(CreateInstance) X(CreateDevice) X(GetDeviceProcAddr) X(EnumerateDeviceExtensionProperties)                         \
	X(GetPhysicalDeviceProperties) X(GetPhysicalDeviceProperties2) X(GetPhysicalDeviceFeatures)                          \
	X(GetPhysicalDeviceFeatures2) X(GetPhysicalDeviceFormatProperties) X(GetPhysicalDeviceFormatProperties2)             \
	X(GetPhysicalDeviceImageFormatProperties) X(GetPhysicalDeviceImageFormatProperties2)                                 \
	X(GetPhysicalDeviceMemoryProperties) X(GetPhysicalDeviceMemoryProperties2) X(GetBufferMemoryRequirements)            \
	X(GetImageMemoryRequirements) X(AllocateMemory) X(FreeMemory) X(MapMemory) X(FlushMappedMemoryRanges)                \
	X(InvalidateMappedMemoryRanges)

// Each replacement has the name of its command, without vk.
#define DECLARE(name) typeof(*(PFN_vk##name)0) name;
REPLACED(DECLARE)

extern struct commands {
#define FIELD(name) PFN_vk##name name;
	REPLACED(FIELD)
} lavapipe;

// find_structure gives the structure of a type in a chain, or null.
void *find_structure(const void *chain, VkStructureType type);

// is_too_new reports whether a structure came with a later Vulkan than the profile's.
bool is_too_new(VkStructureType type);
