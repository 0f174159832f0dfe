// Each thread's error and rendering API (3.1, 3.7, 3.12).
#include "egl.h"

struct thread_state {
	EGLint error;
	bool bound_opengl;
};

// A driver's calls, made within one of the program's, leave the program's state alone.
static struct thread_state *state(void) {
	static __thread struct thread_state programs = {.error = EGL_SUCCESS}, drivers = {.error = EGL_SUCCESS};
	return called_by_driver() ? &drivers : &programs;
}

EGLBoolean done(EGLint error) {
	state()->error = error;
	return error == EGL_SUCCESS;
}

EGLint eglGetError(void) {
	EGLint error = state()->error;
	done(EGL_SUCCESS);
	return error;
}

EGLBoolean eglBindAPI(EGLenum api) {
	state()->bound_opengl |= api == EGL_OPENGL_API;
	return done(api == EGL_OPENGL_API ? EGL_SUCCESS : EGL_BAD_PARAMETER);
}

bool has_bound_opengl(void) { return state()->bound_opengl; }

// Programs that restore the API which they found must not be handed EGL_NONE, which cannot be bound. A program that
// has been told of OpenGL has no reason to bind it, so the answer does.
EGLenum eglQueryAPI(void) {
	eglBindAPI(EGL_OPENGL_API);
	return EGL_OPENGL_API;
}

EGLBoolean eglReleaseThread(void) {
	HOLD_LOCK;
	if (current_context(EGL_API))
		make_current(NULL, NULL, NULL);
	return done(EGL_SUCCESS);
}
