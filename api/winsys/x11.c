// The X requests that Galvan makes. They go through XCB, which returns errors where Xlib would call the program's
// handler, whose default is to exit.
#include <stdlib.h>
#include <string.h>

#include "winsys.h"

bool x11_geometry(xcb_connection_t *connection, uint32_t drawable, struct x11_geometry *geometry) {
	xcb_generic_error_t *error = NULL;
	xcb_get_geometry_reply_t *reply = xcb_get_geometry_reply(connection, xcb_get_geometry(connection, drawable), &error);
	free(error);
	if (!reply)
		return false;
	*geometry = (struct x11_geometry){reply->width, reply->height, reply->depth};
	free(reply);
	return true;
}

bool x11_window_visual(xcb_connection_t *connection, uint32_t window, uint32_t *visual) {
	xcb_generic_error_t *error = NULL;
	xcb_get_window_attributes_reply_t *reply =
		xcb_get_window_attributes_reply(connection, xcb_get_window_attributes(connection, window), &error);
	free(error);
	if (!reply)
		return false;
	*visual = reply->visual;
	free(reply);
	return true;
}

uint8_t *x11_get_pixels(xcb_connection_t *connection, uint32_t drawable, int width, int height) {
	xcb_generic_error_t *error = NULL;
	xcb_get_image_reply_t *reply = xcb_get_image_reply(
		connection, xcb_get_image(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, drawable, 0, 0, width, height, ~0u), &error);
	free(error);
	size_t size = (size_t)width * height * 4;
	if (!reply || (size_t)xcb_get_image_data_length(reply) != size) {
		free(reply);
		return NULL;
	}
	bool opaque = reply->depth != 32;
	uint8_t *bgra = memmove(reply, xcb_get_image_data(reply), size);
	for (size_t alpha = 3; opaque && alpha < size; alpha += 4)
		bgra[alpha] = 255;
	return bgra;
}

static void ignore_error(xcb_connection_t *connection, xcb_void_cookie_t request) {
	xcb_discard_reply(connection, request.sequence);
}

bool x11_put_pixels(xcb_connection_t *connection, uint32_t drawable, int width, int height, const uint8_t *bgra) {
	struct x11_geometry geometry;
	if (!x11_geometry(connection, drawable, &geometry) || (geometry.depth != 24 && geometry.depth != 32))
		return false;
	if (width == 0)
		return true;
	xcb_gcontext_t gc = xcb_generate_id(connection);
	ignore_error(connection, xcb_create_gc_checked(connection, gc, drawable, 0, NULL));
	int band = (xcb_get_maximum_request_length(connection) - sizeof(xcb_put_image_request_t)) / width;
	for (int y = 0; y < height; y += band) {
		int rows = height - y < band ? height - y : band;
		ignore_error(connection, xcb_put_image_checked(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, drawable, gc, width, rows, 0, y,
		                                               0, geometry.depth, rows * width * 4, bgra + (size_t)y * width * 4));
	}
	xcb_generic_error_t *error = xcb_request_check(connection, xcb_free_gc_checked(connection, gc));
	bool done = !error;
	free(error);
	return done;
}

int x11_visuals(xcb_connection_t *connection, int screen, bool translucent, uint32_t visuals[static MAX_VISUALS]) {
	xcb_screen_iterator_t screens = xcb_setup_roots_iterator(xcb_get_setup(connection));
	for (; screens.rem && screen > 0; screen--)
		xcb_screen_next(&screens);
	if (!screens.rem)
		return 0;
	int count = 0;
	for (xcb_depth_iterator_t depth = xcb_screen_allowed_depths_iterator(screens.data); depth.rem; xcb_depth_next(&depth)) {
		if (depth.data->depth != (translucent ? 32 : 24))
			continue;
		for (xcb_visualtype_iterator_t v = xcb_depth_visuals_iterator(depth.data); v.rem; xcb_visualtype_next(&v)) {
			if (v.data->_class != XCB_VISUAL_CLASS_TRUE_COLOR || count == MAX_VISUALS)
				continue;
			visuals[count++] = v.data->visual_id;
			if (v.data->visual_id == screens.data->root_visual) {
				visuals[count - 1] = visuals[0];
				visuals[0] = v.data->visual_id;
			}
		}
	}
	return count;
}
