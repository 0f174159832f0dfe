// The X requests that XCB's core library lacks, written out so that no further library is needed.
#pragma once

#include <stdbool.h>
#include <xcb/xcb.h>

struct shm_picture {
	uint32_t window, gc, segment;
	uint16_t width, height;
	uint8_t depth;
};

bool shm_offered(xcb_connection_t *connection);
// shm_attach closes fd.
xcb_void_cookie_t shm_attach(xcb_connection_t *connection, uint32_t segment, int fd);
xcb_void_cookie_t shm_detach(xcb_connection_t *connection, uint32_t segment);
xcb_void_cookie_t shm_put(xcb_connection_t *connection, struct shm_picture picture);

// greet_extensions has the server say which extensions it has, and tells it which XFixes the connection speaks.
void greet_extensions(xcb_connection_t *connection);

// await_reply waits a while for the reply to a request, drops it, and reports whether it came.
bool await_reply(xcb_connection_t *connection, unsigned sequence, int milliseconds);

// succeeded reports whether a request, which the server is known to have served, gave no error.
bool succeeded(xcb_connection_t *connection, xcb_void_cookie_t request);
// depth_in gives 0 if the window was gone. The server is known to have served the request.
uint8_t depth_in(xcb_connection_t *connection, xcb_get_geometry_cookie_t request);
