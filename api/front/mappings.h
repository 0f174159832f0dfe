// Maps and unmaps whose outcome the core has told in advance, so that they can wait in the batch.
//
// After each batch the core describes the buffers that were last mapped. The front keeps those descriptions current
// for the calls that it understands, and drops them at any other.
#pragma once

#include "batch.h"

void forget_mappings(struct batch *batch);

// Notes a call that binds a buffer. Unless it is `certain`, the call may fail even for a buffer that exists.
void follow_binding(struct batch *batch, uint32_t target, uint32_t name, bool certain);
