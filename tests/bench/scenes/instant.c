// A Vulkan layer that submits each batch without its command buffers. The device is then never the bottleneck, and
// what remains is the time that an OpenGL driver takes to record.
#include <string.h>
#include <vulkan/vk_layer.h>

static PFN_vkGetInstanceProcAddr find_in_instance;
static PFN_vkGetDeviceProcAddr find_in_device;
static PFN_vkQueueSubmit submit_below;
static PFN_vkQueueSubmit2 submit2_below;
static VkInstance last_instance;

static VkResult submit(VkQueue queue, uint32_t count, const VkSubmitInfo *batches, VkFence fence) {
	VkSubmitInfo emptied[count + 1];
	for (uint32_t i = 0; i < count; i++) {
		emptied[i] = batches[i];
		emptied[i].commandBufferCount = 0;
	}
	return submit_below(queue, count, emptied, fence);
}

static VkResult submit2(VkQueue queue, uint32_t count, const VkSubmitInfo2 *batches, VkFence fence) {
	VkSubmitInfo2 emptied[count + 1];
	for (uint32_t i = 0; i < count; i++) {
		emptied[i] = batches[i];
		emptied[i].commandBufferInfoCount = 0;
	}
	return submit2_below(queue, count, emptied, fence);
}

// The loader's structures for instances and for devices start alike.
static void *find_link(const void *chain, VkStructureType type) {
	const VkLayerInstanceCreateInfo *link = chain;
	while (link->sType != type || link->function != VK_LAYER_LINK_INFO)
		link = link->pNext;
	return (void *)link;
}

static VkResult create_instance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *heap, VkInstance *instance) {
	VkLayerInstanceCreateInfo *link = find_link(info->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO);
	find_in_instance = link->u.pLayerInfo->pfnNextGetInstanceProcAddr;
	link->u.pLayerInfo = link->u.pLayerInfo->pNext;
	VkResult result = ((PFN_vkCreateInstance)find_in_instance(NULL, "vkCreateInstance"))(info, heap, instance);
	if (result == VK_SUCCESS)
		last_instance = *instance;
	return result;
}

static VkResult create_device(VkPhysicalDevice gpu, const VkDeviceCreateInfo *info, const VkAllocationCallbacks *heap, VkDevice *device) {
	VkLayerDeviceCreateInfo *link = find_link(info->pNext, VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO);
	VkLayerDeviceLink *below = link->u.pLayerInfo;
	find_in_device = below->pfnNextGetDeviceProcAddr;
	link->u.pLayerInfo = below->pNext;
	return ((PFN_vkCreateDevice)below->pfnNextGetInstanceProcAddr(last_instance, "vkCreateDevice"))(gpu, info, heap, device);
}

PFN_vkVoidFunction vkGetDeviceProcAddr(VkDevice device, const char *name) {
	if (!strcmp(name, "vkGetDeviceProcAddr"))
		return (PFN_vkVoidFunction)vkGetDeviceProcAddr;
	PFN_vkVoidFunction below = find_in_device(device, name);
	if (below && !strcmp(name, "vkQueueSubmit")) {
		submit_below = (PFN_vkQueueSubmit)below;
		return (PFN_vkVoidFunction)submit;
	}
	if (below && !strncmp(name, "vkQueueSubmit2", strlen("vkQueueSubmit2"))) {
		submit2_below = (PFN_vkQueueSubmit2)below;
		return (PFN_vkVoidFunction)submit2;
	}
	return below;
}

PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char *name) {
	if (!strcmp(name, "vkGetInstanceProcAddr"))
		return (PFN_vkVoidFunction)vkGetInstanceProcAddr;
	if (!strcmp(name, "vkGetDeviceProcAddr"))
		return (PFN_vkVoidFunction)vkGetDeviceProcAddr;
	if (!strcmp(name, "vkCreateInstance"))
		return (PFN_vkVoidFunction)create_instance;
	if (!strcmp(name, "vkCreateDevice"))
		return (PFN_vkVoidFunction)create_device;
	return find_in_instance ? find_in_instance(instance, name) : NULL;
}
