// Stands in front of the C library's function behind atexit and C++ destructors; see exit.c. It is in all four
// libraries, since only one that a program preloads or links directly comes before the C library.
#include <dlfcn.h>

#include "exit.h"

typedef int registrar(void (*handler)(void *), void *argument, void *library);

EXPORT int __cxa_atexit(void (*handler)(void *), void *argument, void *library) {
	static _Atomic(registrar *) next;
	if (galvan_is_driver(library))
		return 0;
	// Where the C library comes first, only the front's own calls get here.
	if (!next)
		next = dlsym(RTLD_NEXT, "__cxa_atexit") ?: dlsym(RTLD_DEFAULT, "__cxa_atexit");
	return next(handler, argument, library);
}
