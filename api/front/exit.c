// Exit handlers run newest first, so the driver's destructors would run before the handlers that the program
// registered earlier, which may use GL, and under any thread that is still drawing. Either would crash.
//
// Where libGL.so.1 comes before the C library in the search order, the driver's destructors are never registered.
// Elsewhere GL is closed ahead of them, first to other threads and then to the exiting one, whose calls do nothing.
#include "exit.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "batch.h"
#include "crossing.h"

static __thread bool is_inside __attribute__((tls_model("initial-exec")));
static atomic_int threads_inside;
static _Atomic enum { OPEN_TO_ALL, OPEN_TO_EXITING_THREAD, CLOSED } gate;
static pthread_t exiting_thread;
// A forked child inherits the handlers, but has nothing to wait for.
static _Atomic pid_t owner;

// The libraries that have registered a handler during a crossing. They may register more on their own threads.
static _Atomic(void *) driver_libraries[64];

static bool is_drivers(void *library) {
	for (size_t i = 0; library && i < sizeof driver_libraries / sizeof *driver_libraries; i++) {
		void *known = driver_libraries[i];
		if (!known && (!is_inside || atomic_compare_exchange_strong(&driver_libraries[i], &known, library)))
			return is_inside;
		if (known == library)
			return true;
	}
	return false;
}

typedef int registrar(void (*handler)(void *), void *argument, void *library);

EXPORT int __cxa_atexit(void (*handler)(void *), void *argument, void *library) {
	static _Atomic(registrar *) next;
	if (is_drivers(library))
		return 0;
	// Where the C library comes first, only the front's own calls get here.
	if (!next)
		next = dlsym(RTLD_NEXT, "__cxa_atexit") ?: dlsym(RTLD_DEFAULT, "__cxa_atexit");
	return next(handler, argument, library);
}

static void close_to_other_threads(void) {
	if (gate != OPEN_TO_ALL || getpid() != owner)
		return;
	exiting_thread = pthread_self();
	gate = OPEN_TO_EXITING_THREAD;
	// A thread that waits on something which will now never happen is not running driver code.
	for (int milliseconds = 0; threads_inside > is_inside && milliseconds < 2000; milliseconds++)
		usleep(1000);
}

static void settle(void) {
	close_to_other_threads();
	if (gate == OPEN_TO_EXITING_THREAD && !is_inside)
		cross(&(struct request){.operation = WAIT_IDLE});
}

__attribute__((destructor)) static void close_gate(void) {
	settle();
	gate = CLOSED;
}

bool pass_exit_gate(void) {
	is_inside = true;
	threads_inside++;
	return gate == OPEN_TO_ALL || (gate == OPEN_TO_EXITING_THREAD && pthread_equal(exiting_thread, pthread_self()));
}

void leave_exit_gate(const struct request *request) {
	static atomic_ulong crossings;
	is_inside = false;
	threads_inside--;
	if (!owner) {
		if (request->operation != CREATE_CONTEXT || request->status != DONE)
			return;
		owner = getpid();
		if (!driver_libraries[0])
			atexit(close_gate);
	}
	if (driver_libraries[0] || gate != OPEN_TO_ALL)
		return;
	// The driver registers more destructors as it warms up, so this is renewed, ever less often.
	unsigned long count = ++crossings;
	if ((count & (count - 1)) == 0)
		atexit(settle);
}
