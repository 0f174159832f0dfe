// The core's answers, kept so that a question which is asked again need not enter Go.
//
// The front works nothing out. It gives an answer again only while no call can have changed it, which it learns by
// reading the batch when a question comes. Calls that wait in the batch therefore pay nothing for this.
#pragma once

#include "../core/request.h"

enum {
	SETTINGS = 48,
	FACTS = 256,
	LONGEST_NAME = 55,
	LARGEST_ANSWER = 16,
};

struct question {
	uint32_t opcode;
	uint32_t subject; // a program, or the name of some state
	const char *name; // of a variable, or null
	void *values;     // where the answer goes, unless it is the call's result
	size_t value_size;
	uint64_t result;
};

// An answer about state that programs often ask for, change and restore.
struct setting {
	uint32_t opcode;
	bool restorable;
	bool displaced; // the state has since been set to something else
	int32_t values[LARGEST_ANSWER / sizeof(int32_t)];
};

// An answer that is a constant or a location.
struct fact {
	uint32_t opcode, subject;
	uint64_t program_changes; // their count when the answer was given, or UINT64_MAX for a constant
	uint8_t answer[LARGEST_ANSWER], size;
	char name[LONGEST_NAME];
};

struct answers {
	// The calls before this one have been taken into account. It is null while nothing is kept.
	const uint64_t *unread;
	size_t words_since_question;
	bool maybe_inside_begin;
	uint32_t turn;
	uint64_t known_settings; // a bit for each
	uint64_t program_changes;
	struct setting settings[SETTINGS];
	struct fact facts[FACTS];
};

struct batch;

// Takes into account the calls in the batch, and other contexts. It reports whether a call made now is sure to be
// allowed, as it is not between glBegin and glEnd.
bool catch_up(struct batch *batch);

// These come before and after the core runs the batch. The question, if any, is its last call.
void before_submit(struct batch *batch);
void after_submit(struct batch *batch, const struct question *question);
