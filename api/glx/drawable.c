// Windows, pixmaps and pbuffers (3.3.4 to 3.3.6).
#include <stdlib.h>
#include <string.h>

#include "glx.h"

static struct glx_drawable *drawables;

// Takes over the reference to the surface.
static struct glx_drawable *add(Display *display, XID id, GLXFBConfig config, struct surface *surface) {
	struct glx_drawable *drawable = surface ? malloc(sizeof *drawable) : NULL;
	if (!drawable) {
		release_surface(surface);
		return NULL;
	}
	*drawable = (struct glx_drawable){display, id, config, surface, .next = drawables};
	return drawables = drawable;
}

static void remove_at(struct glx_drawable **link) {
	struct glx_drawable *drawable = *link;
	*link = drawable->next;
	release_surface(drawable->surface);
	free(drawable);
}

// A display's name ends in the number of a screen, which is no part of the server's.
static bool share_server(Display *a, Display *b) {
	const char *first = DisplayString(a), *second = DisplayString(b), *number = strrchr(first, ':') ?: first;
	size_t length = number - first + strcspn(number, ".");
	return a == b || (!strncmp(first, second, length) && (!second[length] || second[length] == '.'));
}

// A GLX drawable belongs to the server, so any connection can name it. A GLXWindow is also found by the name of its X
// window, on the connection that made it.
static bool is_named(const struct glx_drawable *d, Display *display, XID id) {
	if (d->display != display)
		return d->id == id && !d->plain && share_server(d->display, display);
	return d->id == id || (d->surface->kind == WINDOW_SURFACE && d->surface->drawable == id);
}

static struct glx_drawable **link_to(Display *display, XID id) {
	struct glx_drawable **link = &drawables;
	while (*link && !is_named(*link, display, id))
		link = &(*link)->next;
	return link;
}

void draw_through(struct surface *surface, Display *display) {
	if (!surface->connection)
		return;
	surface->xlib = display;
	surface->connection = XGetXCBConnection(display);
	surface->core.connection = (uintptr_t)surface->connection;
}

void forget_drawables(Display *display) {
	struct context *context = current_context(GLX_API);
	if (context && context->display == display)
		make_current(NULL, NULL, NULL);
	for (struct glx_drawable *d = drawables; d; d = d->next) {
		if (d->surface->xlib == display || d->display == display)
			draw_through(d->surface, d->display);
	}
	detach_surfaces_of(XGetXCBConnection(display));
	for (struct glx_drawable **link = &drawables; *link;) {
		if ((*link)->display == display)
			remove_at(link);
		else
			link = &(*link)->next;
	}
}

void forget_dead_windows(Display *display) {
	for (struct glx_drawable **link = &drawables, *d; (d = *link);) {
		if (d->display == display && d->plain && d->surface->references == 1 && !follow_window(d->surface))
			remove_at(link);
		else
			link = &d->next;
	}
}

static struct glx_drawable *add_x11(Display *display, XID id, GLXFBConfig config, enum surface_kind kind, XID native) {
	return add(display, id, config, new_x11_surface(DEFAULT_DEVICE, config->format, kind, display, XGetXCBConnection(display), native));
}

static struct glx_drawable *add_plain_window(Display *display, Window window, GLXFBConfig config) {
	uint32_t visual;
	if (!x11_window_visual(XGetXCBConnection(display), window, &visual) || !(config = config ?: visual_config(display, visual)))
		return NULL;
	forget_dead_windows(display);
	struct glx_drawable *drawable = add_x11(display, window, config, WINDOW_SURFACE, window);
	if (drawable)
		drawable->plain = true;
	return drawable;
}

struct glx_drawable *find_drawable(Display *display, XID id, GLXFBConfig config) {
	if (!display || id == None || called_by_driver())
		return NULL;
	struct glx_drawable *drawable = *link_to(display, id);
	if (!drawable)
		return add_plain_window(display, id, config);
	// The window's visual may stand for several configs, so its context says which was meant.
	if (drawable->plain && config && config != drawable->config && drawable->surface->references == 1) {
		drawable->config = config;
		change_format(drawable->surface, config->format);
	}
	return drawable;
}

