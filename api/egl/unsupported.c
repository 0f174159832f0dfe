// The parts of EGL that serve OpenVG and OpenGL ES, and images. Each gives the error that EGL specifies for a
// target or buffer type that is not supported.
#include "egl.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

static EGLBoolean refuse(EGLDisplay display, EGLint error) {
	HOLD_LOCK;
	return use_display(display) && done(error);
}

EGLSurface eglCreatePbufferFromClientBuffer(EGLDisplay display, EGLenum type, EGLClientBuffer buffer, EGLConfig config,
                                            const EGLint *attributes) {
	refuse(display, EGL_BAD_PARAMETER);
	return EGL_NO_SURFACE;
}

EGLBoolean eglBindTexImage(EGLDisplay display, EGLSurface surface, EGLint buffer) { return refuse(display, EGL_BAD_SURFACE); }

EGLBoolean eglReleaseTexImage(EGLDisplay display, EGLSurface surface, EGLint buffer) { return refuse(display, EGL_BAD_SURFACE); }

EGLImage eglCreateImage(EGLDisplay display, EGLContext context, EGLenum target, EGLClientBuffer buffer,
                        const EGLAttrib *attributes) {
	refuse(display, EGL_BAD_PARAMETER);
	return EGL_NO_IMAGE;
}

EGLBoolean eglDestroyImage(EGLDisplay display, EGLImage image) { return refuse(display, EGL_BAD_PARAMETER); }
