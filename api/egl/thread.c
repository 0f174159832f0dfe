// Each thread's error and rendering API (3.1, 3.7, 3.12).
#include "egl.h"

static __thread EGLint last_error = EGL_SUCCESS;
static __thread bool bound_opengl;

EGLBoolean done(EGLint error) {
	last_error = error;
	return error == EGL_SUCCESS;
}

EGLint eglGetError(void) {
	EGLint error = last_error;
	done(EGL_SUCCESS);
	return error;
}

EGLBoolean eglBindAPI(EGLenum api) {
	bound_opengl |= api == EGL_OPENGL_API;
	return done(api == EGL_OPENGL_API ? EGL_SUCCESS : EGL_BAD_PARAMETER);
}

bool has_bound_opengl(void) { return bound_opengl; }

// Programs that restore the API which they found must not be handed EGL_NONE, which cannot be bound.
EGLenum eglQueryAPI(void) {
	done(EGL_SUCCESS);
	return EGL_OPENGL_API;
}

EGLBoolean eglReleaseThread(void) {
	HOLD_LOCK;
	if (current_context(EGL_API))
		make_current(NULL, NULL, NULL);
	return done(EGL_SUCCESS);
}
