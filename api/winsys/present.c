// Getting what was drawn to the window or pixmap.
#include <stdlib.h>

#include "wayland.h"
#include "winsys.h"

static struct request request_on(enum operation operation, struct surface *surface) {
	struct context *context = thread_context();
	bool usable = context && context->batch.core.options.device == surface->core.device;
	return (struct request){operation, .context = usable ? &context->batch.core : NULL, .surface = &surface->core};
}

static enum status present(enum operation operation, struct surface *surface) {
	struct request request = request_on(operation, surface);
	if (surface->wayland) {
		surface->wayland->attached_width = surface->core.width;
		surface->wayland->attached_height = surface->core.height;
	}
	return cross(&request);
}

// A driver may be unable to present on this server, as a GPU's is on one without DRI3.
static enum status fall_back(enum status status, struct surface *surface) {
	bool copies = status == NOT_SHOWN && surface->connection;
	return copies && copy_pixels_to(surface, READ_FRONT, surface->connection, surface->drawable) ? DONE : status;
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
	unlock_winsys();
	enum status status = present(SWAP, surface);
	lock_winsys();
	status = fall_back(status, surface);
	surface->swaps++;
	if (!follow_window(surface))
		status = NOT_SHOWN;
	release_surface(surface);
	return status;
}

bool copy_pixels_to(struct surface *surface, enum operation read, xcb_connection_t *connection, uint32_t drawable) {
	int width = surface->core.width, height = surface->core.height;
	struct request request = request_on(read, surface);
	request.pixels = malloc((size_t)width * height * 4);
	bool copied = request.pixels && realize_surface(surface) == DONE && cross(&request) == DONE &&
	              x11_put_pixels(connection, drawable, width, height, request.pixels);
	free(request.pixels);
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
	if (surface->kind == PIXMAP_SURFACE && surface->connection) {
		copy_pixels_to(surface, READ_FRONT, surface->connection, surface->drawable);
	} else if (surface->kind == WINDOW_SURFACE) {
		fall_back(present(SHOW_FRONT, surface), surface);
		follow_window(surface);
	}
}

void galvan_show_front(void) {
	struct context *context = thread_context();
	if (!context || !context->batch.core.report.front_changed)
		return;
	HOLD_LOCK;
	show_front(context);
}
