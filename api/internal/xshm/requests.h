// The requests of the MIT-SHM extension, written out so that no further library is needed.
// All are checked, so that their errors never reach the program's handler.
#pragma once

#include <stdbool.h>
#include <xcb/xcb.h>

struct shm_picture {
	uint32_t window, gc, segment, offset;
	uint16_t width, height;
	uint8_t depth;
};

bool shm_offered(xcb_connection_t *connection);
// shm_attach closes fd.
xcb_void_cookie_t shm_attach(xcb_connection_t *connection, uint32_t segment, int fd);
xcb_void_cookie_t shm_detach(xcb_connection_t *connection, uint32_t segment);
xcb_void_cookie_t shm_put(xcb_connection_t *connection, struct shm_picture picture);

// succeeded waits until the server has served a request.
bool succeeded(xcb_connection_t *connection, xcb_void_cookie_t request);
// depth_of gives 0 if the window is gone.
uint8_t depth_of(xcb_connection_t *connection, uint32_t window);
