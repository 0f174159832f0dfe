#include "reentry.h"

#include <dlfcn.h>
#include <stddef.h>
#include <sys/prctl.h>

__thread bool is_crossing;
static __thread enum { UNKNOWN, PROGRAMS, DRIVERS } thread_owner;

// A thread inherits its timer slack, which drivers leave alone. This is a few nanoseconds from the usual one.
enum { MARKED_SLACK = 50021 };

long begin_marking_threads(void) {
	long slack = prctl(PR_GET_TIMERSLACK);
	prctl(PR_SET_TIMERSLACK, (long)MARKED_SLACK);
	return slack;
}

void end_marking_threads(long slack) { prctl(PR_SET_TIMERSLACK, slack); }

bool called_by_driver(void) { return is_crossing || thread_owner == DRIVERS; }

bool is_drivers_thread(void) {
	if (thread_owner == UNKNOWN)
		thread_owner = prctl(PR_GET_TIMERSLACK) == MARKED_SLACK ? DRIVERS : PROGRAMS;
	return thread_owner == DRIVERS;
}

bool is_drivers_code(const void *address) {
	Dl_info caller, entry;
	void *library = dladdr(address, &caller) ? dlopen(caller.dli_fname, RTLD_LAZY | RTLD_NOLOAD) : NULL;
	void *found = library ? dlsym(library, "vk_icdGetInstanceProcAddr") : NULL;
	// dlsym also searches the libraries that the caller needs.
	bool is_driver = found && dladdr(found, &entry) && entry.dli_fbase == caller.dli_fbase;
	if (library)
		dlclose(library);
	dlerror();
	return is_driver;
}
