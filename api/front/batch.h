// A context's batch: the calls that have been made but not yet run, encoded as internal/wire describes.
#pragma once

#include "../core/request.h"
#include "answers.h"

#ifndef EXPORT
#define EXPORT __attribute__((visibility("default")))
#endif

enum {
	OPCODE_BITS = 12,
	BATCH_WORDS = 8192,
	// More than any record takes without its arrays. This much is always free, so encoders need not check first.
	BATCH_SLACK = 32,
};

struct batch {
	uint64_t *cursor;
	// The batch is run once the cursor passes this. Moving it to the start makes the next call run at once.
	uint64_t *limit;

	// What is known of the context's state, calls in the batch included. Doubt counts as the worse case.
	bool client_arrays;   // a draw may read vertices from client memory
	bool client_pointers; // some array has been pointed at client memory, enabled or not
	bool array_buffer, element_buffer, indirect_buffer, pack_buffer, unpack_buffer; // one is bound
	// The bound vertex array, and a bit for each of the first few that is known to have an element buffer.
	uint32_t vertex_array;
	uint64_t indexed_arrays[64];
	int32_t viewport_width, viewport_height;

	struct core_context core;
	// The two spare words let a reader take four arguments from any record.
	uint64_t words[BATCH_WORDS + 2];
	struct answers answers;
};

typedef void debug_callback(uint32_t source, uint32_t type, uint32_t id, uint32_t severity, int32_t length,
                            const char *text, const void *user_data);

// Names that start with galvan_ are exported only for Galvan's other libraries.

// The batch of the calling thread's current context.
EXPORT extern __thread struct batch *galvan_batch __attribute__((tls_model("initial-exec")));

// Runs the batch, and returns the result of its last call.
EXPORT uint64_t galvan_submit(struct batch *batch);

// Gives the answer that the core gave before, and reports whether there is one that still holds.
EXPORT bool galvan_recall(struct batch *batch, struct question *question);

// Runs a batch whose last call is a question of so many words, and keeps the answer if it will last.
EXPORT uint64_t galvan_ask(struct batch *batch, const struct question *question, size_t words);

// These return the result that glMapBufferRange, glUnmapBuffer or glFenceSync is known to have, or else zero.
EXPORT void *galvan_map_ahead(struct batch *batch, uint32_t target, intptr_t offset, intptr_t length, uint32_t access);
EXPORT bool galvan_unmap_ahead(struct batch *batch, uint32_t target);
EXPORT uintptr_t galvan_fence_ahead(struct batch *batch, uint32_t condition, uint32_t flags);

// Says how many values go with the pname of a call such as glLightfv.
EXPORT int galvan_values_of(uint32_t pname);

// The window system's part in glViewport, and in glFlush and glFinish.
EXPORT void galvan_notice_viewport(int32_t width, int32_t height);
EXPORT void galvan_show_front(void);

void empty_batch(struct batch *batch);

// Runs the calling thread's batch, if it has one with anything in it.
void drain_batch(void);
