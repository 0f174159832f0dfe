// The entry points of libGL, compiled into the Go program and hidden in it. Each call runs before it returns, so
// that it keeps its order with the context's own methods.
#define EXPORT __attribute__((visibility("hidden")))

#include "front.h"

#include <stdlib.h>

#include "../api/front/core_generated.c"
#include "../api/front/extensions_generated.c"
#include "../api/front/unknown.c"
#include "_cgo_export.h"

__thread struct batch *galvan_batch;

uint64_t galvan_submit(struct batch *batch) {
	size_t count = batch->cursor - batch->words;
	batch->cursor = batch->words;
	return goglExecute(batch->core.handle, batch->words, count);
}

// No call waits in a batch here, so there is nothing to gain by answering ahead of the context.
uint64_t galvan_ask(struct batch *batch, const struct question *question, size_t words) { return galvan_submit(batch); }
bool galvan_recall(struct batch *batch, struct question *question) { return false; }
void *galvan_map_ahead(struct batch *batch, uint32_t target, intptr_t offset, intptr_t length, uint32_t access) { return NULL; }
bool galvan_unmap_ahead(struct batch *batch, uint32_t target) { return false; }
uintptr_t galvan_fence_ahead(struct batch *batch, uint32_t condition, uint32_t flags) { return 0; }

void galvan_notice_viewport(int32_t width, int32_t height) {}
void galvan_show_front(void) {}

uintptr_t gogl_bind(uintptr_t handle) {
	struct batch *batch = galvan_batch;
	uintptr_t previous = batch ? batch->core.handle : 0;
	if (!handle) {
		free(batch);
		batch = NULL;
	} else if (batch || (batch = calloc(1, sizeof *batch))) {
		batch->cursor = batch->limit = batch->words;
		batch->core.handle = handle;
		batch->core.report.error_pending = true;
	}
	galvan_batch = batch;
	return previous;
}

void gogl_call(uintptr_t callback, uint32_t source, uint32_t type, uint32_t id, uint32_t severity, const char *text,
               uintptr_t user_data) {
	((debug_callback *)callback)(source, type, id, severity, strlen(text), text, (void *)user_data);
}
