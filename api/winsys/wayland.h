#pragma once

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
