#include "mappings.h"

void forget_mappings(struct batch *batch) {
	for (int i = 0; i < FOLLOWED_BUFFERS; i++)
		batch->core.report.buffers[i].name = 0;
}

static struct followed_buffer *buffer_of(struct batch *batch, uint32_t target) {
	for (int i = 0; i < FOLLOWED_BUFFERS; i++) {
		struct followed_buffer *buffer = &batch->core.report.buffers[i];
		if (buffer->name && buffer->target == target)
			return buffer;
	}
	return NULL;
}

void follow_binding(struct batch *batch, uint32_t target, uint32_t name, bool certain) {
	struct followed_buffer *buffer = buffer_of(batch, target);
	if (buffer)
		buffer->bound = buffer->name == name && (certain || buffer->bound);
}

static struct followed_buffer *bound_buffer(struct batch *batch, uint32_t target) {
	struct followed_buffer *buffer = catch_up(batch) ? buffer_of(batch, target) : NULL;
	return buffer && buffer->bound ? buffer : NULL;
}

void *galvan_map_ahead(struct batch *batch, uint32_t target, intptr_t offset, intptr_t length, uint32_t access) {
	struct followed_buffer *buffer = bound_buffer(batch, target);
	if (!buffer || buffer->mapped || access != buffer->access || offset < 0 || length <= 0 || length > buffer->size - offset)
		return NULL;
	buffer->mapped = true;
	return (char *)buffer->memory + offset;
}

bool galvan_unmap_ahead(struct batch *batch, uint32_t target) {
	struct followed_buffer *buffer = bound_buffer(batch, target);
	if (!buffer || !buffer->mapped)
		return false;
	buffer->mapped = false;
	return true;
}
