// Fences (3.8.1).
#include <search.h>
#include <stdlib.h>

#include "egl.h"

struct egl_sync {
	uintptr_t fence;
	// The display's reference, and one for each thread that is waiting.
	int references;
};

static int by_address(const void *a, const void *b) { return ((uintptr_t)a > (uintptr_t)b) - ((uintptr_t)a < (uintptr_t)b); }

static bool is_sync(EGLDisplay handle, EGLSync sync) {
	struct egl_display *display = use_display(handle);
	return display && done(tfind(sync, &display->syncs, by_address) ? EGL_SUCCESS : EGL_BAD_PARAMETER);
}

static bool has_context_on(EGLDisplay display) { return current_context(EGL_API) && thread_context()->display == display; }

static EGLSync create(EGLDisplay handle, EGLenum type, EGLint bad_type, struct attributes attributes) {
	HOLD_LOCK;
	struct egl_display *display = use_display(handle);
	EGLAttrib name, value;
	if (!display || !done(type != EGL_SYNC_FENCE                       ? bad_type
	                      : next_attribute(&attributes, &name, &value) ? EGL_BAD_ATTRIBUTE
	                      : !has_context_on(display)                   ? EGL_BAD_MATCH
	                                                                   : EGL_SUCCESS))
		return EGL_NO_SYNC;
	struct request request = {CREATE_FENCE, .context = &thread_context()->batch.core};
	struct egl_sync *sync = malloc(sizeof *sync);
	if (!done(sync && tsearch(sync, &display->syncs, by_address) && cross(&request) == DONE ? EGL_SUCCESS : EGL_BAD_ALLOC)) {
		tdelete(sync, &display->syncs, by_address);
		free(sync);
		return EGL_NO_SYNC;
	}
	*sync = (struct egl_sync){request.fence, 1};
	return sync;
}

EGLSync eglCreateSync(EGLDisplay display, EGLenum type, const EGLAttrib *attributes) {
	return create(display, type, EGL_BAD_PARAMETER, (struct attributes){.wide = attributes});
}

EGLSyncKHR eglCreateSyncKHR(EGLDisplay display, EGLenum type, const EGLint *attributes) {
	return create(display, type, EGL_BAD_ATTRIBUTE, (struct attributes){.narrow = attributes});
}

static void release(void *handle) {
	struct egl_sync *sync = handle;
	if (--sync->references > 0)
		return;
	cross(&(struct request){DESTROY_FENCE, .fence = sync->fence});
	free(sync);
}

EGLBoolean eglDestroySync(EGLDisplay handle, EGLSync sync) {
	HOLD_LOCK;
	if (!is_sync(handle, sync))
		return EGL_FALSE;
	tdelete(sync, &((struct egl_display *)handle)->syncs, by_address);
	release(sync);
	return EGL_TRUE;
}

void destroy_syncs(struct egl_display *display) {
	tdestroy(display->syncs, release);
	display->syncs = NULL;
}

// It lets go of the lock while it waits.
static bool await(struct egl_sync *sync, EGLTime nanoseconds) {
	sync->references++;
	unlock_winsys();
	enum status status = cross(&(struct request){WAIT_FOR_FENCE, .fence = sync->fence, .nanoseconds = nanoseconds});
	lock_winsys(NULL);
	release(sync);
	return status != TIMED_OUT;
}

// A fence is flushed when it is made, so the flags ask for nothing more.
EGLint eglClientWaitSync(EGLDisplay display, EGLSync sync, EGLint flags __attribute__((unused)), EGLTime nanoseconds) {
	HOLD_LOCK;
	if (!is_sync(display, sync))
		return EGL_FALSE;
	return await(sync, nanoseconds) ? EGL_CONDITION_SATISFIED : EGL_TIMEOUT_EXPIRED;
}

// The device runs work in the order it was flushed, so later commands already wait.
EGLBoolean eglWaitSync(EGLDisplay display, EGLSync sync, EGLint flags) {
	HOLD_LOCK;
	return is_sync(display, sync) && done(flags ? EGL_BAD_PARAMETER : has_context_on(display) ? EGL_SUCCESS : EGL_BAD_MATCH);
}

EGLBoolean eglGetSyncAttribKHR(EGLDisplay display, EGLSyncKHR sync, EGLint attribute, EGLint *value) {
	HOLD_LOCK;
	if (!is_sync(display, sync))
		return EGL_FALSE;
	const struct answer table[] = {
		{EGL_SYNC_TYPE, EGL_SYNC_FENCE},
		{EGL_SYNC_CONDITION, EGL_SYNC_PRIOR_COMMANDS_COMPLETE},
		{EGL_SYNC_STATUS, await(sync, 0) ? EGL_SIGNALED : EGL_UNSIGNALED},
	};
	return done(look_up(table, COUNT(table), attribute, value));
}

EGLBoolean eglGetSyncAttrib(EGLDisplay display, EGLSync sync, EGLint attribute, EGLAttrib *value) {
	EGLint narrow;
	if (!eglGetSyncAttribKHR(display, sync, attribute, value ? &narrow : NULL))
		return EGL_FALSE;
	*value = narrow;
	return EGL_TRUE;
}

EGLBoolean eglDestroySyncKHR(EGLDisplay display, EGLSyncKHR sync) { return eglDestroySync(display, sync); }

EGLint eglClientWaitSyncKHR(EGLDisplay display, EGLSyncKHR sync, EGLint flags, EGLTimeKHR nanoseconds) {
	return eglClientWaitSync(display, sync, flags, nanoseconds);
}

EGLint eglWaitSyncKHR(EGLDisplay display, EGLSyncKHR sync, EGLint flags) { return eglWaitSync(display, sync, flags); }
