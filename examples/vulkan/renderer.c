#include "renderer.h"

#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name

bool choose_device(struct renderer *r) {
	VkApplicationInfo application = {TYPE(APPLICATION_INFO), .apiVersion = VK_API_VERSION_1_3};
	uint32_t count = 1;
	return !vkCreateInstance(&(VkInstanceCreateInfo){TYPE(INSTANCE_CREATE_INFO), .pApplicationInfo = &application}, NULL, &r->instance) &&
	       vkEnumeratePhysicalDevices(r->instance, &count, &r->physical) >= VK_SUCCESS && count;
}

static VkDeviceMemory allocate(struct renderer *r, VkMemoryRequirements needs, VkMemoryPropertyFlags flags) {
	VkPhysicalDeviceMemoryProperties kinds;
	vkGetPhysicalDeviceMemoryProperties(r->physical, &kinds);
	VkDeviceMemory memory = VK_NULL_HANDLE;
	for (uint32_t i = 0; i < kinds.memoryTypeCount && !memory; i++)
		if (needs.memoryTypeBits >> i & 1 && (kinds.memoryTypes[i].propertyFlags & flags) == flags)
			vkAllocateMemory(r->device, &(VkMemoryAllocateInfo){TYPE(MEMORY_ALLOCATE_INFO), NULL, needs.size, i}, NULL, &memory);
	return memory;
}

static bool make_image(struct renderer *r) {
	VkImageCreateInfo image = {
	    TYPE(IMAGE_CREATE_INFO), .imageType = VK_IMAGE_TYPE_2D, .format = FORMAT, .extent = {SIDE, SIDE, 1},
	    .mipLevels = 1, .arrayLayers = 1, .samples = VK_SAMPLE_COUNT_1_BIT,
	    .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
	             VK_IMAGE_USAGE_TRANSFER_DST_BIT};
	VkMemoryRequirements needs;
	if (vkCreateImage(r->device, &image, NULL, &r->image))
		return false;
	vkGetImageMemoryRequirements(r->device, r->image, &needs);
	return (r->image_memory = allocate(r, needs, 0)) && !vkBindImageMemory(r->device, r->image, r->image_memory, 0);
}

static bool make_readback(struct renderer *r) {
	VkBufferCreateInfo buffer = {TYPE(BUFFER_CREATE_INFO), .size = 4, .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT};
	VkMemoryRequirements needs;
	if (vkCreateBuffer(r->device, &buffer, NULL, &r->readback))
		return false;
	vkGetBufferMemoryRequirements(r->device, r->readback, &needs);
	r->readback_memory = allocate(r, needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
	return r->readback_memory && !vkBindBufferMemory(r->device, r->readback, r->readback_memory, 0);
}

bool open_device(struct renderer *r, void *features, const char *const *extensions, uint32_t count, uint32_t family) {
	VkDeviceQueueCreateInfo queue = {TYPE(DEVICE_QUEUE_CREATE_INFO), .queueFamilyIndex = family, .queueCount = 1, &(float){1}};
	VkDeviceCreateInfo device = {TYPE(DEVICE_CREATE_INFO), features, .queueCreateInfoCount = 1, &queue,
	                             .enabledExtensionCount = count, extensions};
	VkSemaphoreTypeCreateInfo timeline = {TYPE(SEMAPHORE_TYPE_CREATE_INFO), .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE};
	if (vkCreateDevice(r->physical, &device, NULL, &r->device))
		return false;
	vkGetDeviceQueue(r->device, family, 0, &r->queue);
	return make_image(r) && make_readback(r) &&
	       !vkCreateSemaphore(r->device, &(VkSemaphoreCreateInfo){TYPE(SEMAPHORE_CREATE_INFO), &timeline, 0}, NULL, &r->timeline) &&
	       !vkCreateCommandPool(r->device, &(VkCommandPoolCreateInfo){TYPE(COMMAND_POOL_CREATE_INFO), .queueFamilyIndex = family},
	                            NULL, &r->pool);
}

uint32_t read_first_pixel(struct renderer *r, uint64_t value) {
	VkCommandBuffer commands;
	VkCommandBufferAllocateInfo one = {TYPE(COMMAND_BUFFER_ALLOCATE_INFO), .commandPool = r->pool, .commandBufferCount = 1};
	if (vkAllocateCommandBuffers(r->device, &one, &commands))
		return 0;
	VkBufferImageCopy pixel = {.imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, .layerCount = 1}, .imageExtent = {1, 1, 1}};
	VkMemoryBarrier to_host = {TYPE(MEMORY_BARRIER), NULL, VK_ACCESS_TRANSFER_WRITE_BIT, VK_ACCESS_HOST_READ_BIT};
	vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){TYPE(COMMAND_BUFFER_BEGIN_INFO)});
	vkCmdCopyImageToBuffer(commands, r->image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, r->readback, 1, &pixel);
	vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &to_host, 0, NULL, 0, NULL);
	vkEndCommandBuffer(commands);

	VkTimelineSemaphoreSubmitInfo values = {TYPE(TIMELINE_SEMAPHORE_SUBMIT_INFO), .waitSemaphoreValueCount = 1, &value};
	VkSubmitInfo submit = {TYPE(SUBMIT_INFO), &values, 1, &r->timeline, &(VkPipelineStageFlags){VK_PIPELINE_STAGE_TRANSFER_BIT},
	                       .commandBufferCount = 1, &commands};
	uint8_t *rgba;
	if (vkQueueSubmit(r->queue, 1, &submit, VK_NULL_HANDLE) || vkQueueWaitIdle(r->queue) ||
	    vkMapMemory(r->device, r->readback_memory, 0, 4, 0, (void **)&rgba))
		return 0;
	return (uint32_t)rgba[0] << 24 | rgba[1] << 16 | rgba[2] << 8 | rgba[3];
}

void close_renderer(struct renderer *r) {
	if (r->device) {
		vkDestroyCommandPool(r->device, r->pool, NULL);
		vkDestroySemaphore(r->device, r->timeline, NULL);
		vkDestroyBuffer(r->device, r->readback, NULL);
		vkDestroyImage(r->device, r->image, NULL);
		vkFreeMemory(r->device, r->readback_memory, NULL);
		vkFreeMemory(r->device, r->image_memory, NULL);
		vkDestroyDevice(r->device, NULL);
	}
	vkDestroyInstance(r->instance, NULL);
}
