#define EXPORT __attribute__((visibility("hidden")))

#include "../api/front/lookup.c"
#include "../api/front/lookup_generated.c"
#include "front.h"

// There is no window system here.
const struct entry_point glx_entry_points[1], egl_entry_points[1];

void *gogl_find(const char *name) { return (void *)galvan_find(name); }
