// Apart from the entry points, whose types differ from those of GL/gl.h.
#define EXPORT __attribute__((visibility("hidden")))

#include "../api/front/selector.c"
