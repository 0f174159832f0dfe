#pragma once

#include <stdint.h>

// Sends the calling thread's calls to the context behind a handle, or nowhere for 0. Returns the handle before.
uintptr_t gogl_bind(uintptr_t handle);

void *gogl_find(const char *name);

// Calls a GLDEBUGPROC.
void gogl_call(uintptr_t callback, uint32_t source, uint32_t type, uint32_t id, uint32_t severity, const char *text,
               uintptr_t user_data);
