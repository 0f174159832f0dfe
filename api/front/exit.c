// The driver's destructors run at exit, and crash any thread that is inside it. So, before them, other threads are
// shut out and the device finishes its work. The exiting thread may go on using GL from its own exit handlers.
#include "exit.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "crossing.h"

static atomic_int inside;
static atomic_ulong crossings;
static atomic_bool exiting;
static pthread_t exiting_thread;
// A forked child inherits the handler, but has nothing to wait for.
static _Atomic pid_t owner;

static void settle(void) {
	if (exiting || getpid() != owner)
		return;
	exiting_thread = pthread_self();
	exiting = true;
	// A thread that waits on something which will now never happen is not running driver code.
	for (int milliseconds = 0; inside > 0 && milliseconds < 2000; milliseconds++)
		usleep(1000);
	cross(&(struct request){.operation = WAIT_IDLE});
}

bool pass_exit_gate(void) {
	inside++;
	return !exiting || pthread_equal(exiting_thread, pthread_self());
}

void leave_exit_gate(void) {
	inside--;
	// Handlers run newest first, and the driver registers more as it warms up, so this is renewed ever less often.
	unsigned long count = ++crossings;
	if ((count & (count - 1)) == 0 && !exiting)
		atexit(settle);
	if (count == 1)
		owner = getpid();
}
