// The little state that the front follows by itself, to know whether a call may wait in the batch.
//
// A draw that reads client memory must run before the program changes that memory. The core reports the truth
// after each batch; from then on, these functions assume the worst of each call that could change it.
#pragma once

#include <string.h>

#include "batch.h"

enum {
	ARRAY_BUFFER = 0x8892,
	ELEMENT_ARRAY_BUFFER = 0x8893,
	DRAW_INDIRECT_BUFFER = 0x8F3F,
	PIXEL_PACK_BUFFER = 0x88EB,
	PIXEL_UNPACK_BUFFER = 0x88EC,
	DEBUG_OUTPUT = 0x92E0,
	DEBUG_OUTPUT_SYNCHRONOUS = 0x8242,
};

// Makes the call being encoded run before it returns.
static inline void make_synchronous(struct batch *batch) { batch->limit = batch->words; }

// Nothing is mapped in the first page, so a smaller pointer can only be an offset.
static inline bool may_be_address(const void *pointer) { return (uintptr_t)pointer >= 4096; }

static inline void watch_bind_buffer(struct batch *batch, uint32_t target, uint32_t buffer) {
	if (target == ARRAY_BUFFER)
		batch->array_buffer = buffer;
	else if (target == ELEMENT_ARRAY_BUFFER)
		batch->element_buffer = buffer;
	else if (target == DRAW_INDIRECT_BUFFER)
		batch->indirect_buffer = buffer;
	else if (target == PIXEL_PACK_BUFFER)
		batch->pack_buffer = buffer;
	else if (target == PIXEL_UNPACK_BUFFER)
		batch->unpack_buffer = buffer;
}

static inline void watch_array_pointer(struct batch *batch, const void *pointer) {
	if (!batch->array_buffer && may_be_address(pointer))
		batch->client_arrays = batch->client_pointers = true;
}

static inline void watch_enable_array(struct batch *batch) { batch->client_arrays |= batch->client_pointers; }

static inline void watch_bind_vertex_array(struct batch *batch, uint32_t array) {
	const uint32_t known = 8 * sizeof batch->indexed_arrays, old = batch->vertex_array;
	if (old < known) {
		batch->indexed_arrays[old / 64] &= ~(UINT64_C(1) << old % 64);
		batch->indexed_arrays[old / 64] |= (uint64_t)batch->element_buffer << old % 64;
	}
	batch->vertex_array = array;
	batch->element_buffer = array < known && batch->indexed_arrays[array / 64] >> array % 64 & 1;
	watch_enable_array(batch);
}

static inline void forget_vertex_arrays(struct batch *batch) {
	memset(batch->indexed_arrays, 0, sizeof batch->indexed_arrays);
	batch->vertex_array = UINT32_MAX;
}

static inline void watch_other_arrays(struct batch *batch) {
	forget_vertex_arrays(batch);
	watch_enable_array(batch);
	batch->element_buffer = false;
}

// A buffer that is deleted leaves only the bound vertex array.
static inline void watch_delete_buffers(struct batch *batch) {
	watch_enable_array(batch);
	batch->array_buffer = batch->element_buffer = batch->indirect_buffer = batch->pack_buffer = batch->unpack_buffer = false;
}

static inline void watch_restore(struct batch *batch) {
	watch_other_arrays(batch);
	watch_delete_buffers(batch);
}

static inline void watch_draw(struct batch *batch) {
	if (batch->client_arrays)
		make_synchronous(batch);
}

// Pixels in client memory must be read or written before the call returns.
static inline void watch_pixels(struct batch *batch, bool in_buffer) {
	if (!in_buffer)
		make_synchronous(batch);
}

static inline void watch_enable(struct batch *batch, uint32_t capability) {
	if (capability == DEBUG_OUTPUT || capability == DEBUG_OUTPUT_SYNCHRONOUS)
		make_synchronous(batch);
}

static inline void watch_viewport(struct batch *batch, int32_t width, int32_t height) {
	if (width == batch->viewport_width && height == batch->viewport_height)
		return;
	batch->viewport_width = width;
	batch->viewport_height = height;
	galvan_notice_viewport(width, height);
}

static inline bool known_error_free(const struct batch *batch) {
	return batch->cursor == batch->words && !batch->core.report.error_pending;
}
