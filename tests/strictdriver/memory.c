// Memory: the profile's types and heaps over lavapipe's one. Heaps run out, memory starts as rubbish, and the host sees
// memory that is not coherent through a copy, which only flushing and invalidating bring up to date.
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "strict.h"

struct allocation {
	VkDeviceMemory handle;
	VkDeviceSize size;
	VkMemoryType type;
	char *on_device, *on_host;
	char *clean; // what on_host held when it was last brought up to date
	struct allocation *next;
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct allocation *allocations;
static VkDeviceSize heap_usage[VK_MAX_MEMORY_HEAPS];

// STRICT_HEAP_MIB makes the first heap small, so that a test can fill it.
static VkDeviceSize heap_size(uint32_t heap) {
	const char *small = heap == 0 ? getenv("STRICT_HEAP_MIB") : NULL;
	return small ? atoi(small) * MIB : profile.memory.memoryHeaps[heap].size;
}

void GetPhysicalDeviceMemoryProperties(VkPhysicalDevice physical, VkPhysicalDeviceMemoryProperties *out) {
	(void)physical;
	*out = profile.memory;
	out->memoryHeaps[0].size = heap_size(0);
}

// Other programs are taken to hold a quarter of each heap.
void GetPhysicalDeviceMemoryProperties2(VkPhysicalDevice physical, VkPhysicalDeviceMemoryProperties2 *out) {
	GetPhysicalDeviceMemoryProperties(physical, &out->memoryProperties);
	VkPhysicalDeviceMemoryBudgetPropertiesEXT *budget = find_structure(out->pNext, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT);
	pthread_mutex_lock(&lock);
	for (uint32_t heap = 0; budget && heap < VK_MAX_MEMORY_HEAPS; heap++)
		budget->heapBudget[heap] = heap_size(heap) / 4 * 3, budget->heapUsage[heap] = heap_usage[heap];
	pthread_mutex_unlock(&lock);
}

static void restrict_requirements(VkMemoryRequirements *r, VkDeviceSize alignment, uint32_t types) {
	r->alignment = alignment > r->alignment ? alignment : r->alignment;
	r->memoryTypeBits = types ?: (1u << profile.memory.memoryTypeCount) - 1;
}

void GetBufferMemoryRequirements(VkDevice device, VkBuffer buffer, VkMemoryRequirements *out) {
	lavapipe.GetBufferMemoryRequirements(device, buffer, out);
	restrict_requirements(out, profile.buffer_alignment, 0);
}

void GetImageMemoryRequirements(VkDevice device, VkImage image, VkMemoryRequirements *out) {
	lavapipe.GetImageMemoryRequirements(device, image, out);
	restrict_requirements(out, profile.image_alignment, profile.image_memory_types);
}

// spoil reaches as far as a test is likely to, so that large allocations stay cheap.
static void spoil(char *bytes, VkDeviceSize size, int rubbish) { memset(bytes, rubbish, size < MIB ? size : MIB); }

static VkResult back(VkDevice device, const VkMemoryAllocateInfo *info, const VkAllocationCallbacks *allocator, struct allocation *a) {
	VkMemoryAllocateInfo only_type = *info;
	only_type.memoryTypeIndex = 0;
	VkResult result = lavapipe.AllocateMemory(device, &only_type, allocator, &a->handle);
	if (result != VK_SUCCESS)
		return result;
	if (lavapipe.MapMemory(device, a->handle, 0, VK_WHOLE_SIZE, 0, (void **)&a->on_device) != VK_SUCCESS)
		abort();
	spoil(a->on_device, a->size, 0xA5);
	a->on_host = a->on_device;
	if ((a->type.propertyFlags & (CACHED | COHERENT)) == CACHED) {
		a->on_host = mmap(NULL, 2 * a->size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
		if (a->on_host == MAP_FAILED)
			abort();
		a->clean = a->on_host + a->size;
		spoil(a->on_host, a->size, 0x5A), spoil(a->clean, a->size, 0x5A);
	}
	return VK_SUCCESS;
}

VkResult AllocateMemory(VkDevice device, const VkMemoryAllocateInfo *info, const VkAllocationCallbacks *allocator, VkDeviceMemory *out) {
	struct allocation *a = malloc(sizeof *a);
	*a = (struct allocation){.size = info->allocationSize, .type = profile.memory.memoryTypes[info->memoryTypeIndex]};
	uint32_t heap = a->type.heapIndex;
	pthread_mutex_lock(&lock);
	VkResult result = heap_usage[heap] + a->size > heap_size(heap) ? VK_ERROR_OUT_OF_DEVICE_MEMORY : back(device, info, allocator, a);
	if (result == VK_SUCCESS) {
		heap_usage[heap] += a->size;
		a->next = allocations, allocations = a;
		*out = a->handle;
	} else {
		free(a);
	}
	pthread_mutex_unlock(&lock);
	return result;
}

// link_to needs the lock.
static struct allocation **link_to(VkDeviceMemory handle) {
	struct allocation **link = &allocations;
	while ((*link)->handle != handle)
		link = &(*link)->next;
	return link;
}

static struct allocation *find_allocation(VkDeviceMemory handle) {
	pthread_mutex_lock(&lock);
	struct allocation *a = *link_to(handle);
	pthread_mutex_unlock(&lock);
	return a;
}

void FreeMemory(VkDevice device, VkDeviceMemory handle, const VkAllocationCallbacks *allocator) {
	if (!handle)
		return;
	pthread_mutex_lock(&lock);
	struct allocation **link = link_to(handle), *a = *link;
	*link = a->next;
	heap_usage[a->type.heapIndex] -= a->size;
	pthread_mutex_unlock(&lock);
	if (a->clean)
		munmap(a->on_host, 2 * a->size);
	free(a);
	lavapipe.FreeMemory(device, handle, allocator);
}

VkResult MapMemory(VkDevice device, VkDeviceMemory handle, VkDeviceSize offset, VkDeviceSize size, VkMemoryMapFlags flags, void **out) {
	(void)device, (void)size, (void)flags;
	struct allocation *a = find_allocation(handle);
	*out = a->on_host + offset;
	return a->type.propertyFlags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT ? VK_SUCCESS : VK_ERROR_MEMORY_MAP_FAILED;
}

// As in a cache, what the host has changed is written back by either command, over whatever the device has put there.
static VkResult synchronize(uint32_t count, const VkMappedMemoryRange *ranges, bool invalidating) {
	for (const VkMappedMemoryRange *r = ranges; r < ranges + count; r++) {
		struct allocation *a = find_allocation(r->memory);
		for (VkDeviceSize i = r->offset; a->clean && i < (r->size == VK_WHOLE_SIZE ? a->size : r->offset + r->size); i++) {
			if (a->on_host[i] != a->clean[i])
				a->on_device[i] = a->on_host[i];
			if (invalidating)
				a->on_host[i] = a->on_device[i];
			a->clean[i] = a->on_host[i];
		}
	}
	return VK_SUCCESS;
}

VkResult FlushMappedMemoryRanges(VkDevice device, uint32_t count, const VkMappedMemoryRange *ranges) {
	return (void)device, synchronize(count, ranges, false);
}

VkResult InvalidateMappedMemoryRanges(VkDevice device, uint32_t count, const VkMappedMemoryRange *ranges) {
	return (void)device, synchronize(count, ranges, true);
}
