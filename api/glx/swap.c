// Swapping, synchronizing with X, and the attributes of drawables (3.3.6, 3.3.8 to 3.3.10).
#include <stdlib.h>

#include "glx.h"

static int swap(Display *display, GLXDrawable id) {
	HOLD_LOCK_AND(display);
	struct context *context = current_context(GLX_API);
	// The drawable's name may have been destroyed while it was current.
	if (context && context->draw && context->display == display && context->draw_handle == id) {
		swap_surface(context->draw);
		return Success;
	}
	struct glx_drawable *drawable = find_drawable(display, id, NULL);
	if (!drawable)
		return BAD_DRAWABLE;
	swap_surface(drawable->surface);
	return Success;
}

void glXSwapBuffers(Display *display, GLXDrawable id) {
	watch_display(display);
	succeeded(display, swap(display, id), X_SWAP_BUFFERS, id);
}

void glXWaitGL(void) {
	if (current_context(GLX_API))
		glFinish();
}

void glXWaitX(void) {
	struct context *context = current_context(GLX_API);
	if (!context || !context->draw)
		return;
	HOLD_LOCK_AND(context->draw->xlib);
	follow_native(context->draw);
}

static int query(Display *display, GLXDrawable id, int attribute, unsigned *value) {
	static const int drawable_types[] = {
		[WINDOW_SURFACE] = GLX_WINDOW_BIT, [PIXMAP_SURFACE] = GLX_PIXMAP_BIT, [PBUFFER_SURFACE] = GLX_PBUFFER_BIT};
	HOLD_LOCK_AND(display);
	struct glx_drawable *drawable = find_drawable(display, id, NULL);
	if (!drawable || !follow_window(drawable->surface))
		return BAD_DRAWABLE;
	const struct surface *surface = drawable->surface;
	const struct {
		int attribute;
		unsigned value;
	} table[] = {
		{GLX_WIDTH, surface->core.width},
		{GLX_HEIGHT, surface->core.height},
		{GLX_FBCONFIG_ID, drawable->config->id},
		{GLX_SCREEN, drawable->config->screen},
		{GLX_DRAWABLE_TYPE, drawable_types[surface->kind]},
		{GLX_PRESERVED_CONTENTS, True},
		{GLX_LARGEST_PBUFFER, drawable->largest},
		{GLX_EVENT_MASK, drawable->event_mask},
		{GLX_SWAP_INTERVAL_EXT, abs(surface->core.swap_interval)},
		{GLX_MAX_SWAP_INTERVAL_EXT, MAX_SWAP_INTERVAL},
		{GLX_LATE_SWAPS_TEAR_EXT, surface->core.swap_interval < 0},
		{GLX_BACK_BUFFER_AGE_EXT, buffer_age(surface)},
	};
	for (size_t i = 0; i < COUNT(table); i++) {
		if (table[i].attribute == attribute)
			*value = table[i].value;
	}
	return Success;
}

void glXQueryDrawable(Display *display, GLXDrawable id, int attribute, unsigned *value) {
	watch_display(display);
	succeeded(display, query(display, id, attribute, value), X_GET_DRAWABLE_ATTRIBUTES, id);
}

// The only event is for a pbuffer losing its contents, which never happens.
static int select_events(Display *display, GLXDrawable id, unsigned long mask) {
	HOLD_LOCK_AND(display);
	struct glx_drawable *drawable = find_drawable(display, id, NULL);
	if (!drawable)
		return BAD_DRAWABLE;
	drawable->event_mask = mask;
	return Success;
}

void glXSelectEvent(Display *display, GLXDrawable id, unsigned long mask) {
	watch_display(display);
	succeeded(display, select_events(display, id, mask), X_CHANGE_DRAWABLE_ATTRIBUTES, id);
}

void glXGetSelectedEvent(Display *display, GLXDrawable id, unsigned long *mask) {
	unsigned value = 0;
	glXQueryDrawable(display, id, GLX_EVENT_MASK, &value);
	*mask = value;
}

static int set_interval(Display *display, GLXDrawable id, int interval) {
	HOLD_LOCK_AND(display);
	struct glx_drawable *drawable = find_drawable(display, id, NULL);
	if (!drawable)
		return BadWindow;
	drawable->surface->core.swap_interval = (interval > 0) - (interval < 0);
	return Success;
}

void glXSwapIntervalEXT(Display *display, GLXDrawable id, int interval) {
	watch_display(display);
	succeeded(display, set_interval(display, id, interval), X_VENDOR_PRIVATE, id);
}

int glXSwapIntervalMESA(unsigned interval) {
	if ((int)interval < 0)
		return GLX_BAD_VALUE;
	return set_interval(glXGetCurrentDisplay(), glXGetCurrentDrawable(), interval) ? GLX_BAD_CONTEXT : Success;
}

int glXSwapIntervalSGI(int interval) { return interval <= 0 ? GLX_BAD_VALUE : glXSwapIntervalMESA(interval); }

int glXGetSwapIntervalMESA(void) {
	struct context *context = current_context(GLX_API);
	return context && context->draw ? abs(context->draw->core.swap_interval) : 0;
}
