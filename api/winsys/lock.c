#include <X11/Xlib.h>
#include <pthread.h>

#include "winsys.h"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Display *locked_display;

// Another thread may have held the lock at the fork.
static void reset_lock(void) { pthread_mutex_init(&lock, NULL); }

static void watch_forks(void) { pthread_atfork(NULL, NULL, reset_lock); }

void lock_winsys(Display *display) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, watch_forks);
	if (called_by_driver())
		return;
	drain_batch();
	if (display)
		XLockDisplay(display);
	if (pthread_mutex_trylock(&lock)) {
		// Whoever holds the lock may be waiting for this very thread.
		if (is_drivers_thread()) {
			if (display)
				XUnlockDisplay(display);
			return;
		}
		pthread_mutex_lock(&lock);
	}
	locked_display = display;
}

Display *unlock_winsys(void) {
	if (called_by_driver())
		return NULL;
	Display *display = locked_display;
	pthread_mutex_unlock(&lock);
	if (display)
		XUnlockDisplay(display);
	return display;
}
