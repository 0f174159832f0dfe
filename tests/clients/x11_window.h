// X windows, and what the server shows in them.
#pragma once
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <unistd.h>

static inline Window open_window(Display *display, const XVisualInfo *visual, int width, int height) {
	Window root = DefaultRootWindow(display);
	XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
	// Tests share the server, so each process has its own part of the screen.
	int x = getpid() % 12 * 100, y = getpid() / 12 % 10 * 100;
	Window window = XCreateWindow(display, root, x, y, width, height, 0, visual->depth, InputOutput, visual->visual,
	                              CWColormap | CWBorderPixel | CWBackPixel, &attributes);
	XMapWindow(display, window);
	XSync(display, False);
	return window;
}

// Reports whether a pixel, counted from the top, comes to have a colour. Presenting may finish after its call returns.
static inline int shows(Display *display, Drawable drawable, int x, int y, unsigned long rgb) {
	for (int tries = 0; tries < 500; tries++, usleep(10000)) {
		XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
		unsigned long got = XGetPixel(image, 0, 0) & 0xFFFFFF;
		XDestroyImage(image);
		if (got == rgb)
			return 1;
	}
	return 0;
}
