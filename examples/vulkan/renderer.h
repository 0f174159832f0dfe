#pragma once

#include <stdbool.h>
#include <vulkan/vulkan.h>

#define FORMAT VK_FORMAT_R8G8B8A8_UNORM
#define SIDE 64

struct renderer {
	VkInstance instance;
	VkPhysicalDevice physical;
	VkDevice device;
	VkQueue queue;
	VkCommandPool pool;
	VkSemaphore timeline;
	VkImage image;
	VkBuffer readback;
	VkDeviceMemory image_memory, readback_memory;
};

bool choose_device(struct renderer *r);
bool open_device(struct renderer *r, void *features, const char *const *extensions, uint32_t count, uint32_t family);

// Waits on the device for the timeline to reach a value, and returns the pixel as 0xRRGGBBAA.
uint32_t read_first_pixel(struct renderer *r, uint64_t value);

void close_renderer(struct renderer *r);
