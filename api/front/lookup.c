#include "lookup.h"

#include <stdlib.h>
#include <string.h>

static int compare(const void *name, const void *entry) { return strcmp(name, ((const struct entry_point *)entry)->name); }

static procedure search(const struct entry_point *entry, const char *name) {
	while (entry->name && strcmp(entry->name, name))
		entry++;
	return entry->address;
}

procedure galvan_find(const char *name) {
	if (!name)
		return NULL;
	if (!strncmp(name, "glX", 3))
		return search(glx_entry_points, name);
	if (!strncmp(name, "egl", 3))
		return search(egl_entry_points, name);
	const struct entry_point *found = bsearch(name, gl_entry_points, gl_entry_point_count, sizeof *found, compare);
	return found ? found->address : NULL;
}
