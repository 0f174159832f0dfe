// A small scene on an EGL pbuffer, for clients that test something other than drawing.
#pragma once
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "scene.h"

// Makes a new context current on a new pbuffer.
static inline EGLContext open_offscreen(void) {
	EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
	EGLConfig config;
	EGLint count = 0, wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
	REQUIRE(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
	REQUIRE(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
	EGLContext context = eglCreateContext(display, config, NULL, NULL);
	EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE});
	REQUIRE(context && surface && eglMakeCurrent(display, surface, surface, context));
	return context;
}
