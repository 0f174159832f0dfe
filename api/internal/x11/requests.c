#include "requests.h"

#include <poll.h>
#include <stdlib.h>
#include <sys/uio.h>
#include <xcb/xcbext.h>

// The minor opcodes of MIT-SHM 1.2.
enum { DETACH = 2, PUT_IMAGE = 3, ATTACH_FD = 6 };

static xcb_extension_t shm = {"MIT-SHM", 0};

bool shm_offered(xcb_connection_t *connection) {
	const xcb_query_extension_reply_t *extension = xcb_get_extension_data(connection, &shm);
	return extension && extension->present;
}

// XCB fills in a request's first word, and uses the two vectors before its own.
static xcb_void_cookie_t send_request(xcb_connection_t *connection, uint8_t opcode, void *bytes, size_t size, int fd) {
	struct iovec parts[3] = {[2] = {bytes, size}};
	xcb_protocol_request_t request = {.count = 1, .ext = &shm, .opcode = opcode, .isvoid = 1};
	return (xcb_void_cookie_t){xcb_send_request_with_fds(connection, XCB_REQUEST_CHECKED, &parts[2], &request, fd >= 0, &fd)};
}

xcb_void_cookie_t shm_attach(xcb_connection_t *connection, uint32_t segment, int fd) {
	struct {
		uint32_t header, segment;
		uint8_t read_only, unused[3];
	} request = {.segment = segment, .read_only = 1};
	return send_request(connection, ATTACH_FD, &request, sizeof request, fd);
}

xcb_void_cookie_t shm_detach(xcb_connection_t *connection, uint32_t segment) {
	uint32_t request[] = {0, segment};
	return send_request(connection, DETACH, request, sizeof request, -1);
}

xcb_void_cookie_t shm_put(xcb_connection_t *connection, struct shm_picture p) {
	struct {
		uint32_t header, drawable, gc;
		uint16_t total_width, total_height, from_x, from_y, width, height, to_x, to_y;
		uint8_t depth, format, send_event, unused;
		uint32_t segment, offset;
	} request = {
		.drawable = p.window, .gc = p.gc,
		.total_width = p.width, .total_height = p.height, .width = p.width, .height = p.height,
		.depth = p.depth, .format = XCB_IMAGE_FORMAT_Z_PIXMAP, .segment = p.segment,
	};
	return send_request(connection, PUT_IMAGE, &request, sizeof request, -1);
}

// Mesa's Vulkan drivers greet XFixes once for each connection address. A connection that reuses the address of a closed
// one is left out, and the drivers' next XFixes request is then an error.
void greet_extensions(xcb_connection_t *connection) {
	static xcb_extension_t xfixes = {"XFIXES", 0};
	xcb_prefetch_extension_data(connection, &shm);
	const xcb_query_extension_reply_t *extension = xcb_get_extension_data(connection, &xfixes);
	if (!extension || !extension->present)
		return;
	uint32_t query_version[] = {0, 6, 0};
	struct iovec parts[3] = {[2] = {query_version, sizeof query_version}};
	xcb_protocol_request_t request = {.count = 1, .ext = &xfixes};
	xcb_discard_reply(connection, xcb_send_request(connection, XCB_REQUEST_CHECKED, &parts[2], &request));
}

bool await_reply(xcb_connection_t *connection, unsigned sequence, int milliseconds) {
	struct pollfd socket = {xcb_get_file_descriptor(connection), POLLIN, 0};
	void *reply = NULL;
	xcb_flush(connection);
	// A thread of the driver's may take the reply off the socket, so no sleep is long.
	for (long left = milliseconds * 1000000L, nap = 50000; !xcb_poll_for_reply(connection, sequence, &reply, NULL);) {
		if (left <= 0)
			return false;
		if (ppoll(&socket, 1, &(struct timespec){.tv_nsec = nap}, NULL) <= 0) {
			left -= nap;
			nap = nap < 4000000 ? 2 * nap : nap;
		}
	}
	free(reply);
	// Errors of the driver's requests would pile up as events.
	for (xcb_generic_event_t *event; (event = xcb_poll_for_queued_event(connection));)
		free(event);
	return true;
}

bool succeeded(xcb_connection_t *connection, xcb_void_cookie_t request) {
	xcb_generic_error_t *error = xcb_request_check(connection, request);
	bool done = !error && !xcb_connection_has_error(connection);
	free(error);
	return done;
}

uint8_t depth_in(xcb_connection_t *connection, xcb_get_geometry_cookie_t request) {
	xcb_generic_error_t *error = NULL;
	xcb_get_geometry_reply_t *reply = xcb_get_geometry_reply(connection, request, &error);
	uint8_t depth = reply ? reply->depth : 0;
	free(error);
	free(reply);
	return depth;
}
