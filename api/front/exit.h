#pragma once

#include "batch.h"

// Reports whether a library that is registering an exit handler is the Vulkan driver, or was loaded for it.
EXPORT bool galvan_is_driver(void *library);

// Reports whether the calling thread may enter the core. Either way, it must call leave_exit_gate afterwards.
bool pass_exit_gate(const struct request *);
void leave_exit_gate(const struct request *);
