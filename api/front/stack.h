#pragma once

#include "crossing.h"

// Calls function on the calling thread, but on a stack of Galvan's, which it notes in the request. The program's
// may be too small for a shader compiler, and may be a fiber's, of which the C library knows nothing.
void call_on_own_stack(core_entry *function, struct request *request);
