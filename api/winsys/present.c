// Getting what was drawn to the window or pixmap.
#include <stdlib.h>

#include "wayland.h"
#include "winsys.h"

static struct request request_on(enum operation operation, struct surface *surface) {
	struct context *context = thread_context();
	bool usable = context && context->batch.core.options.device == surface->core.device;
	return (struct request){operation, .context = usable ? &context->batch.core : NULL, .surface = &surface->core};
}

// Returns a colour buffer as BGRA with the top row first, from malloc, or null.
static uint8_t *read_pixels(struct surface *surface, enum operation read) {
	struct request request = request_on(read, surface);
	request.pixels = malloc((size_t)surface->core.width * surface->core.height * 4);
	if (request.pixels && realize_surface(surface) == DONE && cross(&request) == DONE)
		return request.pixels;
	free(request.pixels);
	return NULL;
}

// A swap may wait for the display, so it lets go of the lock.
static enum status ask_device(enum operation operation, struct surface *surface, enum window_system system) {
	struct request request = request_on(operation, surface);
	struct core_surface core = surface->core;
	core.system = system;
	request.surface = &core;
	if (operation != SWAP)
		return cross(&request);
	Display *display = unlock_winsys();
	cross(&request);
	lock_winsys(display);
	return request.status;
}

// The device presents on a connection of Galvan's own. Asking for the size first makes the server serve the
// program's earlier requests before that.
static enum status present_on_x11(enum operation operation, struct surface *surface) {
	struct x11_geometry window;
	bool exists = surface->connection && x11_geometry(surface->connection, surface->drawable, &window);
	enum status status = ask_device(operation, surface, exists ? X11_WINDOW : NO_WINDOW);
	if (!exists || !surface->connection)
		return NOT_SHOWN;
	// A driver may be unable to present on this server, as a GPU's is on one without DRI3.
	if (status == NOT_SHOWN && copy_pixels_to(surface, READ_FRONT, surface->connection, surface->drawable))
		status = DONE;
	resize_surface(surface, window.width, window.height);
	return status;
}

static enum status present_on_wayland(enum operation operation, struct surface *surface) {
	struct wl_egl_window *window = surface->wayland;
	int dx = 0, dy = 0;
	// An offset goes with the size that it was given with.
	if (window->width == surface->core.width && window->height == surface->core.height) {
		dx = window->dx;
		dy = window->dy;
		window->dx = window->dy = 0;
	}
	window->attached_width = surface->core.width;
	window->attached_height = surface->core.height;

	// An older surface takes an offset only along with a buffer, and Vulkan has no way to give one.
	bool copies = (dx || dy) && !wayland_send_offset(window, dx, dy);
	enum status status = ask_device(operation, surface, copies ? NO_WINDOW : WAYLAND_WINDOW);
	if (status == NOT_SHOWN && surface->wayland) {
		// A swapchain may have told the compositor to expect only buffers of its own kind.
		cross(&(struct request){CLOSE_WINDOW, .surface = &surface->core});
		uint8_t *pixels = read_pixels(surface, READ_FRONT);
		if (pixels && wayland_put_pixels(surface, pixels, copies ? dx : 0, copies ? dy : 0))
			status = DONE;
		free(pixels);
	}
	return follow_window(surface) ? status : NOT_SHOWN;
}

// Shows a picture, by SWAP or SHOW_FRONT, and then takes on the window's size.
static enum status present(enum operation operation, struct surface *surface) {
	return surface->wayland ? present_on_wayland(operation, surface) : present_on_x11(operation, surface);
}

enum status swap_surface(struct surface *surface) {
	struct context *context = thread_context();
	if (surface->kind == PIXMAP_SURFACE || !surface->core.format.double_buffered || !surface->core.handle) {
		if (context && context->draw == surface) {
			cross(&(struct request){FLUSH, .context = &context->batch.core});
			show_front(context);
		}
		return follow_window(surface) ? DONE : NOT_SHOWN;
	}
	retain_surface(surface);
	// A resize sets the count back.
	surface->swaps++;
	enum status status = present(SWAP, surface);
	release_surface(surface);
	return status;
}

bool copy_pixels_to(struct surface *surface, enum operation read, xcb_connection_t *connection, uint32_t drawable) {
	uint8_t *pixels = read_pixels(surface, read);
	bool copied = pixels && x11_put_pixels(connection, drawable, surface->core.width, surface->core.height, pixels);
	free(pixels);
	return copied;
}

void follow_native(struct surface *surface) {
	if (surface->kind != PIXMAP_SURFACE || !surface->connection) {
		follow_window(surface);
		return;
	}
	// What GL has drawn and not yet flushed must not be lost.
	if (thread_context() && thread_context()->draw == surface)
		show_front(thread_context());
	struct request request = request_on(WRITE_FRONT, surface);
	request.pixels = x11_get_pixels(surface->connection, surface->drawable, surface->core.width, surface->core.height);
	if (request.pixels)
		cross(&request);
	free(request.pixels);
}

// A swap exchanges the two buffers.
int buffer_age(const struct surface *surface) { return surface->kind == WINDOW_SURFACE && surface->swaps >= 2 ? 2 : 0; }

void show_front(struct context *context) {
	struct surface *surface = context->draw;
	if (!surface || !context->batch.core.report.front_changed)
		return;
	if (surface->kind == PIXMAP_SURFACE && surface->connection)
		copy_pixels_to(surface, READ_FRONT, surface->connection, surface->drawable);
	else if (surface->kind == WINDOW_SURFACE)
		present(SHOW_FRONT, surface);
}

void galvan_show_front(void) {
	struct context *context = thread_context();
	if (!context || !context->batch.core.report.front_changed)
		return;
	HOLD_LOCK_AND(context->draw ? context->draw->xlib : NULL);
	show_front(context);
}
