#include <stdlib.h>
#include <string.h>

#include "wayland.h"
#include "winsys.h"

static struct surface *surfaces;

static struct surface *new_surface(int device, struct pixel_format format, enum surface_kind kind) {
	struct surface *surface = calloc(1, sizeof *surface);
	if (!surface)
		return NULL;
	surface->core = (struct core_surface){.device = device, .format = format, .swap_interval = 1};
	surface->kind = kind;
	surface->references = 1;
	surface->next = surfaces;
	return surfaces = surface;
}

struct surface *new_x11_surface(int device, struct pixel_format format, enum surface_kind kind, Display *xlib,
                                xcb_connection_t *connection, uint32_t drawable) {
	struct x11_geometry geometry;
	struct surface *surface = x11_geometry(connection, drawable, &geometry) ? new_surface(device, format, kind) : NULL;
	if (!surface)
		return NULL;
	surface->connection = connection;
	surface->xlib = xlib;
	surface->drawable = drawable;
	surface->core.width = geometry.width;
	surface->core.height = geometry.height;
	if (kind == WINDOW_SURFACE) {
		surface->core.system = X11_WINDOW;
		surface->core.connection = (uintptr_t)connection;
		surface->core.window = drawable;
	}
	return surface;
}

static void forget_wayland_window(void *surface) {
	HOLD_LOCK;
	detach_surface(surface);
}

// A frame that has been begun keeps its size, and the next one has the new size.
static void notice_wayland_resize(struct wl_egl_window *window, void *resized) {
	HOLD_LOCK;
	struct surface *surface = resized;
	struct core_surface wanted = surface->core;
	wanted.width = window->width;
	wanted.height = window->height;
	if (!wanted.handle || cross(&(struct request){SIZE_IF_UNDRAWN, .surface = &wanted}) == DONE)
		follow_window(surface);
}

struct surface *new_wayland_surface(int device, struct pixel_format format, void *display, struct wl_egl_window *window) {
	struct surface *surface = new_surface(device, format, WINDOW_SURFACE);
	if (!surface)
		return NULL;
	surface->wayland = window;
	surface->core.system = WAYLAND_WINDOW;
	surface->core.connection = (uintptr_t)display;
	surface->core.window = (uintptr_t)window->surface;
	surface->core.translucent = format.alpha;
	window->driver_private = surface;
	window->resize_callback = notice_wayland_resize;
	window->destroy_window_callback = forget_wayland_window;
	follow_window(surface);
	return surface;
}

struct surface *new_pbuffer(int device, struct pixel_format format, int width, int height, bool or_largest) {
	if (!or_largest && (width > MAX_PBUFFER_SIZE || height > MAX_PBUFFER_SIZE))
		return NULL;
	struct surface *surface = new_surface(device, format, PBUFFER_SURFACE);
	if (!surface)
		return NULL;
	surface->core.width = width < MAX_PBUFFER_SIZE ? width : MAX_PBUFFER_SIZE;
	surface->core.height = height < MAX_PBUFFER_SIZE ? height : MAX_PBUFFER_SIZE;
	if (realize_surface(surface) == DONE)
		return surface;
	release_surface(surface);
	return NULL;
}

struct surface *retain_surface(struct surface *surface) {
	if (surface)
		surface->references++;
	return surface;
}

static void free_buffers(struct surface *surface) {
	if (surface->core.handle)
		cross(&(struct request){DESTROY_SURFACE, .surface = &surface->core});
	surface->core.handle = 0;
	surface->swaps = 0;
}

void change_format(struct surface *surface, struct pixel_format format) {
	if (memcmp(&format, &surface->core.format, sizeof format))
		free_buffers(surface);
	surface->core.format = format;
}

void release_surface(struct surface *surface) {
	if (!surface || --surface->references > 0)
		return;
	detach_surface(surface);
	free_buffers(surface);
	struct surface **link = &surfaces;
	while (*link != surface)
		link = &(*link)->next;
	*link = surface->next;
	free(surface);
}

void detach_surface(struct surface *surface) {
	if (surface->core.handle && surface->core.system != NO_WINDOW)
		cross(&(struct request){CLOSE_WINDOW, .surface = &surface->core});
	if (surface->wayland) {
		surface->wayland->driver_private = NULL;
		surface->wayland->resize_callback = NULL;
		surface->wayland->destroy_window_callback = NULL;
		wayland_free_copier(surface);
	}
	surface->core.system = NO_WINDOW;
	surface->connection = NULL;
	surface->xlib = NULL;
	surface->wayland = NULL;
}

void detach_surfaces_of(xcb_connection_t *connection) {
	for (struct surface *surface = surfaces; surface; surface = surface->next) {
		if (surface->connection == connection)
			detach_surface(surface);
	}
}

enum status realize_surface(struct surface *surface) {
	if (surface->core.handle)
		return DONE;
	enum status status = cross(&(struct request){SIZE_SURFACE, .surface = &surface->core});
	if (status == DONE && surface->kind == PIXMAP_SURFACE)
		follow_native(surface);
	return status;
}

void resize_surface(struct surface *surface, int width, int height) {
	if (width == surface->core.width && height == surface->core.height)
		return;
	surface->core.width = width;
	surface->core.height = height;
	surface->swaps = 0;
	memset(surface->seen_viewports, 0, sizeof surface->seen_viewports);
	if (surface->core.handle)
		cross(&(struct request){SIZE_SURFACE, .surface = &surface->core});
}

bool follow_window(struct surface *surface) {
	struct x11_geometry geometry;
	if (surface->kind != WINDOW_SURFACE)
		return true;
	if (surface->wayland)
		resize_surface(surface, surface->wayland->width, surface->wayland->height);
	else if (surface->connection && x11_geometry(surface->connection, surface->drawable, &geometry))
		resize_surface(surface, geometry.width, geometry.height);
	else
		return false;
	return true;
}

// Asking the server for a window's size is a round trip. A program that has seen a resize sets a viewport of a new
// size, so only such a viewport prompts the question. Any resize that this misses is noticed at the next swap.
void galvan_notice_viewport(int32_t width, int32_t height) {
	struct surface *surface = thread_context()->draw;
	if (!surface || surface->kind != WINDOW_SURFACE || (width == surface->core.width && height == surface->core.height))
		return;
	uint32_t size = (uint32_t)width << 16 ^ height;
	uint32_t *seen = &surface->seen_viewports[size * 2654435761u >> 26];
	if (*seen == size && !surface->wayland)
		return;
	HOLD_LOCK_AND(surface->xlib);
	*seen = size;
	follow_window(surface);
}
