#include <stdlib.h>

#include "winsys.h"

struct criterion *find_criterion(struct criterion *list, int attribute) {
	for (; list->attribute; list++) {
		if (list->attribute == attribute)
			return list;
	}
	return NULL;
}

bool meets(const struct criterion *criterion, int value) {
	if (criterion->value == DONT_CARE)
		return true;
	switch (criterion->rule) {
	case EXACT:
		return value == criterion->value;
	case AT_LEAST:
		return value >= criterion->value;
	case HAS_BITS:
		return (value & criterion->value) == criterion->value;
	default:
		return true;
	}
}

// Each figure is below 64, and there are at most ten.
uint64_t rank_by(const int *figures, size_t count) {
	uint64_t rank = 0;
	for (size_t i = 0; i < count; i++)
		rank = rank << 6 | figures[i];
	return rank;
}

static int compare(const void *first, const void *second) {
	const struct ranked *a = first, *b = second;
	if (a->rank != b->rank)
		return a->rank < b->rank ? -1 : 1;
	return (a->config > b->config) - (a->config < b->config);
}

void sort_ranked(struct ranked *candidates, size_t count) { qsort(candidates, count, sizeof *candidates, compare); }
