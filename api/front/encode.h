// The steps that the generated entry points take to append a record to a batch.
#pragma once

#include <string.h>

#include "batch.h"
#include "watch.h"

enum {
	// Copying more than this costs more than crossing into Go at once.
	LARGEST_COPY = 8192,
};

// The size of an array whose length the call does not give.
#define OPEN ((int64_t)(sizeof(void *) == 8 ? INT64_C(1) << 44 : INT32_MAX))

struct record {
	uint64_t *start;
	uint32_t opcode, words;
};

static inline struct record begin_call(struct batch *batch, uint32_t opcode, uint32_t words) {
	return (struct record){batch->cursor, opcode, words};
}

static inline void put_array(struct record call, int slot, const void *data, size_t size) {
	memcpy((uint32_t *)call.start + slot, data, size);
}

#define DEFINE_PUT(name, type) \
	static inline void put_##name(struct record call, int slot, type value) { put_array(call, slot, &value, sizeof value); }
DEFINE_PUT(int32, int32_t)
DEFINE_PUT(uint32, uint32_t)
DEFINE_PUT(int64, int64_t)
DEFINE_PUT(uint64, uint64_t)
DEFINE_PUT(float32, float)
DEFINE_PUT(float64, double)

// A negative count is refused by the core, which needs no data for that.
static inline int64_t size_of_array(int64_t count, int64_t element) {
	return count < 0 ? 0 : count < OPEN / element ? count * element : OPEN;
}

static inline void refer(struct record call, int slot, const void *data, int64_t size) {
	put_uint64(call, slot, (uintptr_t)data);
	put_int64(call, slot + 2, size);
}

static inline void refer_to_text(struct record call, int slot, const void *text, int32_t length) {
	refer(call, slot, text, !text ? 0 : length < 0 ? strlen(text) : strnlen(text, length));
}

// Passes the pointer of a vertex array, which only later draws read.
static inline void retain(struct batch *batch, struct record call, int slot, const void *pointer) {
	watch_array_pointer(batch, pointer);
	refer(call, slot, pointer, OPEN);
}

// Passes a draw's indices or commands.
static inline void refer_to_drawn(struct batch *batch, struct record call, int slot, const void *pointer, bool in_buffer) {
	if (!in_buffer && may_be_address(pointer))
		make_synchronous(batch);
	refer(call, slot, pointer, OPEN);
}

static inline void copy_array(struct batch *batch, struct record *call, int slot, const void *data, int64_t size) {
	uint64_t *free = call->start + call->words;
	if (data && size <= LARGEST_COPY && size <= (batch->words + BATCH_WORDS - free) * 8) {
		memcpy(free, data, size);
		put_uint64(*call, slot, call->words * 8);
		put_int64(*call, slot + 2, ~size);
		call->words += (size + 7) / 8;
		return;
	}
	refer(*call, slot, data, size);
	if (data)
		make_synchronous(batch);
}

static inline void append(struct batch *batch, struct record call) {
	put_uint32(call, 0, call.opcode | call.words << OPCODE_BITS);
	batch->cursor = call.start + call.words;
}

// Ends a call that may wait in the batch.
static inline void end_call(struct batch *batch, struct record call) {
	append(batch, call);
	if (__builtin_expect(batch->cursor > batch->limit, false))
		galvan_submit(batch);
}

// Ends a call that must run now.
static inline uintptr_t run_call(struct batch *batch, struct record call) {
	append(batch, call);
	return galvan_submit(batch);
}

static inline uintptr_t run_question(struct batch *batch, struct record call, const struct question *question) {
	append(batch, call);
	return galvan_ask(batch, question, call.words);
}

// Ends a call that may wait if its result is known, which is when that is not zero.
static inline uintptr_t end_or_run_call(struct batch *batch, struct record call, uintptr_t known_result) {
	if (!known_result)
		return run_call(batch, call);
	end_call(batch, call);
	return known_result;
}

static inline void run_flush(struct batch *batch, struct record call) {
	run_call(batch, call);
	galvan_show_front();
}

uintptr_t call_unknown_command(const char *name);

// A name that is exported only so that programs load. Its caller removes the arguments, whatever they are.
#define UNKNOWN_COMMAND(name) \
	EXPORT uintptr_t name(void) { return call_unknown_command(#name); }
