#include "guest.h"

// glslang's tables are never destroyed: a compile may be running in the background at exit, or be asked for by
// one of the program's exit handlers.
int ignore_destructor(void (*)(void *), void *, void *) IN_PLACE_OF(__cxa_atexit);

int ignore_destructor(void (*destructor)(void *), void *object, void *library) {
	(void)destructor, (void)object, (void)library;
	return 0;
}
