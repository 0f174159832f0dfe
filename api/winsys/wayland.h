#pragma once

#include <stdbool.h>
#include <stdint.h>

// The window that libwayland-egl makes, in version 3 of its interface to drivers. It is declared here so that
// Galvan builds and runs without Wayland.
struct wl_egl_window {
	intptr_t version;
	int width, height, dx, dy;
	int attached_width, attached_height;
	void *driver_private;
	void (*resize_callback)(struct wl_egl_window *, void *driver_private);
	void (*destroy_window_callback)(void *driver_private);
	struct wl_surface *surface;
};

struct surface;

// Moves the window at its next commit, and reports whether its wl_surface is new enough for that.
bool wayland_send_offset(struct wl_egl_window *, int dx, int dy);

// Commits a picture of the surface's size through shared memory, with an offset for a wl_surface that is not.
bool wayland_put_pixels(struct surface *, const uint8_t *bgra, int dx, int dy);
void wayland_free_copier(struct surface *);
