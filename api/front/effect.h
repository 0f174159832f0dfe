// What a command may do to the answers and the mappings that the front follows.
// internal/generate/encoding/effects.go sorts the commands.
#pragma once

#include <stdint.h>

enum effect {
	CHANGES_STATE,    // any of it, but not what a program's link decided
	CHANGES_PROGRAMS, // that too
	CHANGES_CONTENTS, // no answer, but a buffer may be mapped or get new storage
	CHANGES_NOTHING,
	CALLS_LISTS, // which may change state, and may hold a glBegin
	BEGINS,
	ENDS,

	// Each of these is one command, which sets some state to its arguments.
	ENABLES,
	DISABLES,
	SETS_VIEWPORT,
	SETS_SCISSOR,
	USES_PROGRAM,
	ACTIVATES_TEXTURE,
	BINDS_TEXTURE,
	BINDS_BUFFER,
	BINDS_INDEXED_BUFFER,
	BINDS_VERTEX_ARRAY,
	BINDS_FRAMEBUFFER,
	BINDS_RENDERBUFFER,
};

// An enum effect for each opcode.
extern const uint8_t effects[];
