// The loader's way in, and the version and extensions.
#include <dlfcn.h>
#include <string.h>

#include "strict.h"

#define EXPORT __attribute__((visibility("default")))

struct commands lavapipe;

static PFN_vkVoidFunction replace(const char *name, PFN_vkVoidFunction original) {
#define REPLACE(command)                                                  \
	if (original && !strcmp(name, "vk" #command)) {                       \
		lavapipe.command = lavapipe.command ?: (PFN_vk##command)original; \
		return (PFN_vkVoidFunction)command;                               \
	}
	REPLACED(REPLACE)
	return original;
}

static void *entry(const char *name) { return dlsym(dlopen("libvulkan_lvp.so", RTLD_NOW), name); }

EXPORT VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
	return ((VkResult(*)(uint32_t *))entry(__func__))(version);
}

EXPORT PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *name) {
	static PFN_vkGetInstanceProcAddr find;
	find = find ?: entry(__func__);
	return replace(name, find(instance, name));
}

PFN_vkVoidFunction GetDeviceProcAddr(VkDevice device, const char *name) {
	return replace(name, lavapipe.GetDeviceProcAddr(device, name));
}

// Lavapipe hides the commands of later versions than the instance asks for.
VkResult CreateInstance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator, VkInstance *out) {
	VkInstanceCreateInfo older = *info;
	VkApplicationInfo application;
	if (info->pApplicationInfo && info->pApplicationInfo->apiVersion > profile.vulkan_version) {
		application = *info->pApplicationInfo;
		application.apiVersion = profile.vulkan_version;
		older.pApplicationInfo = &application;
	}
	return lavapipe.CreateInstance(&older, allocator, out);
}

static bool lists(const char *words, const char *word) {
	size_t length = strlen(word);
	for (const char *at = words; at && (at = strstr(at, word)); at += length)
		if ((at == words || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
			return true;
	return false;
}

static bool offers_extension(const char *name) {
	name += strlen("VK_");
	return profile.only_extensions ? lists(profile.only_extensions, name) : !lists(profile.lacked_extensions, name);
}

// This driver keeps the budget itself, whether lavapipe has one or not.
static bool is_budget(const char *name) { return !strcmp(name, VK_EXT_MEMORY_BUDGET_EXTENSION_NAME); }

VkResult EnumerateDeviceExtensionProperties(VkPhysicalDevice physical, const char *layer, uint32_t *count, VkExtensionProperties *out) {
	VkExtensionProperties all[512] = {{VK_EXT_MEMORY_BUDGET_EXTENSION_NAME, 1}};
	uint32_t total = sizeof all / sizeof *all - 1, kept = 0;
	VkResult result = lavapipe.EnumerateDeviceExtensionProperties(physical, layer, &total, all + 1);
	for (uint32_t i = 0; result == VK_SUCCESS && i <= total; i++) {
		if (!offers_extension(all[i].extensionName) || (i > 0 && is_budget(all[i].extensionName)))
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

VkResult CreateDevice(VkPhysicalDevice physical, const VkDeviceCreateInfo *info, const VkAllocationCallbacks *allocator, VkDevice *out) {
	for (const VkBaseInStructure *next = info->pNext; next; next = next->pNext)
		if (is_too_new(next->sType))
			return VK_ERROR_FEATURE_NOT_PRESENT;
	const char *names[info->enabledExtensionCount + 1];
	VkDeviceCreateInfo passed = *info;
	passed.enabledExtensionCount = 0, passed.ppEnabledExtensionNames = names;
	for (uint32_t i = 0; i < info->enabledExtensionCount; i++)
		if (!is_budget(info->ppEnabledExtensionNames[i]))
			names[passed.enabledExtensionCount++] = info->ppEnabledExtensionNames[i];
	return lavapipe.CreateDevice(physical, &passed, allocator, out);
}
