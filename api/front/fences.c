// The core names the next few sync objects in advance, so that glFenceSync can wait in the batch.
#include <GL/gl.h>
#include <string.h>

#include "batch.h"

uintptr_t galvan_fence_ahead(struct batch *batch, uint32_t condition, uint32_t flags) {
	uint32_t *next = batch->core.report.next_syncs;
	if (condition != GL_SYNC_GPU_COMMANDS_COMPLETE || flags || !catch_up(batch))
		return 0;
	uint32_t name = next[0];
	memmove(next, next + 1, (KNOWN_SYNCS - 1) * sizeof *next);
	next[KNOWN_SYNCS - 1] = 0;
	return name;
}
