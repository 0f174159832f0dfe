// The little state that the front follows by itself, to know whether a call may wait in the batch.
//
// A draw that reads client memory must run before the program changes that memory. The core reports the truth
// after each batch; from then on, these functions assume the worst of each call that could change it.
#pragma once

#include "batch.h"

enum {
	ARRAY_BUFFER = 0x8892,
	ELEMENT_ARRAY_BUFFER = 0x8893,
	DRAW_INDIRECT_BUFFER = 0x8F3F,
	DEBUG_OUTPUT = 0x92E0,
	DEBUG_OUTPUT_SYNCHRONOUS = 0x8242,
};

// Makes the call being encoded run before it returns.
static inline void hurry(struct batch *batch) { batch->limit = batch->words; }

// Nothing is mapped in the first page, so a smaller pointer can only be an offset.
static inline bool may_be_address(const void *pointer) { return (uintptr_t)pointer >= 4096; }

static inline void watch_bind_buffer(struct batch *batch, uint32_t target, uint32_t buffer) {
	if (target == ARRAY_BUFFER)
		batch->array_buffer = buffer;
	else if (target == ELEMENT_ARRAY_BUFFER)
		batch->element_buffer = buffer;
	else if (target == DRAW_INDIRECT_BUFFER)
		batch->indirect_buffer = buffer;
}

static inline void watch_array_pointer(struct batch *batch, const void *pointer) {
	if (!batch->array_buffer && may_be_address(pointer))
		batch->client_arrays = batch->client_pointers = true;
}

static inline void watch_enable_array(struct batch *batch) { batch->client_arrays |= batch->client_pointers; }

static inline void watch_other_arrays(struct batch *batch) {
	watch_enable_array(batch);
	batch->element_buffer = false;
}

static inline void watch_other_buffers(struct batch *batch) {
	watch_other_arrays(batch);
	batch->array_buffer = batch->indirect_buffer = false;
}

static inline void watch_draw(struct batch *batch) {
	if (batch->client_arrays)
		hurry(batch);
}

static inline void watch_enable(struct batch *batch, uint32_t capability) {
	if (capability == DEBUG_OUTPUT || capability == DEBUG_OUTPUT_SYNCHRONOUS)
		hurry(batch);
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
