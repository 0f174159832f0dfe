#include "encode.h"

uintptr_t call_unknown_command(const char *name) {
	enum { OP_UNKNOWN = 0, FIRST_SPAN = 2, WORDS = 3 };
	struct batch *batch = galvan_batch;
	if (!batch)
		return 0;
	struct record call = begin_call(batch, OP_UNKNOWN, WORDS);
	refer_to_text(call, FIRST_SPAN, name, -1);
	return run_call(batch, call);
}
