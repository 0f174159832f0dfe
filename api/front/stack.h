#pragma once

#include "crossing.h"

// Calls function on the calling thread, but on another stack if the thread's own is too small for a shader compiler.
void call_on_large_stack(core_entry *function, struct request *request);
