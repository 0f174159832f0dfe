#include "batch.h"

#include <stdlib.h>
#include <string.h>

#include "crossing.h"
#include "watch.h"

__thread struct batch *galvan_batch;

// Callbacks run here, outside Go, so that they may call GL, exit or throw, and a debugger shows the call at fault.
static void deliver(struct debug_message *message) {
	while (message) {
		struct debug_message *next = message->next;
		((debug_callback *)message->callback)(message->source, message->type, message->id, message->severity,
		                                      strlen(message->text), message->text, (void *)message->user_data);
		free(message->text);
		free(message);
		message = next;
	}
}

void empty_batch(struct batch *batch) {
	const struct report *report = &batch->core.report;
	batch->cursor = batch->words;
	batch->limit = report->synchronous ? batch->words : batch->words + BATCH_WORDS - BATCH_SLACK;
	batch->client_arrays = report->client_arrays;
	batch->element_buffer = !report->client_indices;
	// The call that failed may have been a bind.
	if (report->error_pending) {
		forget_vertex_arrays(batch);
		batch->pack_buffer = batch->unpack_buffer = false;
	}
}

uint64_t galvan_ask(struct batch *batch, const struct question *question, size_t words) {
	struct report *report = &batch->core.report;
	report->result = 0;
	before_submit(batch);
	cross(&(struct request){EXECUTE, .context = &batch->core, .words = batch->words, .count = batch->cursor - batch->words,
	                        .question = words});
	empty_batch(batch);
	after_submit(batch, question);

	uint64_t result = report->result;
	struct debug_message *messages = report->messages;
	report->messages = NULL;
	deliver(messages);
	return result;
}

uint64_t galvan_submit(struct batch *batch) { return galvan_ask(batch, NULL, 0); }

void drain_batch(void) {
	struct batch *batch = galvan_batch;
	if (batch && batch->cursor != batch->words)
		galvan_submit(batch);
}
