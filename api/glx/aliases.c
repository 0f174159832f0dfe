// The names that functions had in the extensions that GLX 1.3 took in.
#include "glx.h"

void glXDestroyGLXPixmap(Display *display, GLXPixmap pixmap) { glXDestroyPixmap(display, pixmap); }

int glXGetFBConfigAttribSGIX(Display *display, GLXFBConfig config, int attribute, int *value) {
	return glXGetFBConfigAttrib(display, config, attribute, value);
}

GLXFBConfig *glXChooseFBConfigSGIX(Display *display, int screen, int *attributes, int *count) {
	return glXChooseFBConfig(display, screen, attributes, count);
}

GLXPixmap glXCreateGLXPixmapWithConfigSGIX(Display *display, GLXFBConfig config, Pixmap pixmap) {
	return glXCreatePixmap(display, config, pixmap, NULL);
}

GLXContext glXCreateContextWithConfigSGIX(Display *display, GLXFBConfig config, int render_type, GLXContext share, Bool direct) {
	return glXCreateNewContext(display, config, render_type, share, direct);
}

XVisualInfo *glXGetVisualFromFBConfigSGIX(Display *display, GLXFBConfig config) {
	return glXGetVisualFromFBConfig(display, config);
}

void glXDestroyGLXPbufferSGIX(Display *display, GLXPbuffer pbuffer) { glXDestroyPbuffer(display, pbuffer); }

void glXQueryGLXPbufferSGIX(Display *display, GLXPbuffer pbuffer, int attribute, unsigned *value) {
	glXQueryDrawable(display, pbuffer, attribute, value);
}

void glXSelectEventSGIX(Display *display, GLXDrawable drawable, unsigned long mask) { glXSelectEvent(display, drawable, mask); }

void glXGetSelectedEventSGIX(Display *display, GLXDrawable drawable, unsigned long *mask) {
	glXGetSelectedEvent(display, drawable, mask);
}

Bool glXMakeCurrentReadSGI(Display *display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
	return glXMakeContextCurrent(display, draw, read, context);
}

GLXDrawable glXGetCurrentReadDrawableSGI(void) { return glXGetCurrentReadDrawable(); }

Display *glXGetCurrentDisplayEXT(void) { return glXGetCurrentDisplay(); }
