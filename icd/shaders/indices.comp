#version 450
#extension GL_GOOGLE_include_directive : require
// Rewrites the indices of draws by a pattern. An invocation takes one slice of one draw.
//
// With restart indices, where a slice's output goes depends on all before it. Two earlier steps then leave each slice
// two words of notes: where its last run starts, and how many indices it makes.

#define PARAMETERS uint step, slices, sliceLength, available, restartIndex, commandWords, room, notesAt, indicesAt;
#include "kernel.glsl"

// INDEX_BYTES is 0 for draws without indices.
layout(constant_id = 0) const uint INDEX_BYTES = 0;
layout(constant_id = 1) const uint RESTART = 0;
const uint NO_RESTART = 0, ENDS_RUN = 1, KEPT = 2;
// These mirror IndexPattern. Each pick has four bits.
layout(constant_id = 2) const uint NEED = 1;
layout(constant_id = 3) const uint ADVANCE = 1;
layout(constant_id = 4) const uint WIDTH = 1;
layout(constant_id = 5) const uint TAIL_WIDTH = 0;
layout(constant_id = 6) const uint EVEN_LOW = 0;
layout(constant_id = 7) const uint EVEN_HIGH = 0;
layout(constant_id = 8) const uint ODD_LOW = 0;
layout(constant_id = 9) const uint ODD_HIGH = 0;
layout(constant_id = 10) const uint TAIL = 0;
const uint PICK_FIRST = 14, PICK_RESTART = 15;

const uint FIND_RUNS = 0, COUNT = 1, WRITE = 2;

uint first, count;

uint indexAt(uint position) {
	if (INDEX_BYTES == 0u)
		return position;
	uint offset = sourceStart + (first + position) * INDEX_BYTES;
	return source[offset / 4u] >> offset % 4u * 8u & lowBits(8u * INDEX_BYTES);
}

bool endsRun(uint position) { return RESTART == ENDS_RUN && indexAt(position) == restartIndex; }

uint picked(uint picks, uint slot, uint position, uint runStart) {
	uint pick = picks >> slot % 8u * 4u & 15u, index = indexAt(pick >= PICK_FIRST ? runStart : position - pick);
	return pick == PICK_RESTART || RESTART == KEPT && index == restartIndex ? ~0u : index;
}

// walk goes through some positions, and returns where the output that starts at a word ends.
uint walk(uint from, uint to, uint runStart, uint at, bool writes) {
	for (uint position = from; position < to; position++) {
		if (endsRun(position))
			runStart = position + 1u;
		uint run = position + 1u - runStart;
		if (run >= NEED && (run - NEED) % ADVANCE == 0u) {
			uvec2 picks = (run - NEED) / ADVANCE % 2u == 0u ? uvec2(EVEN_LOW, EVEN_HIGH) : uvec2(ODD_LOW, ODD_HIGH);
			for (uint slot = 0u; slot < WIDTH; slot++)
				if (writes)
					target[at + slot] = picked(slot < 8u ? picks.x : picks.y, slot, position, runStart);
			at += WIDTH;
		}
		if (TAIL_WIDTH > 0u && run >= NEED && (position + 1u == count || endsRun(position + 1u))) {
			for (uint slot = 0u; slot < TAIL_WIDTH; slot++)
				if (writes)
					target[at + slot] = picked(TAIL, slot, position, runStart);
			at += TAIL_WIDTH;
		}
	}
	return at;
}

uint madeOfRun(uint run) { return run < NEED ? 0u : ((run - NEED) / ADVANCE + 1u) * WIDTH + (run == count ? TAIL_WIDTH : 0u); }

void main() {
	uint slice = gl_GlobalInvocationID.x, draw = gl_GlobalInvocationID.y;
	if (slice >= slices)
		return;
	uint command = extraStart / 4u + draw * commandWords, notes = notesAt + 2u * slices * draw;
	first = INDEX_BYTES == 0u ? 0u : min(extra[command + 2u], available);
	count = min(extra[command], available - first);
	uint from = min(slice * sliceLength, count), to = min(from + sliceLength, count), runStart = 0u;
	// The host, which knows the counts, puts the place of each draw's output after its arguments.
	uint start = indicesAt + (room == 0u ? extra[command + 5u] : draw * room), at = start;
	if (RESTART != ENDS_RUN) {
		at += madeOfRun(from);
	} else if (step == FIND_RUNS) {
		for (uint position = from; position < to; position++)
			runStart = endsRun(position) ? position + 1u : runStart;
		target[notes + 2u * slice] = runStart;
		return;
	} else {
		for (uint earlier = 0u; earlier < slice; earlier++) {
			runStart = max(runStart, target[notes + 2u * earlier]);
			if (step == WRITE)
				at += target[notes + 2u * earlier + 1u];
		}
	}
	at = walk(from, to, runStart, at, step == WRITE);
	if (step == COUNT) {
		target[notes + 2u * slice + 1u] = at - start;
	} else if (slice == slices - 1u && (RESTART == ENDS_RUN || room != 0u)) {
		target[5u * draw] = at - start;
		target[5u * draw + 1u] = extra[command + 1u];
		target[5u * draw + 2u] = start;
		target[5u * draw + 3u] = extra[command + (INDEX_BYTES == 0u ? 2u : 3u)];
		target[5u * draw + 4u] = extra[command + (INDEX_BYTES == 0u ? 3u : 4u)];
	}
}