static int create_window(Display *display, GLXFBConfig config, Window window, XID id) {
	uint32_t visual;
	if (!is_config(config))
		return BAD_FBCONFIG;
	if (!x11_window_visual(XGetXCBConnection(display), window, &visual))
		return BadWindow;
	HOLD_LOCK_AND(display);
	struct glx_drawable **link = link_to(display, window);
	if (*link && !(*link)->plain)
		return BadAlloc;
	if (*link) {
		detach_surface((*link)->surface);
		remove_at(link);
	}
	return add_x11(display, id, config, WINDOW_SURFACE, window) ? Success : BadAlloc;
}

static XID new_id(Display *display) {
	watch_display(display);
	return xcb_generate_id(XGetXCBConnection(display));
}

GLXWindow glXCreateWindow(Display *display, GLXFBConfig config, Window window, const int *attributes __attribute__((unused))) {
	XID id = new_id(display);
	return succeeded(display, create_window(display, config, window, id), X_CREATE_WINDOW, window) ? id : None;
}

static int create_pixmap(Display *display, GLXFBConfig config, Pixmap pixmap, XID id) {
	if (!is_config(config))
		return BAD_FBCONFIG;
	HOLD_LOCK_AND(display);
	return add_x11(display, id, config, PIXMAP_SURFACE, pixmap) ? Success : BadPixmap;
}

GLXPixmap glXCreatePixmap(Display *display, GLXFBConfig config, Pixmap pixmap, const int *attributes __attribute__((unused))) {
	XID id = new_id(display);
	return succeeded(display, create_pixmap(display, config, pixmap, id), X_CREATE_PIXMAP, pixmap) ? id : None;
}

GLXPixmap glXCreateGLXPixmap(Display *display, XVisualInfo *visual, Pixmap pixmap) {
	GLXFBConfig config = visual_info_config(display, visual);
	if (!succeeded(display, config ? Success : BadValue, X_CREATE_PIXMAP, pixmap))
		return None;
	return glXCreatePixmap(display, config, pixmap, NULL);
}

static int create_pbuffer(Display *display, GLXFBConfig config, int width, int height, const int *attributes, XID id) {
	bool largest = false;
	for (; attributes && *attributes != None; attributes += 2) {
		if (attributes[0] == GLX_PBUFFER_WIDTH)
			width = attributes[1];
		else if (attributes[0] == GLX_PBUFFER_HEIGHT)
			height = attributes[1];
		else if (attributes[0] == GLX_LARGEST_PBUFFER)
			largest = attributes[1];
	}
	if (!is_config(config))
		return BAD_FBCONFIG;
	if (width < 0 || height < 0)
		return BadValue;
	HOLD_LOCK;
	struct glx_drawable *drawable = add(display, id, config, new_pbuffer(DEFAULT_DEVICE, config->format, width, height, largest));
	if (!drawable)
		return BadAlloc;
	drawable->largest = largest;
	return Success;
}

GLXPbuffer glXCreateGLXPbufferSGIX(Display *display, GLXFBConfig config, unsigned width, unsigned height, int *attributes) {
	XID id = new_id(display);
	return succeeded(display, create_pbuffer(display, config, width, height, attributes, id), X_CREATE_PBUFFER, id) ? id : None;
}

GLXPbuffer glXCreatePbuffer(Display *display, GLXFBConfig config, const int *attributes) {
	return glXCreateGLXPbufferSGIX(display, config, 0, 0, (int *)attributes);
}

static bool destroy(Display *display, XID id, enum surface_kind kind) {
	HOLD_LOCK_AND(display);
	struct glx_drawable **link = link_to(display, id);
	if (!*link || (*link)->surface->kind != kind)
		return false;
	// A GLXWindow ends with its X window.
	bool existed = follow_window((*link)->surface);
	// A window that is still current is freed later, but another GLXWindow may have its X window from now on.
	if (kind == WINDOW_SURFACE)
		detach_surface((*link)->surface);
	remove_at(link);
	return existed;
}

void glXDestroyWindow(Display *display, GLXWindow window) {
	succeeded(display, destroy(display, window, WINDOW_SURFACE) ? Success : BAD_GLX_WINDOW, X_DESTROY_WINDOW, window);
}

void glXDestroyPixmap(Display *display, GLXPixmap pixmap) {
	succeeded(display, destroy(display, pixmap, PIXMAP_SURFACE) ? Success : BAD_PIXMAP, X_DESTROY_PIXMAP, pixmap);
}

void glXDestroyPbuffer(Display *display, GLXPbuffer pbuffer) {
	succeeded(display, destroy(display, pbuffer, PBUFFER_SURFACE) ? Success : BAD_PBUFFER, X_DESTROY_PBUFFER, pbuffer);
}
