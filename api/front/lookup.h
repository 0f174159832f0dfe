// Finding entry points by name.
#pragma once

#include "batch.h"

typedef void (*procedure)(void);

struct entry_point {
	const char *name;
	procedure address;
};

#define ENTRY_POINT(name) {#name, (procedure)name},
#define DECLARE_ENTRY_POINT(name) void name(void);

// Sorted by name.
extern const struct entry_point gl_entry_points[];
extern const size_t gl_entry_point_count;

// Each ends with an empty entry.
extern const struct entry_point glx_entry_points[], egl_entry_points[];

// Finds a function of GL, GLX or EGL, or returns null.
EXPORT procedure galvan_find(const char *name);
