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

enum status swap_surface(struct surface *surface) {
	struct context *context = thread_context();
	if (surface->kind == PIXMAP_SURFACE || !surface->core.format.double_buffered || !surface->core.handle) {
		if (context && context->draw == surface) {
			cross(&(struct request){FLUSH, .context = &context->batch.core});
			show_front(context);
		}
		return follow_window(surface) ? DONE : BAD_WINDOW;
	}
	retain_surface(surface);
	unlock_winsys();
	enum status status = present(SWAP, surface);
	lock_winsys();
	surface->swaps++;
	if (!follow_window(surface))
		status = BAD_WINDOW;
	release_surface(surface);
	return status;
}

bool copy_front_to(struct surface *surface, xcb_connection_t *connection, uint32_t drawable) {
	int width = surface->core.width, height = surface->core.height;
	struct request request = request_on(READ_FRONT, surface);
	request.pixels = malloc((size_t)width * height * 4);
	bool copied = request.pixels && realize_surface(surface) == DONE && cross(&request) == DONE &&
	              x11_put_pixels(connection, drawable, width, height, request.pixels);
	free(request.pixels);
	return copied;
}

void show_front(struct context *context) {
	struct surface *surface = context->draw;
	if (!surface || !context->batch.core.report.front_changed)
		return;
	if (surface->kind == PIXMAP_SURFACE && surface->connection) {
		copy_front_to(surface, surface->connection, surface->drawable);
	} else if (surface->kind == WINDOW_SURFACE) {
		present(SHOW_FRONT, surface);
		follow_window(surface);
	}
}

void galvan_show_front(void) {
	struct context *context = thread_context();
	if (!context || !context->batch.core.report.front_changed)
		return;
	LOCKED;
	show_front(context);
}
