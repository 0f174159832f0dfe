// Tries for a context through EGL and GLX, and prints how each fails.
#include <EGL/egl.h>
#include <GL/glx.h>
#include <stdio.h>

static int print_error(Display *display, XErrorEvent *event) {
	(void)display;
	return printf("X error %d\n", event->error_code);
}

int main(void) {
	setvbuf(stdout, NULL, _IOLBF, 0);
	Display *x11 = XOpenDisplay(NULL);
	XSetErrorHandler(print_error);
	EGLDisplay display = eglGetDisplay(x11);
	eglInitialize(display, NULL, NULL);
	if (!eglCreateContext(display, NULL, NULL, NULL))
		printf("EGL error %#x\n", eglGetError());
	return glXCreateContext(x11, glXChooseVisual(x11, 0, (int[]){GLX_RGBA, None}), NULL, True) != NULL;
}
