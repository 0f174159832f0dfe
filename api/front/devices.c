// Lists the usable Vulkan devices without the core, whose threads would keep a program that only looks at the list
// from forking its workers afterwards. The order must be that of icd.Devices, since the core opens a device by
// its place.
#include "devices.h"

#include <dlfcn.h>
#include <stdio.h>

#define VK_NO_PROTOTYPES
#include <vulkan/vulkan_core.h>

#include "room.h"

struct vulkan {
	PFN_vkGetInstanceProcAddr find;
	VkInstance instance;
};

#define CALL(vulkan, name) ((PFN_##name)(vulkan)->find((vulkan)->instance, #name))

static bool draws_and_computes(const struct vulkan *vulkan, VkPhysicalDevice device) {
	const VkQueueFlags both = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;
	VkQueueFamilyProperties families[16];
	uint32_t count = sizeof families / sizeof *families;
	CALL(vulkan, vkGetPhysicalDeviceQueueFamilyProperties)(device, &count, families);
	for (uint32_t i = 0; i < count; i++) {
		if ((families[i].queueFlags & both) == both)
			return true;
	}
	return false;
}

// Reports whether a device is usable and of a type, and if so describes it.
static bool describe(const struct vulkan *vulkan, VkPhysicalDevice device, VkPhysicalDeviceType type, struct device_info *info) {
	VkPhysicalDeviceDriverProperties driver = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES};
	VkPhysicalDeviceProperties2 all = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2, .pNext = &driver};
	CALL(vulkan, vkGetPhysicalDeviceProperties)(device, &all.properties);
	if (all.properties.deviceType != type || all.properties.apiVersion < VK_API_VERSION_1_3 || !draws_and_computes(vulkan, device))
		return false;
	CALL(vulkan, vkGetPhysicalDeviceProperties2)(device, &all);
	*info = (struct device_info){.accelerated = type != VK_PHYSICAL_DEVICE_TYPE_CPU};
	snprintf(info->name, sizeof info->name, "%s", all.properties.deviceName);
	snprintf(info->driver, sizeof info->driver, "%.100s %.150s", driver.driverName, driver.driverInfo);
	return true;
}

static size_t list(const struct vulkan *vulkan, struct device_info *infos, size_t room) {
	static const VkPhysicalDeviceType best_first[] = {
		VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU, VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU, VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU,
		VK_PHYSICAL_DEVICE_TYPE_OTHER,        VK_PHYSICAL_DEVICE_TYPE_CPU,
	};
	VkPhysicalDevice devices[64];
	uint32_t count = sizeof devices / sizeof *devices;
	size_t found = 0;
	if (CALL(vulkan, vkEnumeratePhysicalDevices)(vulkan->instance, &count, devices) < 0)
		return 0;
	for (size_t rank = 0; rank < sizeof best_first / sizeof *best_first; rank++) {
		for (uint32_t i = 0; i < count && found < room; i++)
			found += describe(vulkan, devices[i], best_first[rank], &infos[found]);
	}
	return found;
}

void list_vulkan_devices(struct request *request) {
	size_t room = request->count;
	request->count = 0;
	if (!has_room_for_driver())
		return;
	void *loader = dlopen("libvulkan.so.1", RTLD_NOW | RTLD_LOCAL);
	struct vulkan vulkan = {.find = loader ? dlsym(loader, "vkGetInstanceProcAddr") : NULL};
	VkApplicationInfo application = {VK_STRUCTURE_TYPE_APPLICATION_INFO, .pEngineName = "Galvan", .apiVersion = VK_API_VERSION_1_3};
	VkInstanceCreateInfo info = {VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &application};
	if (vulkan.find && CALL(&vulkan, vkCreateInstance)(&info, NULL, &vulkan.instance) == VK_SUCCESS) {
		request->count = list(&vulkan, request->device, room);
		CALL(&vulkan, vkDestroyInstance)(vulkan.instance, NULL);
	}
	if (!request->count)
		log_line("no usable Vulkan device; \"galvan info\" says why");
}
