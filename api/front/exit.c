// Exit handlers run newest first, so the driver's destructors would run before the handlers that the program
// registered earlier, which may use GL, and under any thread that is still drawing. Either would crash.
//
// Where Galvan comes before the C library in the search order, the driver's destructors are never registered.
// Elsewhere GL is closed ahead of them, first to other threads and then to the exiting one, whose calls do nothing.
#include "exit.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "crossing.h"
#include "reentry.h"

static atomic_int threads_inside;
static _Atomic enum { OPEN_TO_ALL, OPEN_TO_EXITING_THREAD, CLOSED } gate;
static pthread_t exiting_thread;
// A forked child inherits the handlers, but has nothing to wait for.
static _Atomic pid_t owner;

// The libraries that have registered a handler during a crossing. They may register more on their own threads.
static _Atomic(void *) driver_libraries[64];

bool galvan_is_driver(void *library) {
	for (size_t i = 0; library && i < sizeof driver_libraries / sizeof *driver_libraries; i++) {
		void *known = driver_libraries[i];
		if (!known && (!is_crossing || atomic_compare_exchange_strong(&driver_libraries[i], &known, library)))
			return is_crossing;
		if (known == library)
			return true;
	}
	return false;
}

// Lets only the exiting thread into the core, and waits for the others and for the device.
static void stop_other_threads(void) {
	if (gate != OPEN_TO_ALL || getpid() != owner)
		return;
	exiting_thread = pthread_self();
	gate = OPEN_TO_EXITING_THREAD;
	// A thread that waits on something which will now never happen is not running driver code.
	for (int milliseconds = 0; threads_inside > is_crossing && milliseconds < 2000; milliseconds++)
		usleep(1000);
	if (is_crossing)
		return;
	// Else a handler that only releases the context would run these calls, when part of the driver may have gone.
	drain_batch();
	cross(&(struct request){.operation = WAIT_IDLE});
}

__attribute__((destructor)) static void close_gate(void) {
	stop_other_threads();
	gate = CLOSED;
}

// These only tidy up, which at exit is not worth the risk that part of the driver has gone.
static bool only_tidies(const struct request *request) {
	switch (request->operation) {
	case FLUSH:
	case SHOW_FRONT:
	case READ_FRONT:
	case DESTROY_CONTEXT:
	case DESTROY_SURFACE:
	case CLOSE_WINDOW:
		return true;
	default:
		return request->operation == BIND_SURFACES && !request->surface;
	}
}

bool pass_exit_gate(const struct request *request) {
	threads_inside++;
	return gate == OPEN_TO_ALL ||
	       (gate == OPEN_TO_EXITING_THREAD && pthread_equal(exiting_thread, pthread_self()) && !only_tidies(request));
}

// The C library's hook for thread-local destructors. The main thread's run as exit starts, before any handler.
int __cxa_thread_atexit_impl(void (*destructor)(void *), void *argument, void *library);

static void stop_other_threads_first(void *unused __attribute__((unused))) { stop_other_threads(); }

static void watch_exit(void) {
	owner = getpid();
	if (driver_libraries[0])
		return;
	atexit(close_gate);
	if (gettid() == owner)
		__cxa_thread_atexit_impl(stop_other_threads_first, NULL, &exiting_thread);
}

void leave_exit_gate(const struct request *request) {
	static atomic_ulong crossings;
	threads_inside--;
	if (!owner && request->operation == CREATE_CONTEXT && request->status == DONE)
		watch_exit();
	if (!owner || driver_libraries[0] || gate != OPEN_TO_ALL)
		return;
	// Another thread may be the one to exit. The driver registers more destructors as it warms up, so this is
	// renewed, ever less often.
	unsigned long count = ++crossings;
	if ((count & (count - 1)) == 0)
		atexit(stop_other_threads);
}
